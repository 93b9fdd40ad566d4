package pcarp.io.table.rota;

import java.util.List;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;

/** The columns of a rota. */
final class RotaColumns {
  static final Column VEHICLE = text("vehicle", "vehicle vehiclename unit train car");
  static final Column DATE =
      Column.of("date", Content.DATES).headedBestFirst("date inspectiondate datum data", "");
  static final Column DAY = Column.of("day", Content.DATES).headedBestFirst("day", "");
  static final Column FROM = text("from", "from fromstation origin origem von");
  static final Column TO = text("to", "to tostation destination destino nach");
  static final Column VIA = text("via", "via");
  static final Column EDGE = text("edge", "edge edgeid");
  static final Column ACTION = text("action", "action");
  static final Column PROGRAMME = text("programme", "programme programmes program");
  static final Column RECORDS = text("records", "records");
  static final Column REF = text("ref", "ref");
  static final Column SHIFT_FROM = text("shift-from", "shiftfrom");
  static final Column SHIFT_TIME = text("shift-time", "shifttime");

  static final TableKind KIND =
      new TableKind(
          "a rota",
          "crossings|rota|roster",
          List.of(
              VEHICLE,
              DATE,
              DAY,
              FROM,
              TO,
              VIA,
              EDGE,
              ACTION,
              PROGRAMME,
              RECORDS,
              REF,
              SHIFT_FROM,
              SHIFT_TIME),
          header -> missing(header).isEmpty());

  private RotaColumns() {}

  /** Whether a table is one that pcarp wrote, with a row for each crossing and rest. */
  static boolean isOurs(TableHeader header) {
    return header.has(ACTION) && header.has(DAY) && (header.has(EDGE) || header.has(REF));
  }

  private static Column text(String word, String headers) {
    return Column.of(word, Content.TEXT).headedBestFirst(headers, "");
  }

  /** Those that every rota needs, and a header lacks. */
  static List<Column> missing(TableHeader header) {
    return List.of(VEHICLE, header.names(DAY) ? DAY : DATE, FROM, TO).stream()
        .filter(column -> !header.names(column))
        .toList();
  }
}
