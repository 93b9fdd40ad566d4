package pcarp.model.shifts;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/** Where one vehicle can be on a morning, and what it can do in a shift. */
final class VehicleScope {
  final Instance instance;
  final TrackGraph graph;
  final int vehicle;
  final VehicleTrack track;
  final int[] watchedEdges;
  final TimeUnits units;

  /** Empty where turns do not matter. */
  final List<ArcTurn> turns;

  /** The stabling stations and, in an open horizon, the other starts that it may be given. */
  final int[] stations;

  private final BitSet isStation = new BitSet();
  private final int repeats;

  VehicleScope(Instance instance, TrackGraph graph, int vehicle) {
    this.instance = instance;
    this.graph = graph;
    this.vehicle = vehicle;
    turns = ArcWalk.isOrdered(instance) ? ArcTurn.of(instance, graph, vehicle) : List.of();
    track = new VehicleTrack(instance, vehicle);
    watchedEdges = track.watchedEdges();
    units = TimeUnits.of(track, turns);
    IntStream.range(0, instance.nodes().size())
        .filter(instance::isStabling)
        .forEach(isStation::set);
    if (instance.isOpen()) {
      ownStart()
          .ifPresentOrElse(
              isStation::set, () -> instance.starts().forEach(id -> isStation.set(node(id))));
    }
    stations = isStation.stream().toArray();
    repeats = graph.isDirected() || ArcWalk.isOrdered(instance) ? watchedEdges.length + 1 : 1;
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

  /** Whether it may take an arc on a day, in a shift of at least so long. */
  boolean mayTake(int arc, int day, double time) {
    return instance.fitsRange(vehicle, time)
        && graph.mayTake(vehicle, TrackGraph.ANY, arc, day)
        && !instance.isOff(vehicle, day);
  }

  /** How often an {@link ArcWalk} can hold any one arc. */
  int repeats() {
    return repeats;
  }

  int mostCrossings(int arc, int day) {
    return mayTake(arc, day, track.quickest(TrackGraph.link(arc))) ? repeats : 0;
  }

  /** For an edge, the stations from which it can be inspected with time left to reach another. */
  IntFunction<int[]> stationsInReach() {
    BitSet barred = graph.barredArcs(vehicle);
    PathSearch back = quickest(stations, barred, false);
    Map<Integer, PathSearch> out = new HashMap<>();
    for (int station : stations) {
      out.put(station, quickest(new int[] {station}, barred, true));
    }
    return edge -> {
      int from = instance.from(edge);
      int to = instance.to(edge);
      Predicate<PathSearch> fits =
          paths ->
              instance.fitsRange(
                  vehicle,
                  track.time(edge)
                      + Math.min(
                          paths.time(from) + back.time(to), paths.time(to) + back.time(from)));
      return IntStream.of(stations).filter(station -> fits.test(out.get(station))).toArray();
    };
  }

  private PathSearch quickest(int[] sources, BitSet barred, boolean leaving) {
    PathSearch search =
        new PathSearch(
            graph,
            Metric.TIME,
            leaving,
            (arc, time) -> time + track.quickest(TrackGraph.link(arc)));
    search.start(barred);
    IntStream.of(sources).forEach(search::addSource);
    search.runWithin(Double.POSITIVE_INFINITY);
    return search;
  }
}
