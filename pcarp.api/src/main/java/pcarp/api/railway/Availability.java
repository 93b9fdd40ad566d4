package pcarp.api.railway;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;

/** When a draft's fleet can inspect, as far as a calendar tells. Later days count as free. */
final class Availability {
  private final InstanceBuilder draft;
  private final CalendarWindow calendar;
  private final List<Vehicle> fleet;
  private final Map<List<Object>, BitSet> nobodyAtWork = new HashMap<>();

  Availability(InstanceBuilder draft, CalendarWindow calendar) {
    this.draft = draft;
    this.calendar = calendar;
    fleet =
        draft.fleet().isEmpty()
            ? IntStream.range(0, draft.vehicles().orElse(1)).mapToObj(Vehicle::numbered).toList()
            : draft.fleet();
  }

  /** The days on which an edge is closed, or all who could inspect it for a programme are off. */
  BitSet blocked(Edge edge, String programme) {
    BitSet days = (BitSet) calendar.closed(edge.id()).clone();
    days.or(
        nobodyAtWork.computeIfAbsent(
            List.of(programme, edge.only()), any -> allOff(programme, edge.only())));
    return days;
  }

  /** None where the fleet has no such vehicle, since it may get one in time. */
  private BitSet allOff(String programme, List<String> kinds) {
    return fleet.stream()
        .filter(vehicle -> vehicle.measures(programme))
        .filter(vehicle -> kinds.isEmpty() || vehicle.kind().filter(kinds::contains).isPresent())
        .map(vehicle -> (BitSet) calendar.off(vehicle.name()).clone())
        .reduce(
            (common, off) -> {
              common.and(off);
              return common;
            })
        .orElseGet(BitSet::new);
  }

  /** The ranges of all the shifts that could serve a programme from one day up to another. */
  double time(String programme, int start, int end) {
    return fleet.stream()
        .filter(vehicle -> vehicle.measures(programme))
        .mapToDouble(
            vehicle ->
                vehicle.range().orElse(draft.range().orElse(0))
                    * (end - start - calendar.off(vehicle.name()).get(start, end).cardinality()))
        .sum();
  }
}
