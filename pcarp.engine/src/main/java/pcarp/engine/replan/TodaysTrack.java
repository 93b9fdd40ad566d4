package pcarp.engine.replan;

import java.nio.file.Path;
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
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Railway;
import pcarp.api.railway.Timeline;
import pcarp.engine.documents.Overrides;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.lib.notation.DayNumbers;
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
    return draft.edges().stream()
        .flatMap(edge -> edge.last().stream().boxed())
        .collect(Collectors.toSet());
  }

  /** Whether the known edges' last inspections are all on record, counted from one earlier day. */
  private boolean repeatsEarlierNumbers(InspectionLog log) {
    Map<String, Set<Integer>> readOn = new HashMap<>();
    edges.values().stream()
        .filter(edge -> edge.last().isPresent() && before.containsKey(edge.id()))
        .forEach(edge -> readOn.put(edge.id(), new HashSet<>()));
    for (InspectionLog.Entry entry : log.entries()) {
      int day = horizon.timeline().onOrBefore(entry.date());
      for (String known : entry.recorded() ? entry.edges() : List.<String>of()) {
        Edge edge = edges.get(matching.ofKnown(known));
        if (edge != null && edge.last().isPresent()) {
          readOn.getOrDefault(edge.id(), new HashSet<>()).add(day + edge.last().getAsInt());
        }
      }
    }
    return readOn.values().stream().findFirst().orElse(Set.of()).stream()
        .anyMatch(
            day ->
                day < horizon.today()
                    && readOn.values().stream().allMatch(days -> days.contains(day)));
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

  /** The file's last inspections. {@code --last} speaks for new track alone. */
  List<Run> lastInspections(InstanceOptions given) {
    Timeline today = horizon.timeline().from(horizon.today());
    Timeline own = file.dates().firstDay().isPresent() ? new Timeline(file.dates()) : today;
    List<Run> runs = new ArrayList<>();
    for (Edge edge : edges.values()) {
      edge.last().stream()
          .filter(last -> !stale || !before.containsKey(edge.id()))
          .mapToObj(last -> own.date(-last))
          .findFirst()
          .or(
              () ->
                  given
                      .last()
                      .filter(text -> !before.containsKey(edge.id()))
                      .map(
                          text ->
                              today.date(
                                  -DayNumbers.last(
                                      text, "--last is \"" + text + "\"", file.dates()))))
          .ifPresent(date -> runs.add(new Run(List.of(edge.id()), date, "", false, name)));
    }
    return runs;
  }

  /** What the log must remember of the edges that are new, gone, or due at another rate. */
  List<FormerTrack> formerTrack() {
    List<FormerTrack> former = new ArrayList<>();
    for (String id :
        Stream.concat(before.keySet().stream(), edges.keySet().stream()).distinct().toList()) {
      Edge old = before.get(id);
      Edge now = edges.get(id);
      Edge edge = old != null ? old : now;
      if (edge != null && (old == null || now == null || !old.period().equals(now.period()))) {
        int period = old == null ? 0 : old.period().orElse(0);
        former.add(
            new FormerTrack(id, edge.from(), edge.to(), edge.cost(), period, horizon.firstDay()));
      }
    }
    return former;
  }

  /**
   * An earlier closure under today's ids. It also takes the new edges of its section, and those
   * that replace one of its own, as where a new station cuts a stretch in two.
   */
  List<CalendarEntry> carried(List<CalendarEntry> entries, Instance track) {
    EdgeLookup lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notice -> {});
    boolean anyNew = !before.keySet().containsAll(edges.keySet());
    List<CalendarEntry> carried = new ArrayList<>();
    for (CalendarEntry entry : entries) {
      if (!entry.action().concernsTrack()) {
        carried.add(entry);
        continue;
      }
      List<String> ids = entry.targets().stream().map(matching::ofKnown).toList();
      Stream<String> sections =
          Stream.concat(
              Stream.of(entry.section()).filter(text -> !entry.targets().contains(text)),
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
      carried.add(entry.withTargets(Stream.concat(ids.stream(), laid).distinct().toList()));
    }
    return carried;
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
