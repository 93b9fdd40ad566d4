package pcarp.strategy.shiftsearch.move;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import pcarp.strategy.shiftsearch.problem.Journeys;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Segment;

/** Turns rests into shifts that inspect nothing, and bring the vehicle nearer to its work. */
final class TransitShifts {
  private final Solution solution;
  private final SplittableRandom random;
  private final @Nullable Journeys[] journeys;

  TransitShifts(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    journeys = new Journeys[solution.graph().instance().vehicles()];
  }

  /** Hands the way to and from an overlong shift to the free days around it, if that pays. */
  boolean relieve(ScheduledDay day) {
    if (day.size() == 0) {
      List<ScheduledDay> free = freeBefore(day);
      free.add(day);
      for (ScheduledDay after : freeAfter(day)) {
        if (after == free.get(0)) {
          break;
        }
        free.add(after);
      }
      return travel(free, free.get(0).morning(), free.get(free.size() - 1).evening(), 0);
    }
    boolean changed = false;
    List<ScheduledDay> before = freeBefore(day);
    if (!before.isEmpty()) {
      int near = solution.problem().neighbours().nearStabling(day.legEnd(0))[0];
      changed =
          travel(
              before, before.get(0).morning(), near, Nights.priceOfStarting(solution, day, near));
    }
    List<ScheduledDay> after = freeAfter(day);
    if (!after.isEmpty()) {
      int near = solution.problem().neighbours().nearStabling(day.legStart(day.size()))[0];
      changed |=
          travel(
              after,
              near,
              after.get(after.size() - 1).evening(),
              Nights.priceOfEnding(solution, day, near));
    }
    return changed;
  }

  private List<ScheduledDay> freeBefore(ScheduledDay day) {
    int count = 0;
    ScheduledDay first = day;
    for (;
        !Nights.isHeld(solution, first) && first.previous() != day && first.previous().isFree();
        count++) {
      first = first.previous();
    }
    List<ScheduledDay> free = new ArrayList<>();
    for (ScheduledDay at = first; free.size() < count; at = at.next()) {
      free.add(at);
    }
    return free;
  }

  private List<ScheduledDay> freeAfter(ScheduledDay day) {
    List<ScheduledDay> free = new ArrayList<>();
    for (ScheduledDay at = day.next();
        at != day && !Nights.isHeld(solution, at) && at.isFree();
        at = at.next()) {
      free.add(at);
    }
    return free;
  }

  /** Lays a journey over free days in a row, if it costs less than the others gain by it. */
  private boolean travel(List<ScheduledDay> free, int from, int to, double priceToOthers) {
    double gain = -priceToOthers;
    for (ScheduledDay day : free) {
      gain += solution.pricingLegs(day).cost() + solution.charge(day);
    }
    if (gain <= solution.paths().open().cost(from, to)) {
      return false;
    }
    int vehicle = free.get(0).vehicle();
    int home = solution.homeNights().node(vehicle);
    int[] stops = journeys(vehicle).stops(from, to);
    int[] nights = new int[free.size() + 1];
    nights[0] = from;
    for (int i = 0, stop = 0; i < free.size(); i++) {
      int left = stops.length - stop;
      int days = free.size() - i;
      // With too few days, the journey skips stops; with days to spare, it rests on some.
      // It spends those at home if it can.
      int draw = to == home ? 0 : from == home ? days - 1 : -1;
      stop += left > days ? left / days : (draw < 0 ? random.nextInt(days) : draw) < left ? 1 : 0;
      nights[i + 1] = stop == 0 ? from : stops[stop - 1];
      gain -= price(free.get(i), nights[i], nights[i + 1]);
    }
    if (gain <= 1e-9) {
      return false;
    }
    for (int i = 0; i < free.size(); i++) {
      solution.setMorning(free.get(i), nights[i]);
    }
    solution.setMorning(free.get(free.size() - 1).next(), to);
    return true;
  }

  private Journeys journeys(int vehicle) {
    int like = solution.graph().instance().fleet().isEmpty() ? 0 : vehicle;
    Journeys known = journeys[like];
    if (known == null) {
      known = new Journeys(solution.problem(), solution.paths(), like);
      journeys[like] = known;
    }
    return known;
  }

  private double price(ScheduledDay day, int from, int to) {
    if (from == to) {
      return solution.restCharge(day);
    }
    Segment shift = day.quickestDistances().join(Segment.at(from), Segment.at(to));
    return shift.cost() + solution.prices().charge(day, shift.time());
  }
}
