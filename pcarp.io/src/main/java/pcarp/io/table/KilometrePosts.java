package pcarp.io.table;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.StationField;
import pcarp.io.table.header.StationHeader;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableRole;
import pcarp.io.table.header.TrackColumns;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TableBody;
import pcarp.io.table.row.TrackRow;
import pcarp.io.table.row.TrackRows;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationColumns;
import pcarp.io.table.station.StationList;
import pcarp.io.table.value.FieldValue;
import pcarp.io.table.value.Stretch;
import pcarp.io.table.value.TableValues;
import pcarp.lib.text.Words;

/** A table of stations by line and kilometre, in any order. Each two neighbours make an edge. */
final class KilometrePosts implements TrackLayout {
  /** What a row can say of the track that follows its station. */
  private static final Set<TrackField> ONWARD =
      Set.of(
          TrackField.PERIOD,
          TrackField.PENALTY,
          TrackField.CLOSED,
          TrackField.REQUIRED,
          TrackField.SPEED,
          TrackField.ONLY,
          TrackField.ONE_WAY,
          TrackField.MIN_GAP,
          TrackField.LAST);

  private record Post(TrackRow row, BigDecimal km) {
    String station() {
      return row.from();
    }
  }

  private final TableHeader header;
  private final StationHeader posts;
  private final HeaderRow row;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final Set<String> noted = new HashSet<>();

  KilometrePosts(
      TableHeader header, StationHeader posts, InstanceOptions options, Consumer<String> notices) {
    this.header = header;
    this.posts = posts;
    this.options = options;
    this.notices = notices;
    row = header.row;
  }

  /** How many of line, station and km a header names. */
  static long named(StationHeader posts) {
    return Stream.of(
            posts.names(StationField.LINE), posts.namesStations(), posts.names(StationField.KM))
        .filter(found -> found)
        .count();
  }

  @Override
  public TableHeader header() {
    return header;
  }

  @Override
  public Optional<HeaderRow> stationHeader() {
    return Optional.of(row);
  }

  @Override
  public boolean hasCosts() {
    return true;
  }

  @Override
  public ListedTrack read(List<Integer> keyColumns, boolean costsJoined) throws IOException {
    int line = posts.only(StationField.LINE);
    int km = posts.only(StationField.KM);
    int id = idColumn();
    StationColumns described =
        new StationColumns(
            posts,
            id,
            StationColumns.names(posts, id, notices),
            options.range().isPresent(),
            notices);
    Set<Integer> used = new HashSet<>(described.used());
    used.addAll(List.of(line, km));
    checkColumns(line, km, described, used);
    used.addAll(keyColumns);
    TrackColumns columns =
        new TrackColumns(header, new TableRole(ONWARD, Set.of(), used, false), notices);
    columns.assign(TrackField.KM, km);
    noteLayout(line, described.keys().get(0), columns);

    StationList stations = new StationList(row.source());
    TrackRows rows = new TrackRows(columns, keyColumns);
    Map<String, List<TrackRow>> lines = new LinkedHashMap<>();
    TableBody body =
        new TableBody(
            row,
            line < 0
                ? List.of(described.keys().get(0), km)
                : List.of(described.keys().get(0), line),
            km);
    body.read(
        "station",
        cells -> {
          ListedStation station = described.read(cells);
          stations.add(
              station,
              contradiction ->
                  noteOnce("station", contradiction + " Here and below, the first row holds."));
          if (line >= 0 && cells.cell(line).isEmpty()) {
            throw row.source()
                .error(
                    cells.line(),
                    "the station "
                        + quote(station.id())
                        + " has no line. Fill it in, or delete the row.");
          }
          lines
              .computeIfAbsent(cells.cell(line).text(), name -> new ArrayList<>())
              .add(rows.add(cells, station.id(), ""));
        },
        notices);
    noteLines(lines);
    TableValues values = new TableValues(columns, rows.all(), body.units(), options, notices);
    List<Stretch> stretches = new ArrayList<>();
    lines.values().forEach(stops -> link(stops, values, stretches));
    if (stretches.isEmpty()) {
      throw row.error(
          "no line has two stations, so there is no track. Is %s the column of lines?"
              .formatted(row.name(line)));
    }
    return new ListedTrack(stretches, stations, false);
  }

  /** A column of ids that never repeats where the names do may only count the rows. */
  private int idColumn() {
    List<Integer> ids = posts.all(StationField.STATION);
    if (posts.isChosen(StationField.STATION) || ids.isEmpty()) {
      return posts.only(StationField.STATION);
    }
    List<Integer> repeating =
        ids.stream().filter(column -> row.sample(column).hasRepeats()).toList();
    List<Integer> names =
        posts.candidates(StationField.NAME).stream()
            .filter(column -> row.sample(column).hasRepeats())
            .toList();
    if (repeating.isEmpty() && !names.isEmpty() && row.sample(ids.get(0)).holdsNumbers()) {
      throw row.error(row.choice("station", Stream.concat(ids.stream(), names.stream()).toList()));
    }
    return repeating.size() == 1 ? repeating.get(0) : posts.only(StationField.STATION);
  }

  /**
   * A table without a column of lines is one line only where no column is left that could be it.
   */
  private void checkColumns(int line, int km, StationColumns described, Set<Integer> used) {
    List<Integer> spare =
        row.headed().stream()
            .filter(
                column ->
                    !used.contains(column)
                        && ONWARD.stream()
                            .noneMatch(field -> header.candidates(field).contains(column)))
            .toList();
    if (km < 0) {
      throw missing(
          "km",
          spare.stream().filter(column -> row.sample(column).fits(TrackField.KM)).toList(),
          "");
    }
    List<Integer> full =
        spare.stream().filter(column -> row.sample(column).fits(TrackField.ID)).toList();
    if (described.keys().isEmpty()) {
      throw missing("station", full, "");
    }
    List<Integer> repeating =
        spare.stream().filter(column -> row.sample(column).hasRepeats()).toList();
    if (line < 0 && !posts.isChosen(StationField.LINE) && !repeating.isEmpty()) {
      throw missing(
          "line",
          repeating.stream().filter(full::contains).toList(),
          " If all stations are on one line, give --column line=.");
    }
    if (line == km || described.keys().contains(line) || described.keys().contains(km)) {
      throw row.error(
          "one column is given for two of line, station and km. Give each its own --column.");
    }
  }

  private PcarpException missing(String field, List<Integer> fitting, String otherWay) {
    String advice =
        fitting.isEmpty()
            ? "Add one. A table of stations alone goes after --stations."
            : row.choice(field, fitting);
    if (fitting.size() == 1) {
      advice =
          "If %s is it, give %s."
              .formatted(row.withValues(fitting), row.option(field, fitting.get(0)));
    }
    return row.error(
        "this looks like stations by line and kilometre, but no column is headed \"%s\" or the like; the header has %s. %s%s"
            .formatted(field, row.names(row.headed()), advice, otherWay));
  }

  private void noteLayout(int line, int station, TrackColumns columns) {
    List<Integer> onward = ONWARD.stream().filter(columns::has).map(columns::of).sorted().toList();
    row.placed(notices)
        .accept(
            "read as stations (%s) by line (%s) and kilometre (%s), with an edge between each two neighbours.%s"
                .formatted(
                    row.name(station),
                    line < 0 ? "all on one" : row.name(line),
                    row.name(columns.of(TrackField.KM)),
                    onward.isEmpty()
                        ? ""
                        : " Each edge takes "
                            + row.names(onward)
                            + " from its station with the lower kilometre."));
  }

  private void noteLines(Map<String, List<TrackRow>> lines) {
    Map<String, String> spellings = new HashMap<>();
    List<String> single = new ArrayList<>();
    lines.forEach(
        (name, stops) -> {
          String first =
              spellings.putIfAbsent(
                  Folding.withoutPunctuation(
                      name.replaceFirst("[.,]0+$", "").replaceFirst("^0+", "")),
                  name);
          if (first != null) {
            noteOnce(
                "line",
                "%s: the lines %s and %s count as two. If they are one, spell them alike."
                    .formatted(row.source().place(stops.get(0).line()), quote(name), quote(first)));
          }
          if (stops.size() == 1) {
            single.add(quote(name));
          }
        });
    if (!single.isEmpty()) {
      notices.accept(
          "%s: no edge comes of %s with only one station: %s."
              .formatted(
                  row.source().name(), Words.count(single.size(), "line"), Source.some(single, 3)));
    }
  }

  /** Differences are taken in decimals, so that 9.3 less 4.1 is 5.2. */
  private void link(List<TrackRow> line, TableValues values, List<Stretch> stretches) {
    List<Post> stops =
        line.stream()
            .map(stop -> new Post(stop, kilometre(new FieldValue(values, stop, TrackField.KM, 1))))
            .sorted(Comparator.comparing(Post::km).thenComparing(Post::station))
            .toList();
    for (int next = 1; next < stops.size(); next++) {
      Post from = stops.get(next - 1);
      Post to = stops.get(next);
      double length = to.km().subtract(from.km()).doubleValue();
      if (!from.station().equals(to.station())) {
        stretches.add(
            new Stretch(values, from.row(), from.station(), to.station()).measured(length));
      } else if (length > 0) {
        noteOnce(
            "jump",
            "%s: %s is also the station before it on its line (%s %d). Here and below, no edge joins a station to itself."
                .formatted(
                    row.source().place(to.row().line()),
                    quote(to.station()),
                    row.source().unit(),
                    from.row().line()));
      }
    }
  }

  private static BigDecimal kilometre(FieldValue km) {
    double value = km.amount();
    if (!Double.isFinite(value)) {
      throw km.error(", which is too large. Correct it.");
    }
    return BigDecimal.valueOf(value);
  }

  private void noteOnce(String subject, String notice) {
    if (noted.add(subject)) {
      notices.accept(notice);
    }
  }
}
