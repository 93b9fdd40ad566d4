package pcarp.io.table.value;

import static pcarp.io.Source.quote;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.io.Source;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TrackRow;

/** A column of amounts. Its cells may carry a unit, as long as it is always the same. */
final class AmountColumn {
  private final TrackField field;
  private final ColumnUnits units;
  private final Source source;
  private final DecimalMarks decimals;
  private final String headed;
  private @Nullable String unit;

  AmountColumn(TrackField field, String header, Source source, DecimalMarks decimals) {
    this.field = field;
    this.source = source;
    this.decimals = decimals;
    units = ColumnUnits.of(field);
    headed = units.inHeader(header).orElse("");
  }

  /** The unit of the cells that have been read, or else the header's; empty where none is given. */
  String unit() {
    return Objects.toString(unit, headed);
  }

  double read(TrackRow row) {
    TableCell cell = row.cell(field);
    Numeral numeral = Numeral.of(units.withOneWordUnit(cell));
    double value = decimals.value(numeral, row, field, cell);
    // A bare number is in the header's unit.
    Optional<String> own =
        numeral.unit().isEmpty() ? Optional.of(headed) : units.named(numeral.unit());
    if (own.isEmpty() && units == ColumnUnits.PRICE && cell.kind() == TableCell.Kind.NUMBER) {
      own = Optional.of(numeral.unit()); // a format may show any currency
    }
    if ((headed.equals("min") || headed.equals("s")) && cell.text().matches("\\d+:\\d\\d")) {
      throw source.error(
          row.line(),
          "%s, which could be hours or minutes. Write it as %s:00 or 0:%2$s."
              .formatted(row.says(field), cell.text().replaceFirst("^\\d:", "0$0")));
    }
    if (Double.isNaN(value) || own.isEmpty()) {
      throw source.error(row.line(), row.says(field) + ", not a number. Write it like 12 or 7.5.");
    }
    if (unit != null && !unit.equals(own.get())) {
      throw source.error(
          row.line(),
          "%s, but those above have %s. Give the whole column in one unit."
              .formatted(row.says(field), unit.isEmpty() ? "no unit" : "the unit " + quote(unit)));
    }
    unit = own.get();
    return value;
  }
}
