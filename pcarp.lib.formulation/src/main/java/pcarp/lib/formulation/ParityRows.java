package pcarp.lib.formulation;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/** The rows that make the crossings at each node even, and the variables z that halve them. */
final class ParityRows {
  private final Instance instance;
  private final List<Integer> halfCrossings = new ArrayList<>();

  ParityRows(Instance instance) {
    this.instance = instance;
  }

  void addTo(MipBuilder mip, Movements movements, PeriodRows periods) {
    for (int node = 0; node < instance.nodes().size(); node++) {
      Variable meaning = new Variable(Variable.Kind.DERIVED, NONE, node, NONE, NONE);
      int half =
          mip.integer(meaning, 0, Math.floorDiv(instance.vehicles() * instance.days(), 2), 0);
      halfCrossings.add(half);
      List<Integer> cut = edgesAwayFrom(node);
      MipBuilder.Row row = mip.row("parity").add(half, -2);
      cut.forEach(edge -> movements.addCrossings(row, edge, 0, instance.days(), 1));
      row.equalTo(0);
      periods.oddPassesTakeOneMore(cut, odd -> odd.add(half, 2));
    }
  }

  /** Writes the variables of routes into a solution, if the rows were added. */
  void write(List<Route> routes, double[] values) {
    if (halfCrossings.isEmpty()) {
      return;
    }
    for (Route route : routes) {
      for (int day = 0; day < instance.days(); day++) {
        int edge = route.move(day);
        if (edge != Route.REST && instance.from(edge) != instance.to(edge)) {
          values[halfCrossings.get(instance.from(edge))] += 0.5;
          values[halfCrossings.get(instance.to(edge))] += 0.5;
        }
      }
    }
  }

  private List<Integer> edgesAwayFrom(int node) {
    return instance.edgesAt(node).stream()
        .filter(edge -> instance.otherEnd(edge, node) != node)
        .toList();
  }
}
