package pcarp.toolkit;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cost and time of the shortest paths between places, under one metric and one set of closures.
 * They come from a full table on a small network, and else from a cache in front of a slower
 * oracle.
 *
 * <p>Where there is no path, both are large but finite, so that the search can work its way out.
 */
public final class Distances {
  /** Where a cache gets what it lacks. */
  interface Oracle {
    /** Writes the cost and then the time. */
    void measure(int from, int to, double[] into, int at);
  }

  /** Says quickly of most shortest paths on open track that they meet no closure. */
  interface Clearance {
    boolean isClear(int from, int to);
  }

  /** The numbers in an entry of a cache: cost, time, key, and one that aligns it. */
  static final int ENTRY = 4;

  /** The entries from one place lie among so many in a row, so that they are in memory together. */
  private static final int ROW = 1024;

  private static final Oracle NO_ORACLE = (from, to, into, at) -> {};

  private final double[] table;
  private final int places;
  private final boolean full;
  private final long firstKey;
  private final int shift;
  private final Oracle oracle;
  private Distances floor = this;
  private Distances reversed = this;

  // Those that have the same costs between fewer places, and which of theirs each of ours is.
  private Distances costs = this;
  private int[] nodes = {};

  // With closures: the paths on open track, and which of them are sure to stay open.
  private Distances open = this;
  private Clearance clearance = (from, to) -> false;

  private Distances(double[] table, int places, boolean full, int id, Oracle oracle) {
    this.table = table;
    this.places = places;
    this.full = full;
    this.oracle = oracle;
    firstKey = 1 + (long) id * places * places;
    shift = 64 - Integer.numberOfTrailingZeros(table.length / ENTRY);
  }

  /** Reads a table with the cost and time of every pair, and one with its columns as rows. */
  static Distances full(double[] table, double[] transposed, int places) {
    return new Distances(table, places, true, 0, NO_ORACLE)
        .pairedWith(
            table == transposed ? null : new Distances(transposed, places, true, 0, NO_ORACLE));
  }

  /** Uses a cache, whose size is a power of two, and which other ids on this thread may share. */
  static Distances cached(double[] cache, TrackGraph graph, int id, Oracle oracle) {
    Oracle back = (from, to, into, at) -> oracle.measure(to, from, into, at);
    // One order for both ways, so that they agree to the last bit.
    Oracle either =
        (from, to, into, at) -> oracle.measure(Math.min(from, to), Math.max(from, to), into, at);
    return cached(cache, graph, id, graph.isDirected() ? oracle : either, back);
  }

  /** The same, with an oracle of its own for the paths that are asked for by their end. */
  static Distances cached(double[] cache, TrackGraph graph, int id, Oracle oracle, Oracle back) {
    int places = graph.places();
    return graph.isDirected()
        ? new Distances(cache, places, false, 2 * id, oracle)
            .pairedWith(new Distances(cache, places, false, 2 * id + 1, back))
        : new Distances(cache, places, false, id, oracle);
  }

  static Distances none(TrackGraph graph) {
    return new Distances(new double[2 * graph.places()], 0, true, 0, NO_ORACLE);
  }

  private Distances pairedWith(@Nullable Distances other) {
    if (other != null) {
      reversed = other;
      other.reversed = this;
    }
    return this;
  }

  void setCosts(Distances betweenNodes, TrackGraph track) {
    nodes = IntStream.range(0, places).map(track::nodeOf).toArray();
    costs = betweenNodes;
    reversed.nodes = nodes;
    reversed.costs = betweenNodes.reversed;
  }

  /** Lets the paths on open track answer wherever they are clear of closures. */
  void setOpen(Distances onOpenTrack, Clearance clear) {
    reversed.open = onOpenTrack.reversed;
    reversed.clearance = (to, from) -> clear.isClear(from, to);
    open = onOpenTrack;
    clearance = clear;
  }

  void setFloor(Distances cheaper) {
    floor = cheaper;
    reversed.floor = cheaper.reversed;
  }

  private Distances holding(int from, int to) {
    return open != this && clearance.isClear(from, to) ? open : this;
  }

  /**
   * The same paths, asked for by their end first. Many paths to one place are quicker asked so,
   * since they lie together in memory.
   */
  public Distances reversed() {
    return reversed;
  }

  /** Distances whose costs are no higher than these, and which may be much quicker to ask. */
  public Distances floor() {
    return floor;
  }

  public double cost(int from, int to) {
    return holding(from, to).ownCost(from, to);
  }

  private double ownCost(int from, int to) {
    return costs == this ? table[find(from, to)] : costs.table[costs.find(nodes[from], nodes[to])];
  }

  public double time(int from, int to) {
    Distances held = holding(from, to);
    return held.table[held.find(from, to) + 1];
  }

  /** Two segments, and the path from the one to the other. */
  public Segment join(Segment first, Segment second) {
    return holding(first.to(), second.from()).joined(first, first.to(), second.from(), second);
  }

  /** Three segments and the paths between. It is quickest where the middle one stays the same. */
  public Segment join(Segment first, Segment middle, Segment last) {
    Distances inbound = reversed.holding(middle.from(), first.to());
    return join(inbound.joined(first, middle.from(), first.to(), middle), last);
  }

  private Segment joined(Segment first, int from, int to, Segment second) {
    int at = find(from, to);
    return new Segment(
        first.from(),
        second.to(),
        first.cost() + table[at] + second.cost(),
        first.time() + table[at + 1] + second.time());
  }

  double weight(Metric metric, int from, int to) {
    int at = find(from, to);
    return metric.weigh(table[at], table[at + 1]);
  }

  private int find(int from, int to) {
    return full ? 2 * (from * places + to) : entry(from, to);
  }

  private int entry(int from, int to) {
    long row = firstKey + (long) from * places;
    long key = row + to;
    int at =
        (((int) ((row * 0x9E3779B97F4A7C15L) >>> shift) + (to & (ROW - 1))) * ENTRY)
            & (table.length - 1);
    if (table[at + 2] != (double) key) {
      oracle.measure(from, to, table, at);
      table[at + 2] = (double) key;
    }
    return at;
  }
}
