package pcarp.engine.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Route;
import pcarp.api.Shift;

/** An instance without one of its vehicles, and the way between the plans of the two. */
final class SmallerFleet {
  final Instance instance;

  private final Instance whole;
  private final int absent;

  /**
   * Takes a vehicle out of a fleet of two or more.
   *
   * @param start the node at which it sets out in a plan of the whole fleet, if there is one
   */
  SmallerFleet(Instance whole, int absent, Optional<Integer> start) {
    this.whole = whole;
    this.absent = absent;
    InstanceBuilder draft =
        whole.toBuilder()
            .vehicles(whole.vehicles() - 1)
            .fleet(others(whole.fleet()))
            .baseline(List.of()) // which drops the pins, since they go by place
            .baseline(others(whole.baseline()))
            .starts(starts(start));
    for (int vehicle = 0; vehicle < whole.vehicles() - 1; vehicle++) {
      draft.pinned(vehicle, whole.pinned(vehicle < absent ? vehicle : vehicle + 1));
    }
    instance = draft.build();
  }

  /** A start station goes with the vehicle that is bound to it, or that it can no longer hold. */
  private List<String> starts(Optional<Integer> start) {
    List<String> starts = new ArrayList<>(whole.starts());
    whole.vehicle(absent).start().ifPresent(starts::remove);
    if (starts.size() == whole.vehicles()) {
      starts.remove(start.map(whole.nodes()::get).orElse(starts.get(absent)));
    }
    return starts;
  }

  /** Of a list with an item for each vehicle, or with none. */
  <T> List<T> others(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(vehicle -> vehicle != absent)
        .mapToObj(all::get)
        .toList();
  }

  /** Routes for the whole fleet, in which the absent vehicle rests at a node. */
  List<Route> withRests(List<Route> routes, int node) {
    List<Route> all = new ArrayList<>(routes);
    all.add(absent, Route.ofShifts(node, Collections.nCopies(whole.days(), Shift.REST)));
    return all;
  }
}
