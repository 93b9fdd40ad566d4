package pcarp.strategy.search;

import java.util.stream.IntStream;

/** Brings a vehicle to a start station for the first morning, while some rule is broken. */
final class Muster extends Move {
  private final Rules rules;
  private final int[] stations;

  Muster(Workspace space) {
    super(space);
    rules = space.rules;
    stations = IntStream.range(0, network.nodes).filter(node -> network.starts[node] > 0).toArray();
  }

  @Override
  boolean propose() {
    if (rules.breaches == 0) {
      return false;
    }
    int station = stations[dice.below(stations.length)];
    int morning = network.days * dice.below(network.vehicles);
    int before = daysNeeded(morning, table.previous, station);
    int after = daysNeeded(morning, table.next, station);
    int first = table.behind(morning, before);
    if (!wander(walk, table.node(first), station, before)
        || !walker.wander(walk, table.node(table.ahead(morning, after)), after)) {
      return false;
    }
    draft.put(first, walk);
    return true;
  }

  /** How far along these links the present route is first within reach of the station. */
  private int daysNeeded(int morning, int[] links, int station) {
    int days = 0;
    for (int slot = morning;
        walker.distance(table.node(slot), station) > days;
        slot = links[slot]) {
      days++;
    }
    return days;
  }
}
