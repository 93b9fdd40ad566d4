package pcarp.toolkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;

/** Which vehicles can inspect some track in one shift, between two nights. */
final class Reach {
  /** Vehicles that agree in these take the same paths. */
  private record Driving(BitSet barred, Rates rates) {}

  private record Ways(PathSearch fromMorning, PathSearch toNight) {}

  /** The vehicle with the longest range of those that drive and measure alike. */
  private record Ablest(int vehicle, Ways ways) {}

  private final Instance instance;
  private final TrackGraph edges;
  private final List<Ablest> ablest = new ArrayList<>();

  /** Takes the track with no edges merged, and the stations at which a vehicle may start. */
  Reach(TrackGraph edges, int[] starts) {
    this.edges = edges;
    instance = edges.instance();
    int[] nights = IntStream.range(0, edges.nodes()).filter(edges::isStabling).toArray();
    int[] mornings = IntStream.concat(IntStream.of(nights), IntStream.of(starts)).toArray();
    Map<Driving, Ways> ways = new HashMap<>();
    Set<List<?>> known = new HashSet<>();
    IntStream.range(0, instance.vehicles())
        .boxed()
        .sorted(Comparator.comparingDouble(vehicle -> -instance.range(vehicle)))
        .forEach(
            vehicle -> {
              Driving driving = new Driving(edges.barredArcs(vehicle), edges.rates(vehicle));
              if (known.add(List.of(driving, instance.vehicle(vehicle).get(Vehicle.MEASURES)))) {
                Ways own =
                    ways.computeIfAbsent(
                        driving,
                        any ->
                            new Ways(
                                quickest(driving, mornings, true),
                                quickest(driving, nights, false)));
                ablest.add(new Ablest(vehicle, own));
              }
            });
  }

  private PathSearch quickest(Driving driving, int[] sources, boolean leaving) {
    Rates rates = driving.rates();
    PathSearch search =
        new PathSearch(
            edges,
            Metric.TIME,
            leaving,
            (arc, time) ->
                time
                    + Math.min(
                        rates.time[TrackGraph.link(arc)], rates.transit[TrackGraph.link(arc)]));
    search.start(driving.barred());
    IntStream.of(sources).forEach(search::addSource);
    search.runWithin(Double.POSITIVE_INFINITY);
    return search;
  }

  /** The longest that any vehicle takes over an edge. */
  double slowest(int edge) {
    double slowest = 0;
    for (Ablest each : ablest) {
      slowest =
          Math.max(
              slowest,
              Math.max(
                  instance.time(each.vehicle(), edge), instance.transit(each.vehicle(), edge)));
    }
    return slowest;
  }

  /** One of each sort of vehicle that can inspect a chain, and have some time to spare. */
  List<Integer> vehicles(Chain chain, double spare) {
    int first = chain.edges().get(0);
    List<Integer> able = new ArrayList<>();
    for (Ablest each : ablest) {
      PathSearch there = each.ways().fromMorning();
      PathSearch back = each.ways().toNight();
      double time = there.time(chain.from()) + back.time(chain.to());
      if (edges.isTwoWay(first)) {
        time = Math.min(time, there.time(chain.to()) + back.time(chain.from()));
      }
      for (int edge : chain.edges()) {
        time += edges.time(each.vehicle(), edge);
      }
      if (instance.mayCross(each.vehicle(), first)
          && instance.fitsRange(each.vehicle(), time + spare)) {
        able.add(each.vehicle());
      }
    }
    return able;
  }

  /**
   * Whether a chain fits a shift of some vehicle, and of one for each programme that any measures.
   */
  boolean servesAll(Chain chain, double spare) {
    List<Integer> able = vehicles(chain, spare);
    for (Requirement due : instance.requirements(chain.edges().get(0))) {
      if (able.stream().noneMatch(vehicle -> instance.measures(vehicle, due))
          && ablest.stream().anyMatch(each -> instance.measures(each.vehicle(), due))) {
        return false;
      }
    }
    return !able.isEmpty();
  }
}
