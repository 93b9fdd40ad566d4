package pcarp.io.table;

import static pcarp.io.table.TrackColumns.COST;
import static pcarp.io.table.TrackColumns.FROM;
import static pcarp.io.table.TrackColumns.TO;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.field.EdgeFields;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.rules.Tags;
import pcarp.io.table.station.StationList;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.text.Words;

/**
 * A table of {@code --with}. It adds columns to the edges that its rows match: by from and to,
 * which may be the ends of a section, or by a column that the track has too.
 */
final class JoinedTable {
  private static final List<Column> ADDED = TrackColumns.with(COST);
  private static final Column ONE_WAY = EdgeFields.ONE_WAY.column().orElseThrow();

  final TableHeader header;

  /** The shared column, here and in the table of track; or else from and to. */
  private final List<Column> keys;

  private JoinedTable(TableHeader header, TrackLayout layout) {
    this.header = header;
    HeaderRow row = header.row;
    TableHeader track = layout.header();
    if (layout.hasCosts()) {
      header.assign(COST, -1);
    }
    List<Integer> shared = shared(row, track.row);
    if ((header.names(FROM) && header.names(TO)) || (mentionsEnds(header) && shared.size() != 1)) {
      keys = List.of(FROM, TO);
      return;
    }
    List<Integer> places =
        shared.stream()
            .filter(
                place ->
                    shared.size() == 1
                        || ADDED.stream()
                            .noneMatch(column -> header.candidates(column).contains(place)))
            .toList();
    if (places.size() != 1) {
      throw row.error(
          places.isEmpty()
              ? "the rows cannot be matched to the track. The header has %s, and that of %s has %s. Give this table from and to, or one header of that one."
                  .formatted(
                      row.names(row.headed()),
                      track.row.source().name(),
                      track.row.names(track.row.headed()))
              : "%s are all in %s too, so it is not clear which matches the rows. Rename all but one here."
                  .formatted(row.names(places), track.row.source().name()));
    }
    int place = places.get(0);
    keys = List.of(Column.of(row.text(place), Content.TEXT));
    Stream.concat(
            Stream.of(FROM, TO, SectionRows.VIA),
            ADDED.stream().filter(column -> header.candidates(column).contains(place)))
        .forEach(column -> header.assign(column, -1));
    header.assign(keys.get(0), place);
    track.assign(keys.get(0), spellings(track.row).indexOf(spellings(row).get(place)));
  }

  /** The table of a text, or each sheet of a workbook that can be matched and adds a column. */
  static List<JoinedTable> in(TableFile file, TrackLayout track, ColumnChoices choices)
      throws IOException {
    Predicate<TableHeader> matches =
        header ->
            header.row.headed().size() > 1
                && (mentionsEnds(header) || !shared(header.row, track.header().row).isEmpty());
    TableKind kind =
        new TableKind(
            "more columns",
            "",
            TrackColumns.with(FROM, TO, SectionRows.VIA, COST),
            matches.and(header -> ADDED.stream().anyMatch(header::mentions)),
            header -> matches.test(header) ? 1 : 0);
    List<TableHeader> headers = kind.headers(file, choices.byHeaderAlone());
    List<TableHeader> useful = headers.stream().filter(kind.isComplete()).toList();
    return (useful.isEmpty() ? List.of(kind.one(file, headers)) : useful)
        .stream().map(header -> new JoinedTable(header, track)).toList();
  }

  private static boolean mentionsEnds(TableHeader header) {
    return header.mentions(FROM) && header.mentions(TO);
  }

  private static List<Integer> shared(HeaderRow row, HeaderRow track) {
    List<String> own = spellings(row);
    Set<String> others = Set.copyOf(spellings(track));
    return row.headed().stream().filter(place -> others.contains(own.get(place))).toList();
  }

  private static List<String> spellings(HeaderRow row) {
    return row.row.cells().stream().map(cell -> Folding.withoutPunctuation(cell.text())).toList();
  }

  boolean givesCosts() {
    return !header.candidates(COST).isEmpty();
  }

  private boolean isByEnds() {
    return keys.size() == 2;
  }

  /** Adds this table's values to the stretches, whose stations it may call by their names. */
  void join(
      List<Stretch> stretches,
      StationList stations,
      InstanceOptions options,
      Consumer<String> notices)
      throws IOException {
    Table table = read(options, notices);
    Function<Value, String> station = cell -> stations.idOf(cell.givenName());
    boolean bySections = isByEnds() && SectionRows.suits(header) && !header.has(ONE_WAY);
    List<Table.Row> unmatched = new ArrayList<>();
    Map<String, List<Table.Row>> byKey = new LinkedHashMap<>();
    for (Table.Row row : table.someRows("track")) {
      String key =
          isByEnds() ? ends(station.apply(row.get(FROM)), station.apply(row.get(TO))) : key(row);
      boolean isSection = bySections && !row.get(SectionRows.VIA).isNone();
      (isSection ? unmatched : byKey.computeIfAbsent(key, same -> new ArrayList<>())).add(row);
    }
    Map<String, List<String>> inAnyCase =
        byKey.keySet().stream().collect(Collectors.groupingBy(JoinedTable::lower));
    // Rows with one key are gone through once, however many edges they match.
    Map<String, List<Value>> matched = new HashMap<>();
    Set<Stretch> alone = new LinkedHashSet<>();
    for (Stretch stretch : stretches) {
      String key = isByEnds() ? ends(stretch.from, stretch.to) : key(stretch.row);
      List<String> spellings =
          byKey.containsKey(key) ? List.of(key) : inAnyCase.getOrDefault(lower(key), List.of());
      if (key.isEmpty() || spellings.size() != 1) {
        alone.add(stretch);
        continue;
      }
      List<Table.Row> rows = Objects.requireNonNull(byKey.get(spellings.get(0)));
      List<Value> values = matched.computeIfAbsent(spellings.get(0), same -> values(rows));
      if (isByEnds()) {
        stretch.joined.addAll(inDirection(stretch, rows, station).map(this::values).orElse(values));
      } else {
        values.forEach(value -> stretch.joined.add(value.shared(stretch.share)));
      }
    }
    byKey.keySet().removeAll(matched.keySet());
    byKey.values().forEach(unmatched::addAll);
    if (bySections && !unmatched.isEmpty()) {
      SectionRows sections = new SectionRows(stretches, stations, notices);
      unmatched.removeIf(
          row -> {
            List<Stretch> section = sections.of(row);
            List<Value> values = values(List.of(row));
            section.forEach(stretch -> stretch.joined.addAll(values));
            section.forEach(alone::remove);
            return !section.isEmpty();
          });
    }
    note(table, unmatched, List.copyOf(alone), notices);
  }

  private Table read(InstanceOptions options, Consumer<String> notices) throws IOException {
    if (keys.containsAll(header.columns())
        && ADDED.stream().allMatch(column -> header.candidates(column).isEmpty())) {
      throw header.row.error(
          "--with finds no column to add; the header has %s. Name one with --column FIELD=HEADER, where FIELD is one of %s.%s"
              .formatted(
                  header.row.names(header.row.headed()),
                  TrackColumns.VALUES.stream().map(Column::word).collect(Collectors.joining(", ")),
                  header.mentions(COST)
                      ? " The track has costs of its own; --column cost=HEADER chooses these."
                      : ""));
    }
    header.settle(options.range().isPresent(), notices);
    if (isByEnds()) {
      EdgeRows.requireEnds(header);
    }
    header.noteIgnored(header.offerAnswers(TrackColumns.REQUIRED), notices);
    return TrackColumns.table(header, keys, options, notices).read("track", keys);
  }

  /** The different cells of each column that is added. */
  private List<Value> values(List<Table.Row> rows) {
    Set<List<Object>> seen = new HashSet<>();
    return header.columns().stream()
        .filter(column -> !keys.contains(column) && !column.equals(SectionRows.VIA))
        .flatMap(column -> rows.stream().map(row -> row.get(column)))
        .filter(value -> seen.add(List.of(value.column(), value.cell())))
        .toList();
  }

  /** Double track has a row for each direction, so one-way track takes any that run its way. */
  private static Optional<List<Table.Row>> inDirection(
      Stretch stretch, List<Table.Row> both, Function<Value, String> station) {
    Optional<Value> listed =
        both.stream().map(row -> row.get(ONE_WAY)).filter(Value::isYes).findFirst();
    if (listed.isEmpty() && !stretch.first(ONE_WAY).isYes()) {
      return Optional.empty();
    }
    List<Table.Row> own =
        both.stream()
            .filter(row -> station.apply(row.get(FROM)).equalsIgnoreCase(stretch.from))
            .toList();
    if (own.isEmpty() && listed.isPresent()) {
      throw listed
          .get()
          .error(
              ", but %s has that track as %s - %s. Give its stations in the same order in both, or a row for each direction here."
                  .formatted(stretch.row.place(), stretch.from, stretch.to));
    }
    return own.isEmpty() ? Optional.empty() : Optional.of(own);
  }

  /** The same in either order, and in either case. A cell holds no line end. */
  private static String ends(String from, String to) {
    int order =
        String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()).compare(from, to);
    return order < 0 ? from + "\n" + to : to + "\n" + from;
  }

  private String key(Table.Row row) {
    return Tags.value(row.get(keys.get(0)).text());
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private void note(
      Table table, List<Table.Row> unmatched, List<Stretch> alone, Consumer<String> notices) {
    String rowsLeft =
        unmatched.isEmpty()
            ? "Every row found a partner."
            : "%s of %s found no partner, such as %s on %s %d."
                .formatted(
                    Words.count(unmatched.size(), "row"),
                    Words.cost(table.rows.size()),
                    Source.quote(unmatched.get(0).label()),
                    table.source.unit(),
                    unmatched.get(0).line);
    String edgesLeft =
        alone.isEmpty()
            ? ""
            : " It has no row for %s, such as %s - %s."
                .formatted(Words.count(alone.size(), "edge"), alone.get(0).from, alone.get(0).to);
    notices.accept(
        "%s: matched on %s. %s%s"
            .formatted(
                table.source.name(),
                isByEnds() ? "from and to" : header.name(keys.get(0)),
                rowsLeft,
                edgesLeft));
  }
}
