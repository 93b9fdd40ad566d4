package pcarp.strategy.shiftsearch.tour;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pcarp.toolkit.TaskGraph;

/**
 * The cycle cut into laps of about the shortest period, and the sets of laps in which a task may be
 * inspected, as bits. A task on the same day of each lap of such a set is never late.
 */
public final class Laps {
  private static final long[] NONE = {};

  private final TaskGraph graph;
  private final int days;
  private final int count;
  private final int[] intervals;
  private final long[][] byStride;

  /** Laps by the tasks' periods. */
  public Laps(TaskGraph graph) {
    this(graph, graph::period);
  }

  /** Laps by the days that each task is to have from one visit to the next. */
  public Laps(TaskGraph graph, IntUnaryOperator interval) {
    this.graph = graph;
    intervals = IntStream.range(0, graph.tasks()).map(interval).toArray();
    days = graph.instance().days();
    count =
        IntStream.range(0, graph.tasks())
            .map(task -> (days + intervals[task] - 1) / intervals[task])
            .filter(passes -> passes <= Long.SIZE)
            .max()
            .orElse(1);
    byStride = IntStream.rangeClosed(0, count).mapToObj(this::every).toArray(long[][]::new);
  }

  private long[] every(int stride) {
    return stride == 0
        ? NONE
        : LongStream.range(0, count)
            .map(
                first ->
                    LongStream.iterate(0, step -> step < count, step -> step + stride)
                        .map(step -> 1L << ((first + step) % count))
                        .sum())
            .distinct()
            .toArray();
  }

  /** Whether any task can be given laps. */
  public boolean haveTasks() {
    return IntStream.range(0, graph.tasks()).anyMatch(task -> choices(task).length > 0);
  }

  /** Whether there is one lap, which has every task. */
  public boolean isOneForAll() {
    return count == 1
        && IntStream.range(0, graph.tasks()).allMatch(task -> choices(task).length > 0);
  }

  public int count() {
    return count;
  }

  int interval(int task) {
    return intervals[task];
  }

  long all() {
    return -1L >>> (Long.SIZE - count);
  }

  int firstDay(int lap) {
    return lap * days / count;
  }

  /** The days of the shortest lap. */
  int length() {
    return days / count;
  }

  /** The task's choices; none if it is due more often than laps can be counted. */
  long[] choices(int task) {
    return byStride[Math.min(days, intervals[task]) * count / days];
  }
}
