package pcarp.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.testkit.TinyOperatingInstances;

class TrackGraphTest {
  private static final int ANY = TrackGraph.ANY;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Bellman and Ford's method on the instance's own edges: from station 0, or to it. */
  private static double[] leastTimes(Instance instance, int vehicle, int day, boolean leaving) {
    double[] best = new double[instance.nodes().size()];
    Arrays.fill(best, 1, best.length, NEVER);
    for (int round = 0; round < best.length; round++) {
      for (int edge = 0; edge < instance.edges().size(); edge++) {
        if (!instance.isClosed(edge, day) && instance.mayCross(vehicle, edge)) {
          int near = leaving ? instance.from(edge) : instance.to(edge);
          int far = instance.otherEnd(edge, near);
          double time = Math.min(instance.time(edge), instance.transit(edge));
          best[far] = Math.min(best[far], best[near] + time);
          if (!instance.edges().get(edge).isOneWay()) {
            best[near] = Math.min(best[near], best[far] + time);
          }
        }
      }
    }
    return best;
  }

  @Test
  void pathsKeepEveryRuleOfTheTrackAndNoneIsQuicker() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = TinyOperatingInstances.random(seed);
      TrackGraph graph = TrackGraph.of(instance);
      int vehicle = seed % instance.vehicles();
      int day = seed % instance.days();
      boolean leaving = seed / 2 % 2 == 0;
      double[] least = leastTimes(instance, vehicle, day, leaving);
      PathSearch paths =
          graph.quickest(IntStream.of(0), graph.barredArcs(vehicle, day), leaving, NEVER);
      for (int node = 0; node < graph.nodes(); node++) {
        assertThat(paths.time(node)).isCloseTo(least[node], within(1e-9));
        int before = ANY;
        for (int arc : least[node] < NEVER ? paths.arcs(node) : List.<Integer>of()) {
          assertThat(graph.mayTake(vehicle, before, arc, day)).isTrue();
          before = arc;
        }
      }
    }
  }

  /** A line of three edges, of which the second is never open. */
  private static TrackGraph line() {
    return TrackGraph.of(
        Instance.named("line")
            .days(2)
            .vehicles(1)
            .range(9)
            .edge(Edge.of("1", "A", "B", 2).withClosedDays(List.of(1)))
            .edge(Edge.of("2", "B", "C", 3).withClosedDays(List.of(1, 2)))
            .edge(Edge.of("3", "C", "D", 4).withOneWay(true))
            .build());
  }

  @Test
  void anyDayIsSomeDayAndAnArcMustBeginWhereTheLastEnded() {
    TrackGraph line = line();
    int first = TrackGraph.arc(0, false);
    assertThat(line.mayTake(ANY, ANY, first, ANY)).isTrue();
    assertThat(line.mayTake(ANY, ANY, first, 0)).isFalse();
    assertThat(line.mayTake(ANY, first, first, 1)).isFalse();
    assertThat(line.mayTake(ANY, first, TrackGraph.opposite(first), 1)).isTrue();
    assertThat(line.barredArcs(ANY, ANY).stream().map(TrackGraph::link)).containsExactly(1, 1, 2);
    assertThat(line.barredArcs(ANY).stream()).containsExactly(TrackGraph.arc(2, true));
  }

  @Test
  void eachNodeWithinTheLimitKnowsItsNearestSource() {
    PathSearch paths = line().quickest(IntStream.of(0, 3), new BitSet(), true, 4);
    assertThat(IntStream.of(1, 2).map(paths::source)).containsExactly(0, 3);
    assertThat(line().quickest(IntStream.of(0), new BitSet(), true, 4).time(2)).isInfinite();
  }

  @Test
  void aClockMayWaitOrNeverArrive() {
    PathSearch.Clock onTheHour =
        (arc, ready) -> TrackGraph.link(arc) == 2 ? NEVER : Math.ceil(ready) + 0.25;
    PathSearch paths = new PathSearch(line(), Metric.TIME, true, onTheHour);
    paths.addSource(0, 0.5);
    paths.runWithin(NEVER);
    assertThat(IntStream.range(0, 4).mapToDouble(paths::time))
        .containsExactly(0.5, 1.25, 2.25, NEVER);
  }
}
