package pcarp.io.table.calendar;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Days;
import pcarp.api.railway.Timeline;
import pcarp.io.FileLimits;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.EdgeLookup;

/** A table with a row for each time that a section is closed. */
final class PossessionTable {
  static final String FIRST_NAMES =
      "firstday firstdate startdate startday datefrom fromdate validfrom first start begins begin beginn inicio";
  static final String LAST_NAMES =
      "lastday lastdate enddate endday dateto todate validto last end ends until ende fim";

  private static final Column FROM =
      Column.of("from", Content.TEXT)
          .called("\"from\" station")
          .headedBestFirst("from fromstation origin origem von", "");
  private static final Column TO =
      Column.of("to", Content.TEXT)
          .called("\"to\" station")
          .headedBestFirst("to tostation destination destino nach", "");
  private static final Column VIA =
      Column.of("via", Content.TEXT).headedBestFirst("via through uber", "");
  private static final Column SECTION =
      Column.of("section", Content.TEXT).headedBestFirst("section edge", "");
  private static final Column FIRST =
      Column.of("first day", Content.DATES).headedBestFirst(FIRST_NAMES, "");
  private static final Column LAST =
      Column.of("last day", Content.DATES).headedBestFirst(LAST_NAMES, "");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  static final TableKind KIND =
      new TableKind(
          "possessions",
          "possession|closure|sperrung|interdic",
          List.of(FROM, TO, VIA, SECTION, FIRST, LAST),
          header ->
              (hasEnds(header) || header.names(SECTION))
                  && header.names(FIRST)
                  && header.names(LAST));

  private final TableHeader header;
  private final Instance track;
  private final Dates dates;
  private final EdgeLookup lookup;
  private final Consumer<String> notices;

  PossessionTable(
      TableHeader header, InstanceBuilder draft, Dates dates, Consumer<String> notices) {
    this.header = header;
    this.dates = dates;
    this.notices = notices;
    track = draft.trackAlone();
    lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notices);
  }

  /**
   * A sheet with these columns that is called so, or has few others. One that is only called so
   * counts too, to be refused and not passed over, unless it is a column {@code closed} to join.
   */
  static boolean isSheet(TableHeader sheet) {
    return KIND.isComplete().test(sheet)
        ? KIND.isTitled(sheet) || sheet.isMostlyKnown()
        : KIND.isTitled(sheet) && sheet.row.called("closed", false).isEmpty();
  }

  private static boolean hasEnds(TableHeader header) {
    return header.names(FROM) && header.names(TO);
  }

  List<CalendarEntry> read(InstanceOptions options) throws IOException {
    if (!KIND.isComplete().test(header)) {
      throw header.row.error(
          "possessions need the columns from, to, first day and last day, but the header has %s. Rename or add them."
              .formatted(header.row.names(header.row.headed())));
    }
    header.settle(true, notices);
    header.noteIgnored("", notices);
    Table table =
        new Table(header, List.of(), FileLimits.ROWS, options, notices)
            .read("possession", List.of(hasEnds(header) ? FROM : SECTION, FIRST));
    return table.rows.stream().map(row -> row.placed(() -> entry(row))).toList();
  }

  private CalendarEntry entry(Table.Row row) {
    List<String> stations =
        hasEnds(header)
            ? EdgeLookup.stations(
                row.get(FROM).givenName(), row.get(VIA).text(), row.get(TO).givenName())
            : List.of();
    String section = hasEnds(header) ? String.join("..", stations) : row.get(SECTION).givenName();
    List<Integer> edges = hasEnds(header) ? lookup.along(stations) : lookup.find(section);
    return new CalendarEntry(
        CalendarEntry.Action.CLOSE,
        edges.stream().map(edge -> track.edges().get(edge).id()).toList(),
        between(row.get(FIRST).given(), row.get(LAST).given(), dates),
        CalendarEntry.Source.POSSESSIONS,
        section);
  }

  /** The days from one cell's to another's: two dates, or two days of the cycle. */
  static Days between(Value first, Value last, Dates dates) {
    String says = "the days are " + first.cell().shown() + " to " + last.cell().shown();
    if (NUMBER.matcher(first.days()).matches() || NUMBER.matcher(last.days()).matches()) {
      return DayList.parse(first.days() + "-" + last.days(), says);
    }
    Timeline timeline = new Timeline(dates);
    LocalDate begins = DayNumbers.date(first.days(), first.says(), dates, timeline);
    LocalDate ends = DayNumbers.date(last.days(), last.says(), dates, timeline);
    if (ends.isBefore(begins)) {
      throw PcarpException.badInput(says + ", which ends before it begins. Correct one of them.");
    }
    return Days.between(begins, ends);
  }
}
