package pcarp.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;

/** Random walks through the cycle. Few are valid, and those make poor plans. */
final class RandomRoutes {
  private static final int MOST_CROSSINGS = 8;

  private RandomRoutes() {}

  /** A route for each vehicle. */
  static List<Route> draw(Instance instance, SplittableRandom random) {
    return IntStream.range(0, instance.vehicles())
        .mapToObj(vehicle -> route(instance, vehicle, random))
        .toList();
  }

  private static Route route(Instance instance, int vehicle, SplittableRandom random) {
    int start =
        instance.fleet().stream()
            .skip(vehicle)
            .findFirst()
            .flatMap(Vehicle::start)
            .map(instance.nodes()::indexOf)
            .orElseGet(() -> random.nextInt(instance.nodes().size()));
    List<Shift> shifts = new ArrayList<>();
    int at = start;
    for (int day = 0; day < instance.days(); day++) {
      Shift shift =
          instance.inShifts()
              ? shift(instance, vehicle, at, day, random)
              : move(instance, at, random);
      shifts.add(shift);
      at = shift.end(instance, at);
    }
    return Route.ofShifts(start, shifts);
  }

  private static Shift move(Instance instance, int from, SplittableRandom random) {
    List<Integer> edges = instance.edgesAt(from);
    int choice = random.nextInt(edges.size() + 1);
    return choice == edges.size() ? Shift.REST : Shift.inspecting(edges.get(choice));
  }

  /**
   * The baseline's shift, or a walk that may repeat any edge, cut back to where it could last end.
   */
  private static Shift shift(
      Instance instance, int vehicle, int from, int day, SplittableRandom random) {
    if (instance.isOff(vehicle, day)
        || (instance.isPinned(vehicle, day) && !instance.isChanged(vehicle, day, Shift.REST))) {
      return Shift.REST;
    }
    if (instance.isChanged(vehicle, day, Shift.REST)
        && (random.nextBoolean() || instance.isPinned(vehicle, day))) {
      return instance.baseline().get(vehicle).shift(day);
    }
    Shift.Builder walk = Shift.builder();
    Shift allowed = Shift.REST;
    int at = from;
    for (int left = random.nextInt(MOST_CROSSINGS + 1); left > 0; left--) {
      int edge = instance.edgesAt(at).get(random.nextInt(instance.edgesAt(at).size()));
      if (EfficientShifts.mayCross(instance, vehicle, at, edge, day)) {
        Shift longer = cross(instance, vehicle, walk, edge, random).build();
        at = instance.otherEnd(edge, at);
        double time = longer.time(instance, vehicle) + instance.turns().time(vehicle, longer, from);
        if (instance.isStabling(at) && instance.fitsRange(vehicle, time)) {
          allowed = longer;
        }
      }
    }
    return allowed;
  }

  /** Where a vehicle measures several of an edge's requirements, it may record just one. */
  private static Shift.Builder cross(
      Instance instance, int vehicle, Shift.Builder walk, int edge, SplittableRandom random) {
    boolean inspects = random.nextInt(3) > 0;
    List<Requirement> measured = EfficientShifts.measured(instance, vehicle, edge);
    return inspects && measured.size() > 1 && random.nextBoolean()
        ? walk.inspect(edge, List.of(measured.get(random.nextInt(measured.size())).name()))
        : walk.cross(edge, inspects);
  }
}
