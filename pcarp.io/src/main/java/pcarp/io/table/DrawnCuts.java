package pcarp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.GeoPoint;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.text.Words;

/**
 * Cuts drawn edges at their vertices: one that no shift could inspect, and a loop where turns
 * count, since a turn cannot tell the two ends of one edge apart.
 *
 * @param newStation makes a station at a place, and gives its id
 */
record DrawnCuts(
    InstanceOptions options, boolean cutsLoops, Function<GeoPoint, String> newStation) {
  /** Short pieces let a shift end near wherever its time runs out. */
  private static final int PIECES_A_SHIFT = 4;

  private static final double MINUTES_AN_HOUR = 60;

  List<ListedEdge> apply(List<ListedEdge> rows, Source source, Consumer<String> notices) {
    double range = options.range().orElse(Double.POSITIVE_INFINITY);
    List<ListedEdge> cut = new ArrayList<>(rows.size());
    List<String> tooLong = new ArrayList<>();
    for (ListedEdge row : rows) {
      Edge edge = row.edge();
      double time = time(edge);
      if (edge.course().size() > 2 && time > range) {
        tooLong.add(String.valueOf(row.line()));
        cut(row, range / PIECES_A_SHIFT / time, cut);
      } else if (edge.course().size() > 2 && cutsLoops && edge.from().equals(edge.to())) {
        cut(row, 2.0 / 3, cut);
      } else {
        cut.add(row);
      }
    }
    if (!tooLong.isEmpty()) {
      notices.accept(
          "%s: cut %s at the vertices, as too long for a shift: %s %s."
              .formatted(
                  source.name(),
                  Words.count(tooLong.size(), "line"),
                  source.unit(),
                  Source.some(tooLong, 5)));
    }
    return cut;
  }

  private double time(Edge edge) {
    return edge.time()
        .orElse(
            options.speed().isPresent()
                ? MINUTES_AN_HOUR * edge.cost() / options.speed().getAsDouble()
                : edge.cost());
  }

  /** Each piece has at most that share of the length, unless it is a single segment. */
  private void cut(ListedEdge row, double share, List<ListedEdge> pieces) {
    Edge edge = row.edge();
    List<GeoPoint> course = edge.course();
    double whole = GreatCircle.kilometres(course);
    String from = edge.from();
    int start = 0;
    int number = 0;
    double length = 0;
    for (int at = 1; at < course.size(); at++) {
      length += GreatCircle.kilometres(course.get(at - 1), course.get(at));
      boolean last = at == course.size() - 1;
      if (last
          || length + GreatCircle.kilometres(course.get(at), course.get(at + 1)) > share * whole) {
        String to = last ? edge.to() : newStation.apply(course.get(at));
        double part = length / whole;
        Edge piece =
            Edge.of(edge.id() + "." + ++number, from, to, edge.cost() * part)
                .withFieldsOf(edge)
                .withCourse(course.subList(start, at + 1));
        for (Field<Edge, Double> field : List.of(Edge.TIME, Edge.TRANSIT)) {
          Optional<Double> time = edge.get(field);
          piece = time.isPresent() ? piece.with(field, time.get() * part) : piece;
        }
        pieces.add(new ListedEdge(piece, row.line(), row.hasId()));
        from = to;
        start = at;
        length = 0;
      }
    }
  }
}
