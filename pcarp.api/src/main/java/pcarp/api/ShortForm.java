package pcarp.api;

import java.util.List;
import java.util.Optional;

/** An edge's own period and the fields that go with it, which are short for one {@link Due}. */
final class ShortForm {
  private record Twin<T>(Field<Edge, T> ofEdge, Field<Due, T> ofDue) {
    Due read(Edge edge, Due due) {
      return edge.get(ofEdge).map(value -> due.with(ofDue, value)).orElse(due);
    }

    Edge write(Due due, Edge edge) {
      return due.get(ofDue).map(value -> edge.with(ofEdge, value)).orElse(edge.without(ofEdge));
    }
  }

  private static final Due NOTHING = Due.of(Requirement.INSPECTION);
  private static final List<Twin<?>> TWINS =
      List.of(
          new Twin<>(Edge.PERIOD, Due.PERIOD),
          new Twin<>(Edge.MIN_GAP, Due.MIN_GAP),
          new Twin<>(Edge.LAST, Due.LAST),
          new Twin<>(Edge.NEXT, Due.NEXT),
          new Twin<>(Edge.PENALTY, Due.PENALTY));

  private ShortForm() {}

  /** Empty unless the edge's own fields ask for passes, or restrict them. */
  static Optional<Due> read(Edge edge) {
    if (edge.period().isEmpty() && edge.minGap() == 1) {
      return Optional.empty();
    }
    Due due = NOTHING;
    for (Twin<?> twin : TWINS) {
      due = twin.read(edge, due);
    }
    return Optional.of(due);
  }

  /** An edge with these requirements, of which its own fields hold the first if they can. */
  static Edge write(List<Due> dues, Edge edge) {
    if (!dues.isEmpty() && dues.get(0).isPlain()) {
      Edge holding = write(dues.get(0), edge);
      if (read(holding).equals(Optional.of(dues.get(0)))) {
        return holding.with(Edge.DUE, dues.subList(1, dues.size()));
      }
    }
    return write(NOTHING, edge).with(Edge.DUE, dues);
  }

  private static Edge write(Due due, Edge edge) {
    Edge holding = edge;
    for (Twin<?> twin : TWINS) {
      holding = twin.write(due, holding);
    }
    return holding;
  }
}
