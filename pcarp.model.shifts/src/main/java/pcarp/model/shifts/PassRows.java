package pcarp.model.shifts;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/**
 * The variables y, for the days on which a requirement with a least gap has a pass, and their rows.
 */
final class MinGapRows {
  private final Instance instance;
  private final Map<Requirement, int[]> passes = new LinkedHashMap<>();

  /** Adds the variables. */
  MinGapRows(MipBuilder mip, Instance instance) {
    this.instance = instance;
    for (Requirement requirement : instance.requirements()) {
      if (requirement.restrictsPasses()) {
        int[] byDay = new int[instance.days()];
        for (int day = 0; day < byDay.length; day++) {

          Variable meaning =
              new Variable(
                  Variable.Kind.DERIVED, day, Variable.NONE, requirement.edge(), Variable.NONE);
          byDay[day] = mip.integer(meaning, 0, day < requirement.earliestPass() ? 0 : 1, 0);
        }
        passes.put(requirement, byDay);
      }
    }
  }

  void addTo(MipBuilder mip, List<VehicleCycle> vehicles) {
    int days = instance.days();
    passes.forEach(
        (requirement, byDay) -> {
          int edge = requirement.edge();
          int gap = Math.min(days, requirement.minGap());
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

  /** Writes the passes into a solution, from the days on which each edge is inspected. */
  void write(BitSet[] inspected, double[] values) {
    passes.forEach(
        (requirement, byDay) -> {
          for (int day = 0; day < byDay.length; day++) {
            values[byDay[day]] = inspected[requirement.edge()].get(day) ? 1 : 0;
          }
        });
  }
}
