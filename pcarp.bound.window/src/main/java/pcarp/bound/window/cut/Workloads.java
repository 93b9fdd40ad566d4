package pcarp.bound.window.cut;

import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.Link;

/**
 * The time that each link's passes take, by several measures. The first are for one window of each
 * length, as {@link ContractedNetwork#windows} lists them. The last is for all passes that are due.
 */
public final class Workloads {
  private final int measures;
  private final double[] work;
  private final double[] total;
  private final int[] windowsPerLateDay;

  public Workloads(ContractedNetwork network) {
    measures = network.windows().size() + 1;
    work = new double[network.links() * measures];
    total = new double[measures];
    windowsPerLateDay = new int[whole()];
    for (int index = 0; index < network.links(); index++) {
      Link link = network.link(index);
      for (int measure = 0; measure < whole() && link.demand().forced() == 0; measure++) {
        int passes = link.passesIn(network.windows().get(measure));
        work[index * measures + measure] = passes * link.time();
        windowsPerLateDay[measure] = Math.max(windowsPerLateDay[measure], passes);
      }
      work[index * measures + whole()] = link.passes() * link.time();
      add(total, index, 1);
    }
  }

  /** The measure of all passes that are due. */
  public int whole() {
    return measures - 1;
  }

  public double of(int link, int measure) {
    return work[link * measures + measure];
  }

  int measures() {
    return measures;
  }

  /** The most windows of a measure that one link's late day leaves short of their work. */
  int windowsPerLateDay(int measure) {
    return windowsPerLateDay[measure];
  }

  /** Of all links, by measure, as a copy. */
  double[] total() {
    return total.clone();
  }

  /** More than the error of any sum or difference of a measure. */
  double margin(int measure) {
    return 1e-10 * total[measure];
  }

  void add(double[] sums, int link, int sign) {
    for (int measure = 0; measure < measures; measure++) {
      sums[measure] += sign * work[link * measures + measure];
    }
  }
}
