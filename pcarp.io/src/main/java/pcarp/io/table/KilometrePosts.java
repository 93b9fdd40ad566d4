package pcarp.io.table;

import static pcarp.io.Source.quote;
import static pcarp.io.table.station.StationColumns.ID;
import static pcarp.io.table.station.StationColumns.KM;
import static pcarp.io.table.station.StationColumns.LINE;
import static pcarp.io.table.station.StationColumns.NAME;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Notices;
import pcarp.io.Source;
import pcarp.io.field.EdgeFields;
import pcarp.io.table.header.Advice;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnSample;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationColumns;
import pcarp.io.table.station.StationList;
import pcarp.io.table.station.StationRows;
import pcarp.io.table.value.RowSelection;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/** A table of stations by line and kilometre, in any order. Each two neighbours make an edge. */
final class KilometrePosts implements TrackLayout {
  /** What a row can say of the track that follows its station. A time there is that of a train. */
  private static final List<Column> ONWARD =
      TrackColumns.VALUES.stream()
          .filter(
              column ->
                  column.content() != Content.TIME
                      && !EdgeFields.NEXT.column().orElseThrow().equals(column))
          .toList();

  static final List<Column> COLUMNS =
      Stream.concat(StationColumns.OF_POSTS.stream(), ONWARD.stream()).toList();

  /** A post and the metres past it: {@code 058+389}, or {@code 172,9 + 16}. */
  private static final Pattern KM_PLUS_METRES =
      Pattern.compile("(-?\\d{1,6}(?:[.,]\\d{1,3})?) ?\\+ ?(-?\\d{1,5}(?:[.,]\\d{1,3})?)");

  private record Post(Table.Row row, String station, BigDecimal km) {}

  private final TableHeader header;
  private final HeaderRow row;
  private final InstanceOptions options;
  private final Notices notices;

  KilometrePosts(TableHeader header, InstanceOptions options, Consumer<String> notices) {
    this.header = header;
    this.options = options;
    this.notices = new Notices(notices);
    row = header.row;
  }

  /** How many of line, station and km a header names. */
  static int named(TableHeader header) {
    return (header.names(LINE) ? 1 : 0)
        + (header.names(ID) || header.names(NAME) ? 1 : 0)
        + (header.names(KM) ? 1 : 0);
  }

  @Override
  public TableHeader header() {
    return header;
  }

  @Override
  public boolean hasCosts() {
    return true;
  }

  @Override
  public ListedTrack read(boolean costsJoined) throws IOException {
    preferPosts();
    StationRows described =
        new StationRows(header, idColumn(), options.range().isPresent(), notices);
    checkColumns();
    header.noteIgnored(header.offerAnswers(TrackColumns.REQUIRED), notices);
    noteLayout(described.key());
    RowSelection selection = new RowSelection(row, options);
    Table table =
        TrackColumns.table(header, List.of(described.key()), options, notices).selecting(selection);
    table.read("station", List.of(described.key(), header.has(LINE) ? LINE : KM));

    StationList stations = new StationList(table.source);
    Map<String, List<Post>> lines = new LinkedHashMap<>();
    for (Table.Row stop : table.someRows("station")) {
      ListedStation station = described.read(stop);
      stations.add(
          station,
          contradiction ->
              notices.once("station", contradiction + " Here and below, the first row holds."));
      String line = header.has(LINE) ? stop.get(LINE).givenName() : "";
      lines
          .computeIfAbsent(line, name -> new ArrayList<>())
          .add(new Post(stop, station.id(), kilometre(stop.get(KM))));
    }
    noteLines(lines);
    List<Stretch> stretches = new ArrayList<>();
    lines.values().forEach(stops -> link(stops, stretches));
    if (stretches.isEmpty()) {
      throw row.error(
          "no line has two stations, so there is no track. Is %s the column of lines?"
              .formatted(header.name(LINE)));
    }
    selection.check(stretches.stream().map(stretch -> stretch.row).toList());
    stretches.removeIf(stretch -> !stretch.row.included);
    return new ListedTrack(stretches, stations, false);
  }

  /** Beside a column of posts and metres, another of kilometres is only a key to sort by. */
  private void preferPosts() {
    List<Integer> posts =
        header.candidates(KM).stream()
            .filter(
                place ->
                    row.sample(place).values().stream().anyMatch(KM_PLUS_METRES.asMatchPredicate()))
            .toList();
    if (posts.size() == 1) {
      header.assign(KM, posts.get(0));
    }
  }

  /** A column of ids that never repeats where the names do may only count the rows. */
  private int idColumn() {
    List<Integer> ids = header.all(ID);
    List<Integer> repeating = repeating(ids);
    List<Integer> names = repeating(header.candidates(NAME));
    if (repeating.isEmpty()
        && !names.isEmpty()
        && !ids.isEmpty()
        && !header.isChosen(ID)
        && row.sample(ids.get(0)).holdsNumbers()) {
      throw row.error(header.choice(ID, Stream.concat(ids.stream(), names.stream()).toList()));
    }
    List<Integer> best = repeating.size() == 1 ? repeating : header.candidates(ID);
    if (best.size() > 1) {
      throw row.error(header.choice(ID, best));
    }
    return best.isEmpty() ? -1 : best.get(0);
  }

  private List<Integer> repeating(List<Integer> places) {
    return places.stream().filter(place -> row.sample(place).hasRepeats()).toList();
  }

  /**
   * A table without a column of lines is one line only where no column is left that could be it.
   */
  private void checkColumns() {
    if (!header.has(KM)) {
      throw missing(
          KM, sample -> sample.isFullOfNumbersFrom(Double.NEGATIVE_INFINITY), Advice.of(""));
    }
    if (!header.has(ID) && !header.has(NAME)) {
      throw missing(ID, ColumnSample::isFull, Advice.of(""));
    }
    if (!header.has(LINE) && !header.isChosen(LINE) && !repeating(header.unknown()).isEmpty()) {
      throw missing(
          LINE,
          sample -> sample.isFull() && sample.hasRepeats(),
          Advice.of(
              " If all stations are on one line, give --column line=.", Choices.noColumn("line")));
    }
  }

  private PcarpException missing(Column column, Predicate<ColumnSample> fits, Advice otherWay) {
    List<Integer> fitting =
        header.unknown().stream().filter(place -> fits.test(row.sample(place))).toList();
    return header.missing(
        column,
        header
            .offer(column, fitting, "A table of stations alone goes after --stations.")
            .after("Stations by line and kilometre need one. ")
            .or(otherWay));
  }

  private void noteLayout(Column station) {
    List<Integer> onward = ONWARD.stream().filter(header::has).map(header::of).sorted().toList();
    row.placed(notices)
        .accept(
            "read as stations (%s) by line (%s) and kilometre (%s), with an edge between each two neighbours.%s"
                .formatted(
                    header.name(station),
                    header.has(LINE) ? header.name(LINE) : "all on one",
                    header.name(KM),
                    onward.isEmpty()
                        ? ""
                        : " Each edge takes "
                            + row.names(onward)
                            + " from its station with the lower kilometre."));
  }

  private void noteLines(Map<String, List<Post>> lines) {
    Map<String, String> spellings = new HashMap<>();
    List<String> single = new ArrayList<>();
    lines.forEach(
        (name, stops) -> {
          String first =
              spellings.putIfAbsent(
                  Folding.withoutPunctuation(name.replaceAll("[.,]0+$|^0+", "")), name);
          if (first != null) {
            notices.once(
                "line",
                "%s: the lines %s and %s count as two. If they are one, spell them alike."
                    .formatted(stops.get(0).row.place(), quote(name), quote(first)));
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
  private void link(List<Post> stops, List<Stretch> stretches) {
    stops.sort(Comparator.comparing(Post::km).thenComparing(Post::station));
    for (int next = 1; next < stops.size(); next++) {
      Post from = stops.get(next - 1);
      Post to = stops.get(next);
      double length = to.km.subtract(from.km).doubleValue();
      if (!from.station.equals(to.station)) {
        stretches.add(new Stretch(from.row, from.station, to.station).measured(length));
      } else if (length > 0) {
        notices.once(
            "jump",
            "%s: %s is also the station before it on its line (%s %d). Here and below, no edge joins a station to itself."
                .formatted(to.row.place(), quote(to.station), row.source().unit(), from.row.line));
      }
    }
  }

  private static BigDecimal kilometre(Value km) {
    Matcher post = KM_PLUS_METRES.matcher(km.text());
    if (post.matches()) {
      BigDecimal metres = new BigDecimal(post.group(2).replace(',', '.')).movePointLeft(3);
      // -0+250 lies before the line's zero, as does -0,2 + -50.
      return new BigDecimal(post.group(1).replace(',', '.'))
          .add(post.group(1).startsWith("-") ? metres.abs().negate() : metres);
    }
    double value = km.amount();
    if (!Double.isFinite(value)) {
      throw km.error(", which is too large. Correct it.");
    }
    return BigDecimal.valueOf(value);
  }
}
