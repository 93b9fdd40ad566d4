package pcarp.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.api.mip.Mip;

/** SCIP, CP-SAT, Gurobi and the model writers. */
class OtherSolversTest {
  private static final String RING =
      """
      { "format": "pcarp-instance/1", "name": "ring", "days": 4, "vehicles": 1,
        "edges": [ { "from": "A", "to": "B", "cost": 4.25, "period": 4 },
                   { "from": "B", "to": "C", "cost": 3, "period": 4 },
                   { "from": "C", "to": "A", "cost": 0.1, "period": 4 } ] }
      """;

  @TempDir Path folder;
  private Pcarp product;

  @BeforeEach
  void writeTheInstance() throws IOException {
    Files.writeString(folder.resolve("ring.json"), RING);
    product = new Pcarp(folder).with("GUROBI_HOME", "");
  }

  @Test
  void scipAndCpSatKeepDecimalsAndBothFormatsAreWritten() {
    try (var library = pcarp.library.Pcarp.open()) {
      Instance ring =
          library.documents().instance("ring.json", folder, InstanceOptions.none(), notice -> {});
      Options exact = Options.defaults().withStrategy("mip").withAsPublished(true);
      for (String solver : List.of("scip", "cpsat")) {
        Plan plan = library.planner().solve(ring, exact.withSolver(solver)).plan().orElseThrow();
        assertThat(plan.origin().solver()).hasValue(solver);
        assertThat(plan.objective()).isEqualTo(7.35);
      }
      Mip mip = library.planner().model(ring, exact).mip();
      library.documents().save("ring", mip, folder.resolve("ring.mps"), notice -> {});
      library.documents().save("ring", mip, folder.resolve("ring.lp"), notice -> {});
    }
    assertThat(folder.resolve("ring.mps")).content().startsWith("NAME ring").endsWith("ENDATA\n");
    assertThat(folder.resolve("ring.lp")).content().contains("Minimize").endsWith("End\n");
  }

  @Test
  void gurobiWithoutItsJarSaysHowToSupplyJarAndLicence() {
    Pcarp.Result result = product.run("solve", "ring.json", "mip", "--solver", "gurobi");

    assertThat(result.code()).isEqualTo(4);
    assertThat(result.err()).contains("GUROBI_HOME is not set", "GRB_LICENSE_FILE");
  }

  @Test
  void gurobiWithoutALicenceSaysSoAlsoAfterItsAdapterIsUpdated() throws URISyntaxException {
    Path jar = Path.of(GRB.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String solve = "solve ring.json mip --solver gurobi";

    Pcarp.Result result =
        product
            .with("GUROBI_HOME", jar.getParent().toString())
            .with("GRB_LICENSE_FILE", folder.resolve("none.lic").toString())
            .pipe(solve, "deploy \"" + adapter() + "\"", solve);

    assertThat(result.code()).isEqualTo(4);
    assertThat(result.err().lines().filter(line -> line.contains("error 10009")))
        .as(result.err())
        .hasSize(2)
        .allMatch(line -> line.contains("GRB_LICENSE_FILE"));
    assertThat(result.out() + result.err()).contains("pcarp.solver.gurobi").doesNotContain("\tat ");
  }

  @Test
  void theProductHoldsNothingOfGurobis() throws IOException {
    try (Stream<Path> files = Files.walk(Pcarp.INSTALLATION)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jar")).toList()) {
        try (JarFile jar = new JarFile(file.toFile())) {
          assertThat(jar.stream())
              .as("%s", file)
              .noneMatch(e -> e.getName().startsWith("com/gurobi"));
        }
      }
    }
  }

  private static Path adapter() {
    File[] jars =
        Pcarp.INSTALLATION
            .resolve("bundles")
            .toFile()
            .listFiles((parent, name) -> name.startsWith("pcarp.solver.gurobi-"));
    return jars[0].toPath();
  }
}
