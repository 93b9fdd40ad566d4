package pcarp.strategy.shiftsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Setting;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.testkit.TestRun;

class ParametersTest {
  private static final List<Setting> SETTINGS = new ShiftSearch().settings();

  @Test
  void eachSettingHasAKeyOfItsOwnAndTakesItsDefault() {
    assertThat(SETTINGS).extracting(Setting::key).doesNotHaveDuplicates();
    assertThat(SETTINGS).allMatch(setting -> setting.fallback().matches(setting.pattern()));
  }

  @Test
  void aValueReachesTheSearchAndABadOneIsRefusedWithOneThatWorks() {
    Options options =
        Options.defaults()
            .withThreads(1)
            .withIterations(500)
            .withSetting("shift-search.statistics", "true");
    TestRun run =
        new TestRun(
            DrawnRailways.plain(1).build(),
            Closing.FLEET,
            options.withSetting("shift-search.reorder-rate", "1"));
    new ShiftSearch().solve(run);
    assertThat(String.join("", run.messages()))
        .contains("reorder shift")
        .doesNotContain("string removal");
    for (String bad : List.of("1.5", "-0.1", "0,3", "NaN", "often", "")) {
      assertThatThrownBy(
              () -> new Parameters(options.withSetting("shift-search.reorder-rate", bad)))
          .isInstanceOf(PcarpException.class)
          .hasMessageContainingAll("from 0 to 1", "Try shift-search.reorder-rate=0.4");
    }
  }

  /** A run that ends only by its time limit has a loop that takes no step. */
  @Test
  void withAnyValuesThatAreTakenTheSearchEndsByItsIterationsAndOffersOnlyValidPlans() {
    List<String> extremes = List.of("0", "0.001", "0.5", "0.999", "1", "7", "99");
    int plans = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Options options =
          Options.defaults()
              .withThreads(1)
              .withIterations(600)
              .withTimeLimit(Duration.ofMinutes(1));
      for (Setting setting : SETTINGS) {
        String value = extremes.get(random.nextInt(extremes.size()));
        options =
            value.matches(setting.pattern()) ? options.withSetting(setting.key(), value) : options;
      }
      Instance instance = seed % 2 == 0 ? DrawnRailways.mixed(seed) : DrawnRailways.operating(seed);
      TestRun run = new TestRun(instance, Closing.FLEET, options);
      new ShiftSearch().solve(run);
      assertThat(run.remaining().orElseThrow()).as("seed %d", seed).isPositive();
      plans += run.best().isPresent() ? 1 : 0;
    }
    assertThat(plans).isGreaterThan(25);
  }
}
