package pcarp.strategy.shiftsearch.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * A vehicle's ways from one stabling station to another in several shifts, by greedy best-first
 * search.
 */
public final class Journeys {
  /** With more stabling stations than this, only those near the direct path are tried. */
  private static final int FEW_STATIONS = 64;

  private static final int MOST_REMEMBERED = 10_000;

  private final Territory territory;
  private final Paths paths;
  private final int vehicle;
  private final Distances quickest;
  private final Map<Long, int[]> known = new HashMap<>();

  public Journeys(Territory territory, Paths paths, int vehicle) {
    this.vehicle = vehicle;
    this.territory = territory;
    this.paths = paths;
    quickest = paths.quickest(vehicle);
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
    return territory.graph().instance().fitsRange(vehicle, quickest.time(from, to));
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
    if (territory.stabling().length <= FEW_STATIONS) {
      Arrays.stream(territory.stabling()).forEach(stations::add);
    } else {
      for (int arc : paths.quickestArcs(from, to, vehicle)) {
        Arrays.stream(territory.nearStabling(territory.graph().head(arc))).forEach(stations::add);
      }
    }
    return stations;
  }
}
