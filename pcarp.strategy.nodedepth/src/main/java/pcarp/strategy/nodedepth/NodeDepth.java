package pcarp.strategy.nodedepth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/**
 * A stage for each node, in depth-first preorder from a root with neighbours in file order, as
 * proposed in Oliveira (2017), chapter 6. Parts that the root cannot reach follow.
 */
@Component
@Named(value = "nd", description = "node depth: one node a stage, depth first from each root")
public final class NodeDepth implements Decomposition, InheritsFeatures {
  @Override
  public List<Schedule> schedules(Instance instance) {
    return Schedule.fromEveryRoot(instance, root -> preorder(instance, root));
  }

  private static List<List<Integer>> preorder(Instance instance, int root) {
    List<List<Integer>> order = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int first = root; first < instance.nodes().size(); first = seen.nextClearBit(0)) {
      waiting.push(first);
      while (!waiting.isEmpty()) {
        int node = waiting.pop();
        if (!seen.get(node)) {
          seen.set(node);
          order.add(List.of(node));
          List<Integer> edges = instance.edgesAt(node);
          for (int index = edges.size() - 1; index >= 0; index--) {
            waiting.push(instance.otherEnd(edges.get(index), node));
          }
        }
      }
    }
    return order;
  }
}
