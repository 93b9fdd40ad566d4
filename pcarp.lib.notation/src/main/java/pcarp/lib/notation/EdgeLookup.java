package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/**
 * Finds the track that a user means: an edge by its id or as {@code FROM-TO}, or a section, which
 * is the cheapest route {@code A..B} or {@code A..VIA..B}. Stations go by their ids or their names.
 */
public final class EdgeLookup {
  /** What the track is wanted for. */
  public enum Use {
    /** A closure, which takes every parallel track. */
    CLOSURE,
    /** A record of a run, which proves one track. */
    RECORD
  }

  private static final Pattern DASH = Pattern.compile("->|[-‐–—−→]");
  private static final Pattern DOTS = Pattern.compile("\\.\\.(?!\\.)|…");
  private static final int NOTICES = 10;
  private static final int STATIONS_SHOWN = 8;

  private final Instance instance;
  private final Use use;
  private final Consumer<String> notices;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> anyCase = new HashMap<>();
  private final Map<List<Integer>, List<Integer>> sections = new HashMap<>();
  private @Nullable Sections routes;

  /** {@code notices} takes the route and the length of each section. */
  public EdgeLookup(Instance instance, Use use, Consumer<String> notices) {
    this.instance = instance;
    this.use = use;
    this.notices = notices;
    for (int node = 0; node < instance.nodes().size(); node++) {
      String id = instance.nodes().get(node);
      for (String name :
          List.of(id, instance.label(node), instance.station(node).name().orElse(id))) {
        exact.computeIfAbsent(name, key -> new ArrayList<>(3)).add(node);
        anyCase.computeIfAbsent(lower(name), key -> new ArrayList<>(3)).add(node);
      }
    }
  }

  /** The indices of the edges. Between neighbours on one-way track, the order picks the way. */
  public List<Integer> find(String typed) {
    String text = typed.strip();
    OptionalInt byId = instance.edgeIndex(instance.edgeIndex(typed).isPresent() ? typed : text);
    if (byId.isPresent()) {
      return List.of(byId.getAsInt());
    }
    List<List<String>> pairs = pairs(text);
    List<List<Integer>> readings = neighbours(pairs);
    if (readings.size() > 1) {
      throw PcarpException.badInput(
          "The edge \"%s\" could be %s. Give the id of one."
              .formatted(
                  text,
                  readings.stream()
                      .map(
                          edges -> id(edges.get(0)) + " (" + instance.edgeLabel(edges.get(0)) + ")")
                      .collect(Collectors.joining(" or "))));
    }
    if (readings.size() == 1) {
      return tracks(readings.get(0));
    }
    if (pairs.size() != 1 && !DOTS.matcher(text).find()) {
      throw unknown(text);
    }
    return section(pairs.size() == 1 ? pairs.get(0) : List.of(DOTS.split(text, -1)));
  }

  /** A station's name may hold a dash, so each one is tried as that between the two. */
  private List<List<String>> pairs(String text) {
    return DASH.matcher(text)
        .results()
        .map(dash -> List.of(text.substring(0, dash.start()), text.substring(dash.end())))
        .filter(pair -> pair.stream().noneMatch(name -> nodes(name).isEmpty()))
        .toList();
  }

  private List<List<Integer>> neighbours(List<List<String>> pairs) {
    return pairs.stream()
        .map(pair -> joining(nodes(pair.get(0)), nodes(pair.get(1)), true))
        .filter(edges -> !edges.isEmpty())
        .distinct()
        .toList();
  }

  /** Whether a text is an edge's id, or names two neighbours. */
  public boolean isEdge(String text) {
    return instance.edgeIndex(text).isPresent() || !neighbours(pairs(text)).isEmpty();
  }

  /**
   * The stations of a table's row, whose {@code via} may have none, or several with dots between.
   */
  public static List<String> stations(String from, String via, String to) {
    List<String> stations = new ArrayList<>(List.of(from));
    stations.addAll(via.isEmpty() || via.equals("-") ? List.of() : List.of(DOTS.split(via, -1)));
    stations.add(to);
    return stations;
  }

  /** The track of a table's row: that between neighbours, or else the section through stations. */
  public List<Integer> along(List<String> stations) {
    List<Integer> direct =
        stations.size() > 2
            ? List.of()
            : joining(nodes(stations.get(0)), nodes(stations.get(1)), use == Use.RECORD);
    return direct.isEmpty() ? section(stations) : tracks(direct);
  }

  /** Whether an edge lies between two stations, in either order. */
  public boolean joins(int edge, String from, String to) {
    return joining(nodes(from), nodes(to), false).contains(edge);
  }

  private List<Integer> section(List<String> names) {
    return sections.computeIfAbsent(names.stream().map(this::node).toList(), this::edgesThrough);
  }

  private List<Integer> edgesThrough(List<Integer> stops) {
    routes = routes == null ? new Sections(instance) : routes;
    List<Integer> stations = new ArrayList<>(stops.subList(0, 1));
    for (int stop = 1; stop < stops.size(); stop++) {
      List<Integer> leg = routes.route(stops.get(stop - 1), stops.get(stop), use == Use.RECORD);
      stations.addAll(leg.subList(1, leg.size()));
    }
    if (stations.size() == 1) {
      throw PcarpException.badInput(
          "The section begins and ends at %s. Give its other end, or a station on the way."
              .formatted(instance.label(stations.get(0))));
    }
    List<Integer> edges = new ArrayList<>();
    double length = 0;
    for (int at = 1; at < stations.size(); at++) {
      List<Integer> hop =
          joining(List.of(stations.get(at - 1)), List.of(stations.get(at)), use == Use.RECORD);
      edges.addAll(tracks(hop));
      length += hop.stream().mapToDouble(instance::cost).min().orElseThrow();
    }
    List<Integer> found = edges.stream().distinct().toList();
    if (sections.size() < NOTICES) {
      notices.accept(
          "The section %s is %s: %s, of length %s.%s"
              .formatted(
                  labels(stops, ".."),
                  route(stations),
                  Words.count(found.size(), "edge"),
                  Words.cost(length) + instance.costUnit().map(unit -> " " + unit).orElse(""),
                  sections.size() == NOTICES - 1 ? " Further sections get no notice." : ""));
    }
    return found;
  }

  /** A long route is told by stations at even steps along it. */
  private String route(List<Integer> stations) {
    int last = stations.size() - 1;
    return last <= STATIONS_SHOWN
        ? labels(stations, " > ")
        : labels(
            IntStream.rangeClosed(0, STATIONS_SHOWN)
                .mapToObj(step -> stations.get(step * last / STATIONS_SHOWN))
                .toList(),
            " .. ");
  }

  private String labels(List<Integer> stations, String between) {
    return stations.stream().map(instance::label).collect(Collectors.joining(between));
  }

  private List<Integer> tracks(List<Integer> parallel) {
    if (use == Use.RECORD && parallel.size() > 1) {
      throw PcarpException.badInput(
          "%s join %s, and one run proves one track. Give the id of the one that was inspected: %s."
              .formatted(
                  Words.count(parallel.size(), "edge"),
                  instance.edgeLabel(parallel.get(0)),
                  parallel.stream().limit(8).map(this::id).collect(Collectors.joining(", "))));
    }
    return parallel;
  }

  /** If {@code directed}, one-way edges the other way are left out, unless there is no other. */
  private List<Integer> joining(
      List<Integer> origins, List<Integer> destinations, boolean directed) {
    List<Integer> edges =
        origins.stream()
            .flatMap(
                node ->
                    instance.edgesAt(node).stream()
                        .filter(edge -> destinations.contains(instance.otherEnd(edge, node))))
            .distinct()
            .sorted()
            .toList();
    List<Integer> thisWay =
        edges.stream()
            .filter(
                edge ->
                    !instance.edges().get(edge).isOneWay() || origins.contains(instance.from(edge)))
            .toList();
    return directed && !thisWay.isEmpty() ? thisWay : edges;
  }

  private List<Integer> nodes(String typed) {
    String station = typed.strip();
    return exact.getOrDefault(station, anyCase.getOrDefault(lower(station), List.of()));
  }

  /** An id comes before a name. The general lookup explains a name that is unknown or shared. */
  public int node(String typed) {
    List<Integer> found = nodes(typed).stream().distinct().toList();
    return found.size() == 1
        ? found.get(0)
        : instance
            .nodeIndex(new StationLookup(instance.toBuilder()).id("station", typed.strip(), ""))
            .orElseThrow();
  }

  private PcarpException unknown(String text) {
    IntStream edges = IntStream.range(0, instance.edges().size());
    return PcarpException.unknown(
        "edge",
        text,
        // Numbered ids are all one slip apart, so none of them is a better guess than another.
        edges
            .boxed()
            .flatMap(edge -> Stream.of(instance.edgeLabel(edge), id(edge)))
            .filter(name -> !name.chars().allMatch(Character::isDigit))
            .toList(),
        "Give its id, such as %s, or the stations at its ends, such as %s-%s."
            .formatted(id(0), instance.label(instance.from(0)), instance.label(instance.to(0))));
  }

  private String id(int edge) {
    return instance.edges().get(edge).id();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
