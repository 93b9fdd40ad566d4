package pcarp.model.shifts;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Vehicle;

/** Where one vehicle can be on a morning, and what it can do in a shift. */
final class VehicleScope {
  final Instance instance;
  final Arcs arcs;
  final int vehicle;
  final TimeUnits units;

  /** The stabling stations and, in an open horizon, the other starts that it may be given. */
  final int[] stations;

  private final BitSet isStation = new BitSet();
  private final int repeats;

  VehicleScope(Instance instance, Arcs arcs, int vehicle) {
    this.instance = instance;
    this.arcs = arcs;
    this.vehicle = vehicle;
    units = TimeUnits.of(instance, vehicle);
    IntStream.range(0, instance.nodes().size())
        .filter(instance::isStabling)
        .forEach(isStation::set);
    if (instance.isOpen()) {
      ownStart()
          .ifPresentOrElse(
              isStation::set, () -> instance.starts().forEach(id -> isStation.set(node(id))));
    }
    stations = isStation.stream().toArray();
    repeats =
        instance.features().contains(Feature.ONE_WAY)
            ? ArcWalk.watchedEdges(instance).length + 1
            : 1;
  }

  boolean isStation(int node) {
    return isStation.get(node);
  }

  Optional<Vehicle> named() {
    return instance.fleet().stream().skip(vehicle).findFirst();
  }

  Optional<Integer> ownStart() {
    return named().flatMap(Vehicle::start).map(this::node);
  }

  int node(String id) {
    return instance.nodeIndex(id).orElseThrow();
  }

  /** Whether it may be on an edge on a day, for so long. */
  boolean mayUse(int edge, int day, double time) {
    return instance.fitsRange(vehicle, time)
        && instance.mayCross(vehicle, edge)
        && !instance.isClosed(edge, day)
        && !instance.isOff(vehicle, day);
  }

  /** How often an {@link ArcWalk} can hold any one arc. */
  int repeats() {
    return repeats;
  }

  int mostCrossings(int arc, int day) {
    int edge = Arcs.edge(arc);
    return arcs.isAllowed(arc) && mayUse(edge, day, TimeUnits.quickest(instance, edge))
        ? repeats
        : 0;
  }
}
