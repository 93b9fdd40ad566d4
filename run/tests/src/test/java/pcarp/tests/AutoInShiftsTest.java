package pcarp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.io.json.JsonInstanceWriter;
import pcarp.io.json.JsonPlanReader;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

/** The default strategy in the real product, in shifts. */
class AutoInShiftsTest {
  @TempDir Path folder;

  @Test
  void tinyInstancesGetTheExhaustiveOptimumWithinTwoSecondsAndNoBoundAboveIt() throws IOException {
    List<Instance> instances = new ArrayList<>(List.of(TinyShiftInstances.fork()));
    for (int seed = 0; seed < 100; seed++) {
      instances.add(TinyShiftInstances.random(1_000 + seed, EnumSet.allOf(Rule.class)));
    }
    // -Dpcarp.seeds widens the share of operating plans.
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 100); seed++) {
      instances.add(TinyOperatingInstances.random(seed));
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < instances.size(); i++) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(i + ".json"))) {
        new JsonInstanceWriter().write(instances.get(i), out);
      }
      // The first solve also unpacks the solver.
      lines.add(
          "solve "
              + i
              + ".json --threads 2 --out plan"
              + i
              + ".json --time-limit "
              + (i == 0 ? "1h" : "2s")
              + " --closing "
              + (i % 2 == 0 ? "fleet" : "vehicle"));
    }

    Pcarp.Result result = new Pcarp(folder).pipe(lines.toArray(String[]::new));

    SoftAssertions all = new SoftAssertions();
    for (int i = 0; i < instances.size(); i++) {
      Optional<Plan> optimum =
          ExhaustiveSearch.optimum(instances.get(i), i % 2 == 0 ? Closing.FLEET : Closing.VEHICLE);
      Path file = folder.resolve("plan" + i + ".json");
      all.assertThat(Files.exists(file))
          .as("a plan for %s", instances.get(i))
          .isEqualTo(optimum.isPresent());
      if (optimum.isPresent() && Files.exists(file)) {
        Plan plan = new JsonPlanReader().read(file, notice -> {});
        all.assertThat(plan.objective())
            .as("%s", instances.get(i))
            .isCloseTo(optimum.get().objective(), within(1e-6));
        all.assertThat(plan.bound().orElseThrow())
            .as("the bound of %s", instances.get(i))
            .isLessThanOrEqualTo(optimum.get().objective() + 1e-6);
      }
    }
    all.assertAll();
    assertThat(result.err()).doesNotContain("No plan (timeout)");
    assertThat(new JsonPlanReader().read(folder.resolve("plan0.json"), notice -> {}).objective())
        .isEqualTo(90);
  }
}
