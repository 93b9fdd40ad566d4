package pcarp.strategy.search.crossover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pcarp.api.Instance;
import pcarp.lib.construction.Departure;
import pcarp.strategy.search.state.CongruentialRandom;

/**
 * The difference between two plans, in the network of nodes and mornings. It falls into cycles that
 * run forwards along moves of the mate and backwards along those of the plan. To take the one kind
 * in place of the other along any such cycle leaves as many vehicles leaving each node as arrive.
 */
final class AlternatingCycles {
  /** A move that only one parent has, and the node and morning to which a cycle follows it. */
  record Exchange(Departure move, boolean gained, Morning next) {}

  record Morning(int node, int day) {}

  private final List<Departure> plan;
  private final Map<Morning, List<Exchange>> exchanges = new LinkedHashMap<>();
  private final int distance;

  AlternatingCycles(Instance instance, List<Departure> plan, List<Departure> mate) {
    this.plan = plan;
    List<Departure> gained = without(mate, plan);
    distance = gained.size();
    gained.forEach(move -> add(instance, move, true));
    without(plan, mate).forEach(move -> add(instance, move, false));
  }

  private void add(Instance instance, Departure move, boolean gained) {
    Morning before = new Morning(move.from(), move.day());
    Morning after = new Morning(move.to(instance), (move.day() + 1) % instance.days());
    exchanges
        .computeIfAbsent(gained ? before : after, morning -> new ArrayList<>())
        .add(new Exchange(move, gained, gained ? after : before));
  }

  /** The moves of the mate that the plan lacks. */
  int distance() {
    return distance;
  }

  /** One way to split the difference into simple cycles. */
  List<List<Exchange>> draw(CongruentialRandom random) {
    Map<Morning, List<Exchange>> left = new HashMap<>();
    exchanges.forEach((morning, ways) -> left.put(morning, new ArrayList<>(ways)));
    List<List<Exchange>> cycles = new ArrayList<>();
    for (Morning start : exchanges.keySet()) {
      List<Morning> visited = new ArrayList<>();
      List<Exchange> path = new ArrayList<>();
      Morning at = start;
      for (List<Exchange> ways = left.getOrDefault(at, List.of());
          !ways.isEmpty();
          ways = left.getOrDefault(at, List.of())) {
        Exchange step = ways.remove(random.below(ways.size()));
        visited.add(at);
        path.add(step);
        at = step.next();
        int first = visited.indexOf(at);
        if (first >= 0) {
          cycles.add(List.copyOf(path.subList(first, path.size())));
          path.subList(first, path.size()).clear();
          visited.subList(first, visited.size()).clear();
        }
      }
    }
    return cycles;
  }

  /** The plan after the exchanges of some whole cycles. */
  List<Departure> apply(List<Exchange> chosen) {
    List<Departure> child =
        without(plan, chosen.stream().filter(step -> !step.gained()).map(Exchange::move).toList());
    chosen.stream().filter(Exchange::gained).map(Exchange::move).forEach(child::add);
    return child;
  }

  /** Vehicles may make the same move, so each of the others cancels just one. */
  private static List<Departure> without(List<Departure> moves, List<Departure> others) {
    Map<Departure, Integer> cancelling = new HashMap<>();
    others.forEach(move -> cancelling.merge(move, 1, Integer::sum));
    List<Departure> left = new ArrayList<>();
    for (Departure move : moves) {
      if (cancelling.merge(move, -1, Integer::sum) < 0) {
        left.add(move);
      }
    }
    return left;
  }
}
