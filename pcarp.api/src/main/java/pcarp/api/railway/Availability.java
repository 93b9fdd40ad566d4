package pcarp.api.railway;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;

/** When a draft's fleet can inspect, as far as a calendar tells. Later days count as free. */
final class Availability {
  /** The most of a shift's range that inspects, as a rule. The rest goes to transit. */
  private static final double SHARE_THAT_INSPECTS = 0.5;

  private record Arrival(int node, double time) {}

  private final InstanceBuilder draft;
  private final CalendarWindow calendar;
  private final List<Vehicle> fleet;
  private final Map<List<Object>, BitSet> nobodyAtWork = new HashMap<>();

  private @Nullable Map<String, Double> fromStabling;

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
   * less of a shift is left to inspect it. Track that no shift can reach takes none.
   */
  double timeOfPass(Edge edge, String programme) {
    if (fromStabling == null) {
      fromStabling = draft.stabling().isEmpty() ? Map.of() : fromStabling(draft.trackAlone());
    }
    double approach =
        fromStabling.getOrDefault(edge.from(), 0.0) + fromStabling.getOrDefault(edge.to(), 0.0);
    return fleet.stream()
        .filter(vehicle -> vehicle.measures(programme))
        .filter(vehicle -> approach + vehicle.time(edge) <= range(vehicle))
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

  /** By the id of a station, the transit from the nearest stabling. */
  private Map<String, Double> fromStabling(Instance track) {
    Map<String, Double> times = new HashMap<>();
    Queue<Arrival> waiting = new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
    for (String station : draft.stabling()) {
      track.nodeIndex(station).ifPresent(node -> waiting.add(new Arrival(node, 0)));
    }
    while (!waiting.isEmpty()) {
      Arrival next = waiting.remove();
      if (times.putIfAbsent(track.nodes().get(next.node), next.time) == null) {
        for (int edge : track.edgesAt(next.node)) {
          waiting.add(
              new Arrival(track.otherEnd(edge, next.node), next.time + track.transit(edge)));
        }
      }
    }
    return times;
  }
}
