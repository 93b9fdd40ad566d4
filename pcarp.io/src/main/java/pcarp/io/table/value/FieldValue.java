package pcarp.io.table.value;

import java.util.function.Supplier;
import pcarp.api.PcarpException;
import pcarp.api.railway.Days;
import pcarp.io.Folding;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.YesOrNo;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TrackRow;
import pcarp.lib.notation.DayNumbers;

/**
 * What one row says of one field.
 *
 * @param share how much of the row's cost and times falls to the edge, where a row makes several
 */
public record FieldValue(TableValues table, TrackRow row, TrackField field, double share) {
  public boolean isEmpty() {
    return row.cell(field).isEmpty() && !(field == TrackField.REQUIRED && table.emptyMeansNo());
  }

  /** Whether the cell is empty, or holds only the dash that people put for nothing. */
  public boolean isNone() {
    return cell().isEmpty() || cell().text().equals("-");
  }

  TableCell cell() {
    return row.cell(field);
  }

  public FieldValue shared(double part) {
    return new FieldValue(table, row, field, part);
  }

  public double amount() {
    boolean grows =
        field == TrackField.COST || field == TrackField.TIME || field == TrackField.TRANSIT;
    return table.amounts(field).read(row) * (grows ? share : 1);
  }

  public double notNegative() {
    double value = amount();
    if (value < 0) {
      throw error(", but cannot be negative. Correct it.");
    }
    return value;
  }

  /** The unit of the column, as far as it has been read; empty where none is given. */
  public String unit() {
    return table.amounts(field).unit();
  }

  public int period() {
    return table.days.period(row);
  }

  int minGap() {
    return isNone() ? 1 : table.days.minGap(row);
  }

  /** The cell in the light of its column: its unit, and the order of its days and months. */
  String dateOrSpan() {
    return table.dateOrder.settle(cell().asSpan(table.days.inWeeks().contains(field)));
  }

  public Days closedDays() {
    return table.days.closed().of(row, table.dateOrder);
  }

  public boolean isYes() {
    return !row.cell(field).isEmpty()
        && YesOrNo.of(row.cell(field))
            .orElseThrow(() -> error(", not yes or no. Write one of those, or 1 or 0."));
  }

  /** The value that holds where two rows give one. They must agree, but the lower speed holds. */
  public FieldValue together(FieldValue other) {
    if (isEmpty() || other.isEmpty()) {
      return other.isEmpty() ? this : other;
    }
    boolean agree =
        switch (field) {
          case PERIOD -> period() == other.period();
          case CLOSED -> closedDays().equals(other.closedDays());
          case ONLY -> Folding.of(cell().text()).equals(Folding.of(other.cell().text()));
          case MIN_GAP -> minGap() == other.minGap();
          case LAST, NEXT -> DayNumbers.alike(dateOrSpan(), other.dateOrSpan());
          case REQUIRED, ONE_WAY -> isYes() == other.isYes();
          default ->
              (notNegative() == other.notNegative() || field == TrackField.SPEED)
                  && (unit().isEmpty() || other.unit().isEmpty() || unit().equals(other.unit()));
        };
    if (!agree) {
      throw other.error(
          ", but in %s %s%s. Make the two agree, or delete one."
              .formatted(
                  place(),
                  row.says(field),
                  unit().equals(other.unit()) ? "" : ", in another unit"));
    }
    // A speed of 0 is one that is not known.
    boolean slower =
        field == TrackField.SPEED
            && other.amount() > 0
            && (amount() == 0 || other.amount() < amount());
    return slower ? other : this;
  }

  public String place() {
    return table.source.place(row.line());
  }

  public String says() {
    return row.says(field);
  }

  /** Runs a step, and puts the row's place in front of its complaint. */
  <T> T placed(Supplier<T> step) {
    return table.source.at(row.line(), step);
  }

  /** A refusal that goes on from what the cell {@link #says}. */
  public PcarpException error(String complaint) {
    return table.source.error(row.line(), says() + complaint);
  }
}
