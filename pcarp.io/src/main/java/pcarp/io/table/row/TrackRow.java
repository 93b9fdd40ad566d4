package pcarp.io.table.row;

import java.util.List;
import java.util.stream.Stream;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.TrackField;

/**
 * A row about track, whose values are still as they were typed.
 *
 * @param from its first station, or whatever else the row is about
 * @param to its second station; empty where it has none
 * @param cells a cell for each {@link TrackField}, and then the key of each joined table
 */
public record TrackRow(long line, String from, String to, List<TableCell> cells) {
  static final List<TrackField> FIELDS = List.of(TrackField.values());

  @SuppressWarnings("EnumOrdinal") // the cells are in the order of the fields, and never saved
  public TableCell cell(TrackField field) {
    return cells.get(field.ordinal());
  }

  /** The cell on which a joined table is matched, by the table's place among those. */
  public TableCell key(int table) {
    return cells.get(FIELDS.size() + table);
  }

  /** The cells that hold one number each, or nothing. */
  public Stream<TableCell> numbers() {
    return FIELDS.stream().filter(TrackField::isNumber).map(this::cell);
  }

  public String label() {
    return to.isEmpty() ? from : from + " - " + to;
  }

  /** The start of a complaint: {@code the period of Almelo - Hengelo is "two weeks"}. */
  public String says(TrackField field) {
    String value = cell(field).shown();
    return switch (field) {
      case CLOSED -> "the closed days of " + label() + " are " + value;
      case REQUIRED, ONLY, ONE_WAY ->
          "the \"%s\" cell of %s is %s".formatted(field.word().replace('-', ' '), label(), value);
      case MIN_GAP -> "the min gap of " + label() + " is " + value;
      case LAST, NEXT -> "the " + field.word() + " inspection of " + label() + " is " + value;
      default -> "the " + field.word() + " of " + label() + " is " + value;
    };
  }
}
