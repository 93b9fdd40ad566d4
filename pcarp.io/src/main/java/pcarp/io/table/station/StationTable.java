package pcarp.io.table.station;

import static pcarp.io.table.station.StationColumns.ID;
import static pcarp.io.table.station.StationColumns.NAME;
import static pcarp.io.table.station.StationColumns.STABLING;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.Advice;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.value.Table;

/**
 * A table of stations.
 *
 * @param askedFor whether {@code --stations} names it, or it is only a sheet beside the track
 */
public record StationTable(TableHeader header, boolean askedFor) {
  private static final TableKind KIND =
      new TableKind(
          "stations",
          "station",
          StationColumns.ALL,
          header -> (header.names(ID) || header.names(NAME)) && header.count() > 1);

  /** That of {@code --stations}; or else, with a range, a sheet of the track's workbook. */
  public static Optional<StationTable> find(
      TableFiles files, InstanceOptions options, ColumnChoices choices) throws IOException {
    if (options.stations().isPresent()) {
      TableFile file = files.open("--stations", options.stations().get());
      return Optional.of(
          new StationTable(files.take(KIND.one(file, KIND.headers(file, choices))), true));
    }
    List<TableHeader> sheets =
        options.range().isPresent() ? KIND.best(files.sheets(KIND, choices)) : List.of();
    return sheets.size() == 1 && KIND.isComplete().test(sheets.get(0))
        ? Optional.of(new StationTable(files.take(sheets.get(0)), false))
        : Optional.empty();
  }

  /**
   * The station that each end of an edge means, for those that the table has.
   *
   * @param ends what the edges call their stations
   * @param known what is known of those already; a name there finds a station too
   */
  public Map<String, ListedStation> match(
      Set<String> ends,
      StationList known,
      boolean inShifts,
      InstanceOptions options,
      Consumer<String> notices)
      throws IOException {
    int[] hits =
        hits(
            Stream.concat(
                ends.stream(),
                known.all().stream().flatMap(listed -> listed.station().name().stream())));
    if (Stream.of(ID, NAME)
        .flatMap(column -> header.all(column).stream())
        .allMatch(place -> hits[place] == 0)) {
      if (askedFor) {
        throw noneFound(ends, hits);
      }
      notices.accept(noneFound(ends, hits).getMessage() + " The sheet is ignored.");
      return Map.of();
    }
    // Of several columns of ids, the edges tell which they use.
    int id = header.all(ID).stream().max(Comparator.comparingInt(place -> hits[place])).orElse(-1);
    StationRows described = new StationRows(header, id, inShifts, notices);
    boolean placed = header.has(StationColumns.LATITUDE) || header.has(StationColumns.POSITION);
    header.noteIgnored(
        (placed ? "" : "No coordinates are read. ")
            + (inShifts ? header.offerAnswers(STABLING) : ""),
        notices);
    Table table = new Table(header, List.of(described.key()), FileLimits.ROWS, options, notices);
    StationList stations = new StationList(table.source);
    for (Table.Row row :
        table
            .read("station", Stream.of(ID, NAME).filter(header::has).toList())
            .someRows("station")) {
      stations.add(
          described.read(row),
          contradiction -> {
            throw PcarpException.badInput(
                contradiction + " Make the rows agree, or give two stations an id each.");
          });
    }
    return new StationMatching(table.source, stations, notices)
        .match(ends, known, header.has(STABLING));
  }

  /** For each column, how many of its cells are stations of the track, whatever their case. */
  private int[] hits(Stream<String> stations) throws IOException {
    Set<String> lower =
        stations.map(text -> text.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    int[] hits = new int[header.row.row.width()];
    header.row.rowsBelow(
        row -> {
          for (int place = 0; place < Math.min(hits.length, row.cells().size()); place++) {
            hits[place] += lower.contains(row.peek(place).text().toLowerCase(Locale.ROOT)) ? 1 : 0;
          }
          return true;
        });
    return hits;
  }

  private PcarpException noneFound(Set<String> ends, int[] hits) {
    HeaderRow row = header.row;
    Advice advice =
        row.headed().stream().map(row::text).anyMatch(ends::contains)
            ? Advice.of(
                "This row looks like a station. Add a header above it, with id and any of name, latitude, longitude and stabling.")
            : header.offer(
                ID,
                row.headed().stream().filter(place -> hits[place] > 0).toList(),
                "Is it the right file? If the track has these ids in other columns, name those with --column from= and to=.");
    return row.error(
        advice.after(
            "no column of ids or names has the track's stations, such as %s; the header has %s. "
                .formatted(Source.quote(ends.iterator().next()), row.names(row.headed()))));
  }
}
