package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Turns;
import pcarp.toolkit.TrackGraph;

/** A turn from one arc onto another, with its cost and one vehicle's time. */
record ArcTurn(int from, int to, double cost, double time) {
  /** All that are allowed, and fit the vehicle's range. */
  static List<ArcTurn> of(Instance instance, TrackGraph graph, int vehicle) {
    Turns rules = instance.turns();
    List<ArcTurn> turns = new ArrayList<>();
    for (int from = 0; from < 2 * graph.links(); from++) {
      int before = TrackGraph.link(from);
      int node = graph.head(from);
      for (int to : graph.arcsFrom(node)) {
        int after = TrackGraph.link(to);
        double time = rules.time(vehicle, before, node, after);
        if (!rules.isForbidden(before, node, after) && instance.fitsRange(vehicle, time)) {
          turns.add(new ArcTurn(from, to, rules.cost(before, node, after), time));
        }
      }
    }
    return turns;
  }
}
