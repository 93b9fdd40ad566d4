package pcarp.strategy.shiftsearch.move;

import java.util.Arrays;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.IntList;

/**
 * Chooses the days on which to inspect one task, given the price of a pass on each: a shortest path
 * round the cycle or across the open horizon, whose long steps pay for their late days, and which
 * has no step below the least gap. Each path takes linear time by a sliding minimum. In a cycle it
 * is the best of those through the day from which it starts.
 */
final class PassDays {
  /** Up to so many days with a price, the path is tried from each, which makes the choice exact. */
  private static final int FEW_DAYS = 8;

  private final int days;
  private final boolean open;
  private final double[] prices;
  private final int[] priced;
  private final int[] offsets;
  private final double[] totals;
  private final int[] before;
  private final int[] window;
  private final IntList chosen = new IntList();
  private int count;
  private double cost;
  private boolean late;

  PassDays(int days, boolean open) {
    this.open = open;
    this.days = days;
    prices = new double[days];
    priced = new int[days];
    offsets = new int[days + 2];
    totals = new double[days + 2];
    before = new int[days + 2];
    window = new int[days + 2];
  }

  void clear() {
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
  }

  double price(int day) {
    return prices[day];
  }

  void setPrice(int day, double price) {
    prices[day] = price;
  }

  /** The day with the least price. */
  int cheapest() {
    int best = 0;
    for (int day = 1; day < days; day++) {
      best = prices[day] < prices[best] ? day : best;
    }
    return best;
  }

  IntList chosen() {
    return chosen;
  }

  /** The prices of the chosen days, and their penalties. */
  double cost() {
    return cost;
  }

  /** Whether the chosen days leave the task late, or out. */
  boolean isLate() {
    return late;
  }

  void choose(Frequency due) {
    choose(due, 0);
  }

  /** The same, with a price for each day from the last pass to the end of an open horizon. */
  void choose(Frequency due, double agePrice) {
    chosen.clear();
    if (open) {
      chooseAcrossHorizon(due, agePrice);
    } else {
      chooseRoundCycle(due);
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
    totals[0] = due.penalty() * Math.min(0, due.lastDay() + due.period());
    findPaths(due, count);
    cost = Double.POSITIVE_INFINITY;
    for (int step = 0; step < end; step++) {
      double total =
          totals[step]
              + due.penalty() * Math.max(0, offsets[end] - offsets[step] - due.period())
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
    int period = due.period();
    late = true;
    cost = due.must() ? Double.POSITIVE_INFINITY : due.penalty() * days;
    int cheapest = cheapest();
    if (prices[cheapest] == Double.POSITIVE_INFINITY) {
      return;
    }
    if (days % period == 0 && due.minGap() <= period) {
      chooseEvenlySpaced(period);
    }
    if (due.must()
        || (!late && due.penalty() >= cost && cost <= (days / period + 1) * prices[cheapest])) {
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
    int period = due.period();
    double penalty = due.penalty();
    int first = 0;
    int last = -1;
    int ready = 0;
    int expired = 0;
    int bestExpired = -1;
    for (int step = 1; step <= end; step++) {
      int offset = offsets[step];

      for (; ready < step && offset - offsets[ready] >= due.minGap(); ready++) {
        while (first <= last && totals[window[last]] >= totals[ready]) {
          last--;
        }
        window[++last] = ready;
      }
      for (; expired < ready && offset - offsets[expired] > period; expired++) {
        if (bestExpired < 0
            || totals[expired]
                < totals[bestExpired] + penalty * (offsets[expired] - offsets[bestExpired])) {
          bestExpired = expired;
        }
      }
      while (first <= last && window[first] < expired) {
        first++;
      }
      double onTime = first <= last ? totals[window[first]] : Double.POSITIVE_INFINITY;
      double overdue =
          bestExpired < 0
              ? Double.POSITIVE_INFINITY
              : totals[bestExpired] + penalty * (offset - offsets[bestExpired] - period);
      before[step] = onTime <= overdue ? window[first] : bestExpired;
      double price = step == end && !open ? 0 : prices[offset < days ? offset : offset - days];
      totals[step] = Math.min(onTime, overdue) + price;
    }
  }
}
