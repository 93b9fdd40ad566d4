package pcarp.strategy.enhanced.segments;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Rule;

/** What a vehicle can do in a day, by number: cross an edge in one direction, or rest at a node. */
final class Arcs {
  private final Instance instance;
  private final boolean hasClosedDays;
  private final int firstRest;
  private final int[] tail;
  private final int[] head;
  private final int[][] leaving;

  Arcs(Instance instance) {
    this.instance = instance;
    hasClosedDays = instance.rules().contains(Rule.CLOSED_DAYS);
    firstRest = 2 * instance.edges().size();
    tail = new int[firstRest + instance.nodes().size()];
    head = new int[tail.length];
    leaving = new int[instance.nodes().size()][];
    for (int node = 0; node < leaving.length; node++) {
      int from = node;
      leaving[node] =
          IntStream.concat(
                  instance.edgesAt(node).stream().mapToInt(edge -> edge), IntStream.of(Route.REST))
              .map(move -> of(from, move))
              .toArray();
      for (int arc : leaving[node]) {
        tail[arc] = node;
        head[arc] = isRest(arc) ? node : instance.otherEnd(move(arc), node);
      }
    }
  }

  /** The arc of a route's move from a node. */
  int of(int node, int move) {
    return move == Route.REST ? firstRest + node : 2 * move + (instance.from(move) == node ? 0 : 1);
  }

  /** The arc's edge, or {@link Route#REST}. */
  int move(int arc) {
    return isRest(arc) ? Route.REST : arc / 2;
  }

  boolean isRest(int arc) {
    return arc >= firstRest;
  }

  int count() {
    return tail.length;
  }

  boolean isOpen(int arc, int day) {
    return isRest(arc) || !hasClosedDays || !instance.isClosed(move(arc), day);
  }

  int tail(int arc) {
    return tail[arc];
  }

  int head(int arc) {
    return head[arc];
  }

  int[] leaving(int node) {
    return leaving[node];
  }

  /** The fewest days from each node to a target, or the limit where that is less. */
  int[] daysTo(int target, int limit) {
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
