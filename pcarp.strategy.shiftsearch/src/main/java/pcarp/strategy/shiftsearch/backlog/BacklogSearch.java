package pcarp.strategy.shiftsearch.backlog;

import java.util.Arrays;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.problem.Range;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * Orders a backlog for the least weighted tardiness, by 2-opt (Croes 1958) and Or-opt (Or 1976) on
 * one sequence of its tasks. Each change moves all later nights, which ruin and recreate cannot do
 * where every shift is full.
 */
public final class BacklogSearch {
  private final Parameters parameters;
  private final Problem problem;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final DayFilling filling;
  private final Distances distances;
  private final double range;
  private final int[] visits;
  private final int[] changed;
  private final int[] positionOfTask;

  /** The progress before each entry of the sequence, and after the last. */
  private final Progress[] progress;

  private final Progress trial = new Progress();

  public BacklogSearch(OverdueWork backlog, SplittableRandom random) {
    this.random = random;
    parameters = backlog.solution.parameters();
    problem = backlog.solution.problem();
    graph = problem.graph();
    distances = backlog.solution.paths().open();
    range = Range.longest(graph.instance());
    filling = new DayFilling(backlog);
    visits = backlog.sequence();
    changed = visits.clone();
    positionOfTask = new int[graph.tasks()];
    Arrays.fill(positionOfTask, -1);
    progress = new Progress[visits.length + 1];
    Arrays.setAll(progress, position -> new Progress());
    filling.begin(progress[0], 0);

    accept(0, visits.length);
  }

  public int size() {
    return visits.length;
  }

  /** The mean price of a task's late day. */
  public double dayPrice() {
    return Arrays.stream(visits)
        .filter(visit -> visit != OverdueWork.NEXT_VEHICLE)
        .mapToDouble(visit -> problem.frequency(Visits.task(visit)).penalty())
        .average()
        .orElse(0);
  }

  /** Tries one change, and keeps it if it adds less than a draw at this temperature. */
  public void step(double temperature) {
    int one = random.nextInt(visits.length);
    int other = drawNear(one);
    double allowance = -temperature * Math.log(1 - random.nextDouble());
    if (random.nextDouble() < parameters.backlogTwoOptRate) {
      int shift = random.nextInt(2);
      int first = Math.min(one, other) + shift;
      twoOpt(first, one == other ? first + 1 : Math.max(one, other) + shift, allowance);
    } else {
      int length = (int) Math.pow(parameters.backlogMoved, Math.pow(random.nextDouble(), 2));
      int first = random.nextBoolean() ? one : one - length + 1;
      orOpt(first, first + length, other + random.nextInt(2), allowance);
    }
  }

  private int drawNear(int position) {
    if (visits[position] != OverdueWork.NEXT_VEHICLE
        && random.nextDouble() > parameters.backlogAnywhereRate) {
      int[] near = problem.neighbours().nearTasks(Visits.task(visits[position]));
      int other =
          positionOfTask[near[random.nextInt(Math.min(parameters.backlogNear, near.length))]];
      if (other >= 0) {
        return other;
      }
    }
    return random.nextInt(visits.length);
  }

  /** Turns the entries from one position to before another round. */
  private void twoOpt(int first, int end, double allowance) {
    if (end > visits.length) {
      return;
    }
    double added =
        transit(at(first - 1), turned(visits[end - 1]))
            + transit(turned(visits[first]), at(end))
            - transitInto(first)
            - transitInto(end);
    if (isWorthPricing(added)) {
      write(first, end, first, true);
      price(first, end, allowance);
    }
  }

  /** Moves those entries to before a target, whichever way round adds less transit. */
  private void orOpt(int first, int end, int target, double allowance) {
    if (first < 0 || end > visits.length || (target >= first && target <= end)) {
      return;
    }
    double opened =
        transit(at(first - 1), at(end))
            - transitInto(first)
            - transitInto(end)
            - transitInto(target);
    double kept = transit(at(target - 1), visits[first]) + transit(visits[end - 1], at(target));
    double turned =
        transit(at(target - 1), turned(visits[end - 1]))
            + transit(turned(visits[first]), at(target));
    if (!isWorthPricing(opened + Math.min(kept, turned))) {
      return;
    }
    boolean backwards = turned < kept || (turned == kept && random.nextBoolean());
    if (target < first) {
      write(first, end, target, backwards);
      write(target, first, target + end - first, false);
    } else {
      write(end, target, first, false);
      write(first, end, first + target - end, backwards);
    }
    price(Math.min(first, target), Math.max(end, target), allowance);
  }

  private boolean isWorthPricing(double addedTime) {
    return addedTime <= 1e-9
        || addedTime < parameters.backlogDetour * range * Math.pow(random.nextDouble(), 3);
  }

  private int at(int position) {
    return position < 0 || position == visits.length ? OverdueWork.NEXT_VEHICLE : visits[position];
  }

  private int turned(int visit) {
    return visit == OverdueWork.NEXT_VEHICLE ? visit : graph.permitted(Visits.reversed(visit));
  }

  private double transitInto(int position) {
    return transit(at(position - 1), at(position));
  }

  private double transit(int from, int to) {
    return from == OverdueWork.NEXT_VEHICLE || to == OverdueWork.NEXT_VEHICLE
        ? 0
        : distances.time(graph.exit(from), graph.entry(to));
  }

  private void write(int first, int end, int into, boolean backwards) {
    for (int i = 0; i < end - first; i++) {
      changed[into + i] = backwards ? turned(visits[end - 1 - i]) : visits[first + i];
    }
  }

  /** Drives the changed entries, and the others after them until the outcome is plain. */
  private void price(int first, int end, double allowance) {
    trial.copy(progress[first]);
    int position = first;
    for (; position < visits.length; position++) {
      Progress old = progress[position];
      if (position >= end
          && (trial.isLevelWith(old)
              || (trial.isBehind(old) && trial.cost > old.cost + allowance))) {
        break;
      }
      filling.advance(trial, position < end ? changed[position] : visits[position]);
    }
    if (trial.cost <= progress[position].cost + allowance) {
      accept(first, end);
    }
  }

  private void accept(int first, int end) {
    int position = first;
    trial.copy(progress[first]);
    for (;
        position < end || (position < visits.length && !trial.isLevelWith(progress[position]));
        position++) {
      if (position < end) {
        visits[position] = changed[position];
        if (visits[position] != OverdueWork.NEXT_VEHICLE) {
          positionOfTask[Visits.task(visits[position])] = position;
        }
      }
      progress[position].copy(trial);
      filling.advance(trial, visits[position]);
    }
    double added = trial.cost - progress[position].cost;
    progress[position].copy(trial);
    while (++position <= visits.length) {
      progress[position].cost += added;
    }
  }

  public double cost() {
    return progress[visits.length].cost;
  }

  /** A copy of the sequence. */
  public int[] order() {
    return visits.clone();
  }

  public void follow(int[] order) {
    System.arraycopy(order, 0, changed, 0, order.length);
    accept(0, visits.length);
  }

  /** Exchanges two long runs of tasks that follow each other, or turns them round, at any cost. */
  public void perturb() {
    int[] cuts = random.ints(3, 0, visits.length + 1).sorted().toArray();
    write(cuts[1], cuts[2], cuts[0], random.nextBoolean());
    write(cuts[0], cuts[1], cuts[0] + cuts[2] - cuts[1], random.nextBoolean());
    accept(cuts[0], cuts[2]);
  }

  /** Gives the solution this order, and does not commit. */
  public void apply() {
    filling.apply(visits);
  }
}
