package pcarp.api.plugin;

import java.util.List;

/** The days, nodes and edges whose variables are decided together, by their indices. */
public record Stage(List<Integer> days, List<Integer> nodes, List<Integer> edges) {
  public Stage {
    days = List.copyOf(days);
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  public static Stage ofDays(List<Integer> days) {
    return new Stage(days, List.of(), List.of());
  }

  /** A stage with the moves and late days of some edges, and the rests at some nodes. */
  public static Stage ofNetwork(List<Integer> nodes, List<Integer> edges) {
    return new Stage(List.of(), nodes, edges);
  }
}
