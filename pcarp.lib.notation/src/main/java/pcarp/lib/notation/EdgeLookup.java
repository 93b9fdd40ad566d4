package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;

/** Finds the track that a user means: by an edge's id, or else as {@code FROM-TO}. */
public final class EdgeLookup {
  private static final Pattern DASH = Pattern.compile("->|[-‐–—−→]");

  private final Instance instance;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> anyCase = new HashMap<>();

  public EdgeLookup(Instance instance) {
    this.instance = instance;
    for (int node = 0; node < instance.nodes().size(); node++) {
      String id = instance.nodes().get(node);
      for (String name :
          List.of(id, instance.label(node), instance.station(node).name().orElse(id))) {
        exact.computeIfAbsent(name, key -> new ArrayList<>(3)).add(node);
        anyCase.computeIfAbsent(lower(name), key -> new ArrayList<>(3)).add(node);
      }
    }
  }

  /** The indices of the one edge with this id, or else of those {@link #between} two stations. */
  public List<Integer> find(String typed) {
    String text = typed.strip();
    OptionalInt byId = instance.edgeIndex(instance.edgeIndex(typed).isPresent() ? typed : text);
    if (byId.isPresent()) {
      return List.of(byId.getAsInt());
    }
    // A station's name may hold a dash, so each one is tried as that between the two.
    List<List<Integer>> readings =
        DASH.matcher(text)
            .results()
            .map(dash -> joining(text.substring(0, dash.start()), text.substring(dash.end())))
            .filter(edges -> !edges.isEmpty())
            .distinct()
            .toList();
    if (readings.isEmpty()) {
      throw unknown(text);
    }
    if (readings.size() > 1) {
      throw PcarpException.badInput(
          "The edge \"%s\" could be %s. Give the id of one."
              .formatted(
                  text,
                  readings.stream()
                      .map(edges -> edges.get(0))
                      .map(edge -> id(edge) + " (" + instance.edgeLabel(edge) + ")")
                      .collect(Collectors.joining(" or "))));
    }
    return readings.get(0);
  }

  /**
   * The edges between two stations, each given by its id or name. One-way edges in the other
   * direction are left out, unless there is no other.
   */
  public List<Integer> between(String from, String to) {
    List<Integer> edges = joining(from, to);
    if (edges.isEmpty()) {
      throw unknown(from + " - " + to);
    }
    return edges;
  }

  /** Whether an edge lies between two stations, in either order. */
  public boolean joins(int edge, String from, String to) {
    return joining(from, to).contains(edge) || joining(to, from).contains(edge);
  }

  private List<Integer> joining(String from, String to) {
    List<Integer> origins = nodes(from.strip());
    List<Integer> destinations = nodes(to.strip());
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
    return thisWay.isEmpty() ? edges : thisWay;
  }

  private List<Integer> nodes(String station) {
    return exact.getOrDefault(station, anyCase.getOrDefault(lower(station), List.of()));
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
