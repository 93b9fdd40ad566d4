package pcarp.strategy.shiftsearch.network;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One thread's shortest paths, for each vehicle, day and pace. Pace 0 is the cheapest, the last the
 * quickest.
 */
public final class Paths {
  private static final int CACHED_PAIRS_PER_NODE = 256;
  private static final int MOST_CACHED_PAIRS = 1 << 20;

  private final Access access;
  private final ClosedLinks closures;
  private final ClassPaths[] classes;
  private final int paces;
  private final boolean detoursIndexed;
  private final Distances none;

  /** Takes the indexes of each class of vehicles, by pattern of closures and by pace. */
  Paths(TaskGraph graph, ClosedLinks closures, PathIndex[][][] indexes) {
    this.closures = closures;
    access = graph.access();
    none = Distances.none(graph.nodes());
    paces = indexes[0][0].length;
    detoursIndexed = indexes[0].length == closures.patterns();
    long pairs =
        (long) CACHED_PAIRS_PER_NODE
            * graph.nodes()
            * indexes.length
            * (graph.isDirected() ? 2 : 1);
    double[][] caches = new double[paces + 1][];
    Arrays.setAll(
        caches,
        pace ->
            pace < paces
                ? cache(indexes[0][0][pace].needsCache() ? pairs * indexes[0].length : 0)
                : cache(detoursIndexed ? 0 : pairs * Math.min(16, 2 * closures.patterns() - 2)));
    classes = new ClassPaths[indexes.length];
    Arrays.setAll(classes, id -> new ClassPaths(graph, closures, indexes[id], caches, id));
  }

  private static double[] cache(long pairs) {
    return new double
        [Distances.ENTRY * (int) Long.highestOneBit(Math.min(MOST_CACHED_PAIRS, pairs))];
  }

  private ClassPaths of(int vehicle) {
    return classes[access.classOf(vehicle)];
  }

  public int paces() {
    return paces;
  }

  /** The distances with all track open to all. */
  public Distances open(int pace) {
    return classes[Access.ALL_TRACK].under(ClosedLinks.OPEN, pace);
  }

  /** The quickest distances of a vehicle, with no closure. */
  Distances quickest(int vehicle) {
    return of(vehicle).under(ClosedLinks.OPEN, paces - 1);
  }

  public Distances on(int vehicle, int day, int pace) {
    return of(vehicle).under(closures.pattern(day), pace);
  }

  /** Distances that are all nothing. */
  public Distances none() {
    return none;
  }

  /** Whether a day's closures make its distances slow to ask for. */
  public boolean hasSlowDetours(int day) {
    return !detoursIndexed && closures.pattern(day) != ClosedLinks.OPEN;
  }

  /** The links that are closed on a day. Not to be changed. */
  public BitSet closedLinks(int day) {
    return closures.links(closures.pattern(day));
  }

  /** The links that a vehicle may never cross. Not to be changed. */
  public BitSet barredLinks(int vehicle) {
    return of(vehicle).barred();
  }

  /** The arcs of the path that {@link #on} measures; none if there is no path. */
  public Iterable<Integer> arcs(int from, int to, int vehicle, int day, int pace) {
    return of(vehicle).arcs(from, to, closures.pattern(day), pace);
  }

  /** The arcs of the path that {@link #quickest} measures. */
  Iterable<Integer> quickestArcs(int from, int to, int vehicle) {
    return of(vehicle).arcs(from, to, ClosedLinks.OPEN, paces - 1);
  }
}
