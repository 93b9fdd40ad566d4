package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pcarp.api.Dates;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.SideTableReader;
import pcarp.api.io.Statement;
import pcarp.io.FileLimits;
import pcarp.io.field.VehicleFields;
import pcarp.io.table.calendar.CalendarTables;
import pcarp.io.table.calendar.HolidayTable;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.rules.RuleTable;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DateSpellings;
import pcarp.lib.text.Words;

/** A table beside the track as texts that need nothing else of their file to be understood. */
final class TableTexts {
  private TableTexts() {}

  /** Notices are given when the table is read for a plan. */
  private static void ignore(String notice) {}

  static Statement.Table of(SideTableReader.Kind kind, Path track, InstanceOptions options)
      throws IOException {
    boolean isWorkbook = track.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    try (TableFile own =
            isWorkbook ? TableFile.workbook(track, options, TableTexts::ignore) : null;
        TableFiles files = new TableFiles(Optional.ofNullable(own), options, TableTexts::ignore)) {
      List<TableHeader> headers =
          switch (kind) {
            case FLEET -> FleetTable.header(files, options).stream().toList();
            case RULES ->
                RuleTable.find(files, true, options, TableTexts::ignore)
                    .map(rules -> rules.header)
                    .stream()
                    .toList();
            case POSSESSIONS -> new CalendarTables(files, options, TableTexts::ignore).possessions;
            case HOLIDAYS -> new CalendarTables(files, options, TableTexts::ignore).holidays;
          };
      Set<String> names = new LinkedHashSet<>();
      List<Map<String, String>> rows = new ArrayList<>();
      for (TableHeader header : headers) {
        Table table =
            kind == SideTableReader.Kind.HOLIDAYS && header.count() == 0
                ? new HolidayTable(header, Dates.NONE, TableTexts::ignore).table(options)
                : whole(header, options);
        header.columns().forEach(column -> names.add(name(column, header)));
        for (Table.Row row : table.rows) {
          rows.add(new HashMap<>());
          header
              .columns()
              .forEach(
                  column ->
                      rows.get(rows.size() - 1).put(name(column, header), text(row.get(column))));
        }
      }
      return table(kind, names, rows);
    }
  }

  static Statement.Table table(
      SideTableReader.Kind kind, Collection<String> names, List<Map<String, String>> rows) {
    return new Statement.Table(
        kind.name().toLowerCase(Locale.ROOT),
        List.copyOf(names),
        rows.stream()
            .map(row -> names.stream().<Object>map(name -> row.getOrDefault(name, "")).toList())
            .toList());
  }

  /** With the columns that no reader knows, such as a class or a note. */
  private static Table whole(TableHeader header, InstanceOptions options) throws IOException {
    header.settle(true, TableTexts::ignore);
    header
        .spare()
        .forEach(place -> header.assign(Column.of(header.row.text(place), Content.TEXT), place));
    return new Table(header, List.of(), FileLimits.ROWS, options, TableTexts::ignore)
        .read("row", header.columns());
  }

  private static String name(Column column, TableHeader header) {
    return VehicleFields.SPEED.column().orElseThrow().equals(column)
            && FleetTable.limitsOnlyInspection(header)
        ? "inspection speed"
        : column.word();
  }

  private static String text(Value cell) {
    Content content = cell.column().content();
    if (cell.isNone() || (content != Content.DATES && !content.isNumber())) {
      return cell.text();
    }
    return switch (content) {
      case DATES -> cell.row().placed(() -> DateSpellings.toIso(cell.days(), cell.says()));
      case DAYS -> cell.withUnit();
      default ->
          cell.quantity()
              .map(given -> (Words.exact(given.amount()) + " " + given.unit()).strip())
              .orElse(cell.text());
    };
  }
}
