package pcarp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;

class TinyOperatingInstancesTest {
  private static final List<Instance> INSTANCES =
      IntStream.range(0, Integer.getInteger("pcarp.seeds", 100))
          .mapToObj(TinyOperatingInstances::random)
          .toList();
  private static final List<Optional<Plan>> OPTIMA =
      INSTANCES.stream()
          .map(instance -> ExhaustiveSearch.optimum(instance, Closing.FLEET))
          .toList();

  @Test
  void turnsMakeSomePlansDearerAndRuleOthersOut() {
    int[] dearerAndImpossible = new int[2];
    for (int seed = 0; seed < 60; seed++) {
      Optional<Plan> turning =
          ExhaustiveSearch.optimum(TinyOperatingInstances.withTurns(seed), Closing.FLEET);
      double with = turning.map(Plan::objective).orElse(Double.POSITIVE_INFINITY);
      double without = OPTIMA.get(seed).map(Plan::objective).orElse(Double.POSITIVE_INFINITY);
      assertThat(with).isGreaterThanOrEqualTo(without);
      dearerAndImpossible[turning.isPresent() ? 0 : 1] += with > without ? 1 : 0;
    }
    assertThat(dearerAndImpossible[0]).isGreaterThan(9);
    assertThat(dearerAndImpossible[1]).isPositive();
  }

  @Test
  void aSwitchIsWorkedFromItsToe() {
    Plan plan = ExhaustiveSearch.optimum(TinyShiftInstances.points(), Closing.FLEET).orElseThrow();
    assertThat(plan.objective()).isEqualTo(34);
    assertThat(plan.instance().turns().time(0, plan.routes().get(0).shift(0), 0)).isEqualTo(30);
  }

  @Test
  void theFirstHundredSeedsMixEveryRuleInInstancesWithAPlan() {
    List<Plan> plans = OPTIMA.stream().limit(100).flatMap(Optional::stream).toList();
    assertThat(plans).hasSizeBetween(55, 85);
    for (Feature feature : EnumSet.range(Feature.SHIFTS, Feature.NIGHTS_AWAY)) {
      assertThat(plans)
          .filteredOn(plan -> plan.instance().features().contains(feature))
          .as("%s", feature)
          .hasSizeGreaterThan(9);
    }
    Map<String, Predicate<Plan>> kinds =
        Map.of(
            "cycles", plan -> !plan.instance().isOpen(),
            "changed shifts", plan -> plan.check().changedShifts() > 0,
            "ends",
                plan -> plan.instance().fleet().stream().anyMatch(each -> each.end().isPresent()),
            "starts away from stabling",
                plan ->
                    plan.routes().stream()
                        .anyMatch(route -> !plan.instance().isStabling(route.start())));
    kinds.forEach(
        (kind, test) -> assertThat(plans).filteredOn(test).as(kind).hasSizeGreaterThan(2));
  }

  @Test
  void soTheyMixTheRuleBookWithTurns() {
    List<Plan> plans = new ArrayList<>();
    for (int seed = 0; seed < INSTANCES.size(); seed++) {
      Instance instance = TinyOperatingInstances.withProgrammes(seed);
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);
      optimum.ifPresent(plans::add);
      assertNoRandomPlanBeats(optimum, instance);
    }
    for (Feature feature : Feature.values()) {
      assertThat(plans)
          .filteredOn(plan -> plan.instance().features().contains(feature))
          .as("%s", feature)
          .hasSizeGreaterThan(5);
    }
    assertThat(plans).anyMatch(plan -> plan.check().targetCost() > 0);
    assertThat(plans.stream().flatMap(plan -> plan.routes().stream()))
        .flatMap(Route::shifts)
        .anyMatch(shift -> !shift.isRest() && shift.records(0).isPresent());
  }

  @Test
  void oneCrossingServesTwoProgrammes() {
    assertThat(ExhaustiveSearch.optimum(TinyShiftInstances.programmes(), Closing.FLEET))
        .map(Plan::objective)
        .contains(67.0);
  }

  @Test
  void noRandomPlanThatPassesTheCheckBeatsTheOptimum() {
    for (int seed = 0; seed < INSTANCES.size(); seed++) {
      assertNoRandomPlanBeats(OPTIMA.get(seed), INSTANCES.get(seed));
    }
  }

  /** The search itself has the check confirm each optimum. This is the other half. */
  private static void assertNoRandomPlanBeats(Optional<Plan> best, Instance instance) {
    SplittableRandom random = new SplittableRandom(1);
    double optimum = best.map(Plan::objective).orElse(Double.POSITIVE_INFINITY);
    for (int draw = 0; draw < 100; draw++) {
      Check check = Check.of(instance, Closing.FLEET, RandomRoutes.draw(instance, random));
      if (check.isValid()) {
        assertThat(check.objective()).as("%s", instance).isGreaterThan(optimum - 1e-9);
      }
    }
  }
}
