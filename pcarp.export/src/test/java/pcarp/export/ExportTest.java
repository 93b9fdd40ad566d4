package pcarp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.io.ModelWriter;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.api.plugin.Formulation;
import pcarp.model2016.Model2016;
import pcarp.model2016flow.Model2016Flow;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyInstances;

class ExportTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Variable ANY = new Variable(Variable.Kind.MOVE, 4, 1, 2, Variable.NONE);
  private static final Map<String, ModelWriter> WRITERS =
      Map.of("mps", new MpsWriter(), "lp", new LpWriter());

  @TempDir Path folder;

  @Test
  void solversOwnReadersFindTheExhaustiveOptimumInEachFormat() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Formulation formulation = seed % 2 == 0 ? new Model2016() : new Model2016Flow();
      Instance instance = TinyInstances.random(seed, formulation.rules());
      double optimum =
          ExhaustiveSearch.optimum(instance, Closing.FLEET).map(Plan::objective).orElse(INFINITY);

      assertReadAs(optimum, instance.name(), formulation.build(instance, Options.defaults()).mip());
    }
  }

  @Test
  void everyKindOfRowAndBoundSurvivesAndSoDoesAnyTitle() throws IOException {
    MipBuilder mip = Mip.builder();
    int unbounded = mip.integer(ANY, 0, INFINITY, 1);
    int free = mip.continuous(ANY, -INFINITY, INFINITY, 1);
    int ranged = mip.integer(ANY, 0, 100, -1);
    int rangedBelow = mip.continuous(ANY, 0, 100, 1);
    mip.integer(ANY, -9, -4, -1);
    mip.integer(ANY, 2e7, 2e7, 2.5e-8);
    mip.continuous(ANY, 0, 1, 0);
    mip.row("at least").add(unbounded, 2).atLeast(9);
    mip.row("é: <= 1\nEnd").add(free, -4).atMost(10);
    mip.row("range").add(ranged, 1).between(3, 7.5);
    mip.row("range").add(rangedBelow, 1).between(0.25, 7);
    mip.row("").between(-1, 1);
    mip.row("no limit").add(free, 1).atMost(INFINITY);

    assertReadAs(
        5 - 2.5 - 7 + 0.25 + 4 + 0.5, "Zürich\nENDATA\nEnd\n" + "x".repeat(999), mip.build());
  }

  @Test
  void anEmptyRowThatCannotHoldStaysInfeasible() throws IOException {
    MipBuilder mip = Mip.builder();
    mip.integer(ANY, 0, 1, 1);
    mip.row("never").atLeast(1);

    assertReadAs(INFINITY, "", mip.build());
  }

  @Test
  void namesSayWhatAVariableStandsForAndNeverRepeat() {
    MipBuilder mip = Mip.builder();
    mip.integer(ANY, 0, 1, 0);
    mip.integer(ANY, 0, 1, 0);
    Names names = new Names(mip.build());

    assertThat(List.of(names.variable(0), names.variable(1)))
        .containsExactly("move_e3_n2_d5", "move_e3_n2_d5_2");
  }

  private void assertReadAs(double optimum, String title, Mip mip) throws IOException {
    for (Map.Entry<String, ModelWriter> format : WRITERS.entrySet()) {
      Path file = folder.resolve("model." + format.getKey());
      try (OutputStream out = Files.newOutputStream(file)) {
        format.getValue().write(title, mip, out);
      }
      assertThat(Files.readAllLines(file)).allMatch(line -> line.length() <= 255);
      for (OwnReaders reader : OwnReaders.values()) {
        assertThat(reader.optimum(file))
            .as("%s on%n%s", reader, Files.readString(file))
            .isCloseTo(optimum, within(1e-5));
      }
    }
  }
}
