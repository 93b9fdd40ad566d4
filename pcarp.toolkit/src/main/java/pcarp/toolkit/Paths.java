package pcarp.toolkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/**
 * One thread's shortest paths for each vehicle and day, and the step from visits to a {@link
 * Shift}. A vehicle may be {@link TrackGraph#ANY}. Where the cheapest path need not be the quickest
 * there are several {@link #metrics}: the first gives the cheapest, and the last the quickest.
 */
public final class Paths {
  /** In place of a day: as if no track were ever closed. */
  public static final int NO_CLOSURES = -1;

  private static final int CACHED_PAIRS_PER_NODE = 256;
  private static final int MOST_CACHED_PAIRS = 1 << 20;

  private final PathIndex index;
  private final ClassPaths[] classes;
  private final Distances none;

  Paths(PathIndex index) {
    this.index = index;
    TrackGraph track = index.graph.track();
    classes = new ClassPaths[index.indexes.length];
    none = Distances.none(track);
    int indexed = index.indexes[0].length;
    int searched = index.closures.patterns() - indexed;
    long pairs =
        (long) CACHED_PAIRS_PER_NODE
            * track.places()
            * classes.length
            * (track.isDirected() ? 2 : 1);
    double[][] caches = new double[metrics() + 1][];
    Arrays.setAll(
        caches,
        metric ->
            metric == metrics()
                ? cache(pairs * Math.min(16, 2 * searched), false)
                : cache(
                    index.indexes[0][0][metric].needsCache() ? pairs * indexed : 0, metric > 0));
    Arrays.setAll(classes, id -> new ClassPaths(index, id, caches));
  }

  private static double[] cache(long pairs, boolean rarelyAsked) {
    long kept = Math.min(MOST_CACHED_PAIRS, pairs) / (rarelyAsked ? DistanceIndex.RARELY_ASKED : 1);
    return new double[Distances.ENTRY * (int) Long.highestOneBit(kept)];
  }

  private int classOf(int vehicle) {
    return vehicle == TrackGraph.ANY ? 0 : index.classOfVehicle[vehicle];
  }

  /** The number of metrics. */
  public int metrics() {
    return index.metrics.size();
  }

  public Distances on(int vehicle, int day, int metric) {
    return classes[classOf(vehicle)].under(index.closures.pattern(day), metric);
  }

  public Distances cheapest(int vehicle, int day) {
    return on(vehicle, day, 0);
  }

  public Distances quickest(int vehicle, int day) {
    return on(vehicle, day, metrics() - 1);
  }

  /** The cheapest paths with all track open to all. */
  public Distances open() {
    return cheapest(TrackGraph.ANY, NO_CLOSURES);
  }

  /** Distances by which nothing lies between any two places, as for a free end of a route. */
  public Distances none() {
    return none;
  }

  /** As {@link TrackGraph#barredArcs}, but at once. Not to be changed. */
  public BitSet barredArcs(int vehicle, int day) {
    return index.barred[classOf(vehicle)][index.closures.pattern(day)];
  }

  /** The arcs of the path that {@link #on} measures; none if there is no path. */
  public List<Integer> arcs(int vehicle, int day, int metric, int from, int to) {
    return classes[classOf(vehicle)].arcs(from, to, index.closures.pattern(day), metric);
  }

  /**
   * The shift that inspects some visits, by the {@link #cheapest} paths between two nodes. With no
   * visit it is in transit, or a rest. Its time is as {@link Distances#join} says, but for
   * rounding.
   */
  public Shift shift(int vehicle, int day, int morning, int[] visits, int evening) {
    int[] metrics = new int[visits.length + 1];
    return shift(
        vehicle, day, morning, visits, evening, metrics, due -> index.graph.taskOf(due) >= 0);
  }

  /**
   * The same, with a choice of paths and of records.
   *
   * @param metrics one for the path to each visit, and one for the path to the evening
   * @param recorded which of the tasks' {@link TaskGraph#requirements} with a least gap get a pass
   */
  public Shift shift(
      int vehicle,
      int day,
      int morning,
      int[] visits,
      int evening,
      int[] metrics,
      Predicate<Requirement> recorded) {
    TaskGraph graph = index.graph;
    Shift.Builder shift = Shift.builder();
    for (int leg = 0; leg <= visits.length; leg++) {
      int from = leg == 0 ? morning : graph.exit(visits[leg - 1]);
      int to = leg == visits.length ? evening : graph.entry(visits[leg]);
      for (int arc : arcs(vehicle, day, metrics[leg], from, to)) {
        graph.track().drive(vehicle, arc, shift);
      }
      if (leg < visits.length) {
        graph.track().inspect(vehicle, graph.arc(visits[leg]), recorded, shift);
      }
    }
    return shift.build();
  }
}
