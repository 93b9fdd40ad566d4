package pcarp.toolkit;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A {@link RuinOperator}'s view of the plan under search, for the length of one call. A shift is
 * known by a number. It belongs to one vehicle and one day.
 */
@ProviderType
public interface Ruin {
  /** The most tasks that one call may remove. */
  int MOST_TASKS = 1_000;

  /** The tasks, which may be others in the next call. */
  TaskGraph graph();

  /** The source of chance with which a seed repeats. */
  RandomGenerator random();

  /** A task to ruin around. It is more often one that is late, or in a shift that is too long. */
  int seed();

  /** The task itself, and then some tens of the nearest others. */
  int[] nearTasks(int task);

  /** How many shifts are driven. */
  int shifts();

  /** How many shifts inspect a task now. */
  int passes(int task);

  /** The shift of one of a task's passes, which are in order of day, from 0. */
  int shift(int task, int pass);

  int vehicle(int shift);

  /** Counted from 0. */
  int day(int shift);

  /** A copy of the shift's {@link Visits}, in order. */
  int[] visits(int shift);

  /** Whether the task has late days, or lacks a pass that it must have. */
  boolean isLate(int task);

  /** Whether a shift is as the baseline has it, and this step had better leave it so. */
  boolean isSpared(int shift);

  boolean isRemoved(int task);

  /** Takes a task out of all its shifts but the spared ones, so that its days are chosen anew. */
  void remove(int task);

  /** The same, and out of one shift even if that is spared. */
  void remove(int task, int shift);
}
