package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Vehicle;

/**
 * Some vehicles of an instance, with all the work that they can do and that no other vehicle can. A
 * route means the same in the part as in the whole, so the parts are planned one by one.
 *
 * @param vehicles their places in the whole fleet
 */
public record Part(Instance instance, List<Integer> vehicles) {
  /** Each part takes memory for its paths, so further ones are joined to the first. */
  private static final int MOST_PARTS = 8;

  /**
   * The parts of an instance, the largest first. Most have only one, which is the instance itself.
   *
   * @param routes a plan whose choice of start stations is to be kept, or none
   */
  public static List<Part> of(Instance whole, List<Route> routes) {
    List<Set<String>> groups = programmesMeasuredTogether(whole);
    if (groups.size() == 1) {
      return List.of(new Part(whole, IntStream.range(0, whole.vehicles()).boxed().toList()));
    }
    int[] starts = Starts.assign(whole, routes);
    List<Part> parts = new ArrayList<>();
    List<Integer> left = new ArrayList<>(IntStream.range(0, whole.vehicles()).boxed().toList());
    // What is left at last, the vehicles with no work too, goes with the first group.
    for (Set<String> programmes : groups.subList(1, groups.size())) {
      List<Integer> own =
          left.stream()
              .filter(vehicle -> programmes.stream().anyMatch(whole.vehicle(vehicle)::measures))
              .toList();
      left.removeAll(own);
      parts.add(part(whole, programmes, own, starts));
    }
    parts.add(part(whole, groups.get(0), List.copyOf(left), starts));
    parts.sort(Comparator.comparingLong(Part::passes).reversed());
    return parts;
  }

  /**
   * The instance in which no vehicle measures what one with less equipment does, if that parts it
   * further. Its plans let no crossing serve both, but are much easier to find.
   */
  public static Optional<Instance> divideLabour(Instance whole) {
    List<List<String>> equipment =
        whole.fleet().stream()
            .map(vehicle -> whole.programmes().stream().filter(vehicle::measures).toList())
            .toList();
    List<Vehicle> fleet = new ArrayList<>();
    for (List<String> own : equipment) {
      List<String> left = new ArrayList<>(own);
      equipment.stream().filter(other -> other.size() < own.size()).forEach(left::removeAll);
      Vehicle vehicle = whole.vehicle(fleet.size());
      fleet.add(left.isEmpty() || left.equals(own) ? vehicle : vehicle.withMeasures(left));
    }
    if (fleet.equals(whole.fleet())) {
      return Optional.empty();
    }
    return Optional.of(whole.toBuilder().fleet(fleet).build())
        .filter(
            divided ->
                programmesMeasuredTogether(divided).size()
                    > programmesMeasuredTogether(whole).size());
  }

  /** The programmes, in groups that no vehicle measures two of. Each group has a vehicle. */
  private static List<Set<String>> programmesMeasuredTogether(Instance whole) {
    List<Set<String>> groups = new ArrayList<>();
    Set<String> unmeasured = new HashSet<>(whole.programmes());
    for (Vehicle vehicle : whole.fleet()) {
      Set<String> own =
          whole.programmes().stream()
              .filter(vehicle::measures)
              .collect(Collectors.toCollection(HashSet::new));
      unmeasured.removeAll(own);
      List<Set<String>> joined =
          groups.stream().filter(group -> !Collections.disjoint(group, own)).toList();
      groups.removeAll(joined);
      joined.forEach(own::addAll);
      if (!own.isEmpty()) {
        groups.add(own);
      }
    }
    if (groups.isEmpty()) {
      return List.of(unmeasured);
    }
    while (groups.size() > MOST_PARTS) {
      groups.get(0).addAll(groups.remove(groups.size() - 1));
    }
    groups.get(0).addAll(unmeasured);
    return groups;
  }

  private static Part part(
      Instance whole, Set<String> programmes, List<Integer> vehicles, int[] starts) {
    InstanceBuilder draft = whole.toBuilder().starts(List.of()).baseline(List.of());
    draft.edges(
        whole.edges().stream()
            .map(
                edge ->
                    edge.withDues(
                        edge.dues().stream()
                            .filter(due -> programmes.contains(due.programme()))
                            .toList()))
            .toList());
    List<Vehicle> fleet = new ArrayList<>();
    for (int vehicle : vehicles) {
      Vehicle own = whole.vehicle(vehicle);
      draft.pinned(fleet.size(), whole.pinned(vehicle));
      fleet.add(
          starts[vehicle] == Starts.FREE ? own : own.withStart(whole.nodes().get(starts[vehicle])));
    }
    if (!whole.baseline().isEmpty()) {
      draft.baseline(vehicles.stream().map(whole.baseline()::get).toList());
    }
    return new Part(draft.fleet(fleet).build(), vehicles);
  }

  /** The size of its work. */
  public long passes() {
    return instance.requirements().stream().mapToLong(Requirement::leastPasses).sum();
  }

  /** Its own among the routes of the whole fleet. */
  public List<Route> routesIn(List<Route> all) {
    return vehicles.stream().map(all::get).toList();
  }
}
