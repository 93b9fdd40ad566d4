package pcarp.engine.rota;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.toolkit.PathSearch;

/**
 * The best paths from some places, or back to them. It grows only as far as it is asked, and lasts
 * until its search is started again.
 */
final class PathTree {
  private final PathSearch search;
  private final IntPredicate wanted;
  private final List<Integer> found = new ArrayList<>();
  private double radius;

  /** {@code wanted} tells the stations that {@link #nearest} lists from all other numbers. */
  PathTree(PathSearch search, BitSet barredArcs, IntStream roots, IntPredicate wanted) {
    this.search = search;
    this.wanted = wanted;
    search.start(barredArcs);
    roots.forEach(search::addSource);
  }

  /** The wanted station of a rank, from 0; -1 if so many cannot be reached. */
  int nearest(int rank) {
    while (found.size() <= rank) {
      if (!grow()) {
        return -1;
      }
    }
    return found.get(rank);
  }

  boolean reaches(int place) {
    return reaches(place, Double.POSITIVE_INFINITY);
  }

  /** Whether it finds a path to a place before its paths cost more than a limit. */
  boolean reaches(int place, double limit) {
    while (Double.isInfinite(cost(place))) {
      if (radius > limit || !grow()) {
        return false;
      }
    }
    return true;
  }

  private boolean grow() {
    int vertex = search.settle();
    if (vertex < 0) {
      return false;
    }
    search.expand(vertex);
    radius = search.cost(vertex);
    int place = vertex - search.vertex(0);
    if (wanted.test(place)) {
      found.add(place);
    }
    return true;
  }

  double cost(int place) {
    return search.cost(search.vertex(place));
  }

  double time(int place) {
    return search.time(search.vertex(place));
  }

  Way way(int place) {
    return new Way(search.arcs(search.vertex(place)), cost(place), time(place));
  }
}
