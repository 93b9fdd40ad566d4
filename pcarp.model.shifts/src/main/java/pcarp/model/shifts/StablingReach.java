package pcarp.model.shifts;

import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.WeightedPseudograph;
import pcarp.api.Instance;

/**
 * From which stations a vehicle can inspect an edge, and still reach stabling by night. It takes
 * all track as two-way, which errs on the safe side.
 */
final class StablingReach {
  private final Instance instance;
  private final int vehicle;
  private final List<SingleSourcePaths<Integer, Integer>> quickestPaths;

  /** Runs Dijkstra's algorithm from each station. */
  StablingReach(VehicleScope scope) {
    instance = scope.instance;
    vehicle = scope.vehicle;
    Graph<Integer, Integer> network = new WeightedPseudograph<>(null, null);
    IntStream.range(0, instance.nodes().size()).forEach(network::addVertex);
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      if (instance.mayCross(vehicle, edge)) {
        network.addEdge(instance.from(edge), instance.to(edge), edge);
        network.setEdgeWeight(edge, TimeUnits.quickest(instance, edge));
      }
    }
    DijkstraShortestPath<Integer, Integer> search = new DijkstraShortestPath<>(network);
    quickestPaths = IntStream.of(scope.stations).mapToObj(search::getPaths).toList();
  }

  int[] stationsFor(int edge) {
    int from = instance.from(edge);
    int to = instance.to(edge);
    double onFromTo = instance.time(edge) + toStabling(to);
    double onToFrom = instance.time(edge) + toStabling(from);
    return quickestPaths.stream()
        .filter(
            paths ->
                instance.fitsRange(vehicle, paths.getWeight(from) + onFromTo)
                    || instance.fitsRange(vehicle, paths.getWeight(to) + onToFrom))
        .mapToInt(SingleSourcePaths::getSourceVertex)
        .toArray();
  }

  private double toStabling(int node) {
    return quickestPaths.stream().mapToDouble(paths -> paths.getWeight(node)).min().orElseThrow();
  }
}
