package pcarp.lib.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Rule;

/**
 * Numbers what a vehicle can do in a day, at one edge a day. Edge {@code e} is arc {@code 2e}
 * forwards and {@code 2e + 1} backwards, even if it is a loop. The rests at each node follow.
 */
public final class DayArcs {
  private final Instance instance;
  private final boolean hasClosedDays;
  private final int firstRest;
  private final int[] tail;
  private final int[] head;
  private final int[][] leaving;
  private final int[][] entering;

  public DayArcs(Instance instance) {
    this.instance = instance;
    hasClosedDays = instance.rules().contains(Rule.CLOSED_DAYS);
    firstRest = 2 * instance.edges().size();
    tail = new int[firstRest + instance.nodes().size()];
    head = new int[tail.length];
    for (int arc = 0; arc < firstRest; arc++) {
      tail[arc] = arc % 2 == 0 ? instance.from(arc / 2) : instance.to(arc / 2);
      head[arc] = instance.otherEnd(arc / 2, tail[arc]);
    }
    for (int arc = firstRest; arc < tail.length; arc++) {
      tail[arc] = arc - firstRest;
      head[arc] = tail[arc];
    }
    leaving = byNode(tail);
    entering = byNode(head);
  }

  private int[][] byNode(int[] ends) {
    int[][] arcs = new int[instance.nodes().size()][];
    Arrays.setAll(arcs, node -> touching(node).filter(arc -> ends[arc] == node).sorted().toArray());
    return arcs;
  }

  private IntStream touching(int node) {
    return IntStream.concat(
        instance.edgesAt(node).stream().flatMapToInt(edge -> IntStream.of(2 * edge, 2 * edge + 1)),
        IntStream.of(rest(node)));
  }

  /** The arc of a route's move from a node. */
  public int of(int node, int move) {
    return move == Route.REST ? rest(node) : 2 * move + (instance.from(move) == node ? 0 : 1);
  }

  public int rest(int node) {
    return firstRest + node;
  }

  /** The arc's edge, or {@link Route#REST}. */
  public int move(int arc) {
    return isRest(arc) ? Route.REST : arc / 2;
  }

  public boolean isRest(int arc) {
    return arc >= firstRest;
  }

  public int count() {
    return tail.length;
  }

  public boolean isOpen(int arc, int day) {
    return isRest(arc) || !hasClosedDays || !instance.isClosed(move(arc), day);
  }

  public int tail(int arc) {
    return tail[arc];
  }

  public int head(int arc) {
    return head[arc];
  }

  /** In ascending order. The array is shared, and must not be changed. */
  public int[] leaving(int node) {
    return leaving[node];
  }

  /** As {@link #leaving}. */
  public int[] entering(int node) {
    return entering[node];
  }

  /** The fewest days from each node to a target, or the limit where that is less. */
  public int[] daysTo(int target, int limit) {
    int[] days = new int[leaving.length];
    Arrays.fill(days, limit);
    days[target] = 0;
    int[] queue = new int[leaving.length];
    queue[0] = target;
    for (int next = 0, size = 1; next < size; next++) {
      int node = queue[next];
      for (int arc : leaving[node]) {
        if (days[node] + 1 < days[head[arc]]) {
          days[head[arc]] = days[node] + 1;
          queue[size++] = head[arc];
        }
      }
    }
    return days;
  }
}
