package pcarp.io.table;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableRole;
import pcarp.io.table.header.TrackColumns;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.StationNames;
import pcarp.io.table.row.TableBody;
import pcarp.io.table.row.TrackRows;
import pcarp.io.table.station.StationList;
import pcarp.io.table.value.Stretch;
import pcarp.io.table.value.TableValues;

/** A table with a row for each edge. */
record EdgeRows(TableHeader header, InstanceOptions options, Consumer<String> notices)
    implements TrackLayout {
  @Override
  public Optional<HeaderRow> stationHeader() {
    return Optional.empty();
  }

  @Override
  public boolean hasCosts() {
    return header.hasCosts();
  }

  @Override
  public ListedTrack read(List<Integer> keyColumns, boolean costsJoined) throws IOException {
    Set<TrackField> needed =
        costsJoined
            ? Set.of(TrackField.FROM, TrackField.TO)
            : Set.of(TrackField.FROM, TrackField.TO, TrackField.COST);
    TrackColumns columns =
        new TrackColumns(
            header,
            new TableRole(EnumSet.allOf(TrackField.class), needed, Set.copyOf(keyColumns), true),
            notices);
    StationNames names = new StationNames(header, columns, notices);
    TrackRows rows = new TrackRows(columns, keyColumns);
    TableBody body =
        new TableBody(
            header.row,
            List.of(columns.of(TrackField.FROM), columns.of(TrackField.TO)),
            columns.of(TrackField.COST));
    body.read(
        "track",
        row -> {
          refuseSecondRowOfAnEdge(row, columns);
          rows.add(row, names.read(row, TrackField.FROM), names.read(row, TrackField.TO));
        },
        notices);
    TableValues values = new TableValues(columns, rows.all(), body.units(), options, notices);
    return new ListedTrack(
        rows.all().stream().map(row -> new Stretch(values, row, row.from(), row.to())).toList(),
        new StationList(header.row.source()),
        true);
  }

  /** Read as it stands, it would be a parallel track that is open when the other is closed. */
  private static void refuseSecondRowOfAnEdge(TableRow row, TrackColumns columns) {
    if (!row.merges().isEmpty()
        && Stream.of(TrackField.FROM, TrackField.TO, TrackField.COST, TrackField.ID)
            .filter(columns::has)
            .allMatch(field -> row.takesFromAbove(columns.of(field)))) {
      throw row.source()
          .error(
              row.line(),
              "merged cells make this row part of the edge above it. Put each edge's values in one row, or give parallel tracks their own ids.");
    }
  }
}
