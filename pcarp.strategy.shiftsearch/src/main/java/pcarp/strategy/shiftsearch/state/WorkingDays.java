package pcarp.strategy.shiftsearch.state;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.strategy.shiftsearch.network.Starts;
import pcarp.strategy.shiftsearch.network.TaskGraph;
import pcarp.strategy.shiftsearch.network.Territory;

/**
 * Links each vehicle's days into a ring. A day off is left out of it, so no move can give it work.
 * An open horizon is closed by a day after it, which leads from the last night back to the first
 * morning for nothing.
 */
final class WorkingDays {
  private final ScheduledDay[] first;
  private final ScheduledDay[] last;

  /** Links new days, and puts every vehicle at rest. */
  WorkingDays(Territory territory, ScheduledDay[] all) {
    int vehicles = territory.graph().instance().vehicles();
    first = new ScheduledDay[vehicles];
    last = new ScheduledDay[vehicles];
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      List<ScheduledDay> ring = new ArrayList<>();
      int station = restingPlace(territory, vehicle);
      for (int index = vehicle; index < all.length; index += vehicles) {
        all[index].morning = station;
        all[index].pinned = all[index].off;
        if (!all[index].off) {
          ring.add(all[index]);
        }
      }
      if (ring.isEmpty()) {
        ring.add(all[vehicle]);
      }
      first[vehicle] = ring.get(0);
      last[vehicle] = ring.get(ring.size() - 1);
      linkRing(territory.graph().instance(), ring);
      pinEnds(territory.graph(), vehicle);
    }
  }

  private static int restingPlace(Territory territory, int vehicle) {
    TaskGraph graph = territory.graph();
    int home = HomeNights.node(graph, vehicle);
    int end = end(graph, vehicle);
    if (graph.start(vehicle) != Starts.FREE) {
      return graph.start(vehicle);
    }
    if (home >= 0 && graph.isStabling(home)) {
      return home;
    }
    return end >= 0 && graph.isStabling(end) ? end : territory.stabling()[0];
  }

  private static int end(TaskGraph graph, int vehicle) {
    Instance instance = graph.instance();
    List<Vehicle> fleet = instance.fleet();
    return fleet.isEmpty()
        ? -1
        : fleet
            .get(vehicle)
            .end()
            .map(id -> graph.node(instance.nodeIndex(id).orElseThrow()))
            .orElse(-1);
  }

  private static void linkRing(Instance instance, List<ScheduledDay> ring) {
    ScheduledDay before = ring.get(ring.size() - 1);
    // The day after an open horizon has the number of its days, so the first is no exception.
    int dayBefore = before.day - instance.days();
    for (ScheduledDay day : ring) {
      link(before, day);
      day.nightsBefore = day.day - dayBefore;
      before = day;
      dayBefore = day.day;
    }
  }

  private void pinEnds(TaskGraph graph, int vehicle) {
    first[vehicle].pinned |= graph.start(vehicle) != Starts.FREE;
    int end = end(graph, vehicle);
    if (end >= 0) {
      last[vehicle].morning = end;
      last[vehicle].pinned = true;
    }
  }

  static void link(ScheduledDay day, ScheduledDay next) {
    day.next = next;
    next.previous = day;
  }

  ScheduledDay first(int vehicle) {
    return first[vehicle];
  }

  ScheduledDay last(int vehicle) {
    return last[vehicle];
  }
}
