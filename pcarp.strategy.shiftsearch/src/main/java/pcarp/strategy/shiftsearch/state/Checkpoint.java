package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;

/** A copy of a solution, which any solution on the same graph can go back to. Immutable. */
public final class Checkpoint {
  private final int[][] visits;
  private final int[] mornings;
  private final int[] successors;
  private final double longRunCost;

  public Checkpoint(Solution solution) {
    visits = new int[solution.vehicleDays()][];
    mornings = new int[visits.length];
    successors = new int[solution.graph().instance().vehicles()];
    Arrays.setAll(visits, index -> solution.at(index).visits());
    Arrays.setAll(mornings, index -> solution.at(index).morning);
    Arrays.setAll(successors, vehicle -> solution.last(vehicle).next.vehicle);
    longRunCost = solution.isValid() ? solution.longRunCost() : Double.POSITIVE_INFINITY;
  }

  /** Infinite if a rule is broken. */
  public double longRunCost() {
    return longRunCost;
  }

  /** Makes a solution equal to this one, and commits that. */
  public void restore(Solution solution) {
    for (int vehicle = 0; vehicle < successors.length; vehicle++) {
      solution.setSuccessor(vehicle, successors[vehicle]);
    }
    for (int index = 0; index < visits.length; index++) {
      solution.setMorning(solution.at(index), mornings[index]);
      solution.setVisits(solution.at(index), visits[index]);
    }
    solution.recount();
  }
}
