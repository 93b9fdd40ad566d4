package pcarp.bound.window;

import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Instance;

/**
 * Adds the price of the changes to a baseline to a bound on all other costs.
 *
 * @param forced the price of the changes that every plan makes
 * @param unchanged the cost of a plan without a change, or 0 where that is not known
 */
record ChangeBound(double forced, double oneChange, double unchanged) {
  static ChangeBound of(Instance instance, double forced) {
    if (instance.baseline().isEmpty()) {
      return new ChangeBound(0, 0, 0);
    }
    // Where a shift starts has no effect on its cost, so one valid reading of the baseline prices
    // all.
    Check check = Check.of(instance, Closing.FLEET, instance.baseline());
    return new ChangeBound(forced, instance.changeCost(), check.isValid() ? check.objective() : 0);
  }

  /** A plan is the baseline, or makes a change. */
  double plus(double bound) {
    return Math.max(bound + forced, Math.min(unchanged, bound + oneChange));
  }
}
