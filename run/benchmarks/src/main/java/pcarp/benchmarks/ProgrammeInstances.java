package pcarp.benchmarks;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.Window;

/** Gives an instance with one programme further ones, and the vehicles for them. */
final class ProgrammeInstances {
  static final String GEOMETRY = "geometry";
  static final String WIRE = "wire";
  static final String RAIL = "rail";
  static final List<String> PROGRAMMES = List.of(GEOMETRY, WIRE, RAIL);

  private static final int HALF_YEAR = 182;
  private static final int LEAST_GAP = 120;
  private static final int SPARE = 10;

  private ProgrammeInstances() {}

  /**
   * A cycle with a vehicle for each of three programmes. Geometry has the cycle's periods, and rail
   * twice those. Wire has the same periods as geometry on the half of the track that is nearer to
   * the first station, and half the cycle on the rest.
   *
   * @param combined whether the vehicle for geometry measures wire too
   */
  static Instance three(Instance cycle, boolean combined) {
    BitSet near = nearerHalf(cycle);
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : cycle.edges()) {
      int period = edge.period().orElseThrow();
      edges.add(
          edge.withDues(
              List.of(
                  Due.of(GEOMETRY).withPeriod(period),
                  Due.of(WIRE).withPeriod(near.get(edges.size()) ? period : cycle.days() / 2),
                  Due.of(RAIL).withPeriod(2 * period))));
    }
    List<Vehicle> fleet =
        new ArrayList<>(PROGRAMMES.stream().map(ProgrammeInstances::vehicleFor).toList());
    if (combined) {
      fleet.set(0, fleet.get(0).withMeasures(List.of(GEOMETRY, WIRE)));
    }
    return cycle.toBuilder().edges(edges).fleet(fleet).build();
  }

  private static Vehicle vehicleFor(String programme) {
    return Vehicle.named(programme).withMeasures(List.of(programme));
  }

  /** The first half of the edges that a breadth-first search meets. */
  private static BitSet nearerHalf(Instance instance) {
    BitSet edges = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>(List.of(0));
    while (!queue.isEmpty() && 2 * edges.cardinality() < instance.edges().size()) {
      int node = queue.remove();
      for (int edge : instance.edgesAt(node)) {
        if (!edges.get(edge)) {
          edges.set(edge);
          queue.add(instance.otherEnd(edge, node));
        }
      }
    }
    return edges;
  }

  /** One programme of such a cycle, as an instance that knows of no others. */
  static Instance alone(Instance three, String programme) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : three.edges()) {
      Due own = edge.dues().get(PROGRAMMES.indexOf(programme));
      edges.add(edge.withDues(List.of()).withPeriod(own.period().orElseThrow()));
    }
    return three.toBuilder().edges(edges).fleet(List.of()).vehicles(1).build();
  }

  /**
   * A year whose own vehicles measure geometry at its periods. Wire has twice those, and rail is
   * due twice a year, with a least gap. Each of the two has one further vehicle.
   *
   * @param combined whether the year's own vehicles measure wire too
   */
  static Instance year(Instance year, boolean combined) {
    LocalDate first = year.dates().firstDay().orElseThrow();
    int yearEnd = Math.min(year.days(), first.lengthOfYear() - first.getDayOfYear() + 1);
    Due rail = Due.of(RAIL).withWindows(List.of(new Window(1, yearEnd, 2))).withMinGap(LEAST_GAP);
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : year.edges()) {
      int period = edge.period().orElseThrow();
      int last = edge.last().orElseThrow();
      edges.add(
          edge.withDues(
              List.of(
                  Due.of(GEOMETRY).withPeriod(period).withLast(last),
                  Due.of(WIRE).withPeriod(2 * period).withLast(last),
                  rail)));
    }
    List<Vehicle> fleet = new ArrayList<>();
    List<String> measured = combined ? List.of(GEOMETRY, WIRE) : List.of(GEOMETRY);
    year.fleet().forEach(vehicle -> fleet.add(vehicle.withMeasures(measured)));
    fleet.addAll(List.of(vehicleFor(WIRE), vehicleFor(RAIL)));
    return year.toBuilder().edges(edges).fleet(fleet).build();
  }

  /**
   * A year with reversals, and with a second programme on all track that was last inspected with
   * the first. The last ten vehicles, which are spare, measure both, and the others only the first.
   */
  static Instance forSpareVehicles(Instance year) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : year.edges()) {
      Due second = Due.of(RAIL).withPeriod(HALF_YEAR).withLast(edge.last().orElseThrow());
      edges.add(edge.withDues(List.of(edge.dues().get(0), second)));
    }
    List<Vehicle> fleet = new ArrayList<>();
    for (Vehicle vehicle : year.fleet()) {
      fleet.add(
          fleet.size() < year.vehicles() - SPARE
              ? vehicle.withMeasures(List.of(Requirement.INSPECTION))
              : vehicle);
    }
    return year.toBuilder().edges(edges).fleet(fleet).reverseTime(10).build();
  }
}
