package pcarp.io.table.calendar;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Days;
import pcarp.api.railway.Timeline;
import pcarp.io.Folding;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.SideHeader;
import pcarp.io.table.row.TableBody;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.EdgeLookup;

/** A table with a row for each time that a section is closed. */
final class PossessionTable {
  static final String FIRST =
      "firstday firstdate startdate startday datefrom fromdate validfrom first start begins begin beginn inicio";
  static final String LAST =
      "lastday lastdate enddate endday dateto todate validto last end ends until ende fim";

  private static final Map<String, String> SPELLINGS =
      Map.of(
          "from", "from fromstation origin origem von",
          "to", "to tostation destination destino nach",
          "via", "via through uber",
          "section", "section edge",
          "first day", FIRST,
          "last day", LAST);
  private static final String KNOWN = "from, to, via, first day and last day";
  private static final Pattern TITLE = Pattern.compile("possession|closure|sperrung|interdic");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final int COMPLETE = 100;

  private final SideHeader header;
  private final Instance track;
  private final Dates dates;
  private final EdgeLookup lookup;
  private final Consumer<String> notices;

  PossessionTable(HeaderRow row, InstanceBuilder draft, Dates dates, Consumer<String> notices) {
    header = header(row);
    this.dates = dates;
    this.notices = notices;
    track = draft.trackAlone();
    lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notices);
    if (!isComplete(header)) {
      throw row.error(
          "possessions need the columns from, to, first day and last day, but the header has %s. Rename or add them."
              .formatted(row.names(row.headed())));
    }
  }

  /** The tables of a file that is said to hold possessions. */
  static List<HeaderRow> in(TableFile file) throws IOException {
    List<HeaderRow> sheets = sheetsOf(file);
    List<HeaderRow> best =
        HeaderSearch.best(search(file)).stream().map(HeaderSearch.ScoredHeader::header).toList();
    if (best.isEmpty()) {
      throw file.source().error("the table is empty. It needs a header with " + KNOWN + ".");
    }
    return sheets.isEmpty() ? best.subList(0, 1) : sheets;
  }

  /**
   * A sheet with these columns that is called so, or has few others. One that is only called so
   * counts too, to be refused and not passed over, unless it is a column {@code closed} to join.
   */
  static List<HeaderRow> sheetsOf(TableFile file) throws IOException {
    List<HeaderRow> sheets = new ArrayList<>();
    for (HeaderSearch.ScoredHeader found : search(file)) {
      HeaderRow row = found.header();
      SideHeader header = header(row);
      boolean titled = TITLE.matcher(Folding.of(row.grid.title())).find();
      if (isComplete(header)
          ? titled || 2 * header.used().size() > row.headed().size()
          : titled && row.called("closed", false).isEmpty()) {
        sheets.add(row);
      }
    }
    return sheets;
  }

  private static List<HeaderSearch.ScoredHeader> search(TableFile file) throws IOException {
    return new HeaderSearch(
            row ->
                isComplete(header(row))
                    ? COMPLETE
                    : HeaderSearch.partial(row, header(row).used().size()),
            COMPLETE)
        .in(file);
  }

  private static SideHeader header(HeaderRow row) {
    return new SideHeader(row, SPELLINGS, Set.of());
  }

  private static boolean isComplete(SideHeader header) {
    return (hasEnds(header) || header.has("section"))
        && header.has("first day")
        && header.has("last day");
  }

  private static boolean hasEnds(SideHeader header) {
    return header.has("from") && header.has("to");
  }

  List<CalendarEntry> read() throws IOException {
    header.noteIgnored(KNOWN, notices);
    List<Integer> keys =
        List.of(header.of(hasEnds(header) ? "from" : "section"), header.of("first day"));
    List<CalendarEntry> entries = new ArrayList<>();
    if (header.row.sample(keys.get(0)).hasRows()) {
      DateOrder order = header.dateOrder("first day", "last day");
      new TableBody(header.row, keys, -1)
          .read(
              "possession",
              row -> entries.add(header.row.source().at(row.line(), () -> entry(row, order))),
              notices);
    }
    return entries;
  }

  private CalendarEntry entry(TableRow row, DateOrder order) {
    List<String> stations =
        hasEnds(header)
            ? EdgeLookup.stations(
                given(row, "from").text(),
                row.cell(header.of("via")).text(),
                given(row, "to").text())
            : List.of();
    String section = hasEnds(header) ? String.join("..", stations) : given(row, "section").text();
    List<Integer> edges = hasEnds(header) ? lookup.along(stations) : lookup.find(section);
    return new CalendarEntry(
        CalendarEntry.Action.CLOSE,
        edges.stream().map(edge -> track.edges().get(edge).id()).toList(),
        between(given(row, "first day"), given(row, "last day"), order, dates),
        CalendarEntry.Source.POSSESSIONS,
        section);
  }

  private TableCell given(TableRow row, String field) {
    TableCell cell = row.cell(header.of(field));
    if (cell.isEmpty()) {
      throw PcarpException.badInput(header.row.name(header.of(field)) + " is empty. Fill it in.");
    }
    return cell;
  }

  /** The days from one cell's to another's: two dates, or two days of the cycle. */
  static Days between(TableCell first, TableCell last, DateOrder order, Dates dates) {
    String says = "the days are " + first.shown() + " to " + last.shown();
    if (NUMBER.matcher(first.asDays()).matches() || NUMBER.matcher(last.asDays()).matches()) {
      return DayList.parse(first.asDays() + "-" + last.asDays(), says);
    }
    Timeline timeline = new Timeline(dates);
    LocalDate begins =
        DayNumbers.date(
            order.settle(first.asDays()), "the first day is " + first.shown(), dates, timeline);
    LocalDate ends =
        DayNumbers.date(
            order.settle(last.asDays()), "the last day is " + last.shown(), dates, timeline);
    if (ends.isBefore(begins)) {
      throw PcarpException.badInput(says + ", which ends before it begins. Correct one of them.");
    }
    return Days.between(begins, ends);
  }
}
