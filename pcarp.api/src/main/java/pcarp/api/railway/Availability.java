package pcarp.api.railway;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;

/** When a draft's fleet can inspect, as far as a calendar tells. Later days count as free. */
final class Availability {
  /** The most of a shift's range that inspects, as a rule. The rest goes to transit. */
  private static final double SHARE_THAT_INSPECTS = 0.5;

  private record Arrival(String station, double time) {}

  private final InstanceBuilder draft;
  private final CalendarWindow calendar;
  private final List<Vehicle> fleet;
  private final Map<List<Object>, BitSet> nobodyAtWork = new HashMap<>();

  /** By station, the transit from the nearest stabling. Filled when first needed. */
  private final Map<String, Double> fromStabling = new HashMap<>();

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
                range(vehicle)
                    * (end - start - calendar.off(vehicle.name()).get(start, end).cardinality()))
        .sum();
  }

  private double range(Vehicle vehicle) {
    return vehicle.range().orElse(draft.range().orElse(0));
  }

  /**
   * An estimate of how much of that a pass takes. The further its track lies from any stabling, the
   * less of a shift is left to inspect it.
   */
  double timeOfPass(Edge edge, String programme) {
    double approach = fromStabling(edge.from()) + fromStabling(edge.to());
    return fleet.stream()
        .filter(vehicle -> vehicle.measures(programme))
        .mapToDouble(
            vehicle -> {
              double range = range(vehicle);
              double time = vehicle.time(edge);
              double inspecting = Math.min(SHARE_THAT_INSPECTS * range, range - approach);
              return time < inspecting ? range * time / inspecting : range;
            })
        .min()
        .orElse(0);
  }

  private double fromStabling(String station) {
    if (fromStabling.isEmpty() && !draft.stabling().isEmpty()) {
      Instance track = draft.trackAlone();
      Queue<Arrival> waiting = new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
      draft.stabling().forEach(id -> waiting.add(new Arrival(id, 0)));
      while (!waiting.isEmpty()) {
        Arrival next = waiting.remove();
        if (fromStabling.putIfAbsent(next.station, next.time) == null) {
          track
              .nodeIndex(next.station)
              .ifPresent(
                  node ->
                      track
                          .edgesAt(node)
                          .forEach(
                              edge ->
                                  waiting.add(
                                      new Arrival(
                                          track.nodes().get(track.otherEnd(edge, node)),
                                          next.time + track.transit(edge)))));
        }
      }
    }
    return fromStabling.getOrDefault(station, 0.0);
  }
}
