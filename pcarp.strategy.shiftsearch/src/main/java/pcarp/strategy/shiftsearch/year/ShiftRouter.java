package pcarp.strategy.shiftsearch.year;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * Orders a given set of tasks on one day: a rural postman path, by 3-opt (Lin 1965) under
 * annealing. It has a small table of its own, so a move takes a few tens of nanoseconds.
 *
 * <p>Its visits are numbered as in {@link Visits}, from its own first task. The two tasks after the
 * last stand for the morning and the evening.
 */
final class ShiftRouter {
  private static final int NEAR = 6;
  private static final int FAR_ONE_IN = 8;

  /** One random number has three draws of so many bits. */
  private static final int DRAW = 21;

  private static final int STAGES = 10;

  // Temperatures, in the cost of a task.
  private static final double HOT = 0.6;
  private static final double COLD = 0.05;

  // A move's bits: its two stretches are swapped, the first is reversed, the second is reversed.
  private static final int SWAPPED = 4;
  private static final int FIRST_REVERSED = 2;
  private static final int SECOND_REVERSED = 1;

  private final TaskGraph graph;
  private final Distances distances;
  private final double timePrice;
  private final int[] tasks;
  private final int count;
  private final int stride;

  /** From the entry of one visit to that of another. */
  private final float[] weights;

  private final int[] near;
  private final double unit;
  private final int[] positions;
  private final int[] order;

  /** The same as the order, but while a move is made. */
  private final int[] trial;

  /** The price of time counts besides the cost, wherever the two do not go together. */
  ShiftRouter(TaskGraph graph, ScheduledDay day, int[] visits, double timePrice) {
    this.graph = graph;
    this.timePrice = timePrice;
    distances = day.legs().distances();
    tasks = Arrays.stream(visits).map(Visits::task).sorted().toArray();
    count = tasks.length;
    stride = 2 * count + 4;
    weights = new float[stride * stride];
    near = new int[stride * NEAR];
    positions = new int[count + 2];
    order = new int[count + 2];
    trial = new int[count + 2];
    unit = Arrays.stream(tasks).mapToDouble(day.profile()::cost).average().orElse(0);
    for (int from = 0; from < 2 * count; from++) {
      for (int to = 0; to < 2 * count; to++) {
        weights[from * stride + to] =
            to < from && !graph.track().isDirected()
                ? weights[to * stride + from]
                : (float) weigh(place(from), place(to));
      }
      listNear(from);
    }
  }

  /** What the path between two places weighs. */
  double weigh(int from, int to) {
    double cost = distances.cost(from, to);
    return timePrice == 0 ? cost : cost + timePrice * distances.time(from, to);
  }

  private int place(int visit) {
    return graph.entry(outside(visit));
  }

  private int outside(int visit) {
    return Visits.of(tasks[Visits.task(visit)], Visits.isBackwards(visit));
  }

  private void listNear(int from) {
    int listed = 0;
    int row = from * NEAR;
    Arrays.fill(near, row, row + NEAR, from);
    for (int to = 0; to < 2 * count; to++) {
      if (Visits.task(to) != Visits.task(from)
          && (listed < NEAR || weight(from, to) < weight(from, near[row + NEAR - 1]))) {
        int at = listed < NEAR ? listed++ : NEAR - 1;
        for (; at > 0 && weight(from, to) < weight(from, near[row + at - 1]); at--) {
          near[row + at] = near[row + at - 1];
        }
        near[row + at] = to;
      }
    }
  }

  private float weight(int from, int to) {
    return weights[from * stride + to];
  }

  /**
   * The best order that it finds from another of the same tasks.
   *
   * @param toPlace what it weighs to begin at a place
   * @param fromPlace what it weighs to end at one
   * @param moves how many to try for each task
   */
  int[] route(
      int[] visits,
      IntToDoubleFunction toPlace,
      IntToDoubleFunction fromPlace,
      double moves,
      SplittableRandom random) {
    order[0] = trial[0] = Visits.forwards(count);
    order[count + 1] = trial[count + 1] = Visits.forwards(count + 1);
    for (int visit = 0; visit < 2 * count; visit++) {
      weights[exit(0) * stride + visit] = (float) toPlace.applyAsDouble(place(visit));
      weights[visit * stride + order[count + 1]] = (float) fromPlace.applyAsDouble(place(visit));
    }
    for (int i = 0; i < count; i++) {
      int task = Arrays.binarySearch(tasks, Visits.task(visits[i]));
      order[i + 1] = trial[i + 1] = Visits.of(task, Visits.isBackwards(visits[i]));
      positions[task] = i + 1;
    }
    int[] best = anneal((int) (moves * Math.min(count, count * count / NEAR + 1)), random);
    return IntStream.rangeClosed(1, count).map(i -> outside(best[i])).toArray();
  }

  private int[] anneal(int moves, SplittableRandom random) {
    int[] best = order.clone();
    double weight = total(order);
    double least = weight;
    for (int stage = 0; stage < STAGES; stage++) {
      double temperature = unit * HOT * Math.pow(COLD / HOT, stage / (STAGES - 1.0));
      for (int move = 0; move <= moves / STAGES; move++) {
        weight += tryMove(weight, temperature, random);
        if (weight < least - 1e-4 * unit) {
          least = weight;
          System.arraycopy(order, 0, best, 0, best.length);
        }
      }
    }
    return best;
  }

  private double total(int[] visits) {
    double total = 0;
    for (int leg = 0; leg <= count; leg++) {
      total += weight(Visits.reversed(visits[leg]), visits[leg + 1]);
    }
    return total;
  }

  private int exit(int position) {
    return Visits.reversed(order[position]);
  }

  /** A number below a bound, from the highest bits of a draw of {@link #DRAW} bits. */
  private static int below(int bound, long draw) {
    return (int) (((draw & ((1 << DRAW) - 1)) * bound) >>> DRAW);
  }

  /** A leg that begins or ends near one of the ends of another. */
  private int legNear(int leg, long draw) {
    int end = (draw & 1) == 0 ? exit(leg) : order[leg + 1];
    if (end >= 2 * count || (draw >>> 1) % FAR_ONE_IN == 0) {
      // One in four of these is the first leg or the last.
      return (draw & 0x30) == 0 ? count * below(2, draw) : below(count + 1, draw);
    }
    int other = near[end * NEAR + below(NEAR, draw)];
    int position = positions[Visits.task(other)];
    return order[position] == other ? position - 1 : position;
  }

  /** Cuts up to three legs, and joins the two stretches anew. Returns the change in weight. */
  private double tryMove(double weight, double temperature, SplittableRandom random) {
    long draws = random.nextLong();
    int one = below(count + 1, draws);
    int two = legNear(one, draws >>> DRAW);
    int three = legNear(two, draws >>> (2 * DRAW));
    int first = Math.min(one, Math.min(two, three));
    int last = Math.max(one, Math.max(two, three));
    int middle = one + two + three - first - last;
    if (first == last) {
      return 0;
    }
    int before = exit(first);
    int after = order[last + 1];
    double removed = weight(before, order[first + 1]) + weight(exit(last), after);
    int best = SWAPPED | FIRST_REVERSED | SECOND_REVERSED;
    double least = weight(before, exit(last)) + weight(order[first + 1], after) - removed;
    if (first < middle && middle < last) {
      removed += weight(exit(middle), order[middle + 1]);
      least = Double.POSITIVE_INFINITY;
      for (int move = 1; move < 2 * SWAPPED; move++) {
        int oneIn = (move & FIRST_REVERSED) == 0 ? order[first + 1] : exit(middle);
        int oneOut = order[first + 1] + exit(middle) - oneIn;
        int twoIn = (move & SECOND_REVERSED) == 0 ? order[middle + 1] : exit(last);
        int twoOut = order[middle + 1] + exit(last) - twoIn;
        double added =
            move < SWAPPED
                ? weight(before, oneIn) + weight(oneOut, twoIn) + weight(twoOut, after)
                : weight(before, twoIn) + weight(twoOut, oneIn) + weight(oneOut, after);
        if (added - removed < least && mayMake(move, first, middle, last)) {
          least = added - removed;
          best = move;
        }
      }
    } else if (!mayMake(best, first, middle, last)) {
      return 0;
    }
    if (least > STAGES * temperature) {
      return 0;
    }
    double allowance = least <= 0 ? 0 : -temperature * Math.log(1 - random.nextDouble());
    return least > allowance ? 0 : make(best, first, middle, last, weight, least, allowance);
  }

  private boolean mayMake(int move, int first, int middle, int last) {
    int from = (move & FIRST_REVERSED) == 0 ? middle : first;
    int to = (move & SECOND_REVERSED) == 0 ? middle : last;
    for (int position = from + 1; graph.track().isDirected() && position <= to; position++) {
      if (!graph.isTwoWay(tasks[Visits.task(order[position])])) {
        return false;
      }
    }
    return true;
  }

  /** Where a path and the path back may differ, a reversed stretch must be weighed anew. */
  private double make(
      int move, int first, int middle, int last, double weight, double change, double allowance) {
    boolean swapped = move >= SWAPPED;
    copy(first, middle, swapped ? last - middle : 0, (move & FIRST_REVERSED) != 0);
    copy(middle, last, swapped ? first - middle : 0, (move & SECOND_REVERSED) != 0);
    double exact = graph.track().isDirected() ? total(trial) - weight : change;
    if (exact > allowance) {
      System.arraycopy(order, first + 1, trial, first + 1, last - first);
      return 0;
    }
    System.arraycopy(trial, first + 1, order, first + 1, last - first);
    for (int position = first + 1; position <= last; position++) {
      positions[Visits.task(order[position])] = position;
    }
    return exact;
  }

  private void copy(int fromLeg, int toLeg, int by, boolean reversed) {
    if (!reversed) {
      System.arraycopy(order, fromLeg + 1, trial, fromLeg + 1 + by, toLeg - fromLeg);
    }
    for (int position = fromLeg + 1; reversed && position <= toLeg; position++) {
      trial[position + by] = exit(fromLeg + 1 + toLeg - position);
    }
  }
}
