package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.EdgeList;
import pcarp.io.Source;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FleetList;
import pcarp.io.table.calendar.CalendarTables;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.rules.RuleMatching;
import pcarp.io.table.rules.RuleTable;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationList;
import pcarp.io.table.station.StationTable;
import pcarp.io.table.turn.DrawnTurns;
import pcarp.io.table.turn.TurnTable;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Horizon;

/** Makes an instance of a planner's tables, in whichever layout and format they were saved. */
public final class TrackTable {
  /** Finds the track, under options to which a fleet may have added a range. */
  @FunctionalInterface
  public interface Search {
    TrackLayout find(InstanceOptions options, ColumnChoices choices) throws IOException;
  }

  /** What a reversal takes where the range is a time, unless the user says otherwise. */
  private static final double REVERSE_MINUTES = 5;

  private final TableFiles files;
  private final Optional<FleetTable> fleet;
  private final Consumer<String> notices;

  /** The user's, and what the fleet adds to them. */
  private InstanceOptions options;

  private TrackTable(TableFiles files, InstanceOptions given, Consumer<String> notices)
      throws IOException {
    this.files = files;
    this.notices = notices;
    fleet = FleetTable.find(files, given, notices);
    InstanceOptions ranged = fleet.map(table -> table.inShifts(given)).orElse(given);
    options =
        ranged.rangeInMinutes() && ranged.reverseTime().isEmpty()
            ? ranged.withReverseTime(REVERSE_MINUTES, true)
            : ranged;
  }

  static InstanceBuilder read(TableFile file, InstanceOptions given, Consumer<String> notices)
      throws IOException {
    try (TableFiles files = new TableFiles(Optional.of(file), given, notices)) {
      return new TrackTable(files, given, notices)
          .read(
              file.path(),
              (options, choices) -> new LayoutSearch(options, choices, notices).in(file));
    }
  }

  /** Reads track from a file that is no table itself, with the tables that the options name. */
  public static InstanceBuilder read(
      Path file, Search search, InstanceOptions given, Consumer<String> notices)
      throws IOException {
    try (TableFiles files = new TableFiles(Optional.empty(), given, notices)) {
      return new TrackTable(files, given, notices).read(file, search);
    }
  }

  private InstanceBuilder read(Path path, Search search) throws IOException {
    if (keepsDirections() && options.mergeRepeats()) {
      throw PcarpException.badInput(
          "--merge-repeats and --keep-both-directions contradict each other. Give one of them.");
    }
    Optional<RuleTable> ruleTable =
        RuleTable.find(files, options.range().isPresent(), options, notices);
    CalendarTables calendar = new CalendarTables(files, options, notices);
    ColumnChoices choices = TrackColumns.choices(options);
    TrackLayout layout = search.find(options, choices);
    List<TableHeader> headers = new ArrayList<>(List.of(files.take(layout.header())));
    Optional<StationTable> stations = StationTable.find(files, options, choices);
    List<JoinedTable> joined = new ArrayList<>();
    for (Path with : options.joinedTables().stream().distinct().toList()) {
      joined.addAll(JoinedTable.in(files.open("--with", with), layout, choices));
      joined.forEach(table -> files.take(table.header));
    }
    joined.forEach(table -> headers.add(table.header));
    stations.ifPresent(table -> headers.add(table.header()));
    layout.otherHeader().ifPresent(headers::add);
    choices.check(headers);
    noteUnreadSheets(layout.header());

    StretchRules rules = new StretchRules(ruleTable, layout.header(), joined, options);
    TrackLayout.ListedTrack track = layout.read(joined.stream().anyMatch(JoinedTable::givesCosts));
    if (options.snap().isPresent() && track.drawing().isEmpty() && !options.isUpdate()) {
      throw Source.of(path)
          .error("--snap joins the lines of a map, and this is a table. Leave it out.");
    }
    if (stations.isPresent()) {
      describeStations(track, stations.get());
    }
    // A section is the cheapest route, so the costs come first.
    joined.sort(Comparator.comparing(table -> !table.givesCosts()));
    for (JoinedTable table : joined) {
      table.join(track.stretches(), track.stations(), options, notices);
    }
    InstanceBuilder draft = draft(Source.stem(path), headers, track, rules);
    calendar.addTo(draft);
    TurnTable.addTo(draft, files, options, notices);
    FleetList.requireEquipment(
        draft,
        options,
        programme -> RuleMatching.place(rules.book, programme).orElseGet(() -> firstPeriod(track)));
    return draft;
  }

  /** Where the track first asks for the plain programme. */
  private static String firstPeriod(TrackLayout.ListedTrack track) {
    return track.stretches().stream()
        .map(stretch -> stretch.first(EdgeFields.PERIOD))
        .filter(period -> !period.isNone())
        .map(Value::place)
        .findFirst()
        .orElse("--period");
  }

  private void noteUnreadSheets(TableHeader track) throws IOException {
    List<TableHeader> unread =
        files.sheets(new TableKind("anything", "", List.of(), any -> true), ColumnChoices.NONE);
    if (!unread.isEmpty() && !options.hints().containsKey("sheet")) {
      notices.accept(
          "%s: here is the track, and %s %s ignored. %s more columns or stations where --with or --stations names this workbook."
              .formatted(
                  track.row.source().name(),
                  TableKind.titles(unread),
                  unread.size() == 1 ? "is" : "are",
                  options.range().isPresent()
                      ? "A sheet gives"
                      : "A sheet of stations or vehicles is read with --range. Any other gives"));
    }
  }

  private InstanceBuilder draft(
      String name, List<TableHeader> headers, TrackLayout.ListedTrack track, StretchRules rules) {
    Source source = headers.get(0).row.source();
    EdgeList edges = new EdgeList(source);
    edges.knownApart(track.stations()::areApart);
    Set<Column> columns =
        headers.stream().flatMap(header -> header.columns().stream()).collect(Collectors.toSet());
    Stretch first = track.stretches().get(0);
    String costUnit = first.first(TrackColumns.COST).unit();
    if (fleet.isPresent()
        && options.rangeInMinutes()
        && !columns.contains(EdgeFields.TIME.column().orElseThrow())) {
      options = fleet.get().withOwnSpeeds(options, costUnit, notices);
    }
    StretchEdges stretches =
        new StretchEdges(
            track,
            rules,
            fleet.map(table -> table.vehicles.named()).orElse(List.of()),
            options,
            notices);
    List<ListedEdge> rows = merged(stretches.edges(source, columns), track, source);
    boolean turnsCount = turnsCount(track);
    track
        .drawing()
        .map(
            drawing ->
                new DrawnCuts(options, turnsCount, drawing.newStation())
                    .apply(rows, source, notices))
        .orElse(rows)
        .forEach(row -> edges.add(row.numbered(edges.nextId()), row.line()));
    if (stretches.open) {
      edges.requireLastInspections(
          options,
          "Fill in a column \"last inspected\"%s, or give --last DATE for the empty cells."
              .formatted(rules.book.isEmpty() ? "" : " or \"last PROGRAMME\""));
    }
    InstanceBuilder draft =
        Instance.named(name)
            .dates(Horizon.calendar(Dates.NONE, options))
            .open(stretches.open)
            .ruleBook(rules.book)
            .edges(edges.finish(options.days(), notices));
    draft.numbered(track.stretches().stream().allMatch(stretch -> stretch.id.isEmpty()));
    track
        .stations()
        .addTo(
            draft
                .inMinutes(options.rangeInMinutes())
                .speeds(options.speed(), options.transitSpeed()));
    // Itineraries assume kilometres. Without a range there are none, and version 1 has no unit.
    if (options.range().isPresent() && !costUnit.equals("km")) {
      draft.costUnit(costUnit);
    }
    if (fleet.isPresent()) {
      fleet.get().checkUnit(first.first(EdgeFields.TIME).unit(), options);
      fleet.get().vehicles.addTo(draft, options);
    }
    options.reverseTime().ifPresent(draft::reverseTime);
    if (turnsCount) {
      draft.range(draft.range().orElse(options.range().orElseThrow()));
      boolean singleTracks = track.drawing().filter(TrackLayout.Drawing::singleTracks).isPresent();
      draft.turns(new DrawnTurns(draft, singleTracks).all(source));
    }
    return draft;
  }

  /** Whether anything depends on which turns are reversals. If not, vehicles turn freely. */
  private boolean turnsCount(TrackLayout.ListedTrack track) {
    return options.range().isPresent()
        && (options.reverseTime().orElse(0) > 0
            || options.reverseCost().orElse(0) > 0
            || fleet.filter(FleetTable::hasReverseTimes).isPresent()
            || track.stations().all().stream().anyMatch(listed -> !listed.station().mayReverse()));
  }

  /** Edges that name a station take its id, unless their own file has given its stations ids. */
  private void describeStations(TrackLayout.ListedTrack track, StationTable table)
      throws IOException {
    Set<String> ends = new LinkedHashSet<>();
    track.stretches().forEach(stretch -> Collections.addAll(ends, stretch.from, stretch.to));
    StationList stations = track.stations();
    Map<String, ListedStation> matched =
        table.match(ends, stations, options.range().isPresent(), options, notices);
    if (!stations.all().isEmpty()) {
      matched.forEach((end, station) -> stations.overlay(station.withId(end)));
      return;
    }
    matched.values().forEach(stations::overlay);
    UnaryOperator<String> id = end -> matched.containsKey(end) ? matched.get(end).id() : end;
    for (Stretch stretch : track.stretches()) {
      stretch.from = id.apply(stretch.from);
      stretch.to = id.apply(stretch.to);
    }
  }

  private List<ListedEdge> merged(
      List<ListedEdge> rows, TrackLayout.ListedTrack track, Source source) {
    if (options.mergeRepeats()) {
      return Repeats.merge(rows, source, notices);
    }
    if (keepsDirections()) {
      return rows;
    }
    List<ListedEdge> edges =
        track.mayBeBothWays() ? BothDirections.merge(rows, source, notices) : rows;
    Repeats.note(edges, track.stations(), source, notices);
    return edges;
  }

  private boolean keepsDirections() {
    return "keep".equals(options.hints().get("directions"));
  }
}
