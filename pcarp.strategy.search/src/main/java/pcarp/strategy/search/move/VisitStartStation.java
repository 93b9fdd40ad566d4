package pcarp.strategy.search.move;

import java.util.stream.IntStream;
import pcarp.strategy.search.state.BreachCount;

/** Brings a vehicle to a start station for the first morning, while some rule is broken. */
final class VisitStartStation extends MoveOperator {
  private final BreachCount breaches;
  private final int[] stations;

  VisitStartStation(MoveContext context) {
    super(context);
    breaches = context.state().breaches;
    stations = IntStream.range(0, network.nodes).filter(node -> network.starts[node] > 0).toArray();
  }

  @Override
  boolean propose() {
    if (breaches.total() == 0) {
      return false;
    }
    int station = stations[random.below(stations.length)];
    int morning = network.days * random.below(network.vehicles);
    int before = daysNeeded(morning, routes.previous, station);
    int after = daysNeeded(morning, routes.next, station);
    int first = routes.behind(morning, before);
    if (!drawWalk(walk, routes.node(first), station, before)
        || !walks.extendRandomly(walk, routes.node(routes.ahead(morning, after)), after)) {
      return false;
    }
    edit.put(first, walk);
    return true;
  }

  /** How far along these links the present route is first within reach of the station. */
  private int daysNeeded(int morning, int[] links, int station) {
    int days = 0;
    for (int slot = morning;
        walks.distance(routes.node(slot), station) > days;
        slot = links[slot]) {
      days++;
    }
    return days;
  }
}
