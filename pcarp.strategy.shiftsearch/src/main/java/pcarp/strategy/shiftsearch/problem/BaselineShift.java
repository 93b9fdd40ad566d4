package pcarp.strategy.shiftsearch.problem;

import java.util.Arrays;
import java.util.Set;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/**
 * One vehicle-day of the baseline, in terms of a task graph.
 *
 * @param morning the node at which it begins; -1 for a rest, or for crossings that make no walk
 * @param evening the node at which it ends, or -1 likewise
 * @param omitted the requirements of its tasks that the vehicle measures, and does not record
 * @param drivable whether it breaks no rule by itself, so that it can be left unchanged
 */
public record BaselineShift(
    Shift shift,
    int morning,
    int[] visits,
    Set<Requirement> omitted,
    int evening,
    double cost,
    boolean drivable) {
  /** Whether it would do for a day's nights and visits. */
  public boolean serves(int from, int[] others, int count, int to) {
    return drivable
        && morning == from
        && evening == to
        && Arrays.equals(visits, 0, visits.length, others, 0, count);
  }
}
