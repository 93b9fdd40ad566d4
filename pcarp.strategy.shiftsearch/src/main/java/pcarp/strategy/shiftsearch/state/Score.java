package pcarp.strategy.shiftsearch.state;

import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.Plan;

/**
 * What plans are compared by. At its default price a target is no reason to be late. That price
 * sees to it, unless a hundred days beyond targets add up to one late day: then the later plan is
 * better only if it is cheaper without its targets too.
 *
 * @param penalties the part of the cost that is for late days
 * @param targetCost the part that is for targets
 * @param dayPrice the saving on targets that would buy a late day; infinite if it may
 */
public record Score(double cost, double penalties, double targetCost, double dayPrice) {
  /** Worse than any plan. */
  public static final Score INVALID =
      new Score(Double.POSITIVE_INFINITY, 0, 0, Double.POSITIVE_INFINITY);

  public static Score of(Plan plan) {
    Check check = plan.check();
    return of(plan.instance(), check.objective(), check.penaltyCost(), check.targetCost());
  }

  public static Score of(Instance instance, double cost, double penalties, double targetCost) {
    return new Score(
        cost,
        penalties,
        targetCost,
        instance.statedTargetPenalty().isPresent() ? Double.POSITIVE_INFINITY : instance.penalty());
  }

  public Score plus(Score other) {
    return new Score(
        cost + other.cost, penalties + other.penalties, targetCost + other.targetCost, dayPrice);
  }

  /** By how much this is worse than another; below 0 if it is better. */
  public double excessOver(Score other) {
    double excess = cost - other.cost;
    boolean traded = isLateForTargets(this, other) || isLateForTargets(other, this);
    return traded ? excess - (targetCost - other.targetCost) : excess;
  }

  private static boolean isLateForTargets(Score later, Score other) {
    return later.penalties > other.penalties * (1 + 1e-9) + 1e-9
        && other.targetCost - later.targetCost >= later.dayPrice;
  }

  /** Whether this is better by more than rounding. */
  public boolean beats(Score other) {
    return excessOver(other) < -1e-11 * cost;
  }
}
