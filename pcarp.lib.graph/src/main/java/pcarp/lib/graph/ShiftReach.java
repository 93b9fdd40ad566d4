package pcarp.lib.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * Where one shift can take a vehicle that keeps off some arcs. Most days are like many others, so
 * each answer is kept. None may be changed.
 */
final class ShiftReach {
  private record Spread(BitSet stations, BitSet barred, boolean forwards) {}

  /**
   * What shifts between two sets of stations can do.
   *
   * @param inspectable the edges that one of them can inspect
   * @param canMove whether there is any such shift
   */
  record Work(BitSet inspectable, boolean canMove) {}

  private final TravelTimes travel;
  private final TrackGraph graph;
  private final int vehicle;
  private final double range;
  private final LongConsumer effort;
  private final Map<Boolean, PathSearch> searches = new HashMap<>();
  private final Map<Spread, double[]> times = new HashMap<>();
  private final Map<Spread, BitSet> reached = new HashMap<>();
  private final Map<List<BitSet>, Work> work = new HashMap<>();

  /** Tells {@code effort} how many nodes and edges each new answer has taken. */
  ShiftReach(TravelTimes travel, int vehicle, double range, LongConsumer effort) {
    this.vehicle = vehicle;
    this.travel = travel;
    this.range = range;
    this.effort = effort;
    graph = travel.graph();
  }

  /** The stations to which a rest or a shift leads from any of some, or else the nodes before. */
  BitSet step(BitSet stations, BitSet barred, boolean forwards) {
    return reached.computeIfAbsent(new Spread(stations, barred, forwards), this::reach);
  }

  Work between(BitSet mornings, BitSet nights, BitSet barred) {
    return work.computeIfAbsent(
        List.of(mornings, nights, barred), key -> work(mornings, nights, barred));
  }

  private BitSet reach(Spread spread) {
    double[] time = times(spread);
    BitSet nodes = (BitSet) spread.stations().clone();
    for (int node = 0; node < graph.nodes(); node++) {
      if (time[node] <= range && (graph.isStabling(node) || !spread.forwards())) {
        nodes.set(node);
      }
    }
    return nodes;
  }

  private Work work(BitSet mornings, BitSet nights, BitSet barred) {
    double[] out = times(new Spread(mornings, barred, true));
    double[] back = times(new Spread(nights, barred, false));
    BitSet inspectable = new BitSet();
    boolean canMove = false;
    effort.accept(graph.links());
    for (int arc = 0; arc < 2 * graph.links(); arc++) {
      double ways = out[graph.before(arc)] + back[graph.after(arc)];
      if (ways <= range && !barred.get(arc)) {
        int edge = TrackGraph.link(arc);
        inspectable.set(
            edge, inspectable.get(edge) || ways + travel.driving(vehicle, edge, true) <= range);
        canMove = canMove || ways + travel.driving(vehicle, edge, false) <= range;
      }
    }
    return new Work(inspectable, canMove);
  }

  private double[] times(Spread spread) {
    return times.computeIfAbsent(spread, this::search);
  }

  /** By place, so that every turn on the way counts. */
  private double[] search(Spread spread) {
    effort.accept((long) graph.places() + graph.links());
    PathSearch search =
        searches.computeIfAbsent(
            spread.forwards(),
            leaving ->
                PathSearch.withTurns(
                    graph, vehicle, leaving, edge -> travel.driving(vehicle, edge, false)));
    search.start(spread.barred());
    spread.stations().stream()
        .filter(node -> spread.forwards() || graph.isStabling(node))
        .forEach(search::addSource);
    search.runWithin(range);
    return IntStream.range(0, graph.places()).mapToDouble(search::timeAt).toArray();
  }
}
