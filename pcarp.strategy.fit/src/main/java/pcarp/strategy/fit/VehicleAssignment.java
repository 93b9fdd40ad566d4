package pcarp.strategy.fit;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.lib.construction.Departure;

/**
 * Gives the moves of a balanced timetable to vehicles. Two that share a node on a morning may trade
 * the rest of their routes, and a random walk over such trades looks for routes that keep the rest
 * cap and the closing rule.
 */
final class VehicleAssignment {
  /** The trades that are tried, for each vehicle-day. */
  private static final int TRADES_PER_SLOT = 20;

  /** One time in so many, a trade that breaks more rules is kept. */
  private static final int WORSENING_ODDS = 8;

  private final Instance instance;
  private final Closing closing;
  private final int days;

  /** By vehicle and morning, the one after the last day included. */
  private final int[][] nodes;

  /** By vehicle and day. */
  private final int[][] moves;

  /** The timetable must have no imbalance, and a move for each vehicle-day. */
  VehicleAssignment(Instance instance, Closing closing, List<Departure> timetable) {
    this.instance = instance;
    this.closing = closing;
    days = instance.days();
    List<Route> routes = Departure.routes(instance, timetable);
    nodes = routes.stream().map(route -> route.positions(instance)).toArray(int[][]::new);
    moves =
        routes.stream()
            .map(route -> IntStream.range(0, days).map(route::move).toArray())
            .toArray(int[][]::new);
  }

  /** Routes that keep both rules, if it finds any. */
  Optional<List<Route>> find(SplittableRandom random) {
    int vehicles = moves.length;
    int total = IntStream.range(0, vehicles).map(this::breaches).sum();
    for (int left = TRADES_PER_SLOT * vehicles * days; total > 0 && left > 0; left--) {
      int day = random.nextInt(days);
      int a = random.nextInt(vehicles);
      int b = companion(a, day, random.nextInt(vehicles));
      if (b != a) {
        int before = breaches(a) + breaches(b);
        trade(a, b, day);
        int change = breaches(a) + breaches(b) - before;
        if (change <= 0 || random.nextInt(WORSENING_ODDS) == 0) {
          total += change;
        } else {
          trade(a, b, day);
        }
      }
    }
    return total > 0
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, vehicles).mapToObj(v -> Route.of(nodes[v][0], moves[v])).toList());
  }

  /** The next vehicle from the first on that shares this one's node; it may be this one. */
  private int companion(int vehicle, int day, int first) {
    int other = first;
    while (nodes[other][day] != nodes[vehicle][day]) {
      other = (other + 1) % nodes.length;
    }
    return other;
  }

  private int breaches(int vehicle) {
    int rests = 0;
    for (int move : moves[vehicle]) {
      rests += move == Route.REST ? 1 : 0;
    }
    boolean away = closing == Closing.VEHICLE && nodes[vehicle][0] != nodes[vehicle][days];
    return Math.max(0, rests - instance.maxRest().orElse(days)) + (away ? 1 : 0);
  }

  private void trade(int a, int b, int firstDay) {
    for (int day = firstDay; day < days; day++) {
      swap(moves[a], moves[b], day);
      swap(nodes[a], nodes[b], day + 1);
    }
  }

  private static void swap(int[] a, int[] b, int index) {
    int value = a[index];
    a[index] = b[index];
    b[index] = value;
  }
}
