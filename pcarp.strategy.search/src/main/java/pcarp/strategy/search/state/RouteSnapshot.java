package pcarp.strategy.search.state;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Route;

/** A copy of {@link LinkedRoutes}, and the way from a plan's routes to slots and back. */
public final class RouteSnapshot {
  final int[] arcs;
  final int[] links;

  private final ArcNetwork network;

  public RouteSnapshot(ArcNetwork network) {
    this.network = network;
    arcs = new int[network.vehicles * network.days];
    links = new int[arcs.length];
  }

  public void take(LinkedRoutes routes) {
    System.arraycopy(routes.arc, 0, arcs, 0, arcs.length);
    System.arraycopy(routes.next, 0, links, 0, links.length);
  }

  /**
   * Takes routes that close the cycle. A vehicle that comes home is linked to its own first day.
   */
  public void take(List<Route> routes) {
    int days = network.days;
    List<Integer> away = new ArrayList<>();
    for (int vehicle = 0, slot = 0; vehicle < network.vehicles; vehicle++) {
      Route route = routes.get(vehicle);
      int node = route.start();
      for (int day = 0; day < days; day++, slot++) {
        arcs[slot] = network.arcs.of(node, route.move(day));
        links[slot] = day + 1 < days ? slot + 1 : vehicle * days;
        node = network.head[arcs[slot]];
      }
      if (node != route.start()) {
        away.add(vehicle * days);
      }
    }
    List<Integer> unclaimed = new ArrayList<>(away);
    for (int first : away) {
      int last = first + days - 1;
      int i = 0;
      while (network.tail[arcs[unclaimed.get(i)]] != network.head[arcs[last]]) {
        i++;
      }
      links[last] = unclaimed.remove(i);
    }
  }

  public List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    int[] moves = new int[network.days];
    for (int first = 0; first < arcs.length; first += moves.length) {
      for (int day = 0, slot = first; day < moves.length; day++, slot = links[slot]) {
        moves[day] = network.arcs.move(arcs[slot]);
      }
      routes.add(Route.of(network.tail[arcs[first]], moves));
    }
    return routes;
  }
}
