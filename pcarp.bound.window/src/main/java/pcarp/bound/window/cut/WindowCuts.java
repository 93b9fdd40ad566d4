package pcarp.bound.window.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.CycleCounts;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;

/**
 * The rural postman's cuts, each added up over all windows of one length, and the limit on a stay.
 * In a window each vehicle makes one walk, from one night's station to another's.
 */
final class WindowCuts {
  private final ContractedNetwork network;
  private final CycleCounts counts;
  private final Workloads workloads;

  /** The links with a period, those first that ask for most visits. */
  private final int[] byUrgency;

  private final int[] rank;

  WindowCuts(
      ContractedNetwork network, CycleCounts counts, Workloads workloads, FractionalCounts at) {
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
    List<VisitInequality> inner = ofSide(cut, Side.INNER);
    List<VisitInequality> outer = ofSide(cut, Side.OUTER);
    List<VisitInequality> all = new ArrayList<>(inner);
    all.addAll(outer);
    if (cut.hasStabling(Side.INNER) && cut.hasStabling(Side.OUTER)) {
      for (VisitInequality one : inner) {
        outer.forEach(other -> all.add(one.plus(other, network.vehicleDays())));
      }
    }
    parityOfCycle(cut, all);
    for (int index = 0, plain = all.size(); index < plain; index++) {
      if (all.get(index).least() % all.get(index).weight() != 0) {
        all.add(all.get(index).rounded());
      }
    }
    return all;
  }

  private List<VisitInequality> ofSide(NodeCut cut, Side side) {
    List<VisitInequality> found = new ArrayList<>();
    parityOfWindows(cut, side, found);
    connection(cut, side, found);
    if (network.vehicles() == 1) {
      stays(cut, side, found);
    }
    return found;
  }

  private void parityOfCycle(NodeCut cut, List<VisitInequality> found) {
    long passes = 0;
    for (int link : cut.across()) {
      passes += network.link(link).passes();
    }
    if (passes % 2 == 1) {
      ObjDoubleConsumer<LinearSum> missed =
          (sum, factor) ->
              Arrays.stream(cut.across())
                  .forEach(link -> counts.addMissedPasses(sum, link, factor));
      found.add(new VisitInequality(1, null, missed, (passes + 1) / 2));
    }
  }

  private void parityOfWindows(NodeCut cut, Side side, List<VisitInequality> found) {
    for (int window : network.windows().subList(0, network.windows().size() - 1)) {
      long passes = 0;
      long closed = 0;
      for (int index : cut.across()) {
        Link link = network.link(index);
        passes += link.passesIn(window);
        closed += (long) link.passesIn(window) * link.closedWindows();
      }
      if (passes % 2 == 1) {
        ObjDoubleConsumer<LinearSum> late =
            (sum, factor) -> {
              for (int link : cut.across()) {
                counts.addLateDays(sum, link, factor * network.link(link).passesIn(window));
              }
            };
        found.add(
            new VisitInequality(window, side, late, network.days() * (passes + 1) / 2 - closed));
      }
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
      Link link = network.link(index);
      found.add(
          new VisitInequality(
              link.period(),
              side,
              (sum, factor) -> counts.addLateDays(sum, index, factor),
              network.days() - link.closedWindows()));
    }
  }

  /** Each stay away from a side leaves it, in any window, the days that its work takes. */
  private void stays(NodeCut cut, Side side, List<VisitInequality> found) {
    for (int measure = 0; measure < workloads.cycle(); measure++) {
      int window = network.windows().get(measure);
      long workingDays =
          (long) Math.min(window, Math.ceil(cut.work(side, measure) / network.range()));
      int spoiled = workloads.windowsPerLateDay(measure);
      if (workingDays > 1) {
        found.add(
            new VisitInequality(
                window - workingDays + 1,
                side,
                (sum, factor) -> counts.addAllLateDays(sum, factor * spoiled),
                network.days()));
      }
    }
  }

  private double visitsAsked(int index, FractionalCounts at) {
    Link link = network.link(index);
    return (network.days() - link.closedWindows() - at.lateDays(index)) / link.period();
  }
}
