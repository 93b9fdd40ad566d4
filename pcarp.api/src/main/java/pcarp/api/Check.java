package pcarp.api;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcarp.api.check.Replay;

/**
 * The verdict on a set of routes: what they cost, and which rules they break.
 *
 * <p>It comes from a replay, day by day, that shares no code with any model or search. Costs are
 * summed as decimals, so 0.1 and 0.2 make 0.3.
 */
public final class Check {
  private final Instance instance;
  private final List<Violation> violations;
  private final @Nullable BitSet[] inspected;

  /** By requirement. */
  private final int[] lateDays;

  private final BigDecimal travelCost;
  private final BigDecimal penaltyCost;
  private final int shifts;
  private final BigDecimal shiftCosts;
  private final int changedShifts;
  private final BigDecimal changeCosts;

  private Check(Instance instance, Replay replay) {
    this.instance = instance;
    violations = replay.violations();
    inspected = replay.inspected();
    lateDays = new int[instance.requirements().size()];
    BigDecimal travel =
        replay.turnCosts().mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal penalties = BigDecimal.ZERO;
    for (int edge = 0; edge < inspected.length; edge++) {
      travel = plus(travel, instance.cost(edge), replay.crossings(edge));
    }
    for (Requirement requirement : instance.requirements()) {
      lateDays[requirement.index()] = intervals(requirement).lateDays();
      penalties = plus(penalties, requirement.penalty(), lateDays(requirement));
    }
    travelCost = travel;
    penaltyCost = penalties;
    shifts = replay.shifts();
    shiftCosts = plus(BigDecimal.ZERO, instance.inShifts() ? instance.shiftCost() : 0, shifts);
    changedShifts = replay.changedShifts();
    changeCosts = plus(BigDecimal.ZERO, instance.changeCost(), changedShifts);
  }

  /** Replays routes. Takes time in proportion to the vehicle-days, crossings and edges. */
  public static Check of(Instance instance, Closing closing, List<Route> routes) {
    return new Check(instance, new Replay(instance, closing, routes));
  }

  private BitSet passes(int edge) {
    return requireNonNullElseGet(inspected[edge], BitSet::new);
  }

  private PassIntervals intervals(Requirement requirement) {
    return new PassIntervals(instance, requirement, passes(requirement.edge()));
  }

  private static BigDecimal plus(BigDecimal sum, double price, int times) {
    return times == 0
        ? sum
        : sum.add(BigDecimal.valueOf(price).multiply(BigDecimal.valueOf(times)));
  }

  public boolean isValid() {
    return violations.isEmpty();
  }

  /** A sentence for each breach, in the user's terms. */
  public List<String> brokenRules() {
    return violations.stream().map(Violation::message).toList();
  }

  /** Each breach, with its rule, vehicle and day. */
  public List<Violation> violations() {
    return violations;
  }

  /** Travel cost, plus shift costs, plus change costs, plus penalties. */
  public double objective() {
    return travelCost.add(shiftCosts).add(changeCosts).add(penaltyCost).doubleValue();
  }

  /** The cost of all crossings and turns. */
  public double travelCost() {
    return travelCost.doubleValue();
  }

  /** The vehicle-days that are not rests. */
  public int shifts() {
    return shifts;
  }

  /** What all shifts cost together, besides their travel. */
  public double shiftCosts() {
    return shiftCosts.doubleValue();
  }

  /** The vehicle-days that differ from the instance's baseline. */
  public int changedShifts() {
    return changedShifts;
  }

  /** What those cost together. */
  public double changeCosts() {
    return changeCosts.doubleValue();
  }

  public double penaltyCost() {
    return penaltyCost.doubleValue();
  }

  /** The late days of all requirements together. */
  public int lateDays() {
    return Arrays.stream(lateDays).sum();
  }

  /** How many penalties a requirement pays. */
  public int lateDays(Requirement requirement) {
    return lateDays[requirement.index()];
  }

  /** How many penalties an edge's requirements pay together. */
  public int lateDays(int edge) {
    int sum = 0;
    for (Requirement requirement : instance.requirements(edge)) {
      sum += lateDays(requirement);
    }
    return sum;
  }

  /**
   * An edge's late days, counted from 0. Those of an open horizon run on past its end, up to the
   * edge's {@link Edge#next}.
   */
  public List<Integer> overdueDays(int edge) {
    return instance.requirements(edge).stream()
        .filter(requirement -> lateDays(requirement) > 0)
        .flatMap(requirement -> intervals(requirement).overdue().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The days, counted from 0, on which some vehicle inspects the edge. */
  public List<Integer> inspectionDays(int edge) {
    return passes(edge).stream().boxed().toList();
  }

  /**
   * The most days from one inspection to the next; empty if the edge is never inspected. In an open
   * horizon its last and its next inspection count too.
   */
  public OptionalInt longestGap(int edge) {
    Edge track = instance.edges().get(edge);
    return PassIntervals.between(instance, passes(edge), track.last().stream(), track.next()).max();
  }
}
