package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.EdgeList;
import pcarp.io.Source;
import pcarp.io.VehicleKinds;
import pcarp.io.table.calendar.CalendarTables;
import pcarp.io.table.fleet.FleetTable;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.join.JoinedTable;
import pcarp.io.table.join.SideTables;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationList;
import pcarp.io.table.station.StationTable;
import pcarp.lib.notation.Horizon;

/** Makes an instance of a planner's tables, in whichever layout and format they were saved. */
public final class TrackTable {
  private final TrackLayout layout;
  private final Optional<FleetTable> fleet;
  private final CalendarTables calendar;
  private final Source source;
  private final InstanceOptions options;
  private final Consumer<String> notices;

  private TrackTable(
      TrackLayout layout,
      Optional<FleetTable> fleet,
      CalendarTables calendar,
      InstanceOptions options,
      Consumer<String> notices) {
    this.layout = layout;
    this.fleet = fleet;
    this.calendar = calendar;
    this.options = options;
    this.notices = notices;
    source = layout.header().row.source();
  }

  static InstanceBuilder read(TableFile file, InstanceOptions given, Consumer<String> notices)
      throws IOException {
    Optional<FleetTable> fleet = FleetTable.find(Optional.of(file), given, notices);
    InstanceOptions options = fleet.map(table -> table.inShifts(given)).orElse(given);
    CalendarTables calendar = new CalendarTables(Optional.of(file), options, notices);
    List<Source> others =
        Stream.concat(fleet.map(FleetTable::header).stream(), calendar.sheets().stream())
            .map(HeaderRow::source)
            .toList();
    TrackLayout layout =
        new LayoutSearch(options, new ColumnChoices(options), notices).in(file, others);
    return new TrackTable(layout, fleet, calendar, options, notices)
        .read(file.path(), Optional.of(file));
  }

  /**
   * Reads track from a file that is no table itself, with the tables that the options name.
   *
   * @param layout makes the track's layout under the options, to which a fleet may add a range
   */
  public static InstanceBuilder read(
      Path file,
      Function<InstanceOptions, TrackLayout> layout,
      InstanceOptions given,
      Consumer<String> notices)
      throws IOException {
    Optional<FleetTable> fleet = FleetTable.find(Optional.empty(), given, notices);
    InstanceOptions options = fleet.map(table -> table.inShifts(given)).orElse(given);
    return new TrackTable(
            layout.apply(options),
            fleet,
            new CalendarTables(Optional.empty(), options, notices),
            options,
            notices)
        .read(file, Optional.empty());
  }

  private InstanceBuilder read(Path path, Optional<TableFile> file) throws IOException {
    if (keepsDirections() && options.mergeRepeats()) {
      throw PcarpException.badInput(
          "--merge-repeats and --keep-both-directions contradict each other. Give one of them.");
    }
    ColumnChoices choices = new ColumnChoices(options);
    HeaderRow header = layout.header().row;
    try (SideTables sides = new SideTables(file, options, choices, notices)) {
      sides.take(header);
      fleet.ifPresent(table -> sides.take(table.header()));
      calendar.sheets().forEach(sides::take);
      Optional<StationTable> stationTable = sides.stations();
      List<JoinedTable> joined =
          options.joinedTables().isEmpty()
              ? List.of()
              : sides.joined(layout.header(), layout.hasCosts());
      choices.check(
          Stream.concat(Stream.of(header), joined.stream().map(JoinedTable::header)).toList(),
          Stream.concat(
                  stationTable.map(StationTable::header).stream(), layout.stationHeader().stream())
              .toList());
      sides.noteUnreadSheets(header);
      TrackLayout.ListedTrack track =
          layout.read(
              joined.stream().map(JoinedTable::trackColumn).toList(),
              joined.stream().anyMatch(JoinedTable::givesCosts));
      if (stationTable.isPresent()) {
        describeStations(track, stationTable.get());
      }
      for (int index = 0; index < joined.size(); index++) {
        joined.get(index).join(track.stretches(), index, track.stations()::idOf);
      }
      InstanceBuilder draft = draft(Source.stem(path), track);
      calendar.addTo(draft);
      return draft;
    }
  }

  private InstanceBuilder draft(String name, TrackLayout.ListedTrack track) {
    EdgeList edges = new EdgeList(source);
    edges.knownApart(track.stations()::areApart);
    StretchEdges stretches = new StretchEdges(track.stretches(), options, notices);
    boolean open = options.range().isPresent() && stretches.settleHorizon();
    VehicleKinds kinds =
        new VehicleKinds(fleet.map(table -> table.vehicles().named()).orElse(List.of()));
    merged(stretches.edges(source, kinds, open), track)
        .forEach(row -> edges.add(row.numbered(edges.nextId()), row.line()));
    if (open) {
      edges.requireLastInspections(
          options, "Fill in a column \"last inspected\", or give --last DATE for the empty cells.");
    }
    InstanceBuilder draft =
        Instance.named(name)
            .dates(Horizon.calendar(Dates.NONE, options))
            .open(open)
            .edges(edges.finish(options.days(), notices));
    draft.numbered(track.stretches().stream().allMatch(stretch -> stretch.id().isEmpty()));
    track.stations().addTo(draft.inMinutes(options.rangeInMinutes()));
    // Itineraries assume kilometres. Without a range there are none, and version 1 has no unit.
    String costUnit = unit(track, TrackField.COST);
    if (options.range().isPresent() && !costUnit.equals("km")) {
      draft.costUnit(costUnit);
    }
    if (fleet.isPresent()) {
      fleet.get().checkUnit(unit(track, TrackField.TIME), options);
      fleet.get().vehicles().addTo(draft, options);
    }
    return draft;
  }

  private static String unit(TrackLayout.ListedTrack track, TrackField field) {
    return track.stretches().stream()
        .map(stretch -> stretch.value(field).unit())
        .findFirst()
        .orElse("");
  }

  /** Edges that name a station take its id, unless their own file has given its stations ids. */
  private void describeStations(TrackLayout.ListedTrack track, StationTable table)
      throws IOException {
    Set<String> ends = new LinkedHashSet<>();
    track.stretches().forEach(stretch -> Collections.addAll(ends, stretch.from(), stretch.to()));
    StationList stations = track.stations();
    Map<String, ListedStation> matched =
        table.match(ends, stations, options.range().isPresent(), notices);
    if (stations.all().isEmpty()) {
      matched.values().forEach(stations::overlay);
      track
          .stretches()
          .forEach(
              stretch ->
                  stretch.renameStations(
                      end -> matched.containsKey(end) ? matched.get(end).id() : end));
    } else {
      matched.forEach((end, station) -> stations.overlay(station.withId(end)));
    }
  }

  private List<ListedEdge> merged(List<ListedEdge> rows, TrackLayout.ListedTrack track) {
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
