package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import pcarp.strategy.shiftsearch.problem.Frequency;

/**
 * Chooses the days on which to inspect one task, given the price of a pass on each: a shortest path
 * round the cycle or across the open horizon, whose long steps pay for their late days and for
 * missing a target, and which has no step below the least gap. Each path takes linear time by a
 * sliding minimum. In a cycle it is the best of those through the day from which it starts. Windows
 * are left to {@link WindowDays}.
 */
public final class PassDays {
  /** Up to so many days with a price, the path is tried from each, which makes the choice exact. */
  private static final int FEW_DAYS = 8;

  private final int days;
  private final boolean open;
  private final double[] prices;
  private final int[] priced;
  private final int[] offsets;
  private final double[] totals;
  private final int[] before;
  private final SlidingMinimum onTime;
  private final SlidingMinimum offTarget;
  private final IntList chosen = new IntList();
  private int count;
  private double cost;
  private boolean late;

  public PassDays(int days, boolean open) {
    this.open = open;
    this.days = days;
    prices = new double[days];
    priced = new int[days];
    offsets = new int[days + 2];
    totals = new double[days + 2];
    before = new int[days + 2];
    onTime = new SlidingMinimum(days + 2);
    offTarget = new SlidingMinimum(days + 2);
  }

  public void clear() {
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
  }

  public double price(int day) {
    return prices[day];
  }

  public void setPrice(int day, double price) {
    prices[day] = price;
  }

  /** The day with the least price. */
  public int cheapest() {
    int best = 0;
    for (int day = 1; day < days; day++) {
      best = prices[day] < prices[best] ? day : best;
    }
    return best;
  }

  public IntList chosen() {
    return chosen;
  }

  /** The prices of the chosen days, and their penalties. */
  double cost() {
    return cost;
  }

  /** Whether the chosen days leave the task late, or out. */
  public boolean isLate() {
    return late;
  }

  public void choose(Frequency due) {
    choose(due, 0);
  }

  /** The same, with a price for each day from the last pass to the end of an open horizon. */
  public void choose(Frequency due, double agePrice) {
    chosen.clear();
    if (due.hasWindows()) {
      WindowDays paths = new WindowDays(due, prices, agePrice);
      follow(open ? paths.acrossHorizon() : paths.roundCycle());
    } else if (open) {
      chooseAcrossHorizon(due, agePrice);
    } else {
      chooseRoundCycle(due);
    }
  }

  private void follow(WindowDays.Label end) {
    cost = end.cost;
    late = end.late;
    for (WindowDays.Label pass = end.before;
        pass != null && pass.before != null;
        pass = pass.before) {
      chosen.add(pass.day);
    }
  }

  private void listPricedDays() {
    count = 0;
    for (int day = 0; day < days; day++) {
      if (prices[day] < Double.POSITIVE_INFINITY) {
        priced[count++] = day;
      }
    }
  }

  private void chooseAcrossHorizon(Frequency due, double agePrice) {
    listPricedDays();
    int end = count + 1;
    offsets[0] = due.lastDay();
    System.arraycopy(priced, 0, offsets, 1, count);
    offsets[end] = due.nextDay();
    totals[0] =
        due.penalty() * Math.min(0, due.lastDay() + due.period())
            + due.targetPenalty() * Math.min(0, due.lastDay() + due.aim());
    findPaths(due, count);
    cost = Double.POSITIVE_INFINITY;
    for (int step = 0; step < end; step++) {
      double total =
          totals[step]
              + due.penalty() * Math.max(0, offsets[end] - offsets[step] - due.period())
              + due.targetPenalty() * Math.max(0, offsets[end] - offsets[step] - due.aim())
              + agePrice * (days - offsets[step]);
      if (total <= cost) {
        cost = total;
        before[end] = step;
      }
    }
    late = false;
    for (int step = end; step > 0; step = before[step]) {
      late |= due.lateBetween(offsets[before[step]], offsets[step]) > 0;
      if (step < end) {
        chosen.add(offsets[step]);
      }
    }
  }

  private void chooseRoundCycle(Frequency due) {
    int period = due.aim();
    late = true;
    cost = due.priceOfEmptyCycle(days);
    int cheapest = cheapest();
    if (prices[cheapest] == Double.POSITIVE_INFINITY) {
      return;
    }
    if (days % period == 0 && due.minGap() <= period) {
      chooseEvenlySpaced(period);
    }
    double dayPrice = due.hasTarget() ? due.targetPenalty() : due.penalty();
    if (due.isOnce()
        || (!late && dayPrice >= cost && cost <= (days / period + 1) * prices[cheapest])) {
      return;
    }
    listPricedDays();
    if (count <= FEW_DAYS) {
      for (int start = 0; start < count; start++) {
        chooseFrom(priced[start], due);
      }
    } else if (chooseFrom(cheapest, due) && chosen.size() > 1) {
      chooseFrom(chosen.get(chosen.size() / 2 - 1), due);
    }
  }

  private void chooseEvenlySpaced(int period) {
    int best = -1;
    for (int first = 0; first < period; first++) {
      double sum = 0;
      for (int day = first; day < days; day += period) {
        sum += prices[day];
      }
      if (sum < cost) {
        cost = sum;
        best = first;
      }
    }
    for (int day = best; best >= 0 && day < days; day += period) {
      chosen.add(day);
      late = false;
    }
  }

  /** Returns whether the best path through a priced day beats the choice so far. */
  private boolean chooseFrom(int firstDay, Frequency due) {
    int start = Arrays.binarySearch(priced, 0, count, firstDay);
    for (int step = 0; step <= count; step++) {
      offsets[step] =
          start + step < count ? priced[start + step] : priced[start + step - count] + days;
    }
    totals[0] = prices[firstDay];
    findPaths(due, count);
    if (totals[count] >= cost - 1e-12 * Math.abs(cost)) {
      return false;
    }
    cost = totals[count];
    chosen.clear();
    late = false;
    for (int step = count; step > 0; step = before[step]) {
      late |= offsets[step] - offsets[before[step]] > due.period();
      chosen.add(offsets[before[step]] % days);
    }
    return true;
  }

  /**
   * Finds the best way from the first offset to each other. Round a cycle, the last is the first
   * again.
   */
  private void findPaths(Frequency due, int end) {
    double offTargetPrice = due.targetPenalty();
    double latePrice = due.penalty() + offTargetPrice;
    onTime.clear();
    offTarget.clear();
    // The steps below these lie the least gap back, more than the aim, and more than the period.
    int ready = 0;
    int missed = 0;
    int expired = 0;
    int bestExpired = -1;
    for (int step = 1; step <= end; step++) {
      int offset = offsets[step];
      for (; ready < step && offset - offsets[ready] >= due.minGap(); ready++) {
        onTime.add(ready, totals[ready]);
      }
      for (; expired < ready && offset - offsets[expired] > due.period(); expired++) {
        if (bestExpired < 0
            || totals[expired]
                < totals[bestExpired] + latePrice * (offsets[expired] - offsets[bestExpired])) {
          bestExpired = expired;
        }
      }
      for (; due.hasTarget() && missed < ready && offset - offsets[missed] > due.aim(); missed++) {
        offTarget.add(missed, totals[missed] - offTargetPrice * offsets[missed]);
      }
      int best = onTime.leastFrom(Math.max(missed, expired));
      totals[step] = best < 0 ? Double.POSITIVE_INFINITY : totals[best];
      before[step] = best;
      if (missed > expired) {
        consider(offTarget.leastFrom(expired), step, due);
      }
      if (bestExpired >= 0) {
        consider(bestExpired, step, due);
      }
      totals[step] += step == end && !open ? 0 : prices[offset < days ? offset : offset - days];
    }
  }

  /** Prices a step that is longer than the aim. */
  private void consider(int from, int step, Frequency due) {
    int interval = offsets[step] - offsets[from];
    double total =
        totals[from]
            + due.targetPenalty() * (interval - due.aim())
            + due.penalty() * Math.max(0, interval - due.period());
    if (total < totals[step]) {
      totals[step] = total;
      before[step] = from;
    }
  }
}
