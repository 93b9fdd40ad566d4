package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;

/** A copy of a solution, which any solution on the same graph can go back to. */
public final class Checkpoint {
  private final int[][] visits;
  private final int[] mornings;
  private final int[] successors;
  private final long[] revisions;
  private double longRunCost;

  public Checkpoint(Solution solution) {
    visits = new int[solution.vehicleDays()][];
    mornings = new int[visits.length];
    successors = new int[solution.graph().instance().vehicles()];
    revisions = new long[visits.length];
    Arrays.fill(revisions, -1);
    update(solution);
  }

  /** Catches up with the solution that it was made of, and copies only the days that may differ. */
  public void update(Solution solution) {
    for (int index = 0; index < visits.length; index++) {
      ScheduledDay day = solution.at(index);
      if (revisions[index] != day.revision) {
        revisions[index] = day.revision;
        visits[index] = day.visits();
        mornings[index] = day.morning;
      }
    }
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
