package pcarp.strategy.shiftsearch.anneal;

import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.ShiftPrices;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * Adapts the price of overtime during one run of annealing, so that the search keeps to the edge of
 * what is valid (Cordeau, Gendreau and Laporte 1997). A task that stays in overlong shifts gets a
 * surcharge of its own, as in the breakout method (Morris 1993): a higher price for all would
 * freeze the search where the days are tight.
 */
final class PenaltyWeights {

  private final Parameters parameters;
  private final Solution solution;
  private final ShiftPrices prices;
  private final double least;
  private final double shiftPrice;
  private boolean capped;
  private boolean wasValid;
  private double progress;
  private int steps;
  private int validSteps;
  private double riseDue;

  PenaltyWeights(Solution solution, double passCost) {
    this.solution = solution;
    parameters = solution.parameters();
    capped = !solution.isLate();
    prices = solution.prices();
    least = Math.max(passCost, parameters.leastWeight * solution.problem().shiftCost());
    shiftPrice =
        (solution.operatingCost() + solution.targetCost()) / Math.max(1, solution.shifts());
  }

  /** Notes how a step has left the solution. */
  void observe() {
    double tolerated =
        parameters.overlongShare * Math.max(0, 1 - progress / parameters.overlongEnd);
    steps++;
    wasValid |= solution.isValid();
    validSteps += solution.breaches() <= tolerated * solution.shifts() ? 1 : 0;
  }

  /**
   * Adapts the prices to the steps since the last call.
   *
   * @param lateDaysMayHelp whether the price may have to rise until they are the lesser evil
   */
  void adapt(double newProgress, boolean lateDaysMayHelp) {
    double change =
        Math.max(parameters.weightStep, parameters.weightReach * (newProgress - progress));
    progress = newProgress;
    boolean overloaded = solution.breaches() > parameters.overloadedShare * solution.shifts();
    if (lateDaysMayHelp
        && !wasValid
        && progress > (overloaded ? parameters.overloadedCapEnd : parameters.capEnd)) {
      capped = false;
      change *= parameters.uncappedSpeed;
    }
    double weight =
        prices.overtimeWeight()
            * Math.exp(validSteps < parameters.validRate * steps ? change : -change);
    double most =
        capped
            ? shiftPrice
                * parameters.firstCap
                * Math.pow(parameters.lastCap / parameters.firstCap, progress)
            : prices.prohibitive();
    prices.setOvertimeWeight(Math.max(least, Math.min(most, weight)));
    riseDue += parameters.surchargeRate * steps / Math.max(1, solution.graph().tasks());
    if (riseDue >= parameters.leastRise) {
      double rise = Math.min(parameters.mostRise, riseDue);
      solution.adaptSurcharges(rise, rise * parameters.surchargeDecay, parameters.mostSurcharge);
      riseDue = 0;
    }
    steps = 0;
    validSteps = 0;
  }

  /** Drops the surcharges. */
  void end() {
    solution.adaptSurcharges(0, 1, 0);
  }
}
