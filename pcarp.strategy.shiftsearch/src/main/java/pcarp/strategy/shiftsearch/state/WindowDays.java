package pcarp.strategy.shiftsearch.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Windows;

/**
 * Chooses the days of a task with windows: a shortest path with resources (Irnich and Desaulniers
 * 2005), whose labels tally the passes in each window that is still open. It is exact across an
 * open horizon, unless very many windows overlap. In a cycle it is the best from a few first days.
 */
final class WindowDays {
  /** A series of passes, by its last. Its cost holds the windows that have been settled. */
  static final class Label {
    final int day;
    final @Nullable Label before;
    double cost;
    boolean late;
    private long tally;
    private int settled;

    private Label(int day, @Nullable Label before) {
      this.day = day;
      this.before = before;
    }
  }

  private static final int MOST_TALLIES = 32;
  private static final int FIRST_DAYS = 8;

  private final Frequency due;
  private final Windows windows;
  private final double[] prices;
  private final int days;
  private final double agePrice;

  /** The labels whose last pass may be followed by now, the latest first. */
  private final Deque<Label> ready = new ArrayDeque<>();

  private final Deque<Label> waiting = new ArrayDeque<>();
  private final List<Label> cheapest = new ArrayList<>();

  /** Takes the price of a pass on each day, which may be infinite. */
  WindowDays(Frequency due, double[] prices, double agePrice) {
    this.due = due;
    this.prices = prices;
    this.agePrice = agePrice;
    windows = due.windows();
    days = prices.length;
  }

  /** The end of the best series. The labels before it are the passes, but for the very first. */
  Label acrossHorizon() {
    return finish(new Label(due.lastDay(), null), days, due.nextDay());
  }

  /** The same in a cycle. */
  Label roundCycle() {
    Label best = new Label(days, new Label(0, null));
    best.cost = due.priceOfEmptyCycle(days);
    best.late = true;
    settle(best, Integer.MAX_VALUE);
    int deadline = Math.min(due.aim(), windows.end(0));
    List<Integer> firstDays =
        IntStream.range(0, days)
            .filter(day -> Double.isFinite(prices[day]))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(day -> Math.max(day + 1, deadline))
                    .thenComparingDouble(day -> prices[day]))
            .limit(FIRST_DAYS)
            .toList();
    for (int first : firstDays) {
      Label none = new Label(first, null);
      settle(none, first);
      Label end =
          finish(
              extend(none, first), Math.min(days, first + days - due.minGap() + 1), first + days);
      best = end.cost < best.cost ? end : best;
    }
    return best;
  }

  /** Goes on from a label with passes before a day, and then to the pass that follows them all. */
  private Label finish(Label start, int until, int following) {
    ready.clear();
    waiting.clear();
    waiting.add(start);
    for (int day = Math.max(0, start.day + 1); day < until; day++) {
      if (prices[day] < Double.POSITIVE_INFINITY) {
        while (!waiting.isEmpty() && due.earliestAfter(waiting.getFirst().day) <= day) {
          ready.addFirst(waiting.removeFirst());
        }
        findCheapest(day);
        for (Label label : cheapest) {
          waiting.addLast(extend(label, day));
        }
      }
    }
    Label best = end(start, following);
    ready.addAll(waiting);
    for (Label label : ready) {
      Label end = end(label, following);
      best = end.cost < best.cost ? end : best;
    }
    return best;
  }

  /**
   * Finds the best label of each tally to go on from. One that a later label beats now never wins
   * again, since its late days grow at least as fast.
   */
  private void findCheapest(int day) {
    cheapest.clear();
    boolean ageless = due.aim() == Frequency.NO_PERIOD && agePrice == 0;
    for (int left = ready.size(); left > 0; left--) {
      Label label = ready.removeFirst();
      settle(label, day);
      int rival = 0;
      while (rival < cheapest.size() && cheapest.get(rival).tally != label.tally) {
        rival++;
      }
      if (rival == cheapest.size() && rival < MOST_TALLIES) {
        cheapest.add(label);
        ready.addLast(label);
      } else if (rival < cheapest.size()
          && costUntil(label, day) < costUntil(cheapest.get(rival), day)) {
        cheapest.set(rival, label);
        ready.addLast(label);
      }
    }
    if (ageless) {
      ready.clear();
      ready.addAll(cheapest);
    }
  }

  private double costUntil(Label label, int day) {
    return label.cost + due.priceBetween(label.day, day);
  }

  private Label follower(Label label, int day) {
    Label next = new Label(day, label);
    next.cost = costUntil(label, day);
    next.late = label.late || due.lateBetween(label.day, day) > 0;
    next.tally = label.tally;
    next.settled = label.settled;
    return next;
  }

  private Label extend(Label label, int day) {
    Label next = follower(label, day);
    next.cost += prices[day];
    next.tally = windows.withPass(next.tally, day);
    return next;
  }

  private Label end(Label label, int following) {
    Label end = follower(label, following);
    end.cost += agePrice * (days - label.day);
    settle(end, Integer.MAX_VALUE);
    return end;
  }

  /** Pays for the windows that have ended before a day. */
  private void settle(Label label, int day) {
    for (; label.settled < windows.size() && windows.end(label.settled) <= day; label.settled++) {
      int late = windows.lateDays(label.settled, windows.passes(label.tally, label.settled));
      label.cost += due.penalty() * late;
      label.late |= late > 0;
      label.tally = windows.without(label.tally, label.settled);
    }
  }
}
