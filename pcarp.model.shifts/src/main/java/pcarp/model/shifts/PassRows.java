package pcarp.model.shifts;

import static pcarp.api.mip.Variable.NONE;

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
 * The passes of each requirement. For most, every inspection by a vehicle that measures it is one.
 * Variables y choose the days of the others: where a least gap is a reason not to record it, and
 * where a window must count two inspections of one day as one pass.
 */
final class PassRows {
  private final Instance instance;
  private final List<VehicleCycle> vehicles;
  private final Map<Requirement, int[]> passes = new LinkedHashMap<>();

  /** Adds the variables. */
  PassRows(MipBuilder mip, Instance instance, List<VehicleCycle> vehicles) {
    this.instance = instance;
    this.vehicles = vehicles;
    for (Requirement requirement : instance.requirements()) {
      if (requirement.restrictsPasses()
          || requirement.windows().stream().anyMatch(window -> window.passes() > 1)) {
        int[] byDay = new int[instance.days()];
        for (int day = 0; day < byDay.length; day++) {
          Variable meaning =
              new Variable(Variable.Kind.DERIVED, day, NONE, requirement.edge(), NONE);
          byDay[day] = mip.integer(meaning, 0, day < requirement.earliestPass() ? 0 : 1, 0);
        }
        passes.put(requirement, byDay);
      }
    }
  }

  /** Adds a requirement's passes on so many days from the first, round the end of the cycle. */
  void add(MipBuilder.Row row, Requirement requirement, int first, int days, double weight) {
    int[] byDay = passes.get(requirement);
    for (int day = first; day < first + days; day++) {
      if (byDay == null) {
        addInspections(row, requirement, day % instance.days(), weight);
      } else {
        row.add(byDay[day % byDay.length], weight);
      }
    }
  }

  private void addInspections(MipBuilder.Row row, Requirement requirement, int day, double weight) {
    vehicles.forEach(vehicle -> vehicle.on(day).addInspections(row, requirement, weight));
  }

  /** A pass takes an inspection, and a kept shift records what the baseline has. */
  void passesAreRecorded(MipBuilder mip) {
    passes.forEach(
        (requirement, byDay) -> {
          for (int day = 0; day < byDay.length; day++) {
            MipBuilder.Row row = mip.row("pass").add(byDay[day], -1);
            addInspections(row, requirement, day, 1);
            row.atLeast(0);
            for (VehicleCycle vehicle : vehicles) {
              for (int kept : vehicle.on(day).keptRecording(requirement)) {
                mip.row("kept").add(byDay[day], 1).add(kept, -1).atLeast(0);
              }
            }
          }
        });
  }

  void inspectionsRecordSomething(MipBuilder mip) {
    for (VehicleCycle vehicle : vehicles) {
      VehicleTrack track = vehicle.scope().track;
      for (int edge : vehicle.scope().watchedEdges) {
        for (int day = 0; day < instance.days() && !track.isFreeToInspect(edge); day++) {
          MipBuilder.Row row = mip.row("record").add(vehicle.on(day).inspection(edge), -1);
          for (Requirement requirement : track.measured(edge)) {
            add(row, requirement, day, 1, 1);
          }
          row.atLeast(0);
        }
      }
    }
  }

  void passesKeepTheirGaps(MipBuilder mip) {
    int days = instance.days();
    for (Requirement requirement : passes.keySet()) {
      int gap = Math.min(days, requirement.minGap());
      int runs = instance.isOpen() || gap == days ? days - gap + 1 : days;
      for (int day = 0; day < runs && requirement.restrictsPasses(); day++) {
        MipBuilder.Row row = mip.row("gap");
        add(row, requirement, day, gap, 1);
        row.atMost(1);
      }
    }
  }

  /** Writes the days of each requirement's passes into a solution. */
  void write(BitSet[] days, double[] values) {
    passes.forEach(
        (requirement, byDay) ->
            days[requirement.index()].stream().forEach(day -> values[byDay[day]] = 1));
  }

  /** By requirement, the days that a solution has chosen for it, if it has variables. */
  BitSet[] read(double[] values) {
    BitSet[] days =
        instance.requirements().stream().map(any -> new BitSet()).toArray(BitSet[]::new);
    passes.forEach(
        (requirement, byDay) ->
            IntStream.range(0, byDay.length)
                .filter(day -> values[byDay[day]] > 0.5)
                .forEach(days[requirement.index()]::set));
    return days;
  }
}
