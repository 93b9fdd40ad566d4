package pcarp.engine.replan;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Job;
import pcarp.api.railway.Orders;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Timeline;
import pcarp.engine.documents.Overrides;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.lib.notation.EdgeLookup;

/** The file of {@code --track}, matched with the track that the railway knows. */
final class TodaysTrack {
  /** No timetable changes a network's times by so much. A unit does. */
  private static final double ANOTHER_UNIT = 10;

  final InstanceBuilder file;
  final TrackMatching matching;

  /** By their ids from now on, as are the edges that were there before. */
  private final Map<String, Edge> edges = new LinkedHashMap<>();

  private final Map<String, Edge> before = new LinkedHashMap<>();
  private final boolean anyNew;
  private final String name;
  private final NewHorizon horizon;

  /** Whether its last inspections are numbers of days, as they were in a table read before. */
  private final boolean stale;

  TodaysTrack(
      RegistryDocuments documents,
      Path path,
      InstanceOptions options,
      Instance saved,
      Railway railway,
      NewHorizon horizon,
      Consumer<String> notices) {
    this.horizon = horizon;
    name = String.valueOf(path.getFileName());
    file = documents.draft(path.toString(), Path.of(""), options, notices);
    Overrides.layOver(options, file, name, notices);
    if (saved.dates().firstDay().isEmpty() && file.dates().firstDay().isPresent()) {
      throw PcarpException.badInput(
          name
              + " has dates, and the saved plan has none. Give that of the plan's day 1 with --first-day DATE.");
    }
    Map<String, Edge> known = new LinkedHashMap<>();
    saved.edges().forEach(edge -> known.put(edge.id(), edge));
    for (FormerTrack old : railway.log().formerTrack()) {
      known.putIfAbsent(old.id(), Edge.of(old.id(), old.from(), old.to(), old.cost()));
    }
    matching =
        new TrackMatching(
            List.copyOf(known.values()),
            railway.reading().numbered(),
            file.edges(),
            file.isNumbered());
    if (matching.isEmpty()) {
      throw PcarpException.badInput(
          "%s has none of the saved plan's edges, such as %s with the id %s. Give the options that it was first read with, such as --stations, or solve it anew."
              .formatted(name, saved.edges().get(0).label(), saved.edges().get(0).id()));
    }
    file.edges()
        .forEach(
            edge ->
                edges.put(matching.ofToday(edge.id()), edge.withId(matching.ofToday(edge.id()))));
    saved.edges().forEach(edge -> before.put(matching.ofKnown(edge.id()), edge));
    anyNew = !before.keySet().containsAll(edges.keySet());
    // Dates would come out as other numbers from another first day.
    stale =
        file.dates().firstDay().equals(options.firstDay())
            && repeatsEarlierNumbers(railway.log())
            && (options.firstDay().isEmpty()
                || lasts(
                        documents.draft(
                            path.toString(),
                            Path.of(""),
                            options.withFirstDay(horizon.firstDay().plusWeeks(1)),
                            notice -> {}))
                    .containsAll(lasts(file)));
    if (stale) {
      notices.accept(
          name
              + " gives the same days since each inspection as an earlier table, so those count only for new track. Dates are never in doubt.");
    }
  }

  private static Set<Integer> lasts(InstanceBuilder draft) {
    return Set.copyOf(RequirementId.lasts(draft.edges()).values());
  }

  /** Whether the known edges' last inspections are all on record, counted from one earlier day. */
  private boolean repeatsEarlierNumbers(InspectionLog log) {
    Map<RequirementId, Integer> lasts = RequirementId.lasts(edges());
    Map<RequirementId, Set<Integer>> readOn = new HashMap<>();
    lasts.keySet().stream().filter(this::isKnown).forEach(id -> readOn.put(id, new HashSet<>()));
    log.only(InspectionLog.Entry::recorded)
        .dates()
        .forEach(
            (known, dates) -> {
              RequirementId id = known.mapped(matching::ofKnown);
              if (readOn.containsKey(id)) {
                dates.forEach(
                    date ->
                        readOn
                            .get(id)
                            .add(horizon.timeline().onOrBefore(date) + lasts.getOrDefault(id, 0)));
              }
            });
    return readOn.values().stream().findFirst().orElse(Set.of()).stream()
        .anyMatch(
            day ->
                day < horizon.today()
                    && readOn.values().stream().allMatch(days -> days.contains(day)));
  }

  private boolean isKnown(RequirementId id) {
    Edge edge = before.get(id.edge());
    return edge != null
        && (edge.dues().isEmpty()
            || edge.dues().stream().anyMatch(due -> RequirementId.of(edge, due).equals(id)));
  }

  List<Edge> edges() {
    return List.copyOf(edges.values());
  }

  /**
   * The turns between today's ids. Those that the user lists replace the saved ones, while those
   * that a map shows only add to them.
   */
  List<Turn> turns(List<Turn> saved, boolean listed) {
    Map<Turn, Turn> turns = new LinkedHashMap<>();
    file.turns().forEach(turn -> put(turn, matching::ofToday, turns));
    if (!listed || turns.isEmpty()) {
      saved.forEach(turn -> put(turn, matching::ofKnown, turns));
    }
    return List.copyOf(turns.values());
  }

  private static void put(Turn turn, UnaryOperator<String> id, Map<Turn, Turn> turns) {
    Turn renamed = turn.withEdges(id.apply(turn.from()), id.apply(turn.to()));
    turns.put(Turn.of(turn.at(), renamed.from(), renamed.to()), renamed);
  }

  /** Its stations. Unless it forbids reversals anywhere itself, the saved stations say where. */
  List<Station> stations(List<Station> saved) {
    boolean stated = file.stations().stream().anyMatch(station -> !station.mayReverse());
    Set<String> barred =
        saved.stream()
            .filter(station -> !stated && !station.mayReverse())
            .map(Station::id)
            .collect(Collectors.toSet());
    return file.stations().stream()
        .map(station -> barred.contains(station.id()) ? station.withMayReverse(false) : station)
        .toList();
  }

  /** Refuses times that are not in the unit of the saved range, as where a speed is left out. */
  void checkTimes() {
    List<String> kept = edges.keySet().stream().filter(before::containsKey).toList();
    double now = kept.stream().map(edges::get).mapToDouble(TodaysTrack::time).sum();
    double then = kept.stream().map(before::get).mapToDouble(TodaysTrack::time).sum();
    boolean lostTimes =
        before.values().stream().allMatch(edge -> edge.time().isPresent())
            && edges.values().stream().anyMatch(edge -> edge.time().isEmpty());
    if (lostTimes || now > ANOTHER_UNIT * then || then > ANOTHER_UNIT * now) {
      throw PcarpException.badInput(
          name
              + " does not give times like the saved plan's, so its range would mean something else. Give --speed, or else --range, as when the track was first read.");
    }
  }

  private static double time(Edge edge) {
    return edge.time().orElse(edge.cost());
  }

  /** The file's last inspections. */
  List<InspectionLog.Entry> lastInspections() {
    Timeline own =
        file.dates().firstDay().isPresent()
            ? new Timeline(file.dates())
            : horizon.timeline().from(horizon.today());
    List<InspectionLog.Entry> entries = new ArrayList<>();
    RequirementId.lasts(edges())
        .forEach(
            (id, last) -> {
              if (!stale || !isKnown(id)) {
                LocalDate date = own.date(-last);
                horizon.requirePast("The edge " + id.edge(), date, name);
                entries.addAll(InspectionLog.Entry.of(date, "", true, List.of(id)));
              }
            });
    return entries;
  }

  /** Earlier closures on today's track. */
  List<CalendarEntry> carried(List<CalendarEntry> entries, Instance track) {
    EdgeLookup lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notice -> {});
    return entries.stream()
        .map(
            entry ->
                entry.action().concernsTrack()
                    ? entry.withTargets(carried(entry.targets(), entry.section(), track, lookup))
                    : entry)
        .toList();
  }

  /**
   * Earlier orders on today's track, with the file's windows. A job that is over stays as it is.
   */
  Orders carried(Orders orders, InspectionLog log, Instance track) {
    EdgeLookup lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notice -> {});
    List<Job> jobs = new ArrayList<>();
    for (Job job : orders.jobs()) {
      boolean isOver = job.done(log).size() == job.edges().size();
      jobs.add(
          job.withEdges(
              isOver
                  ? job.edges().stream().map(matching::ofKnown).toList()
                  : carried(job.edges(), job.section(), track, lookup)));
    }
    return new Orders(orders.pins(), jobs, Orders.statedWindows(orders.withoutJobs(edges())));
  }

  /**
   * The edges of a section under today's ids. It also takes its new edges, and those that replace
   * one of its own, as where a new station cuts a stretch in two.
   */
  private List<String> carried(
      List<String> known, String section, Instance track, EdgeLookup lookup) {
    List<String> ids = known.stream().map(matching::ofKnown).toList();
    Stream<String> sections =
        Stream.concat(
            Stream.of(section).filter(text -> !known.contains(text)),
            ids.stream()
                .filter(id -> !edges.containsKey(id))
                .flatMap(id -> Stream.ofNullable(before.get(id)))
                .map(old -> old.from() + ".." + old.to()));
    Stream<String> laid =
        sections
            .filter(text -> anyNew && !text.isEmpty())
            .flatMap(text -> found(lookup, text))
            .map(edge -> track.edges().get(edge).id())
            .filter(id -> !before.containsKey(id));
    return Stream.concat(ids.stream(), laid).distinct().toList();
  }

  /** A section whose stations or whose route have gone has no new edges. */
  private static Stream<Integer> found(EdgeLookup lookup, String section) {
    try {
      return lookup.find(section).stream();
    } catch (PcarpException gone) {
      return Stream.empty();
    }
  }
}
