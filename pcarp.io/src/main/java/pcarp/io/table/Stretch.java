package pcarp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FileField;
import pcarp.io.table.header.Column;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;

/** An edge in the making: its stations, its own row, and what joined tables add to that. */
public final class Stretch {
  /** A dash here is refused, since as an empty cell it would drop the edge's inspections. */
  private static final Set<Column> NO_DASH =
      Set.of(TrackColumns.COST, EdgeFields.PERIOD.column().orElseThrow());

  final Table.Row row;
  String from;
  String to;

  /** Its own id; empty where it has yet to be numbered. */
  String id;

  double share = 1;
  double costFactor = 1;
  OptionalDouble length = OptionalDouble.empty();
  List<GeoPoint> course = List.of();
  final List<Value> joined = new ArrayList<>(0);
  List<String> tags = List.of();

  /** What the rules ask of it; empty if none speaks of it. */
  Optional<List<Due>> rules = Optional.empty();

  public Stretch(Table.Row row, String from, String to) {
    this.row = row;
    this.from = from;
    this.to = to;
    id = row.get(TrackColumns.ID).text();
  }

  /** Gives it a length in km, which is its cost where no cell gives one. */
  public Stretch measured(double kilometres) {
    length = OptionalDouble.of(kilometres);
    return this;
  }

  /** Makes it one piece of a drawn line, with that share of the line's cost and times. */
  public Stretch piece(String pieceId, double part, List<GeoPoint> points) {
    id = pieceId;
    share = part;
    course = points;
    return this;
  }

  /** Converts the cost that its row gives. */
  public void costTimes(double factor) {
    costFactor = factor;
  }

  /** The cells of a column that pass a test, in its own row and then in the joined ones. */
  List<Value> cells(Column column, Predicate<Value> test) {
    Value own = row.get(column).shared(share);
    if (joined.isEmpty()) {
      return test.test(own) ? List.of(own) : List.of();
    }
    return Stream.concat(
            Stream.of(own), joined.stream().filter(cell -> cell.column().equals(column)))
        .filter(test)
        .toList();
  }

  /** The cells that say something. */
  List<Value> given(Column column) {
    return cells(column, cell -> !cell.isNone() || (!cell.isEmpty() && NO_DASH.contains(column)));
  }

  /** The first cell that says something, or else its own. */
  Value first(Column column) {
    List<Value> given = given(column);
    return given.isEmpty() ? row.get(column) : given.get(0);
  }

  Value first(FileField<Edge, ?> field) {
    return first(field.column().orElseThrow());
  }
}
