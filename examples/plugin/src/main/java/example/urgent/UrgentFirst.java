package example.urgent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;

/** Decides the edges with the shortest period first, and the rests last. */
@Component
@Named(value = "x", description = "the most urgent edges first")
public final class UrgentFirst implements Decomposition {
  @Override
  public List<Schedule> schedules(Instance instance) {
    Map<Integer, List<Integer>> edgesByPasses = new TreeMap<>(Comparator.reverseOrder());
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      edgesByPasses.computeIfAbsent(instance.passes(edge), passes -> new ArrayList<>()).add(edge);
    }
    List<Stage> stages = new ArrayList<>();
    edgesByPasses.values().forEach(edges -> stages.add(Stage.ofNetwork(List.of(), edges)));
    List<Integer> nodes = IntStream.range(0, instance.nodes().size()).boxed().toList();
    stages.add(Stage.ofNetwork(nodes, List.of()));
    return List.of(Schedule.of(stages));
  }
}
