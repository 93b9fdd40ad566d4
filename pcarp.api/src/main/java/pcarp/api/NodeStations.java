package pcarp.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The station of each node, and a label for it that no other node has. */
final class NodeStations {
  final List<Station> byNode;
  final List<Station> described;
  final List<String> labels;

  NodeStations(List<String> nodes, Map<String, Station> given) {
    byNode = nodes.stream().map(id -> given.getOrDefault(id, Station.of(id))).toList();
    described =
        byNode.stream().filter(station -> !station.equals(Station.of(station.id()))).toList();
    labels = described.isEmpty() ? nodes : distinctLabels(byNode);
  }

  private static List<String> distinctLabels(List<Station> stations) {
    Map<String, Integer> uses = new HashMap<>();
    stations.forEach(station -> uses.merge(shown(station), 1, Integer::sum));
    Set<String> taken = new HashSet<>(uses.keySet());
    List<String> labels = new ArrayList<>();
    for (Station station : stations) {
      String label = shown(station);
      if (uses.getOrDefault(label, 0) > 1 && !label.equals(station.id())) {
        do {
          label += " (" + station.id() + ")";
        } while (!taken.add(label));
      }
      labels.add(label);
    }
    return List.copyOf(labels);
  }

  private static String shown(Station station) {
    return station.name().orElse(station.id());
  }
}
