package pcarp.bound.window.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;

/** The rows that say how many shifts a plan needs. */
public final class ShiftRows {
  private ShiftRows() {}

  /** Enough for all crossings, and in each window a whole number that is enough for its passes. */
  public static List<LinearSum> of(
      ContractedNetwork network, PlanCounts counts, Workloads workloads) {
    List<LinearSum> rows = new ArrayList<>();
    LinearSum time = new LinearSum();
    counts.addShifts(time, 1);
    IntStream.range(0, network.links())
        .forEach(link -> counts.addTime(time, link, -1 / network.range()));
    rows.add(time);
    for (int measure = 0; measure < workloads.whole(); measure++) {
      int window = network.windows().get(measure);
      double work = workloads.total()[measure] - workloads.margin(measure);
      long shifts =
          (long)
              Math.min(Math.max(1, Math.ceil(work / network.range())), window * network.vehicles());
      double spoiled = (double) shifts * workloads.windowsPerLateDay(measure);
      if (spoiled > 0) {
        // A shift is a visit to the whole network.
        VisitInequality ofWindows =
            VisitInequality.inEachWindow(Side.INNER, shifts, window, spoiled, network, counts);
        rows.add(row(counts, ofWindows));
        rows.add(row(counts, ofWindows.rounded()));
      }
    }
    return rows;
  }

  private static LinearSum row(PlanCounts counts, VisitInequality inequality) {
    double factor = 1.0 / inequality.weight();
    LinearSum row = new LinearSum().plus(-factor * inequality.least());
    counts.addShifts(row, 1);
    inequality.lateness().accept(row, factor);
    return row;
  }
}
