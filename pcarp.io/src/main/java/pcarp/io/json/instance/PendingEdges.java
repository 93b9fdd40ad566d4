package pcarp.io.json.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.io.EdgeList;
import pcarp.io.ListedVehicle;
import pcarp.io.VehicleKinds;
import pcarp.lib.notation.Horizon;

/** What can be given to edges only once the whole instance is read: dates, weeks and kinds. */
final class PendingEdges {
  /** Gives an edge one more of its fields. */
  @FunctionalInterface
  interface Change {
    Edge apply(Edge edge, Horizon horizon, VehicleKinds kinds);
  }

  private record Period(int edge, ListedVehicle.Span span) {}

  private record Other(int edge, Change change) {}

  /** Whether some edge has an id of its own. */
  boolean hasIds;

  private final EdgeList edges;
  private final List<Period> periods = new ArrayList<>();
  private final List<Other> others = new ArrayList<>();

  PendingEdges(EdgeList edges) {
    this.edges = edges;
  }

  /** For the edge that is being read. */
  void period(ListedVehicle.Span span) {
    periods.add(new Period(edges.size(), span));
  }

  /** For the edge that is being read. */
  void add(Change change) {
    others.add(new Other(edges.size(), change));
  }

  /**
   * The periods come first, since the longest is the default number of days.
   *
   * @param fallback the period of edges that have none
   */
  void applyPeriods(Dates calendar, OptionalInt fallback) {
    for (int index = 0; fallback.isPresent() && index < edges.size(); index++) {
      edges.change(index, edge -> edge.withPeriod(edge.period().orElse(fallback.getAsInt())));
    }
    periods.forEach(
        period ->
            edges.change(period.edge(), edge -> edge.withPeriod(period.span().days(calendar))));
  }

  void applyOthers(Horizon horizon, VehicleKinds kinds) {
    others.forEach(
        other -> edges.change(other.edge(), edge -> other.change().apply(edge, horizon, kinds)));
  }
}
