package pcarp.strategy.shiftsearch.year;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Segment;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** One or more visits in order, and what they take on some day without the ways to the nights. */
public final class Walk {
  final int[] visits;
  final Segment segment;

  Walk(TaskGraph graph, ScheduledDay day, int[] visits) {
    this.visits = visits;
    Distances distances = day.legs().distances();
    Segment joined = graph.segment(day.vehicle(), visits[0]);
    for (int i = 1; i < visits.length; i++) {
      joined = distances.join(joined, graph.segment(day.vehicle(), visits[i]));
    }
    segment = joined;
  }

  boolean isReversible(TaskGraph graph) {
    return Arrays.stream(visits).map(Visits::task).allMatch(graph::isTwoWay);
  }

  Walk reversed(TaskGraph graph, ScheduledDay day) {
    int last = visits.length - 1;
    return new Walk(
        graph,
        day,
        IntStream.rangeClosed(0, last).map(i -> Visits.reversed(visits[last - i])).toArray());
  }

  /** Whether it joins the same places as another, and is neither dearer nor slower. */
  boolean dominates(Walk other) {
    return segment.from() == other.segment.from()
        && segment.to() == other.segment.to()
        && segment.cost() <= other.segment.cost() + 1e-9
        && segment.time() <= other.segment.time() + 1e-9;
  }
}
