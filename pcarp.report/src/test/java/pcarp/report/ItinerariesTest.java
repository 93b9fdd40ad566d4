package pcarp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Station;
import pcarp.api.analysis.Rota;
import pcarp.report.rota.RotaText;

class ItinerariesTest {
  private static List<String> lines(Plan plan) {
    RotaText text = new RotaText(Rota.of(plan));
    return text.rota().crews().get(0).duties().get(0).runs().stream()
        .map(run -> (text.run(run) + " " + RotaText.via(run)).strip())
        .toList();
  }

  private static List<String> lines(InstanceBuilder draft, Shift shift) {
    return lines(
        Plan.of(
            draft.days(1).vehicles(1).range(1e6).build(),
            Closing.FLEET,
            List.of(Route.ofShifts(0, List.of(shift)))));
  }

  private static InstanceBuilder line() {
    InstanceBuilder line = Instance.named("line");
    for (int edge = 0; edge < 10; edge++) {
      line.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 1));
    }
    return line;
  }

  @Test
  void edgesInARowAreJoined() {
    assertThat(lines(Plans.fork()))
        .containsExactly(
            "Yard to Mine, inspecting, 18 km, 0:36 via Fork",
            "Mine to Yard, in transit, 18 km, 0:18 via Fork");
  }

  @Test
  void aRunEndsWhereItTurnsBackAndALongOneNamesOnlyItsJunctions() {
    Shift.Builder shift = Shift.builder();
    IntStream.range(0, 10).forEach(shift::inspect);
    shift.inspect(9);
    IntStream.range(0, 9).forEach(back -> shift.transit(8 - back));
    assertThat(lines(line().edge(Edge.of("spur", "n4", "quay", 1)), shift.build()))
        .containsExactly(
            "n0 to n10, inspecting, travel 10 via n4",
            "n10 to n9, inspecting, travel 1",
            "n9 to n0, in transit, travel 9 via n4");
  }

  @Test
  void ofTwoWaysToOnePlaceItSaysWhich() {
    assertThat(
            lines(
                line().edge(Edge.of("back", "n10", "n0", 1)),
                Shift.inspecting(IntStream.range(0, 11).toArray())))
        .containsExactly("n0 to n0, inspecting, travel 11 via n1");
    assertThat(
            lines(
                line().edge(Edge.of("relief", "n0", "n1", 1)),
                Shift.builder().inspect(0).transit(10).build()))
        .containsExactly(
            "n0 to n1, inspecting, travel 1 via edge e0",
            "n1 to n0, in transit, travel 1 via edge relief");
  }

  private static String outward(double cost, UnaryOperator<Edge> timed, Station... stations) {
    InstanceBuilder draft =
        Instance.named("one")
            .edge(timed.apply(Edge.of("1", "A", "B", cost)))
            .stations(List.of(stations));
    return lines(draft, Shift.inspecting(0, 0)).get(0).replace("A to B, inspecting, ", "");
  }

  @Test
  void unitsAreNamedOnlyWhereTheFiguresBearThemOut() {
    Station a = Station.of("A").withPosition(new GeoPoint(8, 47));
    Station b = Station.of("B").withPosition(new GeoPoint(8, 47.1));
    assertThat(outward(90, edge -> edge.withTime(119.7))).isEqualTo("90 km, 2:00");
    assertThat(outward(12, edge -> edge, a, b)).isEqualTo("12 km");
    assertThat(outward(7.5, edge -> edge, a, b)).as("miles").isEqualTo("travel 7.5");
    assertThat(outward(9000, edge -> edge.withTime(12)))
        .as("metres")
        .isEqualTo("travel 9,000, time 12");
    assertThat(outward(9, edge -> edge.withTime(12).withTransit(0)))
        .as("a load")
        .isEqualTo("travel 9, time 12");
  }
}
