package pcarp.bound.timing;

import java.util.Arrays;
import pcarp.api.Instance;

/**
 * A timetable under construction: passes and rests placed on days, with no vehicle named. Where
 * more vehicles arrive at a node for a morning than leave it on that day, or fewer, there is a
 * loose end. A draft with every pass placed and no loose end is a plan.
 */
final class Draft {
  final Instance instance;

  /** For each node, its edges. */
  final int[][] stars;

  /** For each edge, what is left to place. */
  final Rhythm[] rhythms;

  /** For each node, the mornings with a vehicle that has not yet been sent on. */
  final long[] stranded;

  /** For each node, the mornings with a departure that no vehicle has yet come for. */
  final long[] awaited;

  /** For each node, how many loose ends it has. */
  final int[] looseEnds;

  private final int days;
  private final int[][] surplus;

  Draft(Instance instance) {
    this.instance = instance;
    days = instance.days();
    int nodes = instance.nodes().size();
    stars = new int[nodes][];
    Arrays.setAll(stars, node -> instance.edgesAt(node).stream().mapToInt(edge -> edge).toArray());
    rhythms = new Rhythm[instance.edges().size()];
    stranded = new long[nodes];
    awaited = new long[nodes];
    looseEnds = new int[nodes];
    surplus = new int[nodes][days];
  }

  private int dayAfter(int day) {
    return day + 1 == days ? 0 : day + 1;
  }

  int dayBefore(int day) {
    return (day == 0 ? days : day) - 1;
  }

  /** Places a pass, and returns what {@link #uncross} needs to take it back. */
  Rhythm cross(int edge, int from, int day) {
    Rhythm before = rhythms[edge];
    rhythms[edge] = before.after(day);
    move(from, instance.otherEnd(edge, from), day, 1);
    return before;
  }

  void uncross(int edge, int from, int day, Rhythm before) {
    rhythms[edge] = before;
    move(from, instance.otherEnd(edge, from), day, -1);
  }

  void rest(int node, int day) {
    move(node, node, day, 1);
  }

  void unrest(int node, int day) {
    move(node, node, day, -1);
  }

  /** Arrivals for a morning less the departures of that day. */
  int surplus(int node, int day) {
    return surplus[node][day];
  }

  private void move(int from, int to, int day, int vehicles) {
    add(from, day, -vehicles);
    add(to, dayAfter(day), vehicles);
  }

  private void add(int node, int day, int vehicles) {
    int before = surplus[node][day];
    int after = before + vehicles;
    surplus[node][day] = after;
    looseEnds[node] += Math.abs(after) - Math.abs(before);
    long bit = 1L << day;
    stranded[node] = after > 0 ? stranded[node] | bit : stranded[node] & ~bit;
    awaited[node] = after < 0 ? awaited[node] | bit : awaited[node] & ~bit;
  }
}
