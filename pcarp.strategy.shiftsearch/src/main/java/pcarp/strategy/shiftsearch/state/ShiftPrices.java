package pcarp.strategy.shiftsearch.state;

import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.problem.Range;

/**
 * What the search charges for a shift of a given time, besides its travel: the shift cost, less a
 * rebate for time unused, plus a penalty for overtime, plus the price of a change to the baseline.
 *
 * <p>The rebate grows with the square of the unused share. So work drifts from short shifts to full
 * ones, and a shift can empty step by step.
 */
public final class ShiftPrices {
  final double changeCost;
  private final double prohibitive;
  private double overtimeWeight = 1;
  private double rebate;

  /** What each task adds to the factor on the overtime of its shift. */
  final double[] surcharges;

  ShiftPrices(Problem problem) {
    Instance instance = problem.graph().instance();
    int tasks = problem.graph().tasks();
    surcharges = new double[tasks];
    double shiftCost =
        IntStream.range(0, instance.vehicles())
            .mapToDouble(instance::shiftCost)
            .max()
            .orElseThrow();
    double factor =
        IntStream.range(0, instance.vehicles())
            .mapToDouble(instance::costFactor)
            .max()
            .orElseThrow();
    double dearest =
        IntStream.range(0, tasks)
            .mapToObj(problem::frequency)
            .mapToDouble(due -> due.isOnce() ? 0 : due.penalty() + due.targetPenalty())
            .max()
            .orElse(0);
    double track =
        IntStream.range(0, instance.edges().size())
            .mapToDouble(edge -> factor * instance.cost(edge) + instance.turns().highestCost())
            .sum();
    changeCost = instance.baseline().isEmpty() ? 0 : instance.changeCost();
    prohibitive =
        (1 + track + shiftCost + changeCost + 2 * dearest)
            * instance.days()
            / problem.parameters().overtimeStep;
  }

  /** A price of overtime at which none is worth driving. */
  public double prohibitive() {
    return prohibitive;
  }

  /** The price of a whole range of overtime. */
  public double overtimeWeight() {
    return overtimeWeight;
  }

  public void setOvertimeWeight(double weight) {
    overtimeWeight = weight;
  }

  /** The rebate on a shift that takes no time, as a share of its shift cost. */
  double rebate() {
    return rebate;
  }

  public void setRebate(double share) {
    rebate = share;
  }

  /** The charge on a day with no surcharge and no baseline. */
  public double charge(Range range, double shiftCost, double time) {
    return charge(range, shiftCost, 1, time);
  }

  /** The charge on a day that has been changed. */
  public double charge(ScheduledDay day, double time) {
    return day.changeCost + charge(day.range, day.shiftCost, day.surcharge, time);
  }

  /** The charge on a day that has taken on one more task. */
  public double charge(ScheduledDay day, int task, double time) {
    return day.changeCost
        + charge(day.range, day.shiftCost, day.surcharge + surcharges[task], time);
  }

  private double charge(Range range, double shiftCost, double surcharge, double time) {
    if (!range.fits(time)) {
      return shiftCost + surcharge * overtimeWeight * range.overtime(time);
    }
    return rebate == 0 ? shiftCost : shiftCost - rebate * shiftCost * range.slack(time);
  }
}
