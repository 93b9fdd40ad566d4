package pcarp.lib.construction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Route;

/** A vehicle at a node crosses an edge on a day, or takes a {@link Route#REST}. */
public record Departure(int edge, int from, int day) {
  /** Every move and rest of some routes. */
  public static List<Departure> of(Instance instance, List<Route> routes) {
    List<Departure> moves = new ArrayList<>();
    for (Route route : routes) {
      int[] mornings = route.positions(instance);
      for (int day = 0; day < instance.days(); day++) {
        moves.add(new Departure(route.move(day), mornings[day], day));
      }
    }
    return moves;
  }

  /** Where the vehicle is on the next morning. */
  public int to(Instance instance) {
    return edge == Route.REST ? from : instance.otherEnd(edge, from);
  }

  /** Strings balanced moves into routes that close the cycle by fleet, and heeds no other rule. */
  public static List<Route> routes(Instance instance, List<Departure> moves) {
    return routesFrom(instance, byDay(moves), 0);
  }

  /**
   * Strings balanced moves into routes. Moves know nothing of start stations, rest caps or the
   * stricter closing rule, so each day is tried as the first, and none may do.
   */
  public static Optional<List<Route>> validRoutes(
      Instance instance, Closing closing, List<Departure> moves) {
    Map<Integer, List<Departure>> byDay = byDay(moves);
    return IntStream.range(0, instance.days())
        .mapToObj(firstDay -> routesFrom(instance, byDay, firstDay))
        .filter(routes -> Check.of(instance, closing, routes).isValid())
        .findFirst();
  }

  private static Map<Integer, List<Departure>> byDay(List<Departure> moves) {
    return moves.stream().collect(Collectors.groupingBy(Departure::day));
  }

  /** Spare vehicles rest. */
  private static List<Route> routesFrom(
      Instance instance, Map<Integer, List<Departure>> byDay, int firstDay) {
    int days = instance.days();
    Map<Integer, List<Departure>> left = new HashMap<>();
    byDay.forEach((day, moves) -> left.put(day, new ArrayList<>(moves)));
    List<Route> routes = new ArrayList<>();
    for (Departure first : byDay.getOrDefault(firstDay, List.of())) {
      int[] edges = new int[days];
      int at = first.from;
      for (int step = 0; step < days; step++) {
        Departure move = take(requireNonNull(left.get((firstDay + step) % days)), at);
        edges[step] = move.edge;
        at = move.to(instance);
      }
      routes.add(Route.of(first.from, edges));
    }
    int[] idle = new int[days];
    Arrays.fill(idle, Route.REST);
    routes.addAll(Collections.nCopies(instance.vehicles() - routes.size(), Route.of(0, idle)));
    return routes;
  }

  private static Departure take(List<Departure> moves, int from) {
    Departure move = moves.stream().filter(m -> m.from == from).findFirst().orElseThrow();
    moves.remove(move);
    return move;
  }
}
