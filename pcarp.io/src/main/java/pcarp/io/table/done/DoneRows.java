package pcarp.io.table.done;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Railway;
import pcarp.io.FileLimits;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.notation.RotaCells;

/** Makes a run of each row under the header of a table of {@code --done}. */
final class DoneRows {
  static final Column EDGE =
      column(
          "edge",
          "edge edgeid trackid sectionid track section stretch segment link trecho aresta id");
  static final Column FROM = column("from", "from fromstation origin origem von");
  static final Column TO = column("to", "to tostation destination destino nach");
  static final Column DATE =
      Column.of("date", Content.DATES)
          .headedBestFirst(
              "date inspectiondate dateinspected dateofinspection inspectedon doneon data datum day dia inspected done when lastinspected",
              "");

  private static final Column VIA = column("via", "via");
  private static final Column VEHICLE = column("vehicle", "vehicle vehiclename unit train car");
  private static final Column PROGRAMME =
      column("programme", "programme programmes program programs");

  /** In a rota, these names of requirements tell more than the programmes do. */
  private static final Column RECORDS = column("records", "records requirement");

  /** A rota's workbook has it, so that it can be read back as a plan. */
  private static final Column REF = column("ref", "ref");

  private static final List<Column> OUTCOMES =
      List.of(
          column("action", "action"),
          column("result", "result outcome"),
          column("status", "status"));

  static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of(EDGE, FROM, VIA, TO, DATE, VEHICLE, PROGRAMME, RECORDS, REF),
              OUTCOMES.stream())
          .toList();

  private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)(?:[.,]0)?");

  /** The cells that name a row's track. */
  private record Track(TableCell edge, String from, String via, String to) {}

  private final TableHeader header;

  private final Instance instance;
  private final Railway railway;
  private final EdgeLookup lookup;
  private final Consumer<String> notices;

  /** The ids of track that is gone, by every way in which a row may name it. */
  private final Map<String, String> gone = new HashMap<>();

  /** The programmes and the names of requirements that the railway knows, or ever knew. */
  private final Set<String> programmes = new TreeSet<>();

  // A history names the same track and the same dates again and again.
  private final Map<Track, List<String>> tracks = new HashMap<>();
  private final Map<TableCell, LocalDate> dates = new HashMap<>();

  DoneRows(TableHeader header, Instance instance, Consumer<String> notices) {
    this.header = header;
    this.instance = instance;
    this.notices = notices;

    railway = Railway.of(instance);
    lookup = new EdgeLookup(instance, EdgeLookup.Use.RECORD, notices);
    instance.requirements().forEach(due -> programmes.addAll(List.of(due.programme(), due.name())));
    instance
        .fleet()
        .forEach(vehicle -> vehicle.get(Vehicle.MEASURES).ifPresent(programmes::addAll));
    railway.orders().jobs().forEach(job -> programmes.addAll(List.of(job.programme(), job.name())));
    for (FormerTrack old : railway.log().formerTrack()) {
      programmes.addAll(List.of(old.due().programme(), old.due().name()));
      if (instance.edgeIndex(old.id()).isEmpty()) {
        gone.put(old.id(), old.id());
        gone.put(old.from() + "-" + old.to(), old.id());
        gone.put(old.to() + "-" + old.from(), old.id());
      }
    }
  }

  private static Column column(String word, String headers) {
    return Column.of(word, Content.TEXT).headedBestFirst(headers, "");
  }

  List<Run> read() throws IOException {
    header.settle(true, notices);
    header.noteIgnored("", notices);
    Table table = new Table(header, List.of(), FileLimits.ROWS, InstanceOptions.none(), notices);
    if (table.read("inspection", List.of(header.has(EDGE) ? EDGE : FROM, DATE)).rows.isEmpty()) {
      notices.accept(
          table.source.name() + ": the table has no rows, so nothing counts as inspected.");
    }
    return table.rows.stream().flatMap(row -> row.placed(() -> run(row)).stream()).toList();
  }

  private Optional<Run> run(Table.Row row) {
    RunOutcome outcome =
        OUTCOMES.stream()
            .map(row::get)
            .map(RunOutcome::of)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Value named = row.get(row.get(RECORDS).text().isEmpty() ? PROGRAMME : RECORDS);
    List<String> names =
        programmes.contains(named.text()) ? List.of(named.text()) : RotaCells.names(named.text());
    if (outcome == RunOutcome.NO_INSPECTION || (names.isEmpty() && !named.text().isEmpty())) {
      return Optional.empty();
    }
    Track track =
        new Track(
            row.get(EDGE).cell(), row.get(FROM).text(), row.get(VIA).text(), row.get(TO).text());
    return Optional.of(
        new Run(
            tracks.computeIfAbsent(track, this::ids),
            dates.computeIfAbsent(row.get(DATE).cell(), same -> date(row.get(DATE))),
            vehicle(row.get(VEHICLE).text()),
            names.stream().map(this::programme).toList(),
            outcome == RunOutcome.FAILED,
            row.place()));
  }

  private String programme(String typed) {
    return programmes.contains(typed)
        ? typed
        : programmes.stream()
            .filter(typed::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    PcarpException.unknown(
                        "programme",
                        typed,
                        List.copyOf(programmes),
                        "Put a semicolon between several, or leave the cell empty for what was planned."));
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

  private LocalDate date(Value cell) {
    if (instance.dates().firstDay().isEmpty() && !WHOLE_NUMBER.matcher(cell.days()).matches()) {
      throw cell.error(", but the plan has no dates. Give the day's number in the plan, from 1.");
    }
    return DayNumbers.date(cell.days(), cell.says(), instance.dates(), railway.timeline());
  }
}
