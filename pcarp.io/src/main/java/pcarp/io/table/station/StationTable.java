package pcarp.io.table.station;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import pcarp.api.PcarpException;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.StationField;
import pcarp.io.table.header.StationHeader;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TableBody;
import pcarp.lib.text.Words;

/** A table of stations, as {@code --stations} or a workbook's sheet gives it. */
public final class StationTable {
  private static final List<StationField> FIELDS =
      List.of(
          StationField.STATION,
          StationField.NAME,
          StationField.LATITUDE,
          StationField.LONGITUDE,
          StationField.POSITION,
          StationField.STABLING);
  private static final int TWO_FIELDS = 100;

  private final StationHeader header;
  private final HeaderRow row;
  private final boolean askedFor;

  private StationTable(StationHeader header, boolean askedFor) {
    this.header = header;
    this.askedFor = askedFor;
    row = header.row;
  }

  /** The table that {@code --stations} names. {@code taken} tells the sheets that serve already. */
  public static StationTable in(TableFile file, ColumnChoices choices, Predicate<HeaderRow> taken)
      throws IOException {
    List<HeaderSearch.ScoredHeader> best = HeaderSearch.best(search(file, choices, taken));
    if (best.isEmpty()) {
      throw file.source()
          .error(
              "--stations finds no table of stations here. Add a sheet with id, and any of name, latitude, longitude and stabling.");
    }
    List<HeaderRow> sheets = likeliest(best, choices);
    if (sheets.size() > 1 && best.get(0).score() >= TWO_FIELDS) {
      throw several(file, sheets);
    }
    return new StationTable(new StationHeader(sheets.get(0), choices), true);
  }

  /** The sheet of stations in the workbook of the track, if it has one. */
  public static Optional<StationTable> sheetOf(
      TableFile file, ColumnChoices choices, Predicate<HeaderRow> taken) throws IOException {
    List<HeaderRow> sheets =
        likeliest(
            search(file, choices, taken).stream()
                .filter(found -> found.score() >= TWO_FIELDS)
                .toList(),
            choices);
    return sheets.size() == 1
        ? Optional.of(new StationTable(new StationHeader(sheets.get(0), choices), false))
        : Optional.empty();
  }

  private static PcarpException several(TableFile file, List<HeaderRow> sheets) {
    return file.source()
        .error(
            "the sheets %s each hold stations. Hide all but one, or save that one on its own."
                .formatted(
                    Source.some(
                        sheets.stream().map(sheet -> quote(sheet.grid.title())).toList(), 8)));
  }

  private static List<HeaderSearch.ScoredHeader> search(
      TableFile file, ColumnChoices choices, Predicate<HeaderRow> taken) throws IOException {
    ToIntFunction<HeaderRow> score =
        row -> {
          StationHeader header = new StationHeader(row, choices);
          long fields = fields(header);
          return header.namesStations() && fields > 1
              ? TWO_FIELDS
              : HeaderSearch.partial(row, fields);
        };
    return new HeaderSearch(score, TWO_FIELDS)
        .in(file).stream().filter(found -> !taken.test(found.header())).toList();
  }

  private static long fields(StationHeader header) {
    return FIELDS.stream().filter(header::names).count();
  }

  /** Of several sheets, those that say most of stations; and of those, any that is named so. */
  private static List<HeaderRow> likeliest(
      List<HeaderSearch.ScoredHeader> sheets, ColumnChoices choices) {
    return HeaderSearch.best(
            sheets.stream()
                .map(HeaderSearch.ScoredHeader::header)
                .map(
                    sheet ->
                        new HeaderSearch.ScoredHeader(
                            sheet,
                            2 * (int) fields(new StationHeader(sheet, choices))
                                + (Folding.of(sheet.grid.title()).contains("station") ? 1 : 0)))
                .toList())
        .stream()
        .map(HeaderSearch.ScoredHeader::header)
        .toList();
  }

  public HeaderRow header() {
    return row;
  }

  /**
   * The station that each end of an edge means, for those that the table has.
   *
   * @param ends what the edges call their stations
   * @param known what is known of those already; a name there finds a station too
   */
  public Map<String, ListedStation> match(
      Set<String> ends, StationList known, boolean inShifts, Consumer<String> notices)
      throws IOException {
    Set<String> wanted = new HashSet<>(ends);
    known.all().forEach(listed -> listed.station().name().ifPresent(wanted::add));
    int[] hits = hits(wanted);
    int id = idColumn(hits);
    if (!askedFor
        && hits(id, hits) == 0
        && header.all(StationField.NAME).stream().allMatch(name -> hits[name] == 0)) {
      notices.accept(noneFound(ends, hits).getMessage() + " The sheet is ignored.");
      return Map.of();
    }
    int name = StationColumns.names(header, id, notices);
    if (hits(id, hits) + hits(name, hits) == 0) {
      throw noneFound(ends, hits);
    }
    StationColumns columns = new StationColumns(header, id, name, inShifts, notices);
    row.noteTitle(notices);
    noteIgnored(columns, inShifts, notices);
    StationList stations = new StationList(row.source());
    new TableBody(row, columns.keys(), -1)
        .read(
            "station",
            cells ->
                stations.add(
                    columns.read(cells),
                    contradiction -> {
                      throw PcarpException.badInput(
                          contradiction + " Make the rows agree, or give two stations an id each.");
                    }),
            notices);
    return new StationMatching(row.source(), stations, notices)
        .match(ends, known, columns.hasStabling());
  }

  /** For each column, how many of its cells are stations of the track, whatever their case. */
  private int[] hits(Set<String> wanted) throws IOException {
    Set<String> lower =
        wanted.stream().map(text -> text.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    int[] hits = new int[row.row.width()];
    row.rowsBelow(
        cells -> {
          for (int column = 0; column < Math.min(hits.length, cells.cells().size()); column++) {
            hits[column] +=
                lower.contains(cells.peek(column).text().toLowerCase(Locale.ROOT)) ? 1 : 0;
          }
          return true;
        });
    return hits;
  }

  private static int hits(int column, int[] hits) {
    return column < 0 ? 0 : hits[column];
  }

  /** Of several columns of ids, the edges tell which they use. */
  private int idColumn(int[] hits) {
    List<Integer> columns = new ArrayList<>(header.candidates(StationField.STATION));
    columns.addAll(header.all(StationField.STATION));
    return columns.stream().max(Comparator.comparingInt(column -> hits[column])).orElse(-1);
  }

  private PcarpException noneFound(Set<String> ends, int[] hits) {
    List<Integer> fitting = row.headed().stream().filter(column -> hits[column] > 0).toList();
    String advice;
    if (row.headed().stream().map(row::text).anyMatch(ends::contains)) {
      advice =
          "This row looks like a station. Add a header above it, with id and any of name, latitude, longitude and stabling.";
    } else if (fitting.size() == 1) {
      advice =
          "%s holds them, so give %s."
              .formatted(row.withValues(fitting), row.option("station", fitting.get(0)));
    } else {
      advice =
          fitting.isEmpty()
              ? "Is it the right file? If the track has these ids in other columns, name those with --column from= and to=."
              : row.choice("station", fitting);
    }
    return row.error(
        "no column of ids or names has the track's stations, such as %s; the header has %s. %s"
            .formatted(quote(ends.iterator().next()), row.names(row.headed()), advice));
  }

  private void noteIgnored(StationColumns columns, boolean inShifts, Consumer<String> notices) {
    List<Integer> ignored =
        row.headed().stream().filter(column -> !columns.used().contains(column)).toList();
    if (ignored.isEmpty()) {
      return;
    }
    List<Integer> answers =
        ignored.stream()
            .filter(
                column ->
                    inShifts
                        && !columns.hasStabling()
                        && row.sample(column).fits(TrackField.REQUIRED))
            .toList();
    String advice = " --column FIELD=HEADER reads one as name, latitude, longitude or stabling.";
    if (answers.size() == 1) {
      advice =
          " If %s says where a vehicle may spend the night, give %s."
              .formatted(row.withValues(answers), row.option("stabling", answers.get(0)));
    } else if (answers.size() > 1) {
      advice = " " + row.choice("stabling", answers);
    }
    row.placed(notices)
        .accept(
            "ignored %s: %s.%s%s"
                .formatted(
                    Words.count(ignored.size(), "column"),
                    row.names(ignored),
                    columns.hasPositions() ? "" : " No coordinates are read.",
                    advice));
  }
}
