package pcarp.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.analysis.Cause;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;

class LateCausesTest {
  private static final Due RAIL = Due.of("rail").withPeriod(9).withLast(8);
  private static final Edge STEM = Edge.of("1", "Yard", "Mill", 10);
  private static final Edge BRANCH = Edge.of("2", "Mill", "Mine", 10).withDues(List.of(RAIL));
  private static final Vehicle SONIC = Vehicle.named("Sonic").withMeasures(List.of("rail"));
  private static final Vehicle OTHER = Vehicle.named("Other").withMeasures(List.of("wire"));
  private static final Route RESTS = Route.ofShifts(0, Collections.nCopies(9, Shift.REST));

  /** The branch falls due on day 2 of 9. */
  private static InstanceBuilder line(Edge branch, Vehicle... fleet) {
    return Instance.named("line")
        .days(9)
        .open(true)
        .vehicles(1)
        .range(40)
        .edges(List.of(STEM, branch))
        .fleet(List.of(fleet));
  }

  /** Of a plan in which everybody rests. */
  private static List<Cause> causes(InstanceBuilder draft) {
    Instance instance = draft.build();
    Plan idle = Plan.of(instance, Closing.FLEET, Collections.nCopies(instance.vehicles(), RESTS));
    return List.copyOf(new TreeMap<>(LateCauses.of(idle)).values());
  }

  @Test
  void latenessThatAPlanCouldAvoidHasNoCause() {
    assertThat(causes(line(BRANCH.withClosedDays(List.of(2, 3, 4)), SONIC.withDaysOff(List.of(5)))))
        .isEmpty();
  }

  @Test
  void wantOfTimeIsNoCauseForAnyOneEdge() {
    List<Due> now = List.of(RAIL.withLast(9));
    assertThat(
            causes(line(BRANCH).edges(List.of(STEM.withDues(now), BRANCH.withDues(now))).range(10)))
        .isEmpty();
  }

  @Test
  void aCauseNamesOnlyTheRulesAndDaysThatMatter() {
    Edge closed = BRANCH.withClosedDays(List.of(1, 2, 7));
    assertThat(
            causes(line(closed, OTHER.withDaysOff(List.of(9)), SONIC.withDaysOff(List.of(3, 8)))))
        .containsExactly(
            new Cause(
                2,
                "only Sonic measures rail, the track is closed on days 1 to 2, and Sonic is off on day 3"));
  }

  @Test
  void eachRuleThatBarsAPassIsNamed() {
    assertThat(causes(line(BRANCH, OTHER)))
        .containsExactly(new Cause(8, "no vehicle measures rail"));
    assertThat(causes(line(BRANCH, SONIC).baseline(List.of(RESTS)).pinned(0, List.of(1, 2, 3, 6))))
        .containsExactly(new Cause(2, "Sonic is pinned on days 1 to 3"));
    assertThat(causes(line(BRANCH.withDues(List.of(RAIL.withMinGap(11))))))
        .containsExactly(new Cause(2, "the min gap is 11 days"));
    assertThat(causes(line(BRANCH.withDues(List.of(RAIL.withNext(12))))))
        .containsExactly(new Cause(3, "the first pass after the plan is only on day 21"));
    Due twice = Due.of("rail").withWindows(List.of(new Window(1, 2, 2)));
    assertThat(causes(line(BRANCH.withDues(List.of(twice))).daysOff(List.of(2, 5))))
        .containsExactly(new Cause(2, "everybody is off on day 2"));
  }

  @Test
  void trackThatIsCutOffSharesItsCauseOnlyWithTrackThatNeedsAllOfIt() {
    List<Integer> early = List.of(1, 2, 3);
    Edge beyond = Edge.of("3", "Mine", "Quay", 1).withDues(List.of(RAIL));
    List<Edge> edges = List.of(STEM.withDues(List.of(RAIL)).withClosedDays(early), BRANCH, beyond);
    Cause cutOff =
        new Cause(2, "Yard - Mill is closed on days 1 to 3, and there is stabling only at Yard");
    assertThat(causes(line(BRANCH).edges(edges).range(99).stabling(List.of("Yard"))))
        .containsExactly(new Cause(2, "the track is closed on days 1 to 3"), cutOff, cutOff);
  }

  @Test
  void trackOutOfReachNamesTheRange() {
    assertThat(causes(line(BRANCH).range(30).stabling(List.of("Yard"))))
        .containsExactly(new Cause(8, "the range is 30, and there is stabling only at Yard"));
  }

  @Test
  void noPlanHasFewerLateDaysThanACauseClaims() {
    int claims = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance instance = TinyOperatingInstances.withProgrammes(seed);
      Optional<Plan> best = ExhaustiveSearch.optimum(instance, Closing.FLEET);
      for (Map.Entry<Integer, Cause> claim : best.map(LateCauses::of).orElse(Map.of()).entrySet()) {
        Requirement due = instance.requirements().get(claim.getKey());
        Plan devoted =
            ExhaustiveSearch.optimum(caringOnlyFor(due, instance), Closing.FLEET).orElseThrow();
        assertThat(devoted.check().lateDays(due))
            .as("%s in %s", claim, instance)
            .isGreaterThanOrEqualTo(claim.getValue().days());
        claims++;
      }
    }
    assertThat(claims).isGreaterThan(30);
  }

  private static Instance caringOnlyFor(Requirement due, Instance instance) {
    List<Edge> edges = new ArrayList<>(Punctuality.first(instance, 0).edges());
    Edge edge = edges.get(due.edge());
    edges.set(
        due.edge(),
        edge.withDues(
            edge.dues().stream()
                .map(each -> each.name().equals(due.name()) ? each.withPenalty(1e6) : each)
                .toList()));
    return instance.toBuilder().edges(edges).build();
  }
}
