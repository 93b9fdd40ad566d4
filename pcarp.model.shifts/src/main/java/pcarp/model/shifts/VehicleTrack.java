package pcarp.model.shifts;

import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/** What each edge is to one vehicle, with its own speeds and equipment. */
record VehicleTrack(Instance instance, int vehicle) {
  double time(int edge) {
    return instance.time(vehicle, edge);
  }

  double transit(int edge) {
    return instance.transit(vehicle, edge);
  }

  /** The least time that a crossing can take, since it is free to inspect. */
  double quickest(int edge) {
    return Math.min(time(edge), transit(edge));
  }

  boolean fits(double time) {
    return instance.fitsRange(vehicle, time);
  }

  List<Requirement> measured(int edge) {
    return instance.requirements(edge).stream()
        .filter(each -> instance.measures(vehicle, each))
        .toList();
  }

  /** Whether it can inspect an edge without a pass that has a least gap to keep. */
  boolean isFreeToInspect(int edge) {
    List<Requirement> measured = measured(edge);
    return measured.isEmpty() || !measured.stream().allMatch(Requirement::restrictsPasses);
  }

  /** Whether it is quicker to inspect, but a least gap may forbid that. */
  boolean isQuickOnlyInAPass(int edge) {
    return time(edge) < transit(edge) && !isFreeToInspect(edge);
  }

  /** Whether it matters that a shift inspects an edge. */
  boolean watches(int edge) {
    return measured(edge).stream().anyMatch(Requirement::asksForPasses) || isQuickOnlyInAPass(edge);
  }

  int[] watchedEdges() {
    return IntStream.range(0, instance.edges().size()).filter(this::watches).toArray();
  }

  /** Adds an inspection, which names what it records unless that is all that it measures. */
  void inspect(Shift.Builder shift, int edge, List<Requirement> records) {
    if (records.equals(measured(edge))) {
      shift.inspect(edge);
    } else {
      shift.inspect(edge, records.stream().map(Requirement::name).toList());
    }
  }
}
