package pcarp.bound.window.count;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.PossiblePasses;

/** Each shift of the baseline that can be kept brings all its crossings, or costs a change. */
final class KeptShifts {
  private final ContractedNetwork network;
  private final PlanCounts counts;
  private final LinearSum driven = new LinearSum();

  // By link.
  private final Map<Integer, LinearSum> crossed = new TreeMap<>();
  private final Map<Integer, LinearSum> withoutPass = new TreeMap<>();

  private KeptShifts(ContractedNetwork network, PlanCounts counts) {
    this.network = network;
    this.counts = counts;
    counts.addShifts(driven, 1);
  }

  static void addTo(LinearProgram program, ContractedNetwork network, PlanCounts counts) {
    Subfleet fleet = network.fleet();
    if (!fleet.instance().baseline().isEmpty()) {
      KeptShifts kept = new KeptShifts(network, counts);
      fleet.vehicles().forEach(vehicle -> kept.add(fleet.possible().orElseThrow(), vehicle));
      program.require(kept.driven);
      kept.crossed.values().forEach(program::require);
      kept.withoutPass.values().forEach(program::require);
    }
  }

  private void add(PossiblePasses possible, int vehicle) {
    Instance instance = possible.instance();
    Route route = instance.baseline().get(vehicle);
    for (int day = 0; day < Math.min(route.days(), instance.days()); day++) {
      boolean pinned = instance.isPinned(vehicle, day);
      if (!route.shift(day).isRest()
          && (pinned || instance.changeCost() > 0)
          && possible.canKeep(vehicle, day)) {
        add(route.shift(day), counts.column(instance.changeCost(), pinned ? 0 : 1));
      }
    }
  }

  private void add(Shift shift, int changed) {
    Map<Integer, Integer> all = new HashMap<>();
    Map<Integer, Integer> idle = new HashMap<>();
    Set<Integer> inspected = new HashSet<>();
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      all.merge(edge, 1, Integer::sum);
      if (!shift.inspects(crossing) || !inspected.add(edge)) {
        idle.merge(edge, 1, Integer::sum);
      }
    }
    driven.plus(-1).add(changed, 1);
    ask(crossed, (sum, link) -> counts.addCrossings(sum, link, 1), all, changed);
    ask(withoutPass, (sum, link) -> counts.addExtraCrossings(sum, link, 1), idle, changed);
  }

  /** Any edge of a chain may be its least crossed one. */
  private void ask(
      Map<Integer, LinearSum> rows,
      ObjIntConsumer<LinearSum> count,
      Map<Integer, Integer> byEdge,
      int changed) {
    for (int link : byEdge.keySet().stream().mapToInt(network::linkOf).distinct().toArray()) {
      int least =
          network.edgesOf(link).stream()
              .mapToInt(edge -> byEdge.getOrDefault(edge, 0))
              .min()
              .orElse(0);
      if (!rows.containsKey(link)) {
        count.accept(rows.computeIfAbsent(link, key -> new LinearSum()), link);
      }
      rows.computeIfPresent(link, (key, row) -> row.plus(-least).add(changed, least));
    }
  }
}
