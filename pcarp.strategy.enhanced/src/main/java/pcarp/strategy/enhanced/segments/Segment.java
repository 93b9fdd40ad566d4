package pcarp.strategy.enhanced.segments;

import java.util.List;

/**
 * Consecutive days of a route, which may run round the end of the cycle.
 *
 * @param day its first day
 * @param from where it starts
 * @param to where it ends
 * @param slots its slots in the timetable, in order
 */
record Segment(int day, int from, int to, List<Integer> slots) {
  int length() {
    return slots.size();
  }
}
