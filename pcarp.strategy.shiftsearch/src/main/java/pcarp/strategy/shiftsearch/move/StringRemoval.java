package pcarp.strategy.shiftsearch.move;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.toolkit.Ruin;
import pcarp.toolkit.RuinOperator;
import pcarp.toolkit.Visits;

/**
 * Adjacent string removal (Christiaens and Vanden Berghe 2020): takes a few strings of visits out
 * of the shifts near one task.
 */
final class StringRemoval implements RuinOperator {
  private final Parameters parameters;

  StringRemoval(Parameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public void ruin(Ruin ruin) {
    int tasks = ruin.graph().tasks();
    long passes = ruin.graph().passes();
    double mean = parameters.meanRemoved * Math.sqrt((double) tasks / Math.max(tasks, passes));
    double meanShift = Math.max(1, (double) passes / Math.max(1, ruin.shifts()));
    double longest = Math.min(parameters.longestString, meanShift);
    int strings = (int) (1 + ruin.random().nextDouble() * (4 * mean / (1 + longest) - 1));
    // A shift may pass one place twice, and so may have to lose two strings.
    boolean again = ruin.random().nextDouble() < parameters.secondStringRate;
    BitSet ruined = new BitSet();
    int[] near = ruin.nearTasks(ruin.seed());
    for (int i = 0; i < near.length && strings > 0; i++) {
      int task = near[i];
      if (ruin.isRemoved(task)) {
        continue;
      }
      if (ruin.passes(task) == 0) {
        ruin.remove(task);
        strings -= ruin.isLate(task) ? 1 : 0;
        continue;
      }
      int shift = drawShift(ruin, task);
      if (i > 0 && ruin.isSpared(shift)) {
        if (ruin.isLate(task)) {
          ruin.remove(task);
        }
      } else if (again || !ruined.get(shift)) {
        for (int pass = 0; pass < ruin.passes(task); pass++) {
          ruined.set(ruin.shift(task, pass));
        }
        removeString(ruin, shift, task, longest);
        strings--;
      }
    }
  }

  /** One of a task's shifts, and if possible one that is not spared. */
  private static int drawShift(Ruin ruin, int task) {
    int count = ruin.passes(task);
    int drawn = ruin.random().nextInt(count);
    for (int i = 0; i < count; i++) {
      int shift = ruin.shift(task, (drawn + i) % count);
      if (!ruin.isSpared(shift)) {
        return shift;
      }
    }
    return ruin.shift(task, drawn);
  }

  private void removeString(Ruin ruin, int shift, int around, double longest) {
    RandomGenerator random = ruin.random();
    int[] visits = ruin.visits(shift);
    int size = visits.length;
    int position = 0;
    while (Visits.task(visits[position]) != around) {
      position++;
    }
    int length = Math.min(size, (int) (1 + random.nextDouble() * Math.min(size, longest)));
    int kept = 0;
    if (length > 1 && length < size && random.nextDouble() < parameters.splitStringRate) {
      kept = 1 + random.nextInt(size - length);
    }
    int span = length + kept;
    int earliest = Math.max(0, position - span + 1);
    int first = earliest + random.nextInt(Math.min(position, size - span) - earliest + 1);
    int keptFrom = kept == 0 ? span : 1 + random.nextInt(length - 1);
    for (int i = 0; i < span; i++) {
      int task = Visits.task(visits[first + i]);
      if ((i < keptFrom || i >= keptFrom + kept) && !ruin.isRemoved(task)) {
        ruin.remove(task, shift);
      }
    }
  }
}
