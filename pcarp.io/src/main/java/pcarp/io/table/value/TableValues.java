package pcarp.io.table.value;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.grid.YesOrNo;
import pcarp.io.table.header.ColumnHeading;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TrackColumns;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TrackRow;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.Horizon;

/** Reads the cells of one table. Each table has its own decimal mark and units. */
public final class TableValues {
  final Source source;
  final DayCells days;
  final DateOrder dateOrder;

  private final TrackColumns columns;
  private final Map<TrackField, AmountColumn> amounts = new EnumMap<>(TrackField.class);
  private final boolean emptyMeansNo;

  /** {@code units} is the row of units under the header, if there is one. */
  public TableValues(
      TrackColumns columns,
      List<TrackRow> rows,
      Optional<TableRow> units,
      InstanceOptions options,
      Consumer<String> notices) {
    this.columns = columns;
    HeaderRow header = columns.header();
    source = header.source();
    units.ifPresent(columns::checkPeriodUnit);
    DecimalMarks decimals = new DecimalMarks(header.grid, rows, options.hints(), notices);
    Dates calendar = Horizon.calendar(Dates.NONE, options);
    Set<TrackField> inWeeks = EnumSet.noneOf(TrackField.class);
    days =
        new DayCells(
            source, decimals, new ClosedDays(source, calendar, notices), calendar, inWeeks);
    for (TrackField field : TrackField.values()) {
      int column = columns.of(field);
      String withUnit =
          header.text(column) + units.map(row -> " " + row.cell(column).text()).orElse("");
      amounts.put(
          field,
          new AmountColumn(
              field, field.givesTime() ? withUnit : header.text(column), source, decimals));
      if (ColumnHeading.isInWeeks(withUnit)) {
        inWeeks.add(field);
      }
    }
    dateOrder =
        DateOrder.of(
            Stream.of(TrackField.CLOSED, TrackField.LAST, TrackField.NEXT)
                .filter(columns::has)
                .flatMap(field -> rows.stream().map(row -> row.cell(field).text())));
    // A column that only ticks some rows says no by leaving the others empty.
    emptyMeansNo =
        columns.has(TrackField.REQUIRED)
            && rows.stream()
                .allMatch(row -> YesOrNo.of(row.cell(TrackField.REQUIRED)).orElse(true));
    if (emptyMeansNo && rows.stream().anyMatch(row -> row.cell(TrackField.REQUIRED).isEmpty())) {
      notices.accept(
          "%s: no cell of %s says no, so the empty ones are read as no."
              .formatted(source.name(), header.name(columns.of(TrackField.REQUIRED))));
    }
  }

  public boolean has(TrackField field) {
    return columns.has(field);
  }

  AmountColumn amounts(TrackField field) {
    return requireNonNull(amounts.get(field));
  }

  boolean emptyMeansNo() {
    return emptyMeansNo;
  }
}
