package pcarp.engine.documents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.lib.graph.UnionFind;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Cuts a draft down to one of its connected parts, as {@code --part} asks. */
final class NetworkParts {
  private final InstanceBuilder draft;
  private final StationLookup stations;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final UnionFind connected;
  private final Map<Integer, List<Edge>> parts = new LinkedHashMap<>();

  NetworkParts(InstanceBuilder draft, StationLookup stations) {
    this.draft = draft;
    this.stations = stations;
    stations.ids().forEach(id -> nodes.put(id, nodes.size()));
    connected = new UnionFind(nodes.size());
    List<Edge> edges = draft.edges();
    edges.forEach(edge -> connected.join(partOf(edge.from()), partOf(edge.to())));
    edges.forEach(
        edge -> parts.computeIfAbsent(partOf(edge.from()), part -> new ArrayList<>()).add(edge));
  }

  void keep(String choice, Consumer<String> notices) {
    if (parts.isEmpty()) {
      return;
    }
    int part =
        choice.equalsIgnoreCase("largest")
            ? largest()
            : partOf(stations.id("station", choice, "--part takes largest, or a station."));
    if (parts.size() == 1) {
      notices.accept("the network is in one part, so --part leaves nothing out.");
      return;
    }
    for (String start : draft.starts()) {
      if (isOutside(start, part)) {
        throw PcarpException.badInput(
            "The start station \"%s\" is not in the part that --part %s keeps. Give another with --start, or keep its part."
                .formatted(stations.name(start), choice));
      }
    }
    List<String> stabling = draft.stabling().stream().filter(id -> !isOutside(id, part)).toList();
    int lostStabling = draft.stabling().size() - stabling.size();
    // An empty list would mean that a vehicle may spend the night anywhere.
    if (stabling.isEmpty() && lostStabling > 0 && draft.range().isPresent()) {
      throw PcarpException.badInput(
          "No stabling station is in the part that --part %s keeps. Name one there with --stabling, or keep another part."
              .formatted(choice));
    }
    List<Edge> kept = requireNonNull(parts.get(part));
    List<Edge> lost = draft.edges().stream().filter(edge -> isOutside(edge.from(), part)).toList();
    notices.accept(
        "--part keeps %s of cost %s, and leaves out %s with %s of cost %s%s."
            .formatted(
                Words.count(kept.size(), "edge"),
                Words.cost(cost(kept)),
                Words.count(parts.size() - 1, "other part"),
                Words.count(lost.size(), "edge"),
                Words.cost(cost(lost)),
                lostStabling == 0 ? "" : " and " + Words.count(lostStabling, "stabling station")));
    draft.edges(kept).stabling(stabling);
  }

  /** The part with the most edges, and of those the one that costs most. */
  private int largest() {
    Comparator<List<Edge>> size =
        Comparator.<List<Edge>>comparingInt(List::size).thenComparingDouble(NetworkParts::cost);
    return parts.entrySet().stream().max(Map.Entry.comparingByValue(size)).orElseThrow().getKey();
  }

  private boolean isOutside(String station, int part) {
    return nodes.containsKey(station) && partOf(station) != part;
  }

  private int partOf(String station) {
    return connected.find(requireNonNull(nodes.get(station)));
  }

  private static double cost(List<Edge> edges) {
    return edges.stream().mapToDouble(Edge::cost).sum();
  }
}
