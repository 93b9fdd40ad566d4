package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import java.util.BitSet;

/** A copy of a solution, which any solution on the same graph can go back to. */
public final class Checkpoint {
  final int[][] visits;
  final int[] mornings;
  private final int[] successors;
  private final long[] revisions;
  private final BitSet rerecording = new BitSet();
  private Score score = Score.INVALID;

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
        rerecording.set(index, day.rerecords);
      }
    }
    Arrays.setAll(successors, vehicle -> solution.last(vehicle).next.vehicle);
    score = score(solution);
  }

  private static Score score(Solution solution) {
    return solution.isValid() ? solution.score(solution.longRunCost()) : Score.INVALID;
  }

  public boolean beats(Solution solution) {
    return score.beats(score(solution));
  }

  public boolean isBeatenBy(Solution solution) {
    return solution.isValid() && score(solution).beats(score);
  }

  /** Infinite if a rule is broken. */
  public double longRunCost() {
    return score.cost();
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
    for (int index = 0; index < visits.length; index++) {
      solution.setRerecording(solution.at(index), rerecording.get(index));
    }
    solution.recount();
  }
}
