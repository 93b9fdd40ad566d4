package pcarp.toolkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;

/**
 * What each link costs a vehicle, and how long it takes. Vehicles that drive alike share one
 * object. Immutable.
 */
final class Rates {
  private record Key(
      double costFactor,
      Optional<Double> speed,
      Optional<Double> transitSpeed,
      BitSet quickerInspected) {}

  final double[] cost;
  final double[] time;
  final double[] transit;

  /** The edges that are inspected even in transit, since that is the quicker way over them. */
  final BitSet quickerInspected;

  private Rates(
      TrackGraph track,
      double factor,
      IntToDoubleFunction inspecting,
      IntToDoubleFunction passing,
      BitSet quickerInspected) {
    this.quickerInspected = quickerInspected;
    cost = track.sums(edge -> factor * track.instance().cost(edge));
    time = track.sums(inspecting);
    transit =
        track.sums(edge -> (quickerInspected.get(edge) ? inspecting : passing).applyAsDouble(edge));
  }

  /** Those that the edges state, for a vehicle that measures all. */
  static Rates ofTrack(TrackGraph track) {
    Instance instance = track.instance();
    BitSet quicker = quickerInspected(instance, instance::time, instance::transit, due -> true);
    return new Rates(track, 1, instance::time, instance::transit, quicker);
  }

  /** Those of each vehicle, given the track's own. */
  static Rates[] ofVehicles(TrackGraph track, Rates stated) {
    Instance instance = track.instance();
    Map<Key, Rates> known = new HashMap<>();
    known.put(new Key(1, Optional.empty(), Optional.empty(), stated.quickerInspected), stated);
    Rates[] rates = new Rates[instance.vehicles()];
    Arrays.setAll(
        rates, vehicle -> instance.fleet().isEmpty() ? stated : ofVehicle(track, vehicle, known));
    return rates;
  }

  private static Rates ofVehicle(TrackGraph track, int vehicle, Map<Key, Rates> known) {
    Instance instance = track.instance();
    IntToDoubleFunction inspecting = edge -> instance.time(vehicle, edge);
    IntToDoubleFunction passing = edge -> instance.transit(vehicle, edge);
    Key key =
        new Key(
            instance.costFactor(vehicle),
            instance.vehicle(vehicle).get(Vehicle.SPEED),
            instance.vehicle(vehicle).get(Vehicle.TRANSIT_SPEED),
            quickerInspected(
                instance, inspecting, passing, due -> instance.measures(vehicle, due)));
    return known.computeIfAbsent(
        key,
        unknown -> new Rates(track, key.costFactor(), inspecting, passing, key.quickerInspected()));
  }

  /** A crossing that inspects records something if it can, and that must break no least gap. */
  private static BitSet quickerInspected(
      Instance instance,
      IntToDoubleFunction inspecting,
      IntToDoubleFunction passing,
      Predicate<Requirement> measured) {
    BitSet edges = new BitSet();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      if (inspecting.applyAsDouble(edge) < passing.applyAsDouble(edge)) {
        List<Requirement> own = instance.requirements(edge).stream().filter(measured).toList();
        edges.set(edge, own.isEmpty() || !own.stream().allMatch(Requirement::restrictsPasses));
      }
    }
    return edges;
  }
}
