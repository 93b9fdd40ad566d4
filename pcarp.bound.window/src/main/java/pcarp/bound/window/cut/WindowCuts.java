package pcarp.bound.window.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.Demand;

/**
 * The rural postman's cuts, each added up over all windows of one length, and the limit on a stay.
 * In a window each vehicle makes one walk, from one night's station to another's. In an open
 * horizon the windows are cut off at its ends.
 */
final class WindowCuts {
  private final ContractedNetwork network;
  private final PlanCounts counts;
  private final Workloads workloads;

  /** The links that are due, those first that ask for most visits. */
  private final int[] byUrgency;

  private final int[] rank;

  WindowCuts(
      ContractedNetwork network, PlanCounts counts, Workloads workloads, FractionalCounts at) {
    this.network = network;
    this.counts = counts;
    this.workloads = workloads;
    byUrgency =
        IntStream.range(0, network.links())
            .filter(link -> network.link(link).passes() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -visitsAsked(link, at)))
            .mapToInt(Integer::intValue)
            .toArray();
    rank = new int[network.links()];
    Arrays.fill(rank, byUrgency.length);
    IntStream.range(0, byUrgency.length).forEach(place -> rank[byUrgency[place]] = place);
  }

  /** The inequalities of a cut, with their roundings and their sums across the two sides. */
  List<VisitInequality> of(NodeCut cut) {
    List<VisitInequality> all = new ArrayList<>();
    for (int window : network.windows().subList(0, network.windows().size() - 1)) {
      new WindowParity(network, counts, cut, window).addTo(all);
    }
    for (Side side : Side.values()) {
      connection(cut, side, all);
      if (network.vehicles() == 1) {
        stays(cut, side, all);
      }
    }
    parityOfWholePlan(cut, Side.INNER, all);
    if (network.isOpen()) {
      parityOfWholePlan(cut, Side.OUTER, all);
    } else if (cut.hasStabling(Side.INNER) && cut.hasStabling(Side.OUTER)) {
      List<VisitInequality> outer = withNightsOn(Side.OUTER, all);
      for (VisitInequality one : withNightsOn(Side.INNER, all)) {
        outer.forEach(other -> all.add(one.plus(other, network.nights())));
      }
    }
    for (int index = 0, plain = all.size(); index < plain; index++) {
      if (all.get(index).least() % all.get(index).weight() != 0) {
        all.add(all.get(index).rounded());
      }
    }
    return all;
  }

  private static List<VisitInequality> withNightsOn(Side side, List<VisitInequality> some) {
    return some.stream().filter(each -> each.withNights() && each.side() == side).toList();
  }

  private void parityOfWholePlan(NodeCut cut, Side side, List<VisitInequality> found) {
    long passes = cut.fixedEnds(side);
    for (int link : cut.across()) {
      passes += network.link(link).passes();
    }
    if (passes % 2 == 1) {
      ObjDoubleConsumer<LinearSum> missed =
          (sum, factor) ->
              Arrays.stream(cut.across())
                  .forEach(link -> counts.addMissedPasses(sum, link, factor));
      found.add(new VisitInequality(side, 1, false, missed, (passes + 1) / 2));
    }
  }

  private void connection(NodeCut cut, Side side, List<VisitInequality> found) {
    int place = 0;
    if (side == Side.INNER) {
      place = cut.innerLinks().map(link -> rank[link]).min().orElse(byUrgency.length);
    }
    while (place < byUrgency.length && !cut.touches(side, byUrgency[place])) {
      place++;
    }
    if (place < byUrgency.length) {
      int index = byUrgency[place];
      Demand demand = network.link(index).demand();
      if (demand.recurs()) {
        found.add(
            new VisitInequality(
                side,
                demand.period(),
                true,
                (sum, factor) -> counts.addLateDays(sum, index, factor),
                demand.days() - demand.forced()));
      }
      if (network.isOpen() || !demand.recurs()) {
        found.add(visitsOfWholePlan(cut, side, index));
      }
    }
  }

  /** Each pass away from stabling takes a visit of its own. Elsewhere one may make them all. */
  private VisitInequality visitsOfWholePlan(NodeCut cut, Side side, int link) {
    int passes = network.link(link).passes();
    int visits = cut.hasStabling(side) ? 1 : passes;
    // A vehicle that never leaves the side makes no visit in a cycle, but spends all its nights.
    int weight = network.isOpen() ? 1 : network.days();
    return new VisitInequality(
        side,
        weight,
        !network.isOpen(),
        (sum, factor) -> counts.addMissedPasses(sum, link, factor * weight * visits / passes),
        (long) weight * visits);
  }

  /** Each stay away from a side leaves it, in any window, the days that its work takes. */
  private void stays(NodeCut cut, Side side, List<VisitInequality> found) {
    for (int measure = 0; measure < workloads.whole(); measure++) {
      int window = network.windows().get(measure);
      long workingDays =
          (long) Math.min(window, Math.ceil(cut.work(side, measure) / network.range()));
      int spoiled = workloads.windowsPerLateDay(measure);
      if (workingDays > 1) {
        found.add(
            new VisitInequality(
                side,
                window - workingDays + 1,
                true,
                (sum, factor) -> counts.addAllLateDays(sum, factor * spoiled),
                network.fullWindows(window)));
      }
    }
  }

  private double visitsAsked(int index, FractionalCounts at) {
    Demand demand = network.link(index).demand();
    return (demand.days() - demand.forced() - at.lateDays(index)) / demand.period();
  }
}
