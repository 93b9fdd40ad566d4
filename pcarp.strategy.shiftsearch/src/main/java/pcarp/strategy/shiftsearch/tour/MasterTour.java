package pcarp.strategy.shiftsearch.tour;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * One round of all tasks, with no days. Each lap drives the tasks that belong to it in that order,
 * each in a direction of its own, and skips the others. Since all laps share the order, one cut
 * into days serves them all, and every task keeps its day of the lap.
 */
public final class MasterTour {
  final TaskGraph graph;
  final Laps laps;
  final Distances distances;

  /** A task of every lap, which never leaves the tour. */
  final int anchor;

  private final int[] next;
  private final int[] previous;
  private final long[] lapsOf;
  private final long[] backwards;

  MasterTour(TaskGraph graph, Laps laps, Distances distances, int anchor) {
    this.graph = graph;
    this.laps = laps;
    this.distances = distances;
    this.anchor = anchor;
    next = new int[graph.tasks()];
    previous = new int[graph.tasks()];
    lapsOf = new long[graph.tasks()];
    backwards = new long[graph.tasks()];
    next[anchor] = anchor;
    previous[anchor] = anchor;
    lapsOf[anchor] = laps.all();
  }

  MasterTour copy() {
    MasterTour copy = new MasterTour(graph, laps, distances, anchor);
    copy.set(this);
    return copy;
  }

  void set(MasterTour other) {
    System.arraycopy(other.next, 0, next, 0, next.length);
    System.arraycopy(other.previous, 0, previous, 0, next.length);
    System.arraycopy(other.lapsOf, 0, lapsOf, 0, next.length);
    System.arraycopy(other.backwards, 0, backwards, 0, next.length);
  }

  /** Puts all tasks of a tour of one lap in the order and the directions of some visits. */
  public void follow(int[] visits) {
    for (int i = 0; i < visits.length; i++) {
      int task = Visits.task(visits[i]);
      next[task] = Visits.task(visits[(i + 1) % visits.length]);
      previous[next[task]] = task;
      backwards[task] = Visits.isBackwards(visits[i]) ? 1 : 0;
    }
  }

  boolean isSameAs(MasterTour other) {
    if (!Arrays.equals(next, other.next) || !Arrays.equals(lapsOf, other.lapsOf)) {
      return false;
    }
    for (int task = 0; task < next.length; task++) {
      if (((backwards[task] ^ other.backwards[task]) & lapsOf[task]) != 0) {
        return false;
      }
    }
    return true;
  }

  boolean contains(int task) {
    return lapsOf[task] != 0;
  }

  int next(int task) {
    return next[task];
  }

  int previous(int task) {
    return previous[task];
  }

  long laps(int task) {
    return lapsOf[task];
  }

  long backwards(int task) {
    return backwards[task];
  }

  boolean isIn(int task, int lap) {
    return ((lapsOf[task] >>> lap) & 1) != 0;
  }

  int visit(int task, int lap) {
    return Visits.of(task, ((backwards[task] >>> lap) & 1) != 0);
  }

  /** For each of some laps, writes its last visit at or before a task. */
  void visitsUpTo(int task, long wanted, int[] visits) {
    for (int at = task; wanted != 0; at = previous[at]) {
      wanted = note(at, wanted, visits);
    }
  }

  /** For each of some laps, writes its first visit at or after a task. */
  void visitsFrom(int task, long wanted, int[] visits) {
    for (int at = task; wanted != 0; at = next[at]) {
      wanted = note(at, wanted, visits);
    }
  }

  private long note(int task, long wanted, int[] visits) {
    for (long found = wanted & lapsOf[task]; found != 0; found &= found - 1) {
      int lap = Long.numberOfTrailingZeros(found);
      visits[lap] = visit(task, lap);
    }
    return wanted & ~lapsOf[task];
  }

  /** The cost of the transit from one visit to another. */
  double leg(int from, int to) {
    boolean meet = graph.exit(from) == graph.entry(to) && !graph.track().hasTurns();
    return meet ? 0 : distances.cost(graph.exit(from), graph.entry(to));
  }

  void insert(int task, int after, long inLaps, long backwardsIn) {
    previous[task] = after;
    next[task] = next[after];
    previous[next[after]] = task;
    next[after] = task;
    lapsOf[task] = inLaps;
    backwards[task] = backwardsIn;
  }

  void remove(int task) {
    next[previous[task]] = next[task];
    previous[next[task]] = previous[task];
    lapsOf[task] = 0;
  }

  /** Replaces the steps after two tasks by one between them and one between their successors. */
  void twoOpt(int one, int other) {
    int ours = next[one];
    int theirs = next[other];
    while (ours != other && theirs != one) {
      ours = next[ours];
      theirs = next[theirs];
    }
    if (ours == other) {
      reverse(next[one], other);
    } else {
      reverse(next[other], one);
    }
  }

  /**
   * What it adds to the transit within a part to turn it round, where some track is one way.
   * Infinite if the part holds such a task, or the anchor.
   */
  double priceOfReversal(int first, int last) {
    int[] visits = new int[laps.count()];
    long begun = 0;
    double added = 0;
    for (int at = first; at != anchor && graph.isTwoWay(at); at = next[at]) {
      for (long left = lapsOf[at]; left != 0; left &= left - 1) {
        int lap = Long.numberOfTrailingZeros(left);
        int visit = visit(at, lap);
        added +=
            ((begun >>> lap) & 1) == 0
                ? 0
                : leg(Visits.reversed(visit), Visits.reversed(visits[lap]))
                    - leg(visits[lap], visit);
        visits[lap] = visit;
      }
      begun |= lapsOf[at];
      if (at == last) {
        return added;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Turns a part round, which must not be the whole tour. */
  void reverse(int first, int last) {
    int before = previous[first];
    int after = next[last];
    for (int at = first; at != after; at = previous[at]) {
      int successor = next[at];
      next[at] = previous[at];
      previous[at] = successor;
      backwards[at] = ~backwards[at];
    }
    next[before] = last;
    previous[last] = before;
    next[first] = after;
    previous[after] = first;
  }

  /** Moves a part to after a task outside it. */
  void move(int first, int last, int after) {
    next[previous[first]] = next[last];
    previous[next[last]] = previous[first];
    next[last] = next[after];
    previous[next[after]] = last;
    next[after] = first;
    previous[first] = after;
  }

  /** The tasks in order, from one of them. */
  int[] order(int first) {
    int[] order = new int[next.length];
    int count = 0;
    int at = first;
    do {
      order[count++] = at;
      at = next[at];
    } while (at != first);
    return Arrays.copyOf(order, count);
  }

  public Laps laps() {
    return laps;
  }

  /** The travel of all laps. */
  public double cost() {
    return total((from, to) -> leg(from, to) + graph.cost(Visits.task(to)));
  }

  /** The time of all laps. */
  public double time() {
    return total(
        (from, to) ->
            distances.time(graph.exit(from), graph.entry(to)) + graph.time(Visits.task(to)));
  }

  private double total(ToDoubleBiFunction<Integer, Integer> ofStep) {
    int[] last = new int[laps.count()];
    visitsUpTo(previous[anchor], laps.all(), last);
    double total = 0;
    for (int task : order(anchor)) {
      for (int lap = 0; lap < last.length; lap++) {
        if (isIn(task, lap)) {
          total += ofStep.applyAsDouble(last[lap], visit(task, lap));
          last[lap] = visit(task, lap);
        }
      }
    }
    return total;
  }
}
