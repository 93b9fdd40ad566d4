package pcarp.strategy.shiftsearch.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcarp.lib.graph.UnionFind;
import pcarp.toolkit.Visits;

/**
 * Partition crossover (Whitley, Hains and Howe 2009). The days in which two plans differ fall into
 * groups that share no night and exchange no pass, and each group is taken from the better plan. So
 * what several threads gain in different places adds up.
 */
public final class Crossover {
  private final Solution solution;
  private final Checkpoint other;
  private final UnionFind linked;
  private final BitSet differing = new BitSet();

  public Crossover(Solution solution, Checkpoint other) {
    this.solution = solution;
    this.other = other;
    linked = new UnionFind(solution.vehicleDays());
  }

  /** Takes over what is better in the other plan, and commits. The solution must be valid. */
  public void apply() {
    findGroups();
    Map<Integer, List<ScheduledDay>> groups = new TreeMap<>();
    differing.stream()
        .forEach(
            index ->
                groups
                    .computeIfAbsent(linked.find(index), any -> new ArrayList<>())
                    .add(solution.at(index)));
    for (List<ScheduledDay> group : groups.values()) {
      Score before = solution.score(solution.longRunCost());
      for (ScheduledDay day : group) {
        solution.setMorning(day, other.mornings[day.index]);
        solution.setVisits(day, other.visits[day.index]);
      }
      if (solution.isValid() && solution.score(solution.longRunCost()).beats(before)) {
        solution.commit();
      } else {
        solution.undo();
      }
    }
  }

  private void findGroups() {
    int[] lastChange = new int[solution.graph().tasks()];
    Arrays.fill(lastChange, -1);
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      if (day.morning != other.mornings[index] && !day.off) {
        join(index, day.previous.index);
      }
      if (!Arrays.equals(day.visits(), other.visits[index])) {
        differing.set(index);
        BitSet tasks = tasks(day.visits());
        tasks.xor(tasks(other.visits[index]));
        for (int task = tasks.nextSetBit(0); task >= 0; task = tasks.nextSetBit(task + 1)) {
          if (lastChange[task] >= 0) {
            join(index, lastChange[task]);
          }
          lastChange[task] = index;
        }
      }
    }
  }

  private static BitSet tasks(int[] visits) {
    BitSet tasks = new BitSet();
    Arrays.stream(visits).map(Visits::task).forEach(tasks::set);
    return tasks;
  }

  private void join(int one, int another) {
    differing.set(one);
    differing.set(another);
    linked.join(another, one);
  }
}
