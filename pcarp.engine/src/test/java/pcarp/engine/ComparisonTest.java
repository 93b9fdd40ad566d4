package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Comparison;
import pcarp.api.analysis.Comparison.Kind;
import pcarp.api.analysis.Comparisons.Case;
import pcarp.engine.rota.ComparisonService;

/** Each plan is one shift out to the Mill and back, for 60 and the price of the shift. */
class ComparisonTest {
  private static final Plan OWN = plan(track());
  private static final Plan HIRED = plan(track().shiftCost(40));

  private static InstanceBuilder track() {
    return Instance.named("line")
        .days(4)
        .vehicles(1)
        .range(480)
        .edge(
            Edge.of("1", "Yard", "Mill", 30).withPeriod(3).withLast(1).withTime(90).withTransit(30))
        .penalty(0);
  }

  private static Plan plan(InstanceBuilder draft) {
    Instance instance = draft.build();
    Shift[] days = new Shift[instance.days()];
    Arrays.fill(days, Shift.REST);
    days[0] = Shift.builder().inspect(0).transit(0).build();
    return Plan.of(instance, Closing.FLEET, List.of(Route.ofShifts(0, List.of(days))));
  }

  private static Comparison compare(Plan first, Plan second) {
    return new ComparisonService().of(List.of(new Case("a", first), new Case("b", second)));
  }

  private static Kind kind(Plan first, Plan second) {
    return compare(first, second).verdicts().get(0).kind();
  }

  @Test
  void theFiguresStandSideBySide() {
    assertThat(compare(OWN, HIRED.withBound(90)).statement().details().rows())
        .contains(
            List.of("cost", 60.0, 100.0),
            List.of("bound", "", 90.0),
            List.of("distance inspected", 30.0, 30.0),
            List.of("distance in transit", 30.0, 30.0),
            List.of("shifts", 1, 1),
            List.of("hours of Vehicle 1", 2.0, 2.0),
            List.of("late days", 1, 1),
            List.of("least days to spare", -1, -1));
  }

  @Test
  void aCaseIsCheaperForCertainOnlyBelowTheOthersBound() {
    assertThat(compare(HIRED.withBound(61), OWN).statement().findings())
        .singleElement()
        .asString()
        .startsWith("b is cheaper for certain than a");
    assertThat(kind(HIRED.withBound(60), OWN)).isEqualTo(Kind.UNDECIDED);
    assertThat(kind(HIRED, OWN.withBound(60))).isEqualTo(Kind.UNDECIDED);
  }

  @Test
  void noBoundRanksABrokenPlanOrAnotherHorizon() {
    Plan proved = HIRED.withBound(100);

    assertThat(kind(proved, plan(track().range(100)))).isEqualTo(Kind.INCOMPARABLE);
    assertThat(kind(proved, plan(track().days(3)))).isEqualTo(Kind.INCOMPARABLE);
    assertThat(kind(proved, plan(track().open(true)))).isEqualTo(Kind.INCOMPARABLE);
  }

  @Test
  void otherTrackIsRefused() {
    assertThatThrownBy(() -> compare(OWN, plan(track().edge(Edge.of("2", "Mill", "Mine", 1)))))
        .hasMessageContaining("not plans of the same track")
        .hasMessageContaining("between Mill and Mine");
  }
}
