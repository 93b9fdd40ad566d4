package pcarp.engine.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.Status;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.planner.Outcome;
import pcarp.engine.diagnosis.Punctuality;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyInstances;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

class FleetStudyTest {
  private record Ended(Optional<Plan> plan, OptionalDouble bound) implements Outcome {
    @Override
    public boolean abandoned() {
      return false;
    }

    @Override
    public Status status() {
      return plan.isPresent() ? Status.FEASIBLE : Status.TIMEOUT;
    }

    @Override
    public Duration elapsed() {
      return Duration.ZERO;
    }

    @Override
    public Optional<PcarpException> failure() {
      return Optional.empty();
    }
  }

  private static final Outcome NOTHING = new Ended(Optional.empty(), OptionalDouble.empty());
  static final Options AMPLE = Options.defaults().withTimeLimit(Duration.ofHours(1));

  static final FleetStudy.Solving EXACT =
      new FleetStudy.Solving() {
        @Override
        public Outcome solve(Instance instance, Options options) {
          return exact(instance, options);
        }

        @Override
        public double bound(Instance instance, Options options) {
          return exact(instance, options).bound().orElse(0);
        }
      };

  /** Exact for the fleets that exhaustive search can take, and finds nothing for larger ones. */
  private static Outcome exact(Instance instance, Options options) {
    if (instance.vehicles() > 2) {
      return NOTHING;
    }
    Optional<Plan> best = ExhaustiveSearch.optimum(instance, Closing.FLEET);
    double bound = best.map(Plan::objective).orElse(Double.POSITIVE_INFINITY);
    return new Ended(best.map(plan -> plan.withBound(bound)), OptionalDouble.of(bound));
  }

  private static FleetSizing.Result study(Instance instance, FleetStudy.Solving solving) {
    return new FleetStudy(instance, Closing.FLEET, AMPLE, solving, () -> false)
        .run(OptionalInt.empty());
  }

  private static boolean canBePunctual(Instance instance, int vehicles) {
    Instance sized = Punctuality.first(instance, 1e6).toBuilder().vehicles(vehicles).build();
    return exact(sized, AMPLE).plan().filter(plan -> plan.check().lateDays() == 0).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"moves", "shifts", "programmes"})
  void theSmallestFleetAndEveryProofAgreeWithExhaustiveSearch(String kind) {
    int proved = 0;
    for (int seed = 0; seed < 200; seed++) {
      Set<Rule> rules = EnumSet.allOf(Rule.class);
      Instance instance =
          switch (kind) {
            case "moves" -> TinyInstances.random(seed, rules);
            case "shifts" -> TinyShiftInstances.random(seed, rules);
            default ->
                TinyOperatingInstances.random(
                    seed, rules, EnumSet.of(Feature.PROGRAMMES, Feature.WINDOWS, Feature.TARGETS));
          };
      if (instance.days() > 2) {
        continue;
      }
      FleetSizing.Result findings = study(instance, EXACT);
      List<Integer> punctual =
          IntStream.rangeClosed(Math.max(1, instance.starts().size()), 2)
              .filter(size -> canBePunctual(instance, size))
              .boxed()
              .toList();
      assertThat(findings.smallest().map(plan -> plan.instance().vehicles()))
          .as("%s", instance)
          .isEqualTo(punctual.stream().findFirst());
      assertThat(findings.rows()).noneMatch(t -> t.mustBeLate() && punctual.contains(t.vehicles()));
      assertThat(findings.proved() && findings.smallest().isEmpty() && !punctual.isEmpty())
          .isFalse();
      proved += findings.conclusion().contains("vehicles (proved)") ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(5);
  }

  @Test
  void aDearTargetIsNoProofOfLateness() {
    Edge edge =
        Edge.of("1", "A", "B", 1)
            .withClosedDays(List.of(1))
            .withDues(List.of(Due.of("rail").withPeriod(2).withTarget(1)));
    Instance instance =
        Instance.named("dear").days(2).vehicles(1).range(9).targetPenalty(500).edge(edge).build();
    assertThat(study(instance, EXACT).rows()).isNotEmpty().noneMatch(FleetSizing.Row::mustBeLate);
  }

  @Test
  void aSizeThatMerelyFoundNothingProvesNothing() {
    Instance shuttle =
        Instance.named("shuttle")
            .days(2)
            .vehicles(1)
            .edge(Edge.of("1", "A", "B", 1).withPeriod(1))
            .build();
    FleetSizing.Result findings =
        study(shuttle, (sized, options) -> sized.vehicles() == 1 ? NOTHING : exact(sized, options));
    assertThat(findings.conclusion()).endsWith("has 2 vehicles (only found: as few as 1 may do).");
    assertThat(findings.rows())
        .extracting(FleetSizing.Row::status)
        .containsExactly("no plan found", "optimal", "feasible");
  }

  @Test
  void aPenaltyCheaperThanTravelDoesNotHideAPunctualFleet() {
    Edge track = Edge.of("1", "A", "B", 9).withPeriod(1).withPenalty(1);
    FleetSizing.Result findings =
        study(
            Instance.named("cheap").days(2).vehicles(1).edge(track).build(), FleetStudyTest::exact);
    assertThat(findings.conclusion()).endsWith("has 1 vehicle (proved).");
    assertThat(findings.rows().get(0).status()).isEqualTo("optimal; never late at a cost of 18");
  }

  @Test
  void aLongClosureRulesOutEveryFleet() {
    Edge track = Edge.of("1", "A", "B", 9).withPeriod(1).withClosedDays(List.of(2));
    Instance instance = Instance.named("shut").days(3).vehicles(1).edge(track).build();
    assertThat(study(instance, FleetStudyTest::exact).conclusion())
        .contains("No fleet is never late (proved)", "A - B is closed");
  }

  @Test
  void noSolveGetsMoreThanWhatIsLeftAndNoneStartsAfterAStop() {
    List<Duration> limits = new ArrayList<>();
    FleetStudy.Solving solving =
        (sized, options) -> {
          limits.add(options.timeLimit().orElseThrow());
          return NOTHING;
        };
    new FleetStudy(TinyInstances.ring(), Closing.FLEET, AMPLE, solving, () -> limits.size() == 2)
        .run(OptionalInt.of(9));
    assertThat(limits).hasSize(2).allMatch(limit -> limit.toMinutes() <= 15);
  }

  @Test
  void spareVehiclesRestAtAStablingStation() {
    Instance fork =
        TinyShiftInstances.fork().toBuilder().range(200).stabling(List.of("Quay")).build();
    FleetSizing.Result result =
        study(fork, (sized, options) -> sized.vehicles() == 1 ? exact(sized, options) : NOTHING);
    assertThat(result.proved()).isTrue();
    assertThat(result.rows()).hasSize(2).allMatch(row -> row.punctual().isPresent());
  }

  @Test
  void anEdgeOutOfRangeRulesOutEveryFleet() {
    Instance fork = TinyShiftInstances.fork().toBuilder().range(55).days(4).build();
    assertThat(study(fork, (sized, options) -> NOTHING).conclusion())
        .contains("No fleet is never late (proved)", "Fork - Quay", "A range of 55 or less");
  }
}
