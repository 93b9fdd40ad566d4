package pcarp.strategy.shiftsearch.move;

import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.Legs;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** Chooses the cheapest direction of each visit of a shift, by dynamic programming (Vidal 2017). */
final class Orientation {
  private final Solution solution;
  private final TaskGraph graph;

  /** For each visit, kept or flipped, whether the visit before it is best flipped. */
  private boolean[] afterFlipped = new boolean[0];

  Orientation(Solution solution) {
    this.solution = solution;
    graph = solution.graph();
  }

  void improveTouched() {
    IntList touched = solution.touched();
    for (int i = 0; i < touched.size(); i++) {
      ScheduledDay day = solution.at(touched.get(i));
      if (!day.followsBaseline()) {
        improve(day);
      }
    }
  }

  private void improve(ScheduledDay day) {
    int size = day.size();
    if (afterFlipped.length < 2 * size + 2) {
      afterFlipped = new boolean[4 * size + 2];
    }
    Legs legs = solution.pricingLegs(day);
    Distances distances = legs.distances();
    // The costs are those above the present legs.
    double kept = 0;
    double flipped = Double.POSITIVE_INFINITY;
    for (int leg = 0; leg <= size; leg++) {
      int start = day.legStart(leg);
      int end = day.legEnd(leg);
      int otherStart = leg == 0 ? start : graph.entry(day.visit(leg - 1));
      int otherEnd = leg == size ? end : graph.exit(day.visit(leg));
      double present = legs.cost(leg);
      double flippedToKept = flipped + distances.cost(otherStart, end) - present;
      double keptToFlipped = kept + distances.cost(start, otherEnd) - present;
      double flippedToFlipped = flipped + distances.cost(otherStart, otherEnd) - present;
      afterFlipped[2 * leg] = flippedToKept < kept - 1e-9;
      afterFlipped[2 * leg + 1] = flippedToFlipped < keptToFlipped;
      kept = afterFlipped[2 * leg] ? flippedToKept : kept;
      boolean mayFlip = leg == size || graph.isTwoWay(Visits.task(day.visit(leg)));
      flipped = mayFlip ? Math.min(keptToFlipped, flippedToFlipped) : Double.POSITIVE_INFINITY;
    }
    if (kept < 0) {
      int[] visits = day.visits();
      boolean flip = false;
      for (int leg = size; leg > 0; leg--) {
        flip = afterFlipped[2 * leg + (flip ? 1 : 0)];
        visits[leg - 1] = flip ? Visits.reversed(visits[leg - 1]) : visits[leg - 1];
      }
      solution.setVisits(day, visits);
    }
  }
}
