package pcarp.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;

/**
 * Finds a best plan by trying them all. The time grows as (walks of one vehicle) to the power of
 * the fleet, so it suits one or two vehicles and a handful of edges and days.
 */
public final class ExhaustiveSearch {
  /** A vehicle's route, with its last station, its travel, and the windows that it serves. */
  private record Walk(Route route, int end, double cost, BitSet serves) {}

  /** Sums that differ by less than this share are the same cost, added in another order. */
  private static final double ROUNDING = 1e-12;

  private final Instance instance;
  private final Closing closing;
  private final DueWindows windows;
  private final List<Walk> walks = new ArrayList<>();
  private final List<Walk> chosen = new ArrayList<>();
  private final int[] surplus;
  private @Nullable Plan best;
  private double costToBeat = Double.POSITIVE_INFINITY;

  private ExhaustiveSearch(Instance instance, Closing closing) {
    this.instance = instance;
    this.closing = closing;
    windows = new DueWindows(instance);
    surplus = new int[instance.nodes().size()];
  }

  /** A cheapest valid plan, in shifts where the instance has a range; empty if there is none. */
  public static Optional<Plan> optimum(Instance instance, Closing closing) {
    if (instance.inShifts()) {
      return ExhaustiveShiftSearch.optimum(instance, closing);
    }
    ExhaustiveSearch search = new ExhaustiveSearch(instance, closing);
    for (int node = 0; node < instance.nodes().size(); node++) {
      search.walk(node, node, new int[instance.days()], 0);
    }
    search.choose(0, 0);
    return Optional.ofNullable(search.best);
  }

  private void walk(int start, int at, int[] moves, int day) {
    if (day == moves.length) {
      if (closing == Closing.FLEET || at == start) {
        keep(start, at, moves);
      }
      return;
    }
    moves[day] = Route.REST;
    walk(start, at, moves, day + 1);
    for (int edge : instance.edgesAt(at)) {
      if (!instance.isClosed(edge, day)) {
        moves[day] = edge;
        walk(start, instance.otherEnd(edge, at), moves, day + 1);
      }
    }
  }

  private void keep(int start, int end, int[] moves) {
    BitSet serves = new BitSet();
    double cost = 0;
    int rests = 0;
    for (int day = 0; day < moves.length; day++) {
      if (moves[day] == Route.REST) {
        rests++;
      } else {
        serves.or(windows.of(moves[day], day));
        cost += instance.cost(moves[day]);
      }
    }
    if (rests <= instance.maxRest().orElse(rests)) {
      walks.add(new Walk(Route.of(start, moves), end, cost, serves));
    }
  }

  /** Vehicles are identical, so each takes a walk no earlier in the list than the one before. */
  private void choose(int first, double travel) {
    if (chosen.size() == instance.vehicles()) {
      consider(travel);
      return;
    }
    for (int index = first; index < walks.size(); index++) {
      Walk walk = walks.get(index);
      if (travel + walk.cost() < costToBeat) {
        chosen.add(walk);
        surplus[walk.route().start()]--;
        surplus[walk.end()]++;
        choose(index, travel + walk.cost());
        surplus[walk.route().start()]++;
        surplus[walk.end()]--;
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  /** The price of the windows that stay open spares most choices the check. */
  private void consider(double travel) {
    for (int vehicles : surplus) {
      if (vehicles != 0) {
        return;
      }
    }
    BitSet open = windows.all();
    for (Walk walk : chosen) {
      open.andNot(walk.serves());
    }
    if (travel + windows.expire(open, instance.days() - 1) >= costToBeat || !hasTheStarts()) {
      return;
    }
    Plan plan = Plan.of(instance, closing, chosen.stream().map(Walk::route).toList());
    if (plan.check().isValid() && (best == null || plan.objective() < best.objective())) {
      best = plan;
      costToBeat = plan.objective() * (1 - ROUNDING);
    }
  }

  private boolean hasTheStarts() {
    List<String> unclaimed = new ArrayList<>(instance.starts());
    for (Walk walk : chosen) {
      unclaimed.remove(instance.nodes().get(walk.route().start()));
    }
    return unclaimed.isEmpty();
  }
}
