package pcarp.io.table.done;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Railway;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.SideHeader;
import pcarp.io.table.row.TableBody;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.EdgeLookup;

/** Makes a run of each row under the header of a table of {@code --done}. */
final class DoneRows {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)(?:[.,]0)?");

  /** The cells that name a row's track. */
  private record Track(TableCell edge, String from, String via, String to) {}

  private final SideHeader header;
  private final Source source;
  private final Instance instance;
  private final Railway railway;
  private final EdgeLookup lookup;
  private final Consumer<String> notices;

  /** The ids of track that is gone, by every way in which a row may name it. */
  private final Map<String, String> gone = new HashMap<>();

  // A history names the same track and the same dates again and again.
  private final Map<Track, List<String>> tracks = new HashMap<>();
  private final Map<TableCell, LocalDate> dates = new HashMap<>();

  DoneRows(SideHeader header, Instance instance, Consumer<String> notices) {
    this.header = header;
    this.instance = instance;
    this.notices = notices;
    source = header.row.source();
    railway = Railway.of(instance);
    lookup = new EdgeLookup(instance, EdgeLookup.Use.RECORD, notices);
    for (FormerTrack old : railway.log().formerTrack()) {
      if (instance.edgeIndex(old.id()).isEmpty()) {
        gone.put(old.id(), old.id());
        gone.put(old.from() + "-" + old.to(), old.id());
        gone.put(old.to() + "-" + old.from(), old.id());
      }
    }
  }

  List<Run> read() throws IOException {
    int date = header.of("date");
    if (!header.row.sample(date).hasRows()) {
      notices.accept(source.name() + ": the table has no rows, so nothing counts as inspected.");
      return List.of();
    }
    DateOrder order = header.dateOrder("date");
    List<Run> runs = new ArrayList<>();
    new TableBody(header.row, List.of(header.of(header.has("edge") ? "edge" : "from"), date), -1)
        .read(
            "inspection",
            row -> source.at(row.line(), () -> run(row, order)).ifPresent(runs::add),
            notices);
    return runs;
  }

  private Optional<Run> run(TableRow row, DateOrder order) {
    RunOutcome outcome = RunOutcome.of(row, header);
    if (outcome == RunOutcome.NO_INSPECTION) {
      return Optional.empty();
    }
    Track track =
        new Track(
            row.cell(header.of("edge")), text(row, "from"), text(row, "via"), text(row, "to"));
    return Optional.of(
        new Run(
            tracks.computeIfAbsent(track, this::ids),
            dates.computeIfAbsent(row.cell(header.of("date")), cell -> date(cell, order)),
            vehicle(text(row, "vehicle")),
            outcome == RunOutcome.FAILED,
            source.place(row.line())));
  }

  private String text(TableRow row, String field) {
    return row.cell(header.of(field)).text();
  }

  /** A rota numbers vehicles that have no names. */
  private String vehicle(String text) {
    for (int index = 0; !text.isEmpty() && index < instance.vehicles(); index++) {
      if (instance.vehicle(index).name().equals(text)) {
        return text;
      }
    }
    int number = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
    return number > 0 && number <= instance.vehicles() ? instance.vehicle(number - 1).name() : text;
  }

  /** Track that is gone comes after an edge of today, but before a section round its gap. */
  private List<String> ids(Track track) {
    TableCell cell = track.edge;
    boolean hasEnds = !track.from.isEmpty() && !track.to.isEmpty();
    if (cell.kind() == TableCell.Kind.DATE || (cell.isEmpty() && !hasEnds)) {
      throw PcarpException.badInput(
          "the edge is " + cell.shown() + ". Give its id, or its stations as FROM-TO.");
    }
    String name = cell.isEmpty() ? track.from + "-" + track.to : id(cell.text());
    String lifted = track.via.isEmpty() ? gone.get(name.replace(" - ", "-")) : null;
    if (lifted != null && !lookup.isEdge(name)) {
      return List.of(lifted);
    }
    List<Integer> edges =
        cell.isEmpty()
            ? lookup.along(EdgeLookup.stations(track.from, track.via, track.to))
            : lookup.find(name);
    // A column of ids may only count the rows, so it must agree with the stations.
    if (hasEnds
        && !cell.isEmpty()
        && edges.size() == 1
        && !lookup.joins(edges.get(0), track.from, track.to)) {
      throw PcarpException.badInput(
          "the edge %s is %s, not %s - %s. Correct the row."
              .formatted(
                  quote(cell.text()), instance.edgeLabel(edges.get(0)), track.from, track.to));
    }
    return edges.stream().map(edge -> instance.edges().get(edge).id()).toList();
  }

  /** Some exports write the id 2 as 2.0. */
  private String id(String text) {
    Matcher whole = WHOLE_NUMBER.matcher(text);
    return whole.matches() && instance.edgeIndex(text).isEmpty() ? whole.group(1) : text;
  }

  private LocalDate date(TableCell cell, DateOrder order) {
    String says = "the date is " + cell.shown();
    if (instance.dates().firstDay().isEmpty() && !WHOLE_NUMBER.matcher(cell.asDays()).matches()) {
      throw PcarpException.badInput(
          says + ", but the plan has no dates. Give the day's number in the plan, from 1.");
    }
    return DayNumbers.date(order.settle(cell.asDays()), says, instance.dates(), railway.timeline());
  }
}
