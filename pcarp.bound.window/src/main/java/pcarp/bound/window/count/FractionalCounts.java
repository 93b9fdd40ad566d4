package pcarp.bound.window.count;

import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import pcarp.bound.window.lp.LinearSum;

/** The {@link PlanCounts} at an optimum of the linear program. */
public final class FractionalCounts {
  private final double[] values;
  private final double[] crossings;
  private final double[] missedPasses;
  private final double[] time;
  private final double[] lateDays;
  private final double[] nights;
  private final double[] ends;
  private final double shifts;

  public FractionalCounts(ContractedNetwork network, PlanCounts counts, double[] values) {
    this.values = values;
    crossings = each(network.links(), (sum, link) -> counts.addCrossings(sum, link, 1));
    missedPasses = each(network.links(), (sum, link) -> counts.addMissedPasses(sum, link, 1));
    time = each(network.links(), (sum, link) -> counts.addTime(sum, link, 1));
    lateDays = each(network.links(), (sum, link) -> counts.addLateDays(sum, link, 1));
    nights = each(network.nodes(), (sum, node) -> counts.addNights(sum, node, 1));
    ends = each(network.nodes(), (sum, node) -> counts.addEnds(sum, node, 1));
    shifts = each(1, (sum, only) -> counts.addShifts(sum, 1))[0];
  }

  private double[] each(int size, ObjIntConsumer<LinearSum> count) {
    return IntStream.range(0, size)
        .mapToDouble(
            index -> {
              LinearSum sum = new LinearSum();
              count.accept(sum, index);
              return sum.at(values);
            })
        .toArray();
  }

  public double valueOf(LinearSum sum) {
    return sum.at(values);
  }

  public double crossings(int link) {
    return crossings[link];
  }

  public double missedPasses(int link) {
    return missedPasses[link];
  }

  public double time(int link) {
    return time[link];
  }

  public double lateDays(int link) {
    return lateDays[link];
  }

  public double nights(int node) {
    return nights[node];
  }

  public double ends(int node) {
    return ends[node];
  }

  public double shifts() {
    return shifts;
  }
}
