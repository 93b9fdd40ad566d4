package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.toolkit.TaskGraph;

/** Counts the runs of nights in which a vehicle should be at its home once, and is not. */
public final class HomeNights {
  private final WorkingDays days;
  private final boolean open;
  private final int horizon;
  private final int[] homes;
  private final int[] every;

  /** The nights that count on each side of an open horizon. Below 0 for a later first return. */
  private final int[] awayAtFirst;

  private final int[] awayAfter;
  private final int[] breaches;
  private final boolean[] stale;
  private final boolean any;

  HomeNights(TaskGraph graph, WorkingDays days) {
    this.days = days;
    Instance instance = graph.instance();
    open = instance.isOpen();
    horizon = instance.days();
    homes = new int[instance.vehicles()];
    every = new int[homes.length];
    breaches = new int[homes.length];
    stale = new boolean[homes.length];
    awayAtFirst = new int[homes.length];
    awayAfter = new int[homes.length];
    Arrays.setAll(homes, vehicle -> node(graph, vehicle));
    for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
      Vehicle each = instance.fleet().get(vehicle);
      int nights = each.home().map(Vehicle.Home::every).orElse(0);
      every[vehicle] = open ? nights : Math.min(horizon, nights);
      if (open && nights > 0) {
        awayAtFirst[vehicle] = nights - each.firstHomeNight();
        awayAfter[vehicle] = each.awayAfter();
      }
    }
    Arrays.fill(stale, true);
    any = Arrays.stream(homes).anyMatch(home -> home >= 0);
  }

  private static Optional<Vehicle.Home> home(Instance instance, int vehicle) {
    return instance.fleet().isEmpty() ? Optional.empty() : instance.fleet().get(vehicle).home();
  }

  static int node(TaskGraph graph, int vehicle) {
    Instance instance = graph.instance();
    return home(instance, vehicle)
        .map(home -> graph.track().node(instance.nodeIndex(home.station()).orElseThrow()))
        .orElse(-1);
  }

  /** A vehicle's home; -1 if it has none. */
  public int node(int vehicle) {
    return homes[vehicle];
  }

  /** The rule as if the nights at home were the passes of a task, with a price for each breach. */
  public Frequency asFrequency(int vehicle, double penalty) {
    boolean once = !open && every[vehicle] == horizon;
    return new Frequency(
        every[vehicle], 1, penalty, once, -1 - awayAtFirst[vehicle], horizon + awayAfter[vehicle]);
  }

  /** The first morning of an open horizon follows no night of it, unless days off come first. */
  private boolean sleptAtHome(ScheduledDay day) {
    return day.morning == homes[day.vehicle] && day.nightsBefore > 0;
  }

  /** Of a stay at a morning's station that has more nights than this, the rule needs one. */
  public int longestNeedlessStay(ScheduledDay day) {
    int vehicle = day.vehicle;
    return day.morning == homes[vehicle]
        ? every[vehicle] - Math.min(0, awayAtFirst[vehicle])
        : horizon + 1;
  }

  /** Whether the rule needs one of the nights from the end of a day to the start of another. */
  public boolean areNeeded(ScheduledDay before, ScheduledDay after) {
    int vehicle = after.vehicle;
    int home = homes[vehicle];
    if (after.morning != home) {
      return false;
    }
    int most = every[vehicle] - Math.min(0, awayAtFirst[vehicle]);
    int away = after.day - before.day + (after.day > before.day ? 0 : horizon);
    ScheduledDay at;
    for (at = before; away < most && !at.afterHorizon && !sleptAtHome(at); at = at.previous) {
      away += at.nightsBefore;
    }
    away += at.afterHorizon ? awayAtFirst[vehicle] : 0;
    for (at = after; away < most && !at.afterHorizon && at.next.morning != home; at = at.next) {
      away += at.next.nightsBefore;
    }
    return away + (at.afterHorizon ? awayAfter[vehicle] : 0) >= every[vehicle];
  }

  void changed(int vehicle) {
    stale[vehicle] = true;
  }

  int breaches() {
    int sum = 0;
    for (int vehicle = 0; any && vehicle < homes.length; vehicle++) {
      sum += breaches(vehicle);
    }
    return sum;
  }

  public int breaches(int vehicle) {
    if (stale[vehicle] && homes[vehicle] >= 0) {
      stale[vehicle] = false;
      breaches[vehicle] = count(vehicle);
    }
    return breaches[vehicle];
  }

  private int count(int vehicle) {
    ScheduledDay first = days.first(vehicle);
    // In a cycle the count begins at a night at home, so that no run is cut in two.
    while (!open && first.morning != homes[vehicle] && first != days.last(vehicle)) {
      first = first.next;
    }
    int count = 0;
    int away = awayAtFirst[vehicle];
    ScheduledDay at = first;
    do {
      away = sleptAtHome(at) ? 0 : away + at.nightsBefore;
      count += Math.max(0, Math.min(at.nightsBefore, away - every[vehicle] + 1));
      at = at.next;
    } while (at != first);
    count +=
        Math.max(0, Math.min(awayAfter[vehicle], away + awayAfter[vehicle] - every[vehicle] + 1));
    return !open && first.morning != homes[vehicle] ? away : count;
  }
}
