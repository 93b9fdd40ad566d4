package pcarp.strategy.shiftsearch.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Shift;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.TrackGraph;

/**
 * Keeps the rest cap. A vehicle that would rest too often drives, on the days where that is
 * cheapest, over one edge and back.
 */
final class IdleTrips {
  private record Trip(int out, int back, Shift shift, double price, double time) {}

  private final TrackGraph edges;
  private final Instance instance;
  private final ScheduledDay[] all;
  private final int cap;
  private final int[] rests;
  private final double[] costs;
  private final int[] lacking;
  private final boolean[] stale;
  private final double[] prices;

  /** For each sort of vehicle and each node, the trips from it, cheapest first, once asked for. */
  private final Trip[][] @Nullable [] tripsAt;

  IdleTrips(Problem problem, ScheduledDay[] all) {
    TaskGraph graph = problem.graph();
    edges = problem.edges();
    this.all = all;
    instance = graph.instance();
    cap = instance.maxRest().orElse(instance.days());
    rests = new int[instance.vehicles()];
    costs = new double[rests.length];
    lacking = new int[rests.length];
    stale = new boolean[rests.length];
    Arrays.fill(stale, true);
    prices = new double[instance.days()];
    tripsAt =
        new Trip[Math.max(1, instance.fleet().size())][isCapped() ? graph.track().nodes() : 0][];
  }

  private boolean isCapped() {
    return cap < instance.days();
  }

  private Trip[] tripsFrom(ScheduledDay rest) {
    int sort = Math.min(rest.vehicle, tripsAt.length - 1);
    Trip[] known = tripsAt[sort][rest.morning];
    if (known == null) {
      int station = rest.graph.track().station(rest.morning);
      known = instance.isStabling(station) ? trips(sort, station) : new Trip[0];
      tripsAt[sort][rest.morning] = known;
    }
    return known;
  }

  private Trip[] trips(int vehicle, int station) {
    List<Trip> trips = new ArrayList<>();
    for (int out : edges.arcsFrom(station)) {
      int far = edges.head(out);
      if (far == station) {
        trips.add(trip(vehicle, out));
      } else if (edges.isTwoWay(TrackGraph.link(out))) {
        trips.add(trip(vehicle, out, TrackGraph.opposite(out)));
      } else if (edges.mayTake(TrackGraph.ANY, TrackGraph.ANY, out, TrackGraph.ANY)) {
        Arrays.stream(edges.arcsFrom(far))
            .filter(back -> edges.head(back) == station)
            .forEach(back -> trips.add(trip(vehicle, out, back)));
      }
    }
    return trips.stream().sorted(Comparator.comparingDouble(Trip::price)).toArray(Trip[]::new);
  }

  private Trip trip(int vehicle, int... arcs) {
    Shift.Builder walk = Shift.builder();
    Arrays.stream(arcs).forEach(arc -> edges.drive(vehicle, arc, walk));
    Shift shift = walk.build();
    double price =
        instance.shiftCost(vehicle)
            + shift.travelCost(instance, vehicle)
            + instance.turns().cost(shift, edges.tail(arcs[0]));
    double time =
        shift.time(instance, vehicle) + instance.turns().time(vehicle, shift, edges.tail(arcs[0]));
    return new Trip(arcs[0], arcs[arcs.length - 1], shift, price, time);
  }

  private @Nullable Trip tripFor(ScheduledDay rest) {
    for (Trip trip : tripsFrom(rest)) {
      if (!rest.off
          && rest.range.fits(trip.time())
          && edges.mayTake(rest.vehicle, TrackGraph.ANY, trip.out(), rest.day)
          && edges.mayTake(rest.vehicle, TrackGraph.ANY, trip.back(), rest.day)) {
        return trip;
      }
    }
    return null;
  }

  /** What a trip costs more than the rest does. */
  private double tripPrice(ScheduledDay rest) {
    Trip trip = tripFor(rest);
    return trip == null
        ? Double.POSITIVE_INFINITY
        : trip.price() + (rest.isChanged() ? 0 : rest.changeCost);
  }

  /** The same, for a round trip of the baseline that the rest has replaced. */
  private double baselinePrice(ScheduledDay rest) {
    return rest.baseline != null && rest.matchesBaseline()
        ? rest.baseline.cost() + rest.shiftCost - rest.changeCost
        : Double.POSITIVE_INFINITY;
  }

  private double price(ScheduledDay rest) {
    return Math.min(tripPrice(rest), baselinePrice(rest));
  }

  private static boolean isIdle(ScheduledDay day) {
    return !day.isShift() && !day.afterHorizon;
  }

  void changed(int vehicle) {
    stale[vehicle] = true;
  }

  /** Whether the vehicle had idle trips when it was last priced. */
  boolean hasSome(int vehicle) {
    return rests[vehicle] > cap;
  }

  double cost() {
    double sum = 0;
    for (int vehicle = 0; isCapped() && vehicle < rests.length; vehicle++) {
      update(vehicle);
      sum += costs[vehicle];
    }
    return sum;
  }

  /** The rests above the cap for which there is no trip. */
  int lacking() {
    int sum = 0;
    for (int vehicle = 0; isCapped() && vehicle < rests.length; vehicle++) {
      update(vehicle);
      sum += lacking[vehicle];
    }
    return sum;
  }

  private void update(int vehicle) {
    if (!stale[vehicle]) {
      return;
    }
    stale[vehicle] = false;
    int count = 0;
    for (int index = vehicle; index < all.length; index += rests.length) {
      if (isIdle(all[index])) {
        prices[count++] = price(all[index]);
      }
    }
    rests[vehicle] = count;
    costs[vehicle] = 0;
    lacking[vehicle] = 0;
    if (count > cap) {
      Arrays.sort(prices, 0, count);
    }
    for (int i = 0; i < count - cap; i++) {
      if (Double.isFinite(prices[i])) {
        costs[vehicle] += prices[i];
      } else {
        lacking[vehicle]++;
      }
    }
  }

  /** Puts the trips in place of a vehicle's surplus rests. */
  void fill(int vehicle, List<Shift> shifts) {
    List<ScheduledDay> resting = new ArrayList<>();
    for (int index = vehicle; isCapped() && index < all.length; index += rests.length) {
      if (isIdle(all[index])) {
        resting.add(all[index]);
      }
    }
    resting.sort(Comparator.comparingDouble(this::price));
    for (ScheduledDay rest : resting.subList(0, Math.max(0, resting.size() - cap))) {
      Trip trip = tripFor(rest);
      if (rest.baseline != null && baselinePrice(rest) <= tripPrice(rest)) {
        shifts.set(rest.day, rest.baseline.shift());
      } else if (trip != null) {
        shifts.set(rest.day, trip.shift());
      }
    }
  }
}
