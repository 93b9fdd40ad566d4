package pcarp.lib.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * Where one shift can take a vehicle on a day, by Dijkstra's algorithm from many stations at once.
 * Most days are like many others, so each answer is kept. None may be changed.
 */
final class ShiftSteps {
  /** The check's tolerance, and a little for sums taken in another order. */
  private static final double TOLERANCE = 1 + 1.001e-9;

  private record Spread(BitSet stations, BitSet barred, boolean forwards) {}

  private record Arrival(int node, double time) {}

  /**
   * What shifts between two sets of stations can do.
   *
   * @param inspectable the edges that one of them can inspect
   * @param canMove whether there is any such shift
   */
  record Work(BitSet inspectable, boolean canMove) {}

  private final Instance instance;
  private final double range;
  private final BitSet stabling = new BitSet();
  private final Map<Spread, double[]> times = new HashMap<>();
  private final Map<Spread, BitSet> reached = new HashMap<>();
  private final Map<List<BitSet>, Work> work = new HashMap<>();
  private final LongConsumer effort;

  /** Tells {@code effort} how many nodes and edges each new answer has taken. */
  ShiftSteps(Instance instance, double range, LongConsumer effort) {
    this.instance = instance;
    this.range = range * TOLERANCE;
    this.effort = effort;
    IntStream.range(0, instance.nodes().size()).filter(instance::isStabling).forEach(stabling::set);
  }

  /** The stations for the night after a rest or a shift from any of some. */
  BitSet after(BitSet mornings, BitSet barred) {
    return reached.computeIfAbsent(new Spread(mornings, barred, true), this::reach);
  }

  /** The nodes from which a rest or a shift leads to any of some. */
  BitSet before(BitSet nights, BitSet barred) {
    return reached.computeIfAbsent(new Spread(nights, barred, false), this::reach);
  }

  Work between(BitSet mornings, BitSet nights, BitSet barred) {
    return work.computeIfAbsent(
        List.of(mornings, nights, barred), key -> work(mornings, nights, barred));
  }

  private BitSet reach(Spread spread) {
    double[] time = times(spread);
    BitSet nodes = (BitSet) spread.stations().clone();
    for (int node = 0; node < time.length; node++) {
      if (time[node] <= range && (stabling.get(node) || !spread.forwards())) {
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
    effort.accept(instance.edges().size());
    for (int edge = barred.nextClearBit(0);
        edge < instance.edges().size();
        edge = barred.nextClearBit(edge + 1)) {
      double ways = out[instance.from(edge)] + back[instance.to(edge)];
      if (!instance.edges().get(edge).isOneWay()) {
        ways = Math.min(ways, out[instance.to(edge)] + back[instance.from(edge)]);
      }
      inspectable.set(edge, ways + instance.time(edge) <= range);
      canMove |= ways + quickest(edge) <= range;
    }
    return new Work(inspectable, canMove);
  }

  private double[] times(Spread spread) {
    return times.computeIfAbsent(spread, this::search);
  }

  private double[] search(Spread spread) {
    double[] time = new double[instance.nodes().size()];
    effort.accept((long) time.length + instance.edges().size());
    Arrays.fill(time, Double.POSITIVE_INFINITY);
    PriorityQueue<Arrival> front = new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
    for (int node : spread.stations().stream().toArray()) {
      if (spread.forwards() || stabling.get(node)) {
        time[node] = 0;
        front.add(new Arrival(node, 0));
      }
    }
    while (!front.isEmpty()) {
      Arrival at = front.remove();
      if (at.time() > time[at.node()]) {
        continue;
      }
      for (int edge : instance.edgesAt(at.node())) {
        int next = instance.otherEnd(edge, at.node());
        double arrival = at.time() + quickest(edge);
        int tail = spread.forwards() ? at.node() : next;
        if (arrival < time[next]
            && arrival <= range
            && !spread.barred().get(edge)
            && (tail == instance.from(edge) || !instance.edges().get(edge).isOneWay())) {
          time[next] = arrival;
          front.add(new Arrival(next, arrival));
        }
      }
    }
    return time;
  }

  /** A plan may inspect an edge just because that is quicker. */
  private double quickest(int edge) {
    return Math.min(instance.time(edge), instance.transit(edge));
  }
}
