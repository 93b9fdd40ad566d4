package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * The way home in the fewest days, for a vehicle that starts an open horizon with some of its
 * nights away used up. It may have no day to spare, and then no move would find the way by chance.
 */
final class WayHome {
  private static final double ROUNDING = 1e-10;

  private WayHome() {}

  /** Its first shifts; none if it has used up no night, may start at home, or cannot be in time. */
  static Route of(TrackGraph edges, int vehicle, int start) {
    Instance instance = edges.instance();
    List<Shift> shifts = List.of();
    if (instance.isOpen() && start != Starts.FREE && !instance.fleet().isEmpty()) {
      Vehicle own = instance.fleet().get(vehicle);
      if (own.home().isPresent() && isPressed(own, instance.days())) {
        int home = instance.nodeIndex(own.home().get().station()).orElseThrow();
        shifts =
            shifts(edges, vehicle, start, home, Math.min(own.firstHomeNight(), instance.days()));
      }
    }
    return Route.ofShifts(Math.max(0, start), shifts);
  }

  private static boolean isPressed(Vehicle vehicle, int days) {
    return (vehicle.away() > 0 || vehicle.homeBy().isPresent())
        && vehicle.firstHomeNight() <= days + vehicle.awayAfter();
  }

  /** Each day is searched from all stations at which the night before can have been spent. */
  private static List<Shift> shifts(TrackGraph edges, int vehicle, int start, int home, int days) {
    Instance instance = edges.instance();
    List<@Nullable PathSearch> searches = new ArrayList<>();
    BitSet nights = new BitSet();
    nights.set(start);
    for (int day = 0; day < days && !nights.get(home); day++) {
      searches.add(
          Pins.mustRest(instance, vehicle, day) ? null : drive(edges, vehicle, day, nights));
    }
    Deque<Shift> shifts = new ArrayDeque<>();
    for (int day = searches.size() - 1, at = home; nights.get(home) && day >= 0; day--) {
      Shift.Builder shift = Shift.builder();
      PathSearch search = searches.get(day);
      if (search != null) {
        search.arcs(at).forEach(arc -> edges.drive(vehicle, arc, shift));
        at = search.source(at);
      }
      shifts.addFirst(shift.build());
    }
    return List.copyOf(shifts);
  }

  /** Adds the stations that a day's shift can reach. */
  private static PathSearch drive(TrackGraph edges, int vehicle, int day, BitSet nights) {
    PathSearch search = PathSearch.withTurns(edges, vehicle, Metric.TIME);
    search.start(edges.barredArcs(vehicle, day));
    nights.stream().forEach(search::addSource);
    search.runWithin(edges.instance().range(vehicle) * (1 + ROUNDING));
    IntStream.range(0, edges.nodes())
        .filter(node -> edges.isStabling(node) && Double.isFinite(search.time(node)))
        .forEach(nights::set);
    return search;
  }
}
