package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Vehicle;

/** Gives the start stations that name no vehicle to particular ones. */
public final class Starts {
  /** In place of a station, for a vehicle that may start anywhere. */
  public static final int FREE = -1;

  private Starts() {}

  /** Whether it makes no difference which vehicle drives which route. */
  public static boolean areAlike(Instance instance) {
    return instance.fleet().isEmpty() && instance.baseline().isEmpty();
  }

  /** Whether each start station can be given a vehicle. */
  public static boolean areEnough(Instance instance) {
    List<Integer> given =
        Arrays.stream(assign(instance, List.of()))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    return instance.starts().stream()
        .allMatch(id -> given.remove(Integer.valueOf(index(instance, id))));
  }

  /** Whether some vehicle must end elsewhere than it starts, and is off on every day. */
  public static boolean strandAVehicle(Instance instance) {
    return IntStream.range(0, instance.fleet().size())
        .filter(vehicle -> fixedByEnd(instance, vehicle).isPresent())
        .anyMatch(vehicle -> !own(instance, vehicle).equals(fixedByEnd(instance, vehicle)));
  }

  private static Optional<String> own(Instance instance, int vehicle) {
    return instance.fleet().get(vehicle).start().or(() -> fixedByEnd(instance, vehicle));
  }

  private static Optional<String> fixedByEnd(Instance instance, int vehicle) {
    boolean moves =
        IntStream.range(0, instance.days()).anyMatch(day -> !Pins.mustRest(instance, vehicle, day));
    return moves ? Optional.empty() : instance.fleet().get(vehicle).end();
  }

  public static boolean areStabling(Instance instance) {
    return Stream.concat(
            instance.starts().stream(),
            instance.fleet().stream().flatMap(vehicle -> vehicle.start().stream()))
        .allMatch(id -> instance.isStabling(index(instance, id)));
  }

  /**
   * Each vehicle's station. One goes to a vehicle that has it as its own start, or else starts
   * there in some routes or in the baseline, or else has its home there. With too few vehicles,
   * some stations go to none.
   */
  static int[] assign(Instance instance, List<Route> routes) {
    int[] starts = new int[instance.vehicles()];
    Arrays.fill(starts, FREE);
    List<Integer> left = new ArrayList<>();
    instance.starts().forEach(id -> left.add(index(instance, id)));
    List<Vehicle> fleet = instance.fleet();
    for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
      starts[vehicle] = own(instance, vehicle).map(id -> index(instance, id)).orElse(FREE);
      left.remove(Integer.valueOf(starts[vehicle]));
    }
    for (List<Route> known : List.of(routes, instance.baseline())) {
      if (!known.isEmpty() && !areAlike(instance)) {
        give(starts, left, vehicle -> known.get(vehicle).start());
      }
    }
    if (!fleet.isEmpty()) {
      give(
          starts,
          left,
          vehicle ->
              fleet.get(vehicle).home().map(home -> index(instance, home.station())).orElse(FREE));
    }
    give(starts, left, vehicle -> left.get(0));
    return starts;
  }

  private static void give(int[] starts, List<Integer> left, IntUnaryOperator wish) {
    for (int vehicle = 0; vehicle < starts.length && !left.isEmpty(); vehicle++) {
      int station = wish.applyAsInt(vehicle);
      if (starts[vehicle] == FREE && left.remove(Integer.valueOf(station))) {
        starts[vehicle] = station;
      }
    }
  }

  private static int index(Instance instance, String station) {
    return instance.nodeIndex(station).orElseThrow();
  }
}
