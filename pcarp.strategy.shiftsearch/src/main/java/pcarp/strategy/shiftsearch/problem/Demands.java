package pcarp.strategy.shiftsearch.problem;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Window;
import pcarp.toolkit.TaskGraph;

/** Works out each task's {@link Demand}. Tasks share their equal windows and sets of vehicles. */
final class Demands {
  private final TaskGraph graph;
  private final Instance instance;
  private final Map<List<Window>, Windows> windows = new HashMap<>(Map.of(List.of(), Windows.NONE));
  private final Map<String, BitSet> measuring = new HashMap<>();

  Demands(TaskGraph graph) {
    this.graph = graph;
    instance = graph.instance();
  }

  Demand of(int task) {
    int edges = graph.track().edges(graph.link(task)).size();
    List<Need> needs =
        graph.requirements(task).stream()
            .map(due -> new Need(List.of(due), frequency(due, edges), vehicles(due)))
            .sorted(
                Comparator.<Need>comparingInt(need -> need.vehicles().cardinality())
                    .thenComparingInt(need -> need.due().aim()))
            .toList();
    List<Need> joint =
        IntStream.range(0, needs.size() > 1 ? Math.max(1, instance.fleet().size()) : 0)
            .mapToObj(
                vehicle -> needs.stream().filter(need -> need.vehicles().get(vehicle)).toList())
            .filter(measured -> measured.size() > 1)
            .distinct()
            .map(this::together)
            .toList();
    return new Demand(needs, joint, together(needs).due());
  }

  private Frequency frequency(Requirement due, int edges) {
    return Frequency.of(instance, due, edges, windows(List.of(due)));
  }

  private Need together(List<Need> needs) {
    if (needs.size() == 1) {
      return needs.get(0);
    }
    List<Requirement> all = needs.stream().flatMap(need -> need.requirements().stream()).toList();
    Windows ofAll = windows(all);
    BitSet vehicles = (BitSet) needs.get(0).vehicles().clone();
    needs.forEach(need -> vehicles.and(need.vehicles()));
    Frequency due =
        needs.stream().map(Need::due).reduce((one, other) -> one.and(other, ofAll)).orElseThrow();
    return new Need(all, due, vehicles);
  }

  private Windows windows(List<Requirement> requirements) {
    return windows.computeIfAbsent(
        requirements.stream().flatMap(due -> due.windows().stream()).toList(),
        stated -> new Windows(stated, instance.days()));
  }

  private BitSet vehicles(Requirement due) {
    return measuring.computeIfAbsent(
        due.programme(),
        programme -> {
          BitSet vehicles = new BitSet();
          IntStream.range(0, instance.vehicles())
              .filter(vehicle -> instance.measures(vehicle, due))
              .forEach(vehicles::set);
          return vehicles;
        });
  }
}
