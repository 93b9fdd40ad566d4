package pcarp.bound.window.count;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.lib.graph.Backlog;
import pcarp.lib.graph.Demand;
import pcarp.lib.graph.ForcedTurns;
import pcarp.lib.graph.PossiblePasses;

/**
 * Some vehicles, and requirements that no other measures. Each vehicle is taken to be as cheap, as
 * quick and as enduring as the best of them, and each edge bears its {@link ForcedTurns}. One
 * crossing may serve all that an edge is due for, so only its dearest {@link Demand} counts.
 */
public final class Subfleet {
  /** Covers the check's tolerance on the range, and the rounding of sums of times. */
  private static final double SLACK = 1 + 2e-9;

  private final Relaxation whole;
  private final Instance instance;
  private final int[] vehicles;
  private final List<Requirement> requirements;
  private final double costFactor;
  private final double shiftCost;
  private final double range;
  private final LooseEnds ends;

  // By edge.
  private final double[] time;
  private final double[] leastTime;
  private final Demand[] demands;

  private double otherForcedCost;

  Subfleet(Relaxation whole, BitSet members, List<Requirement> requirements) {
    this.whole = whole;
    this.requirements = requirements;
    instance = whole.instance;
    vehicles = members.stream().toArray();
    costFactor = least(instance::costFactor);
    shiftCost = least(instance::shiftCost);
    range = -least(vehicle -> -instance.range(vehicle)) * SLACK;
    ends = LooseEnds.of(instance, whole.possible, vehicles);
    time = new double[instance.edges().size()];
    leastTime = new double[time.length];
    for (int edge : IntStream.range(0, time.length).toArray()) {
      time[edge] = least(vehicle -> instance.time(vehicle, edge)) + whole.turns.time(edge);
      double transit = least(vehicle -> instance.transit(vehicle, edge)) + whole.turns.time(edge);
      leastTime[edge] = Math.min(time[edge], transit);
    }
    demands = new Demand[time.length];
    Arrays.fill(demands, Demand.NONE);
    requirements.forEach(each -> whole.demands(each).forEach(demand -> weigh(each.edge(), demand)));
  }

  private double least(IntToDoubleFunction ofVehicle) {
    double least = ofVehicle.applyAsDouble(vehicles[0]);
    for (int other = 1; other < vehicles.length && !instance.fleet().isEmpty(); other++) {
      least = Math.min(least, ofVehicle.applyAsDouble(vehicles[other]));
    }
    return least;
  }

  /** Of two that cost the same, one with a period has more cuts. */
  private void weigh(int edge, Demand demand) {
    double pass = cost(edge) + shiftCost * time[edge] / range;
    Comparator<Demand> byWeight =
        Comparator.<Demand>comparingDouble(each -> each.leastCost(pass))
            .thenComparingInt(Demand::passes)
            .thenComparing(Demand::recurs);
    boolean leads = byWeight.compare(demand, demands[edge]) > 0;
    otherForcedCost += (leads ? demands[edge] : demand).forcedCost();
    demands[edge] = leads ? demand : demands[edge];
  }

  public Instance instance() {
    return instance;
  }

  /** Empty for an instance without the rules of an operating plan. */
  public Optional<PossiblePasses> possible() {
    return whole.possible;
  }

  IntStream vehicles() {
    return IntStream.of(vehicles);
  }

  /** The vehicle-days on which a shift can be driven. */
  int mostShifts() {
    return possible()
        .map(passes -> vehicles().map(vehicle -> passes.reach(vehicle).workingDays()).sum())
        .orElse(vehicles.length * instance.days());
  }

  public double shiftCost() {
    return shiftCost;
  }

  /** More than any shift uses. */
  public double range() {
    return range;
  }

  public LooseEnds ends() {
    return ends;
  }

  /** Whether one of its shifts may begin or end at a node. */
  public boolean isStation(int node) {
    return instance.isStabling(node) || ends.fixed()[node] > 0 || ends.places().get(node);
  }

  public double cost(int edge) {
    return costFactor * instance.cost(edge) + whole.turns.cost(edge);
  }

  /** What a pass takes. */
  public double time(int edge) {
    return time[edge];
  }

  /** What any crossing takes, since a vehicle may inspect just to be quick. */
  public double leastTime(int edge) {
    return leastTime[edge];
  }

  /** By edge. */
  public List<Demand> demands() {
    return Arrays.asList(demands);
  }

  /** The price of the forced late days of all its demands but those. */
  double otherForcedCost() {
    return otherForcedCost;
  }

  /** What its {@link Backlog} costs, besides all forced late days. */
  public double backlog() {
    return possible()
        .flatMap(passes -> Backlog.of(passes, requirements, vehicles))
        .map(Backlog::penalties)
        .orElse(0.0);
  }
}
