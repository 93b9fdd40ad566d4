package pcarp.strategy.enhanced.segments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.lib.construction.FirstPlan;
import pcarp.lib.graph.DayArcs;
import pcarp.lib.submip.Workers;
import pcarp.model2016flow.Model2016Flow;
import pcarp.solver.highs.HighsSolver;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class SegmentImprovementTest {
  /** A ring of six with three chords, whose periods two vehicles can just keep. */
  private static Instance wheel() {
    InstanceBuilder wheel = Instance.named("wheel").days(12).vehicles(2);
    for (int node = 0; node < 6; node++) {
      wheel.edge(Edge.of("r" + node, "N" + node, "N" + (node + 1) % 6, 2).withPeriod(6));
    }
    for (int node = 0; node < 3; node++) {
      wheel.edge(Edge.of("c" + node, "N" + node, "N" + (node + 3), 3).withPeriod(12));
    }
    return wheel.build();
  }

  private static TestRun run(Instance instance, int iterations) {
    Options options = Options.defaults().withThreads(1).withIterations(iterations);
    return TestRun.of(instance, new Model2016Flow(), new HighsSolver(), options);
  }

  private static List<Double> improvements(Instance instance) {
    TestRun run = run(instance, 100);
    List<Route> start = FirstPlan.of(instance, Closing.FLEET).orElseThrow();
    List<Double> costs = new ArrayList<>();
    Workers.run(
        run,
        1,
        mips ->
            new SegmentImprovement(
                    run,
                    mips,
                    mips.whole(),
                    routes -> costs.add(Check.of(instance, Closing.FLEET, routes).objective()))
                .improve(start));
    return costs;
  }

  @Test
  void aLatePlanEndsOnTimeAndTheSameSeedTakesTheSameWay() {
    List<Double> costs = improvements(wheel());

    assertThat(costs).isSortedAccordingTo((a, b) -> Double.compare(b, a)).doesNotHaveDuplicates();
    assertThat(costs.get(costs.size() - 1)).isLessThan(wheel().penalty());
    assertThat(improvements(wheel())).isEqualTo(costs);
  }

  /** Strong noise makes nearly every sub-MIP change the plan. */
  @ParameterizedTest
  @EnumSource(Closing.class)
  void aSubMipKeepsEveryRuleAndWithoutNoiseNeverRaisesTheCost(Closing closing) {
    List<List<Route>> seen = new ArrayList<>();
    Workers.run(
        run(wheel(), 100_000),
        1,
        mips -> {
          for (int seed = 0; seed < 25; seed++) {
            Instance instance = TinyInstances.random(seed, EnumSet.allOf(Rule.class));
            Optional<List<Route>> start = FirstPlan.of(instance, closing);
            if (start.isEmpty()) {
              continue;
            }
            SplittableRandom random = new SplittableRandom(seed);
            Timetable plan = new Timetable(instance, closing, new DayArcs(instance), start.get());
            Neighbourhoods neighbourhoods = new Neighbourhoods(plan, random);
            for (int step = 0; step < 6; step++) {
              double before = plan.cost();
              double noise = step % 2 == 0 ? 5 : 0;
              WalkModel model =
                  new WalkModel(plan, neighbourhoods.next(), Prices.exact(instance, noise), random);
              BranchAndBound.solve(mips, model.mip(), model.currentCost(), mips.whole())
                  .ifPresent(model::apply);

              Check check = Check.of(instance, closing, plan.routes());
              assertThat(check.brokenRules()).as("%s", instance).isEmpty();
              assertThat(plan.cost()).isCloseTo(check.objective(), within(1e-9));
              assertThat(noise > 0 || plan.cost() <= before + 1e-9).as("%s", instance).isTrue();
              seen.add(plan.routes());
            }
          }
        });

    assertThat(seen.stream().distinct().count()).isGreaterThan(30);
  }
}
