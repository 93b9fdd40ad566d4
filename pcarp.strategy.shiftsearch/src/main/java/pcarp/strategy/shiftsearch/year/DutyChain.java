package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.List;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.Segment;

/**
 * About what a series of duties costs one vehicle: with the best of their walks, the shifts in
 * transit between them, and its returns home. It takes any place for a night.
 */
final class DutyChain {
  /** What a day that a vehicle lacks for a way or a return costs, in full shifts. */
  private static final double LACKING = 2;

  /** A return home that is due within so many days counts in full in a rank. */
  private static final double FORESIGHT = 14;

  /** The share of a range by which a better route may yet shorten a way. */
  private static final double TOLERANCE = 0.1;

  /** Where a walk ends, what it has cost to get there, and the time that its shift has left. */
  private record End(int place, double cost, double spare) {}

  /**
   * The vehicle after its last duty.
   *
   * @param duty that duty's number; -1 before the first
   * @param homeNight the last night that it spent at home
   * @param rank its least cost, with the part of its next return home that it has run up
   */
  record Progress(int duty, int day, List<End> ends, int homeNight, double rank) {}

  private final ScheduledDay first;
  private final Distances distances;
  private final double range;
  private final double shiftCost;
  private final double shiftPrice;
  private final int home;
  private final Frequency returns;

  /** For each day, the working days before it. */
  private final int[] worked;

  DutyChain(Solution solution, int vehicle, double shiftPrice) {
    this.shiftPrice = shiftPrice;
    first = solution.first(vehicle);
    distances = solution.paths().cheapest(vehicle, Paths.NO_CLOSURES);
    range = first.range().time();
    shiftCost = first.profile().shiftCost();
    home = solution.homeNights().node(vehicle);
    returns = solution.homeNights().asFrequency(vehicle, 0);
    worked = new int[solution.graph().instance().days() + 1];
    for (int day = 1; day < worked.length; day++) {
      worked[day] = worked[day - 1] + (solution.at(vehicle, day - 1).isOff() ? 0 : 1);
    }
  }

  /** With no end at all, a vehicle may start anywhere. */
  Progress start() {
    List<End> ends = first.isAnchored() ? List.of(new End(first.morning(), 0, 0)) : List.of();
    return new Progress(-1, -1, ends, home < 0 ? 0 : returns.lastDay(), 0);
  }

  /** The vehicle after one more duty, and if it has a home, also by way of that. */
  List<Progress> extend(Progress from, Duty duty) {
    if (from.day == duty.day()) {
      return List.of();
    }
    int free = worked[duty.day()] - worked[from.day + 1];
    if (home < 0) {
      return List.of(progress(duty, drive(from.ends, duty, free), 0));
    }
    End atHome = new End(home, from.ends.isEmpty() ? 0 : Double.POSITIVE_INFINITY, 0);
    int taken = 0;
    for (End end : from.ends) {
      int days = transitDays(end, home, 0);
      int due = from.homeNight + returns.period();
      double cost =
          end.cost + travel(end, home, 0, free) + lacking(Math.min(days, from.day + days - due));
      if (cost < atHome.cost) {
        atHome = new End(home, cost, 0);
        taken = days;
      }
    }
    Progress byHome =
        progress(duty, drive(List.of(atHome), duty, Math.max(0, free - taken)), duty.day() - 1);
    return duty.day() > from.homeNight + returns.period()
        ? List.of(byHome)
        : List.of(byHome, progress(duty, drive(from.ends, duty, free), from.homeNight));
  }

  private List<End> drive(List<End> from, Duty duty, int free) {
    List<End> ends = new ArrayList<>();
    for (Walk walk : duty.walks()) {
      Segment work = walk.segment;
      double spare = Math.max(0, range - work.time());
      double least = from.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
      double used = 0;
      for (End end : from) {
        double cost = end.cost < least ? end.cost + travel(end, work.from(), spare, free) : least;
        if (cost < least) {
          least = cost;
          double beyond = distances.time(end.place, work.from()) - end.spare;
          used = beyond - range * transitDays(end, work.from(), spare);
        }
      }
      double overtime = Math.max(0, work.time() / range - 1);
      ends.add(
          new End(
              work.to(),
              least + work.cost() + shiftCost + lacking(overtime),
              Math.max(0, spare - Math.max(0, used))));
    }
    return ends;
  }

  private double travel(End from, int to, double spare, int free) {
    int days = Math.min(free, transitDays(from, to, spare));
    double beyond = (distances.time(from.place, to) - from.spare - spare) / range - days;
    return distances.cost(from.place, to) + days * shiftCost + lacking(beyond);
  }

  private int transitDays(End from, int to, double spare) {
    double beyond = distances.time(from.place, to) - from.spare - spare;
    return (int) Math.max(0, Math.ceil(beyond / range - TOLERANCE));
  }

  private double lacking(double days) {
    return LACKING * shiftPrice * Math.max(0, days);
  }

  private Progress progress(Duty duty, List<End> ends, int homeNight) {
    double share = Math.min(1, (duty.day() - homeNight + FORESIGHT) / returns.period());
    double rank = Double.POSITIVE_INFINITY;
    for (End end : ends) {
      rank =
          Math.min(
              rank, end.cost + (home < 0 ? 0 : share * travel(end, home, 0, Integer.MAX_VALUE)));
    }
    return new Progress(duty.number(), duty.day(), ends, homeNight, rank);
  }
}
