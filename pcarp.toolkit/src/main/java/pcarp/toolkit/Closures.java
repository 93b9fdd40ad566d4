package pcarp.toolkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which links are closed on each day. Days with the same closures share a pattern. Threads share
 * it.
 */
final class Closures {
  /** The pattern of a day on which all is open. */
  static final int OPEN = 0;

  /** The most numbers that are kept to tell which nodes a closure parts, or how near it is. */
  private static final long MOST_PARTS = 4_000_000;

  private record Weighting(Rates rates, Metric metric) {}

  private final List<BitSet> patterns = new ArrayList<>(List.of(new BitSet()));
  private final TrackGraph track;
  private final Map<Weighting, float[][]> away = new HashMap<>();
  private final int[] patternOfDay;
  private final List<int[]> parts = new ArrayList<>();

  Closures(TrackGraph track) {
    this.track = track;
    patternOfDay = new int[track.instance().days()];
    BitSet always = track.barredArcs(TrackGraph.ANY);
    for (int day = 0; day < patternOfDay.length; day++) {
      BitSet closed = track.barredArcs(TrackGraph.ANY, day);
      closed.andNot(always);
      IntStream.of(closed.stream().toArray()).map(TrackGraph::opposite).forEach(closed::set);
      if (!patterns.contains(closed)) {
        patterns.add(closed);
      }
      patternOfDay[day] = patterns.indexOf(closed);
    }
    PathSearch flood = new PathSearch(track, new Metric(0, 0), true);
    while (parts.size() < patterns() && (long) parts.size() * track.nodes() < MOST_PARTS) {
      flood.start(patterns.get(parts.size()));
      for (int node = 0; node < track.nodes(); node++) {
        if (Double.isInfinite(flood.time(node))) {
          flood.addSource(node);
          flood.runWithin(0);
        }
      }
      parts.add(IntStream.range(0, track.nodes()).map(flood::source).toArray());
    }
  }

  /** Whether it is known without a search that no open track joins two nodes. */
  boolean separates(int pattern, int one, int other) {
    return pattern < parts.size() && parts.get(pattern)[one] != parts.get(pattern)[other];
  }

  /** For each node, at most the weight of its way to the nearest closure; empty if not known. */
  synchronized float[] away(int pattern, Rates rates, Metric metric) {
    return pattern < parts.size()
        ? away.computeIfAbsent(new Weighting(rates, metric), this::measure)[pattern]
        : new float[0];
  }

  private float[][] measure(Weighting by) {
    PathSearch search = new PathSearch(MoveGraph.plain(track, by.rates()), by.metric(), true);
    float[][] weights = new float[parts.size()][track.nodes()];
    for (int pattern = 0; pattern < weights.length; pattern++) {
      search.start(new BitSet());
      patterns.get(pattern).stream().map(track::tail).forEach(search::addSource);
      search.runWithin(Double.POSITIVE_INFINITY);
      for (int node = 0; node < track.nodes(); node++) {
        weights[pattern][node] =
            search.isSettled(node) ? (float) search.weight(node) : Float.MAX_VALUE;
      }
    }
    return weights;
  }

  int patterns() {
    return patterns.size();
  }

  int pattern(int day) {
    return day == Paths.NO_CLOSURES ? OPEN : patternOfDay[day];
  }

  /** Both arcs of each closed link. */
  BitSet arcs(int pattern) {
    return patterns.get(pattern);
  }
}
