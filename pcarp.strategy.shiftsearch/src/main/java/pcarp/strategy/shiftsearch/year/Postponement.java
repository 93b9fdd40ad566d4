package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.Segment;
import pcarp.toolkit.Visits;

/**
 * Drives every shift of an open horizon as late as it may, in the same order, so that the last ones
 * fall beyond its end. Each rule bounds the day of one shift by that of another, so there is one
 * latest schedule, which relaxing those bounds finds (Bellman 1958).
 */
public final class Postponement {
  /** A shift is not moved to a day on which detours add more than this share to its cost. */
  private static final double DEARER = 0.1;

  private static final class Slot {
    final ScheduledDay now;
    final int[] visits;
    final int morning;
    final int evening;

    /** By each other slot, how many days later than this one it may be at most. */
    final Map<Slot, Integer> leads = new HashMap<>();

    /** What it takes with all track open. */
    Segment open = Segment.at(0);

    int latest;

    Slot(ScheduledDay now, int latest) {
      this.now = now;
      this.latest = latest;
      visits = now.visits();
      morning = now.morning();
      evening = now.evening();
    }
  }

  private final Solution solution;
  private final int days;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<Integer, Slot> slotOfDay = new HashMap<>();

  /** The first day from which a shift is not needed, whatever it inspects. */
  private final int beyond;

  /** For a solution with no baseline. */
  public Postponement(Solution solution) {
    this.solution = solution;
    days = solution.graph().instance().days();
    beyond =
        IntStream.range(0, solution.graph().tasks())
            .map(task -> solution.problem().frequency(task).nextDay())
            .reduce(days, Math::max);
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      if (!day.isOff() && !day.isAfterHorizon() && !day.isRest()) {
        Slot slot = new Slot(day, beyond + 2 * days);
        slot.open = drive(slot, solution.paths().cheapest(day.vehicle(), Paths.NO_CLOSURES));
        slots.add(slot);
        slotOfDay.put(index, slot);
      }
    }
  }

  /** Changes the solution, and does not commit. Returns whether any shift has moved. */
  public boolean apply() {
    IntStream.range(0, solution.graph().instance().vehicles()).forEach(this::boundByVehicle);
    IntStream.range(0, solution.graph().tasks()).forEach(this::boundByTask);
    slots.forEach(slot -> slot.latest = latestPossible(slot, slot.latest));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Slot slot : slots) {
        for (Map.Entry<Slot, Integer> lead : slot.leads.entrySet()) {
          Slot other = lead.getKey();
          if (other.latest > slot.latest + lead.getValue()) {
            other.latest = latestPossible(other, slot.latest + lead.getValue());
            changed = true;
          }
        }
      }
    }
    if (slots.stream().allMatch(slot -> slot.latest == slot.now.day())) {
      return false;
    }
    IntStream.range(0, solution.graph().instance().vehicles()).forEach(this::reschedule);
    dropNeedlessPasses(solution);
    return true;
  }

  /** The present schedule keeps every bound, so no day is ever pushed below its own. */
  private static void bound(Slot slot, Slot other, int lead) {
    slot.leads.merge(other, Math.max(lead, other.now.day() - slot.now.day()), Math::min);
  }

  private static void bound(Slot slot, int day) {
    slot.latest = Math.min(slot.latest, Math.max(day, slot.now.day()));
  }

  private List<Slot> slotsOf(int vehicle) {
    return slots.stream().filter(slot -> slot.now.vehicle() == vehicle).toList();
  }

  private void boundByVehicle(int vehicle) {
    int home = solution.homeNights().node(vehicle);
    Frequency returns = solution.homeNights().asFrequency(vehicle, 0);
    Slot before = null;
    Slot leaving = null;
    for (Slot slot : slotsOf(vehicle)) {
      if (before != null) {
        bound(slot, before, -1);
      }
      if (solution.last(vehicle).isAnchored()) {
        bound(slot, days - 1);
      }
      leaving = slot.morning == home ? slot : leaving;
      if (home >= 0 && leaving == null) {
        bound(slot, returns.lastDay() + returns.period());
      } else if (leaving != null && leaving != slot) {
        bound(leaving, slot, returns.period() - 1);
      }
      before = slot;
    }
  }

  private void boundByTask(int task) {
    PassCalendar calendar = solution.calendar();
    Frequency due = solution.problem().frequency(task);
    Slot before = null;
    for (int number = 0; number < calendar.count(task); number++) {
      Slot slot = slotOfDay.get(calendar.pass(task, number));
      if (slot == null) {
        continue;
      }
      if (before == null) {
        bound(slot, due.lastDay() + due.aim());
      } else {
        bound(before, slot, due.aim());
        bound(slot, before, -due.minGap());
      }
      for (int window : due.hasWindows() ? due.windows().on(slot.now.day()) : new int[0]) {
        bound(slot, due.windows().end(window) - 1);
      }
      before = slot;
    }
  }

  private int latestPossible(Slot slot, int limit) {
    if (limit >= beyond) {
      return limit;
    }
    int day = Math.min(limit, days - 1);
    while (day > slot.now.day() && !suits(slot, solution.at(slot.now.vehicle(), day))) {
      day--;
    }
    return day;
  }

  private boolean suits(Slot slot, ScheduledDay day) {
    if (day.isOff()) {
      return false;
    }
    if (day.legs().distances() == slot.now.legs().distances() && !slot.now.isOverlong()) {
      return true;
    }
    if (Arrays.stream(slot.visits).anyMatch(visit -> day.isClosed(Visits.task(visit)))) {
      return false;
    }
    Segment shift = drive(slot, day.legs().distances());
    return (day.range().fits(shift.time()) || shift.time() <= slot.open.time() * (1 + 1e-9))
        && shift.cost() <= (1 + DEARER) * slot.open.cost();
  }

  private Segment drive(Slot slot, Distances distances) {
    Segment shift = Segment.at(slot.morning);
    for (int visit : slot.visits) {
      shift = distances.join(shift, solution.graph().segment(slot.now.vehicle(), visit));
    }
    return distances.join(shift, Segment.at(slot.evening));
  }

  private void reschedule(int vehicle) {
    Map<Integer, Slot> byDay = new HashMap<>();
    slotsOf(vehicle).forEach(slot -> byDay.put(slot.latest, slot));
    for (ScheduledDay day = solution.first(vehicle); !day.isAfterHorizon(); day = day.next()) {
      Slot slot = byDay.get(day.day());
      solution.setVisits(day, slot == null ? new int[0] : slot.visits);
      solution.setMorning(day.next(), slot == null ? day.morning() : slot.evening);
    }
  }

  /** Takes out each pass whose neighbours are near enough to each other, and does not commit. */
  public static void dropNeedlessPasses(Solution solution) {
    PassCalendar calendar = solution.calendar();
    for (int task = 0; task < solution.graph().tasks(); task++) {
      Frequency due = solution.problem().frequency(task);
      if (due.hasWindows() || solution.problem().isShared(task)) {
        continue;
      }
      for (int number = 0, before = due.lastDay(); number < calendar.count(task); ) {
        int day = calendar.day(task, number);
        if (day + calendar.interval(task, number) <= before + due.aim()) {
          solution.remove(solution.at(calendar.pass(task, number)), task);
        } else {
          before = day;
          number++;
        }
      }
    }
  }
}
