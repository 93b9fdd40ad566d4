package pcarp.bound.timing;

import pcarp.api.plugin.Run;

/**
 * Raises the bound by refuting count vectors, cheapest first: no plan costs less than the cheapest
 * that still stands. It starts at the run's bound, so a later call goes on where an earlier one
 * ended.
 *
 * <p>This is R. Klein and A. Scholl, <i>Computing lower bounds by destructive improvement</i>
 * (1999).
 */
final class DestructiveBound {
  /** The first band is one of so many equal parts of the bound wide. */
  private static final int FIRST_BANDS = 500;

  private final Run run;
  private final Incumbent incumbent;
  private final SearchSteps budget;
  private final CountEnumeration enumeration;
  private final Refutations refutations;

  DestructiveBound(Run run, FrontierOrder order, SearchSteps budget) {
    this.run = run;
    this.budget = budget;
    incumbent = new Incumbent(run);
    enumeration = new CountEnumeration(run.instance(), order, budget);
    refutations = new Refutations(run.instance(), incumbent, budget);
  }

  void raise() {
    double floor = run.bound();
    double width = floor / FIRST_BANDS;
    long stepsBefore = 0;
    while (floor < belowBestPlan()) {
      CostBand band = new CostBand(floor, Math.min(floor + width, belowBestPlan()), this::refute);
      long began = budget.steps();
      enumeration.fill(band);
      long steps = budget.steps() - began;
      if (budget.isSpent() || !band.isOpen() || !band.queued().stream().allMatch(this::refute)) {
        return;
      }
      // Each band lists the cheaper ones again, so bands widen until the work doubles.
      if (steps < 2 * stepsBefore) {
        width = Math.max(2 * width, band.beyond() - floor);
      }
      stepsBefore = steps;
      incumbent.prove(band.beyond());
      floor = Math.max(band.beyond(), run.bound());
    }
  }

  /** Every cheaper count vector has been refuted by now. */
  private boolean refute(CountVector vector) {
    incumbent.prove(vector.cost());
    return refutations.refute(vector);
  }

  private double belowBestPlan() {
    return incumbent.cost() * (1 - CostBand.NOISE);
  }
}
