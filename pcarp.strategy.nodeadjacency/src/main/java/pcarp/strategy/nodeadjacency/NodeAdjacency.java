package pcarp.strategy.nodeadjacency;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/**
 * A stage for each breadth-first layer round a root (Oliveira 2017, section 4.1.2). Parts of the
 * network that the root cannot reach follow, each from its first node.
 */
@Component
@Named(value = "na", description = "node adjacency: layers round each root node")
public final class NodeAdjacency implements Decomposition, InheritsFeatures {
  @Override
  public List<Schedule> schedules(Instance instance) {
    return Schedule.fromEveryRoot(instance, root -> layers(instance, root));
  }

  private static List<List<Integer>> layers(Instance instance, int root) {
    List<List<Integer>> layers = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = root; first < instance.nodes().size(); first = seen.nextClearBit(0)) {
      seen.set(first);
      for (List<Integer> layer = List.of(first);
          !layer.isEmpty();
          layer = next(instance, layer, seen)) {
        layers.add(layer);
      }
    }
    return layers;
  }

  private static List<Integer> next(Instance instance, List<Integer> layer, BitSet seen) {
    List<Integer> next = new ArrayList<>();
    for (int node : layer) {
      for (int edge : instance.edgesAt(node)) {
        int neighbour = instance.otherEnd(edge, node);
        if (!seen.get(neighbour)) {
          seen.set(neighbour);
          next.add(neighbour);
        }
      }
    }
    return next;
  }
}
