package pcarp.io.table.join;

import static java.util.Objects.requireNonNull;
import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableRole;
import pcarp.io.table.header.TrackColumns;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.StationNames;
import pcarp.io.table.row.TableBody;
import pcarp.io.table.row.TrackRow;
import pcarp.io.table.row.TrackRows;
import pcarp.io.table.value.FieldValue;
import pcarp.io.table.value.Stretch;
import pcarp.io.table.value.TableValues;
import pcarp.lib.text.Words;

/** A table of {@code --with}, which adds columns to the edges that its rows match. */
public final class JoinedTable {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)[.,]00?");

  /** The rows with one key. They are combined once, however many edges they match. */
  private static final class Partners {
    final List<TrackRow> rows = new ArrayList<>(1);
    @Nullable List<FieldValue> values;
    boolean matched;
  }

  private final JoinKey key;
  private final HeaderRow header;
  private final boolean trackHasCosts;
  private final InstanceOptions options;
  private final Consumer<String> notices;

  JoinedTable(
      JoinKey key, boolean trackHasCosts, InstanceOptions options, Consumer<String> notices) {
    this.key = key;
    this.trackHasCosts = trackHasCosts;
    this.options = options;
    this.notices = notices;
    header = key.header().row;
  }

  public HeaderRow header() {
    return header;
  }

  /** The column of the table of track on which this one is matched; -1 for from and to. */
  public int trackColumn() {
    return key.trackColumn();
  }

  public boolean givesCosts() {
    return !trackHasCosts && key.header().hasCosts();
  }

  /**
   * Adds this table's values to the stretches.
   *
   * @param index this table's place among the joined ones
   * @param stationId the id of a station, from what this table calls it
   */
  public void join(List<Stretch> stretches, int index, UnaryOperator<String> stationId)
      throws IOException {
    TrackColumns columns = columns();
    List<TrackField> fields = JoinKey.ADDED.stream().filter(columns::has).toList();
    TrackRows rows = new TrackRows(columns, List.of());
    StationNames names = new StationNames(key.header(), columns, notices);
    TableBody body =
        new TableBody(
            header,
            key.isByEnds()
                ? List.of(columns.of(TrackField.FROM), columns.of(TrackField.TO))
                : List.of(key.column()),
            fields.isEmpty() ? -1 : columns.of(fields.get(0)));
    body.read(
        "track",
        row -> {
          if (key.isByEnds()) {
            rows.add(row, names.read(row, TrackField.FROM), names.read(row, TrackField.TO));
          } else {
            rows.add(row, row.cell(key.column()).text(), "");
          }
        },
        notices);
    TableValues table = new TableValues(columns, rows.all(), body.units(), options, notices);

    Map<String, Partners> byKey = new LinkedHashMap<>();
    for (TrackRow row : rows.all()) {
      String text =
          key.isByEnds()
              ? ends(stationId.apply(row.from()), stationId.apply(row.to()))
              : plain(row.from());
      byKey.computeIfAbsent(text, each -> new Partners()).rows.add(row);
    }
    Map<String, List<String>> inAnyCase = new HashMap<>();
    List<Stretch> alone = new ArrayList<>();
    for (Stretch stretch : stretches) {
      String text =
          key.isByEnds()
              ? ends(stretch.from(), stretch.to())
              : plain(stretch.row().key(index).text());
      if (inAnyCase.isEmpty() && !byKey.containsKey(text)) {
        inAnyCase.putAll(
            byKey.keySet().stream().collect(Collectors.groupingBy(JoinedTable::lower)));
      }
      List<String> spellings =
          byKey.containsKey(text) ? List.of(text) : inAnyCase.getOrDefault(lower(text), List.of());
      if (text.isEmpty() || spellings.size() != 1) {
        alone.add(stretch);
        continue;
      }
      Partners partners = requireNonNull(byKey.get(spellings.get(0)));
      partners.matched = true;
      if (key.isByEnds()) {
        partners = inDirection(stretch, partners, table, stationId);
      }
      for (FieldValue value : values(partners, table, fields)) {
        stretch.join(key.isByEnds() ? value : value.shared(stretch.share()));
      }
    }
    note(
        byKey.values().stream()
            .filter(each -> !each.matched)
            .flatMap(each -> each.rows.stream())
            .toList(),
        rows.all().size(),
        alone);
  }

  /** Double track has a row for each direction, so one-way track takes those that run its way. */
  private static Partners inDirection(
      Stretch stretch, Partners both, TableValues table, UnaryOperator<String> stationId) {
    Optional<FieldValue> listed =
        table.has(TrackField.ONE_WAY)
            ? both.rows.stream()
                .map(row -> new FieldValue(table, row, TrackField.ONE_WAY, 1))
                .filter(FieldValue::isYes)
                .findFirst()
            : Optional.empty();
    if (listed.isEmpty() && !stretch.value(TrackField.ONE_WAY).isYes()) {
      return both;
    }
    Partners own = new Partners();
    both.rows.stream()
        .filter(row -> stationId.apply(row.from()).equalsIgnoreCase(stretch.from()))
        .forEach(own.rows::add);
    if (own.rows.isEmpty() && listed.isPresent()) {
      throw listed
          .get()
          .error(
              ", but %s has that track as %s - %s. Give its stations in the same order in both, or a row for each direction here."
                  .formatted(
                      stretch.source().place(stretch.row().line()), stretch.from(), stretch.to()));
    }
    return own.rows.isEmpty() ? both : own;
  }

  private TrackColumns columns() {
    TableHeader fields = key.header();
    Set<TrackField> needed = key.isByEnds() ? Set.of(TrackField.FROM, TrackField.TO) : Set.of();
    Set<TrackField> wanted = EnumSet.copyOf(JoinKey.ADDED);
    wanted.removeIf(
        field ->
            fields.candidates(field).contains(key.column())
                || (field == TrackField.COST && trackHasCosts));
    boolean useful = wanted.stream().anyMatch(fields::mentions);
    wanted.addAll(needed);
    TrackColumns columns =
        new TrackColumns(
            fields, new TableRole(wanted, needed, Set.of(key.column()), false), notices);
    if (!useful) {
      throw header.error(
          "--with finds no column to add; the header has %s. Name one with --column FIELD=HEADER, where FIELD is period, penalty, closed, required, time, transit, speed, only, one-way, min-gap, last or next.%s"
              .formatted(
                  header.names(header.headed()),
                  trackHasCosts && fields.mentions(TrackField.COST)
                      ? " The track has costs of its own; --column cost=HEADER chooses these."
                      : ""));
    }
    return columns;
  }

  private static List<FieldValue> values(
      Partners partners, TableValues table, List<TrackField> fields) {
    if (partners.values == null) {
      partners.values =
          fields.stream()
              .map(
                  field ->
                      partners.rows.stream()
                          .map(row -> new FieldValue(table, row, field, 1))
                          .reduce(FieldValue::together)
                          .orElseThrow())
              .toList();
    }
    return partners.values;
  }

  /** The same in either order, and in either case. A cell holds no line end. */
  private static String ends(String from, String to) {
    int order =
        String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()).compare(from, to);
    return order < 0 ? from + "\n" + to : to + "\n" + from;
  }

  /** Some exports write the class 2 as 2.0. */
  private static String plain(String text) {
    Matcher whole = WHOLE_NUMBER.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private void note(List<TrackRow> unmatched, int rows, List<Stretch> alone) {
    Source source = header.source();
    String matched =
        "%s: matched on %s. "
            .formatted(source.name(), key.isByEnds() ? "from and to" : header.name(key.column()));
    String rowsLeft =
        unmatched.isEmpty()
            ? "Every row found a partner."
            : "%s of %s found no partner, such as %s on %s %d."
                .formatted(
                    Words.count(unmatched.size(), "row"),
                    Words.cost(rows),
                    quote(unmatched.get(0).label()),
                    source.unit(),
                    unmatched.get(0).line());
    String edgesLeft =
        alone.isEmpty()
            ? ""
            : " It has no row for %s, such as %s - %s."
                .formatted(
                    Words.count(alone.size(), "edge"), alone.get(0).from(), alone.get(0).to());
    notices.accept(matched + rowsLeft + edgesLeft);
  }
}
