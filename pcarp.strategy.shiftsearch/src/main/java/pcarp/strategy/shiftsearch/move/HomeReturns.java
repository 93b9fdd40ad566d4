package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.state.HomeNights;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.PassDays;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/** Chooses the nights that a vehicle spends at its home. */
final class HomeReturns {
  /** The nights from the end of one day to the start of another. */
  private record Stay(ScheduledDay before, ScheduledDay after) {}

  private final Solution solution;
  private final HomeNights homes;
  private final Instance instance;
  private final SplittableRandom random;
  private final PassDays choice;
  private final Stay[] stays;

  HomeReturns(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    homes = solution.homeNights();
    instance = solution.graph().instance();
    choice = new PassDays(instance.days(), instance.isOpen());
    stays = new Stay[instance.days()];
  }

  boolean hasHome(int vehicle) {
    return homes.node(vehicle) >= 0 && solution.graph().track().isStabling(homes.node(vehicle));
  }

  /** Moves the cheapest nights home that keep the rule, as if they were the passes of a task. */
  void repair(int vehicle) {
    if (!hasHome(vehicle) || homes.breaches(vehicle) == 0) {
      return;
    }
    choice.clear();
    choice.choose(homes.asFrequency(vehicle, 1 + priceNights(vehicle)));
    IntList chosen = choice.chosen();
    for (int i = 0; i < chosen.size(); i++) {
      Stay stay = stays[chosen.get(i)];
      Nights.move(solution, stay.before(), stay.after(), homes.node(vehicle));
    }
  }

  /** Returns the sum of the prices. */
  private double priceNights(int vehicle) {
    int home = homes.node(vehicle);
    double sum = 0;
    ScheduledDay day = solution.first(vehicle);
    do {
      Stay stay = stayBefore(day);
      double toHome =
          Nights.priceOfEnding(solution, stay.before(), home)
              + Nights.priceOfStarting(solution, stay.after(), home);
      double price = day.morning() == home ? 0 : Math.max(0, toHome) * (1 + random.nextDouble());
      for (int back = 1;
          back <= day.nightsBefore() && (day.morning() == home || !day.isAnchored());
          back++) {
        int night = Math.floorMod(day.day() - back, instance.days());
        stays[night] = stay;
        choice.setPrice(night, price + 1e-7);
        sum += price;
      }
      day = day.next();
    } while (day != solution.first(vehicle));
    return sum;
  }

  /** All nights between the shifts around a morning, or if they cannot move, that night alone. */
  private Stay stayBefore(ScheduledDay day) {
    ScheduledDay before = Nights.shiftBefore(solution, day);
    ScheduledDay after = day.isRest() ? Nights.shiftAfter(solution, day) : day;
    return before == null || after == null
        ? new Stay(day.previous(), day)
        : new Stay(before, after);
  }

  /** Spends the night before a day at home, and in return frees the home nights nearest to it. */
  void comeHomeBefore(ScheduledDay day) {
    int home = homes.node(day.vehicle());
    Stay stay = stayBefore(day);
    Nights.move(solution, stay.before(), stay.after(), home);
    ScheduledDay earlier = stay.before();
    ScheduledDay later = stay.after();
    // A given start may have kept the night from moving, and then none need be at home.
    for (int left = instance.days(); left > 0; left--) {
      earlier =
          earlier.morning() == home || earlier.isAfterHorizon() ? earlier : earlier.previous();
      later = later.evening() == home || later.isAfterHorizon() ? later : later.next();
    }
    release(earlier);
    release(later.next());
    repair(day.vehicle());
  }

  private void release(ScheduledDay day) {
    ScheduledDay before = Nights.shiftBefore(solution, day);
    ScheduledDay after = day.isRest() ? Nights.shiftAfter(solution, day) : day;
    if (before != null && after != null && day.morning() == homes.node(day.vehicle())) {
      int work = after.size() > 0 ? after.legEnd(0) : before.legStart(before.size());
      int[] near = solution.problem().neighbours().nearStabling(work);
      if (near.length > 0) {
        Nights.move(solution, before, after, near[0]);
      }
    }
  }
}
