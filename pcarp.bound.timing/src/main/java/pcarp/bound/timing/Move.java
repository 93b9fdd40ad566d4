package pcarp.bound.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Route;

/** A vehicle at a node crosses an edge on a day, or takes a {@link Route#REST}. */
record Move(int edge, int from, int day) {
  /**
   * Strings balanced moves into routes whose first day is {@code firstDay}. Spare vehicles rest.
   */
  static List<Route> routes(Instance instance, List<Move> moves, int firstDay) {
    int days = instance.days();
    List<Move> left = new ArrayList<>(moves);
    List<Route> routes = new ArrayList<>();
    for (int start : moves.stream().filter(m -> m.day == firstDay).mapToInt(Move::from).toArray()) {
      int[] edges = new int[days];
      int at = start;
      for (int step = 0; step < days; step++) {
        edges[step] = take(left, at, (firstDay + step) % days);
        at = edges[step] == Route.REST ? at : instance.otherEnd(edges[step], at);
      }
      routes.add(Route.of(start, edges));
    }
    int[] idle = new int[days];
    Arrays.fill(idle, Route.REST);
    routes.addAll(Collections.nCopies(instance.vehicles() - routes.size(), Route.of(0, idle)));
    return routes;
  }

  private static int take(List<Move> moves, int from, int day) {
    Move move =
        moves.stream().filter(m -> m.from == from && m.day == day).findFirst().orElseThrow();
    moves.remove(move);
    return move.edge;
  }
}
