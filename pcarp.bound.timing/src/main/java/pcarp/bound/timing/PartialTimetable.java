package pcarp.bound.timing;

import java.util.Arrays;
import pcarp.api.Instance;

/**
 * A timetable under construction: passes and rests placed on days, with no vehicle named. Where
 * more vehicles arrive at a node for a morning than leave it on that day, or fewer, there is an
 * imbalance: an excess or a deficit. With every pass placed and no imbalance, it is a plan.
 */
final class PartialTimetable {
  final Instance instance;

  /** For each node, its edges. */
  final int[][] edgesAt;

  /** For each edge, what is left to place. */
  final PeriodState[] periods;

  /** For each node, the mornings with a vehicle that has not yet been sent on. */
  final long[] excess;

  /** For each node, the mornings with a departure that no vehicle has yet come for. */
  final long[] deficit;

  /** For each node, its imbalance over all mornings. */
  final int[] imbalance;

  private final int days;
  private final int[][] surplus;

  PartialTimetable(Instance instance) {
    this.instance = instance;
    days = instance.days();
    int nodes = instance.nodes().size();
    edgesAt = new int[nodes][];
    Arrays.setAll(
        edgesAt, node -> instance.edgesAt(node).stream().mapToInt(edge -> edge).toArray());
    periods = new PeriodState[instance.edges().size()];
    excess = new long[nodes];
    deficit = new long[nodes];
    imbalance = new int[nodes];
    surplus = new int[nodes][days];
  }

  int dayAfter(int day) {
    return day + 1 == days ? 0 : day + 1;
  }

  int dayBefore(int day) {
    return (day == 0 ? days : day) - 1;
  }

  /** Places a pass, and returns what {@link #uncross} needs to take it back. */
  PeriodState cross(int edge, int from, int day) {
    PeriodState before = periods[edge];
    periods[edge] = before.after(day);
    move(from, instance.otherEnd(edge, from), day, 1);
    return before;
  }

  void uncross(int edge, int from, int day, PeriodState before) {
    periods[edge] = before;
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
    imbalance[node] += Math.abs(after) - Math.abs(before);
    long bit = 1L << day;
    excess[node] = after > 0 ? excess[node] | bit : excess[node] & ~bit;
    deficit[node] = after < 0 ? deficit[node] | bit : deficit[node] & ~bit;
  }
}
