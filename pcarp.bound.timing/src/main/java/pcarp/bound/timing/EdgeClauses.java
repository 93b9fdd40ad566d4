package pcarp.bound.timing;

import static pcarp.bound.timing.sat.Formula.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.bound.timing.sat.Formula;
import pcarp.bound.timing.sat.Unary;

/** One edge's part of a {@link TimetableFormula}: its crossings, its passes and its late days. */
final class EdgeClauses {
  /** Passes are counted, and paid for, up to so many more than the fewest. */
  static final int MOST_EXTRA = 6;

  /** The fewest passes within the limit on late days. */
  final int fewest;

  final Unary passes;

  /** Always 0 where lateness is free. */
  final Unary late;

  /** Whether the passes are odd in number. It is left open once they are no longer counted. */
  final int odd;

  private final Formula formula;
  private final int days;
  private final int period;
  private final Unary[] forwards;
  private final Unary[] backwards;

  /** By day, the vehicles that cross it either way. */
  private final List<Unary> crossings = new ArrayList<>();

  EdgeClauses(Formula formula, Instance instance, int edge, LateDayLimit limit) {
    this.formula = formula;
    days = instance.days();
    period = instance.period(edge);
    fewest = limit.fewest(edge);
    forwards = new Unary[days];
    backwards = new Unary[days];
    for (int day = 0; day < days; day++) {
      int most = instance.isClosed(edge, day) ? 0 : instance.vehicles();
      forwards[day] = Unary.upTo(formula, most);
      backwards[day] = Unary.upTo(formula, instance.from(edge) == instance.to(edge) ? 0 : most);
      crossings.add(Unary.sumAtMost(formula, List.of(forwards[day], backwards[day]), most));
    }
    passes = Unary.cappedSum(formula, crossings, fewest + MOST_EXTRA);
    formula.clause(passes.atLeast(fewest));
    passes.charge(formula, instance.cost(edge));
    odd = formula.variable();
    for (int count = fewest; count < fewest + MOST_EXTRA; count++) {
      formula.clause(
          not(passes.atLeast(count)), passes.atLeast(count + 1), count % 2 == 1 ? odd : not(odd));
    }
    boolean timed = LateDayLimit.counts(instance, edge);
    late = timed ? lateWindows(limit.lateDays()) : Unary.of();
    late.charge(formula, instance.penalty(edge));
    for (int allowance = 0; timed && allowance <= late.most(); allowance++) {
      spacePasses(instance.passes(edge), allowance);
    }
  }

  /** The vehicles that cross it on a day, from its first end or towards it. A loop has only one. */
  Unary crossings(int day, boolean forward) {
    return forward ? forwards[day] : backwards[day];
  }

  private Unary lateWindows(int most) {
    List<Unary> windows = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      windows.add(Unary.of(not(formula.or(crossedOrElse(day, day + period)))));
    }
    return Unary.sumAtMost(formula, windows, most);
  }

  /**
   * What follows for the days of the passes, where the edge is late on no more days than the
   * allowance and gets no more passes than it needs. The solver would be slow to learn it.
   */
  private void spacePasses(int needed, int allowance) {
    int later = late.atLeast(allowance + 1);
    int more = passes.atLeast(needed + 1);
    for (int day = 0; day < days; day++) {
      if (period + allowance <= days) {
        formula.clause(crossedOrElse(day, day + period + allowance, later));
      }
      if (lateAround(0, needed) > allowance) {
        formula.clause(later, more, not(crossings.get(day).atLeast(2)));
      }
      for (int onwards = 1; onwards < needed; onwards++) {
        int first = days - (needed - onwards) * period - allowance;
        int last = onwards * period + allowance;
        if (first > 0 && last < days) {
          formula.clause(
              crossedOrElse(day + first, day + last + 1, later, more, not(crossed(day))));
        }
      }
      for (int apart = 1; 2 * apart <= days; apart++) {
        if (Math.min(lateAround(apart, needed), late.most() + 1) == allowance + 1) {
          formula.clause(later, more, not(crossed(day)), not(crossed(day + apart)));
        }
      }
    }
  }

  /** The fewest late days with up to so many passes, of which two are so many days apart. */
  private int lateAround(int apart, int count) {
    return IntStream.range(1, count)
        .map(
            between ->
                Math.max(0, apart - between * period)
                    + Math.max(0, days - apart - (count - between) * period))
        .min()
        .orElseThrow();
  }

  private int crossed(int day) {
    return crossings.get(day % days).atLeast(1);
  }

  private int[] crossedOrElse(int from, int to, int... otherwise) {
    return IntStream.concat(IntStream.range(from, to).map(this::crossed), Arrays.stream(otherwise))
        .toArray();
  }
}
