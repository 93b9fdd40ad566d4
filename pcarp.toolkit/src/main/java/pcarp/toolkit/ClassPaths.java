package pcarp.toolkit;

import java.util.BitSet;
import java.util.List;

/**
 * One thread's shortest paths for one class of vehicles, under each pattern of closures. A pattern
 * with no index of its own takes the path on open track, or searches by A* if that may be closed.
 */
final class ClassPaths {
  /** With up to so many arcs closed, asking whether any is in the way is quicker than a search. */
  private static final int FEW_CLOSED = 48;

  private final TrackGraph track;
  private final MoveGraph moves;
  private final Closures closures;
  private final List<Metric> metrics;
  private final BitSet[] barred;
  private final DistanceIndex[] openIndexes;
  private final PathSearch[] searches;
  private final Distances[][] byPattern;

  /** Takes a cache for each metric on open track, and a last one for detours. */
  ClassPaths(PathIndex index, int id, double[][] caches) {
    track = index.graph.track();
    moves = index.moves[id];
    closures = index.closures;
    metrics = index.metrics;
    barred = index.barred[id];
    DistanceIndex[][] indexed = index.indexes[id];
    openIndexes = indexed[Closures.OPEN];
    int count = metrics.size();
    searches = new PathSearch[count];
    byPattern = new Distances[closures.patterns()][count];
    for (int metric = 0; metric < count; metric++) {
      searches[metric] = new PathSearch(moves, metrics.get(metric), true);
      for (int pattern = 0; pattern < closures.patterns(); pattern++) {
        int own = id * closures.patterns() + pattern;
        byPattern[pattern][metric] =
            pattern < indexed.length
                ? indexed[pattern][metric].distances(caches[metric], own)
                : Distances.cached(
                    caches[count], track, own * count + metric, detours(pattern, metric));
        if (pattern >= indexed.length) {
          byPattern[pattern][metric].setOpen(open(metric), clearance(pattern, metric));
        }
        if (pattern >= indexed.length
            ? metric == 0
            : metric > 0 && indexed[pattern][metric].needsCache()) {
          byPattern[pattern][metric].setFloor(open(0));
        }
      }
    }
  }

  /** A path is clear if it is shorter than the ways from its two ends to the nearest closure. */
  private Distances.Clearance clearance(int pattern, int metric) {
    Distances open = open(metric);
    Metric by = metrics.get(metric);
    float[] away = closures.away(pattern, moves.rates, metric == 0 ? Metric.COST : by);
    if (away.length == 0) {
      return (from, to) -> false;
    }
    return (from, to) ->
        (metric == 0 ? open.cost(from, to) : open.weight(by, from, to)) * (1 + 1e-6)
            < away[track.nodeOf(from)] + away[track.nodeOf(to)];
  }

  private Distances.Oracle detours(int pattern, int metric) {
    int[] closed = closures.arcs(pattern).stream().limit(FEW_CLOSED + 1).toArray();
    DistanceIndex index = openIndexes[metric];
    return (from, to, into, at) -> {
      if (closures.separates(pattern, track.nodeOf(from), track.nodeOf(to))
          || index.isNoPath(open(metric).time(from, to))) {
        index.noPath(into, at);
      } else if (closed.length <= FEW_CLOSED && !liesOnShortestPath(closed, from, to, metric)) {
        into[at] = open(metric).cost(from, to);
        into[at + 1] = open(metric).time(from, to);
      } else if (search(from, to, pattern, metric)) {
        into[at] = searches[metric].cost(to);
        into[at + 1] = searches[metric].time(to);
      } else {
        index.noPath(into, at);
      }
    };
  }

  private boolean liesOnShortestPath(int[] arcs, int from, int to, int metric) {
    Metric by = metrics.get(metric);
    Distances open = open(metric);
    double shortest = open.weight(by, from, to) * (1 + 1e-9);
    for (int arc : arcs) {
      double through =
          open.weight(by, from, track.before(arc)) + by.weigh(moves.cost[arc], moves.time[arc]);
      if (through <= shortest
          && through + open.reversed().weight(by, to, track.after(arc)) <= shortest) {
        return true;
      }
    }
    return false;
  }

  private boolean search(int from, int to, int pattern, int metric) {
    searches[metric].start(barred[pattern], vertex -> weightOnward(vertex, to, metric));
    searches[metric].addSource(from);
    return searches[metric].runTo(to);
  }

  /** The weight on open track from a vertex to a place, which guides A*. */
  private double weightOnward(int vertex, int to, int metric) {
    Metric by = metrics.get(metric);
    if (vertex >= moves.offset) {
      return open(metric).reversed().weight(by, to, vertex - moves.offset);
    }
    if (vertex == to || moves.leaving[vertex].length == 0) {
      return vertex == to ? 0 : Double.POSITIVE_INFINITY;
    }
    int arc = moves.leaving[vertex][0];
    return by.weigh(moves.cost[arc], moves.time[arc]) + weightOnward(moves.head[arc], to, metric);
  }

  private Distances open(int metric) {
    return byPattern[Closures.OPEN][metric];
  }

  Distances under(int pattern, int metric) {
    return byPattern[pattern][metric];
  }

  List<Integer> arcs(int from, int to, int pattern, int metric) {
    return search(from, to, pattern, metric) ? searches[metric].arcs(to) : List.of();
  }
}
