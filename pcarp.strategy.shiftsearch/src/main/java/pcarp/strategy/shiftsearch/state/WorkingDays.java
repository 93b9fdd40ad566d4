package pcarp.strategy.shiftsearch.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.strategy.shiftsearch.problem.BaselineShift;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.problem.Starts;
import pcarp.toolkit.TaskGraph;

/**
 * Links each vehicle's days into a ring. A day off is left out of it, so no move can give it work.
 * An open horizon is closed by a day after it, which leads from the last night back to the first
 * morning for nothing.
 */
final class WorkingDays {
  private final ScheduledDay[] first;
  private final ScheduledDay[] last;
  private final boolean rotates;

  /** Links new days, and puts every vehicle at rest, but for its way home and its pinned shifts. */
  WorkingDays(Problem problem, ScheduledDay[] all, Closing closing) {
    rotates = closing == Closing.FLEET;
    int vehicles = problem.graph().instance().vehicles();
    first = new ScheduledDay[vehicles];
    last = new ScheduledDay[vehicles];
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      List<ScheduledDay> ring = new ArrayList<>();
      int station = restingPlace(problem, vehicle);
      int[] way = problem.wayHome(vehicle);
      for (int index = vehicle; index < all.length; index += vehicles) {
        all[index].morning =
            way.length == 0 ? station : way[Math.min(all[index].day, way.length - 1)];
        all[index].anchored = all[index].off;
        if (!all[index].off) {
          ring.add(all[index]);
        }
      }
      if (ring.isEmpty()) {
        ring.add(all[vehicle]);
      }
      first[vehicle] = ring.get(0);
      last[vehicle] = ring.get(ring.size() - 1);
      linkRing(problem.graph().instance(), ring);
      anchorEnds(problem, vehicle);
      ring.stream().filter(day -> day.pinned).forEach(this::pin);
    }
  }

  private static int restingPlace(Problem problem, int vehicle) {
    TaskGraph graph = problem.graph();
    int home = HomeNights.node(graph, vehicle);
    int end = end(graph, vehicle);
    if (problem.start(vehicle) != Starts.FREE) {
      return problem.start(vehicle);
    }
    if (home >= 0 && graph.track().isStabling(home)) {
      return home;
    }
    return end >= 0 && graph.track().isStabling(end) ? end : problem.neighbours().stabling()[0];
  }

  private static int end(TaskGraph graph, int vehicle) {
    Instance instance = graph.instance();
    List<Vehicle> fleet = instance.fleet();
    return fleet.isEmpty()
        ? -1
        : fleet
            .get(vehicle)
            .end()
            .map(id -> graph.track().node(instance.nodeIndex(id).orElseThrow()))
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

  private void anchorEnds(Problem problem, int vehicle) {
    first[vehicle].anchored |= problem.start(vehicle) != Starts.FREE;
    int end = end(problem.graph(), vehicle);
    if (end >= 0) {
      last[vehicle].morning = end;
      last[vehicle].anchored = true;
    }
  }

  /**
   * Gives a day the baseline's visits and nights. A night that cannot move there breaks the pin.
   */
  private void pin(ScheduledDay day) {
    BaselineShift shift = Objects.requireNonNull(day.baseline);
    day.visits = shift.visits().clone();
    day.size = day.visits.length;
    anchor(day, shift.morning());
    // Under the fleet's closing rule, the last night may be another vehicle's first.
    if (day != last[day.vehicle] || !rotates) {
      anchor(day.next, shift.evening());
    }
  }

  private static void anchor(ScheduledDay day, int node) {
    if (!day.anchored && node >= 0 && day.graph.track().isStabling(node)) {
      day.morning = node;
      day.anchored = true;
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
