package pcarp.io.table.value;

import java.util.Set;
import pcarp.api.Dates;
import pcarp.io.Source;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TrackRow;
import pcarp.lib.notation.DaySpans;

/**
 * Reads the cells that count days: a period or a gap, and a list of closed days.
 *
 * @param inWeeks the fields whose header says that their numbers are weeks
 */
record DayCells(
    Source source,
    DecimalMarks decimals,
    ClosedDays closed,
    Dates calendar,
    Set<TrackField> inWeeks) {

  int period(TrackRow row) {
    return span(row, TrackField.PERIOD, "track that needs no inspection");
  }

  /** No two passes fall on one day, so a gap of 0 is no other rule than one of 1. */
  int minGap(TrackRow row) {
    return Numeral.of(row.cell(TrackField.MIN_GAP)).withPoint() == 0
        ? 1
        : span(row, TrackField.MIN_GAP, "no such rule");
  }

  private int span(TrackRow row, TrackField field, String whatEmptyMeans) {
    Numeral numeral = Numeral.of(row.cell(field));
    double count = decimals.value(numeral, row, field, row.cell(field));
    String unit = numeral.unit().isEmpty() && inWeeks.contains(field) ? "weeks" : numeral.unit();
    return DaySpans.of(count, unit, calendar)
        .orElseThrow(
            () ->
                source.error(
                    row.line(),
                    row.says(field)
                        + DaySpans.months(count, unit, calendar)
                            .orElse(
                                ", not a whole number of days from 1 up. Write it like 14 or 2 weeks, or leave it empty for "
                                    + whatEmptyMeans
                                    + ".")));
  }
}
