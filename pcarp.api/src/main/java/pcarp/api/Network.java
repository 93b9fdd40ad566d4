package pcarp.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The edges of an instance, indexed. */
final class Network {
  final List<String> nodes;
  final int[] from;
  final int[] to;
  final List<List<Integer>> edgesAt;
  private final Map<String, Integer> nodeIndex = new LinkedHashMap<>();
  private final Map<String, Integer> edgeIndex = new HashMap<>();

  Network(List<Edge> edges) {
    from = new int[edges.size()];
    to = new int[edges.size()];
    List<List<Integer>> incident = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      Edge edge = edges.get(e);
      Integer earlier = edgeIndex.putIfAbsent(edge.id(), e);
      if (earlier != null) {
        throw PcarpException.badInput(
            edges.get(earlier).label()
                + " and "
                + edge.label()
                + " both have the id \""
                + edge.id()
                + "\". Give each edge its own.");
      }
      from[e] = nodeIndex.computeIfAbsent(edge.from(), name -> nodeIndex.size());
      to[e] = nodeIndex.computeIfAbsent(edge.to(), name -> nodeIndex.size());
      while (incident.size() < nodeIndex.size()) {
        incident.add(new ArrayList<>(3));
      }
      incident.get(from[e]).add(e);
      if (to[e] != from[e]) {
        incident.get(to[e]).add(e);
      }
    }
    nodes = List.copyOf(nodeIndex.keySet());
    edgesAt = incident.stream().map(List::copyOf).toList();
  }

  OptionalInt nodeIndex(String name) {
    return optional(nodeIndex.get(name));
  }

  OptionalInt edgeIndex(String id) {
    return optional(edgeIndex.get(id));
  }

  private static OptionalInt optional(@Nullable Integer index) {
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
