package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;

/**
 * A vehicle's ways from one stabling station to another in several shifts, by greedy best-first
 * search.
 */
public final class Journeys {
  /** With more stabling stations than this, only those near the direct path are tried. */
  private static final int FEW_STATIONS = 64;

  private static final int MOST_REMEMBERED = 10_000;

  private final Problem problem;
  private final Paths paths;
  private final int vehicle;
  private final Distances quickest;
  private final Map<Long, int[]> known = new HashMap<>();

  public Journeys(Problem problem, Paths paths, int vehicle) {
    this.vehicle = vehicle;
    this.problem = problem;
    this.paths = paths;
    quickest = paths.quickest(vehicle, Paths.NO_CLOSURES);
  }

  /** Where each shift ends. If no such way is found, it is one shift that breaks the range. */
  public int[] stops(int from, int to) {
    if (from == to) {
      return new int[0];
    }
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return fits(from, to)
        ? new int[] {to}
        : known.computeIfAbsent(((long) from << 32) | to, key -> search(from, to));
  }

  private boolean fits(int from, int to) {
    return problem.graph().instance().fitsRange(vehicle, quickest.time(from, to));
  }

  private int[] search(int from, int to) {
    Set<Integer> unreached = candidates(from, to);
    unreached.remove(from);
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    PriorityQueue<Integer> queue =
        new PriorityQueue<>(Comparator.comparingDouble(node -> quickest.time(node, to)));
    for (queue.add(from); !queue.isEmpty(); ) {
      int at = queue.remove();
      if (fits(at, to)) {
        Deque<Integer> stops = new ArrayDeque<>(Set.of(to));
        for (int stop = at; stop != from; stop = reachedFrom.getOrDefault(stop, from)) {
          stops.addFirst(stop);
        }
        return stops.stream().mapToInt(Integer::intValue).toArray();
      }
      for (int next : unreached.stream().filter(node -> fits(at, node)).toList()) {
        unreached.remove(next);
        reachedFrom.put(next, at);
        queue.add(next);
      }
    }
    return new int[] {to};
  }

  private Set<Integer> candidates(int from, int to) {
    Set<Integer> stations = new LinkedHashSet<>();
    if (problem.neighbours().stabling().length <= FEW_STATIONS) {
      Arrays.stream(problem.neighbours().stabling()).forEach(stations::add);
    } else {
      for (int arc : paths.arcs(vehicle, Paths.NO_CLOSURES, paths.metrics() - 1, from, to)) {
        Arrays.stream(problem.neighbours().nearStabling(problem.graph().track().head(arc)))
            .forEach(stations::add);
      }
    }
    return stations;
  }
}
