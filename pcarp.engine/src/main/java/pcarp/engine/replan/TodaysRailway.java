package pcarp.engine.replan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.SideTableReader;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Reading;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.engine.documents.ShiftOverrides;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.notation.VehicleLookup;
import pcarp.lib.text.Words;

/** The saved railway, with each of today's tables in place of what came from that table. */
final class TodaysRailway {
  /** The track and the fleet, which has names. A new vehicle alone says where it is. */
  final InstanceBuilder draft;

  /** The saved calendar, under today's ids. */
  RailwayCalendar savedCalendar;

  RailwayCalendar calendar;
  InspectionLog log;
  Reading reading;

  /** Gives the id that an edge of the saved railway has from now on. */
  UnaryOperator<String> id = UnaryOperator.identity();

  /** The last inspections that today's track states. */
  List<Run> recorded = List.of();

  private final Instance saved;
  private final Railway railway;
  private final NewHorizon horizon;
  private final Consumer<String> notices;
  private final Map<Source, List<CalendarEntry>> tables = new EnumMap<>(Source.class);

  TodaysRailway(Instance saved, Railway railway, NewHorizon horizon, Consumer<String> notices) {
    this.saved = saved;
    this.railway = railway;
    this.horizon = horizon;
    this.notices = notices;
    draft =
        saved.toBuilder()
            .open(true)
            .starts(List.of())
            .baseline(List.of())
            .fleet(VehicleLookup.fleetOf(saved));
    savedCalendar = railway.calendar();
    calendar = savedCalendar;
    log = railway.log();
    reading = railway.reading();
  }

  void read(ReplanOptions asked, RegistryDocuments documents, SideTableReader sideTables) {
    InstanceOptions given = asked.tables();
    if (asked.track().isPresent()) {
      InstanceOptions options = updating(given.forTrack(reading));
      TodaysTrack track =
          new TodaysTrack(
              documents, asked.track().get(), options, saved, railway, horizon, notices);
      if (given.range().isEmpty() && given.speed().isEmpty()) {
        track.checkTimes();
      }
      take(track, given);
      reading =
          options.reading(track.file.isNumbered() && reading.numbered(), reading.defaultPenalty());
    } else {
      refuseWithoutTrack(given);
    }
    InstanceBuilder sides =
        Instance.named(saved.name())
            .edges(
                draft.edges().stream()
                    .map(edge -> edge.without(Edge.CLOSED).without(Edge.CLOSED_DATES))
                    .toList())
            .stations(draft.stations())
            .costUnit(saved.costUnit().orElse(""));
    try {
      sideTables.read(
          sides, updating(asked.track().isPresent() ? given.besideTrack() : given), notices);
    } catch (IOException e) {
      throw PcarpException.badInput("Cannot read today's tables: " + Words.cause(e) + ".");
    }
    draft.stations(sides.stations());
    takeTables(sides, UnaryOperator.identity());
    tables.forEach((source, entries) -> calendar = calendar.replacing(source, entries));
    takePrices(given);
    draft.edges(draft.edges().stream().map(this::withFleetsKinds).toList());
  }

  private static void refuseWithoutTrack(InstanceOptions given) {
    if (given.speed().isPresent()
        || given.transitSpeed().isPresent()
        || given.period().isPresent()
        || given.minGap().isPresent()
        || given.last().isPresent()
        || given.part().isPresent()
        || given.mergeRepeats()
        || !given.joinedTables().isEmpty()) {
      throw PcarpException.badInput(
          "--speed, --transit-speed, --period, --min-gap, --last, --part, --merge-repeats and --with say how to read track. Give its file too, with --track FILE.");
    }
  }

  /** A table is read as from today, and its days' numbers as those of the railway's cycle. */
  private InstanceOptions updating(InstanceOptions given) {
    int cycle = railway.calendar().cycle();
    InstanceOptions options =
        given.asUpdate().withOpenHorizon(true).withDays(cycle > 0 ? cycle : Limits.maxDays());
    if (given.range().isEmpty()) {
      double range = saved.range().orElseThrow();
      options = reading.inMinutes() ? options.withRangeInMinutes(range) : options.withRange(range);
    }
    Dates dates = saved.dates();
    return (dates.firstDay().isPresent() ? options.withFirstDay(horizon.firstDay()) : options)
        .withWorkdays(dates.workdays());
  }

  private void take(TodaysTrack track, InstanceOptions given) {
    id = track.matching::ofKnown;
    draft.edges(track.edges());
    // The saved turns hold on, unless today's track states its own.
    boolean statesTurns = !track.file.turns().isEmpty();
    UnaryOperator<String> edgeId = statesTurns ? track.matching::ofToday : id;
    draft
        .turns(
            (statesTurns ? track.file : draft)
                .turns().stream()
                    .map(turn -> turn.withEdges(edgeId.apply(turn.from()), edgeId.apply(turn.to())))
                    .toList())
        .dropStrayTurns();
    track.file.stations().forEach(draft::station);
    log = log.mapped(id, date -> date).withFormerTrack(track.formerTrack());
    recorded = track.lastInspections(given);
    savedCalendar = calendar.withEntries(track.carried(calendar.entries(), draft.trackAlone()));
    calendar = savedCalendar;
    tables.put(Source.TRACK, List.of());
    takeTables(track.file, track.matching::ofToday);
    Set<String> stations = new StationLookup(draft).ids();
    List<String> stabling = draft.stabling().stream().filter(stations::contains).toList();
    if (stabling.isEmpty() && !draft.stabling().isEmpty()) {
      throw PcarpException.badInput(
          "Today's track has none of the stabling stations, such as %s. Name one with --stabling."
              .formatted(draft.stabling().get(0)));
    }
    draft.stabling(stabling);
  }

  private void takeTables(InstanceBuilder file, UnaryOperator<String> edgeId) {
    if (!file.stabling().isEmpty()) {
      draft.stabling(file.stabling());
    }
    if (!file.fleet().isEmpty()) {
      draft.fleet(file.fleet());
      tables.put(Source.FLEET, List.of());
    }
    RailwayCalendar.statedBy(file)
        .forEach(
            (source, entries) -> {
              if (source != Source.OPTION) {
                tables.put(
                    source,
                    entries.stream()
                        .map(
                            entry ->
                                entry.action().concernsTrack()
                                    ? entry.withTargets(
                                        entry.targets().stream().map(edgeId).toList())
                                    : entry)
                        .toList());
              }
            });
  }

  private void takePrices(InstanceOptions given) {
    ShiftOverrides.apply(given, draft);
    if (given.penalty().isPresent()) {
      draft.penalty(given.penalty().getAsDouble());
      reading = reading.withGivenPenalty();
    }
  }

  /** Tables may write a kind in any case, and the track was read without the fleet. */
  private Edge withFleetsKinds(Edge edge) {
    List<String> kinds = new ArrayList<>();
    for (String kind : edge.only()) {
      List<String> alike =
          draft.fleet().stream()
              .flatMap(vehicle -> vehicle.kind().stream())
              .filter(kind::equalsIgnoreCase)
              .toList();
      kinds.add(alike.isEmpty() || alike.contains(kind) ? kind : alike.get(0));
    }
    return kinds.isEmpty() ? edge : edge.withOnly(kinds);
  }
}
