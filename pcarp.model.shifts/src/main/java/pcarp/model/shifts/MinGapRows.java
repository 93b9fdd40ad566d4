package pcarp.model.shifts;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/** The variables y, for the days on which an edge with a least gap has a pass, and their rows. */
final class MinGapRows {
  private final Instance instance;
  private final Map<Integer, int[]> passes = new LinkedHashMap<>();

  /** Adds the variables. */
  MinGapRows(MipBuilder mip, Instance instance) {
    this.instance = instance;
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      Edge track = instance.edges().get(edge);
      if (track.minGap() > 1) {
        int[] byDay = new int[instance.days()];
        for (int day = 0; day < byDay.length; day++) {
          int since =
              instance.isOpen() ? day + track.last().orElse(track.minGap()) : instance.days();
          Variable meaning =
              new Variable(Variable.Kind.DERIVED, day, Variable.NONE, edge, Variable.NONE);
          byDay[day] = mip.integer(meaning, 0, since < track.minGap() ? 0 : 1, 0);
        }
        passes.put(edge, byDay);
      }
    }
  }

  void addTo(MipBuilder mip, List<VehicleCycle> vehicles) {
    int days = instance.days();
    passes.forEach(
        (edge, byDay) -> {
          int gap = Math.min(days, instance.edges().get(edge).minGap());
          for (int day = 0; day < days; day++) {
            for (VehicleCycle vehicle : vehicles) {
              vehicle.on(day).addPass(mip.row("pass").add(byDay[day], 1), edge, -1).atLeast(0);
            }
            if (day + gap <= days || (!instance.isOpen() && gap < days)) {
              MipBuilder.Row row = mip.row("gap");
              IntStream.range(day, day + gap).forEach(each -> row.add(byDay[each % days], 1));
              row.atMost(1);
            }
          }
        });
  }

  /** Writes the passes into a solution, from the edges that are inspected on each day. */
  void write(List<BitSet> inspected, double[] values) {
    passes.forEach(
        (edge, byDay) -> {
          for (int day = 0; day < byDay.length; day++) {
            values[byDay[day]] = inspected.get(day).get(edge) ? 1 : 0;
          }
        });
  }
}
