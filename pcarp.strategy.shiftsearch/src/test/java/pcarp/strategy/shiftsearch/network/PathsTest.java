package pcarp.strategy.shiftsearch.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.DrawnRailways;

class PathsTest {
  /** Bellman and Ford's method on the instance's own edges, for its last vehicle. */
  private static double[] lengths(
      Instance instance, int source, int day, IntToDoubleFunction length) {
    double[] best = new double[instance.nodes().size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    best[source] = 0;
    for (int round = 0; round < best.length; round++) {
      for (int edge = 0; edge < instance.edges().size(); edge++) {
        if (!instance.isClosed(edge, day) && instance.mayCross(instance.vehicles() - 1, edge)) {
          int from = instance.from(edge);
          int to = instance.to(edge);
          best[to] = Math.min(best[to], best[from] + length.applyAsDouble(edge));
          if (!instance.edges().get(edge).isOneWay()) {
            best[from] = Math.min(best[from], best[to] + length.applyAsDouble(edge));
          }
        }
      }
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tableAndLabelsGiveTheCheapestAndTheQuickestPathsAroundClosures(boolean tabulate) {
    for (int seed = 0; seed < 24; seed++) {
      Instance instance = seed < 8 ? DrawnRailways.mixed(seed) : DrawnRailways.operating(seed);
      int vehicle = instance.vehicles() - 1;
      TaskGraph graph = new TaskGraph(instance, 0.1, List.of());
      Paths paths = new Territory(graph, tabulate, () -> {}).newPaths();
      for (int from = 0; from < graph.nodes(); from++) {
        int day = from % instance.days();
        double[] costs = lengths(instance, graph.station(from), day, instance::cost);
        double[] times = lengths(instance, graph.station(from), day, instance::transit);
        Distances quickest = paths.on(vehicle, day, paths.paces() - 1);
        Distances cheapest = paths.on(vehicle, day, 0);
        for (int to = 0; to < graph.nodes(); to++) {
          if (Double.isFinite(costs[graph.station(to)])) {
            assertThat(cheapest.reversed().cost(to, from))
                .isEqualTo(cheapest.cost(from, to), within(1e-9));
            assertThat(cheapest.cost(from, to)).isCloseTo(costs[graph.station(to)], within(1e-9));
            assertThat(quickest.time(from, to)).isCloseTo(times[graph.station(to)], within(1e-9));
          } else {
            assertThat(instance.fitsRange(vehicle, quickest.time(from, to))).isFalse();
          }
        }
      }
    }
  }
}
