package pcarp.strategy.shiftsearch.network;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** One thread's shortest paths for one class of vehicles, under each pattern of closures. */
final class ClassPaths {
  /** With up to so many links closed, asking whether any is in the way is quicker than a search. */
  private static final int FEW_CLOSED = 24;

  private final TaskGraph graph;
  private final ClosedLinks closures;
  private final List<PathIndex> indexes;
  private final Dijkstra[] searches;
  private final Distances[][] byPattern;

  /**
   * Takes an index for each pace: under each pattern, or only with all track open.
   *
   * @param caches one for each pace on open track, and a last one for detours
   */
  ClassPaths(
      TaskGraph graph, ClosedLinks closures, PathIndex[][] indexed, double[][] caches, int id) {
    this.graph = graph;
    this.closures = closures;
    indexes = List.of(indexed[ClosedLinks.OPEN]);
    int paces = indexes.size();
    searches = new Dijkstra[paces];
    byPattern = new Distances[closures.patterns()][paces];
    for (int pace = 0; pace < paces; pace++) {
      PathIndex index = indexes.get(pace);
      searches[pace] = Dijkstra.driving(graph, index.metric, index.barred, true);
      for (int pattern = 0; pattern < closures.patterns(); pattern++) {
        int own = id * closures.patterns() + pattern;
        if (pattern < indexed.length) {
          byPattern[pattern][pace] = indexed[pattern][pace].distances(caches[pace], own);
        } else {
          byPattern[pattern][pace] =
              Distances.cached(caches[paces], graph, own * paces + pace, detours(pattern, pace));
          if (pace == 0) {
            byPattern[pattern][pace].setFloor(open(pace));
          }
        }
      }
    }
  }

  private Distances.Oracle detours(int pattern, int pace) {
    int[] closed = closures.links(pattern).stream().limit(FEW_CLOSED + 1).toArray();
    return (from, to, into, at) -> {
      if (closures.separates(pattern, from, to)
          || indexes.get(pace).isNoPath(open(pace).time(from, to))) {
        indexes.get(pace).noPath(into, at);
      } else if (closed.length <= FEW_CLOSED && !liesOnShortestPath(closed, from, to, pace)) {
        into[at] = open(pace).cost(from, to);
        into[at + 1] = open(pace).time(from, to);
      } else if (search(from, to, closures.links(pattern), pace)) {
        into[at] = searches[pace].cost(to);
        into[at + 1] = searches[pace].time(to);
      } else {
        indexes.get(pace).noPath(into, at);
      }
    };
  }

  private boolean liesOnShortestPath(int[] links, int from, int to, int pace) {
    double shortest = weight(open(pace), from, to, pace) * (1 + 1e-9);
    for (int link : links) {
      double own = indexes.get(pace).metric.weigh(graph.cost(link), graph.transit(link));
      for (int arc = 2 * link; arc <= 2 * link + 1; arc++) {
        double through = weight(open(pace), from, graph.tail(arc), pace) + own;
        if (through <= shortest
            && through + weight(open(pace).reversed(), to, graph.head(arc), pace) <= shortest) {
          return true;
        }
      }
    }
    return false;
  }

  private double weight(Distances by, int from, int to, int pace) {
    return indexes.get(pace).metric.weigh(by.cost(from, to), by.time(from, to));
  }

  /** A*, guided by the distances on open track. */
  private boolean search(int from, int to, BitSet closed, int pace) {
    searches[pace].start(from, closed, node -> weight(open(pace).reversed(), to, node, pace));
    return searches[pace].runTo(to);
  }

  private Distances open(int pace) {
    return byPattern[ClosedLinks.OPEN][pace];
  }

  Distances under(int pattern, int pace) {
    return byPattern[pattern][pace];
  }

  /** The links that the class may not cross on any day. */
  BitSet barred() {
    return indexes.get(0).barred;
  }

  Iterable<Integer> arcs(int from, int to, int pattern, int pace) {
    Deque<Integer> arcs = new ArrayDeque<>();
    if (from != to && search(from, to, closures.links(pattern), pace)) {
      for (int node = to; node != from; node = graph.tail(arcs.getFirst())) {
        arcs.addFirst(searches[pace].arcInto(node));
      }
    }
    return arcs;
  }
}
