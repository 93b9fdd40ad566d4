package pcarp.api;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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

  // By requirement.
  private final @Nullable BitSet[] passes;
  private final long[] lateDays;
  private final int[] targetDays;

  private final BigDecimal travelCost;
  private final BigDecimal penaltyCost;
  private final BigDecimal targetCost;
  private final int shifts;
  private final BigDecimal shiftCosts;
  private final int changedShifts;
  private final BigDecimal changeCosts;

  private Check(Instance instance, Replay replay) {
    this.instance = instance;
    violations = replay.violations();
    inspected = replay.inspected();
    passes = replay.passes();
    lateDays = new long[passes.length];
    targetDays = new int[passes.length];
    BigDecimal penalties = BigDecimal.ZERO;
    for (Requirement requirement : instance.requirements()) {
      PassIntervals intervals = intervals(requirement);
      lateDays[requirement.index()] = intervals.lateDays();
      targetDays[requirement.index()] = intervals.daysBeyond(requirement.target());
      penalties = plus(penalties, requirement.penalty(), lateDays[requirement.index()]);
    }
    travelCost = travel(replay);
    penaltyCost = penalties;
    targetCost =
        plus(
            BigDecimal.ZERO,
            instance.targetPenalty(),
            Arrays.stream(targetDays).asLongStream().sum());
    int[] worked = replay.shifts();
    BigDecimal hire = BigDecimal.ZERO;
    for (int vehicle = 0; instance.inShifts() && vehicle < worked.length; vehicle++) {
      hire = plus(hire, instance.shiftCost(vehicle), worked[vehicle]);
    }
    shifts = Arrays.stream(worked).sum();
    shiftCosts = hire;
    changedShifts = replay.changedShifts();
    changeCosts = plus(BigDecimal.ZERO, instance.changeCost(), changedShifts);
  }

  /** Replays routes. Takes time in proportion to the vehicle-days, crossings and edges. */
  public static Check of(Instance instance, Closing closing, List<Route> routes) {
    return new Check(instance, new Replay(instance, closing, routes));
  }

  private BigDecimal travel(Replay replay) {
    BigDecimal travel =
        replay.turnCosts().mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    for (Map.Entry<Double, int[]> byFactor : replay.crossings().entrySet()) {
      BigDecimal edges = BigDecimal.ZERO;
      for (int edge = 0; edge < inspected.length; edge++) {
        edges = plus(edges, instance.cost(edge), byFactor.getValue()[edge]);
      }
      travel = travel.add(edges.multiply(BigDecimal.valueOf(byFactor.getKey())));
    }
    return travel;
  }

  private BitSet inspections(int edge) {
    return requireNonNullElseGet(inspected[edge], BitSet::new);
  }

  private BitSet passes(Requirement requirement) {
    return requireNonNullElseGet(passes[requirement.index()], BitSet::new);
  }

  /** Windows can count more days than an int holds. The cost has them all. */
  private static int capped(long days) {
    return (int) Math.min(days, Integer.MAX_VALUE);
  }

  private PassIntervals intervals(Requirement requirement) {
    return new PassIntervals(instance, requirement, passes(requirement));
  }

  private static BigDecimal plus(BigDecimal sum, double price, long times) {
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

  /** Travel cost, plus shift costs, plus change costs, plus penalties, plus the targets' cost. */
  public double objective() {
    return travelCost
        .add(shiftCosts)
        .add(changeCosts)
        .add(penaltyCost)
        .add(targetCost)
        .doubleValue();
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

  /** What all {@link #targetDays} cost. It is no part of the {@link #penaltyCost}. */
  public double targetCost() {
    return targetCost.doubleValue();
  }

  /** The days that would be late if each requirement's target were its period. */
  public int targetDays() {
    return capped(Arrays.stream(targetDays).asLongStream().sum());
  }

  public int targetDays(Requirement requirement) {
    return targetDays[requirement.index()];
  }

  /** The late days of all requirements together. */
  public int lateDays() {
    return capped(Arrays.stream(lateDays).sum());
  }

  /** How many penalties a requirement pays. */
  public int lateDays(Requirement requirement) {
    return capped(lateDays[requirement.index()]);
  }

  /** How many penalties an edge's requirements pay together. */
  public int lateDays(int edge) {
    return capped(instance.requirements(edge).stream().mapToLong(this::lateDays).sum());
  }

  /** How many passes one of a requirement's windows lacks. */
  public int missingPasses(Requirement requirement, Window window) {
    return intervals(requirement).missing(window);
  }

  /**
   * The days, counted from 0, that are late by a requirement's period, or lie in a window that
   * lacks a pass. Those of an open horizon run on past its end, up to {@link Requirement#next}.
   */
  public List<Integer> overdueDays(Requirement requirement) {
    return intervals(requirement).overdue().boxed().toList();
  }

  /** The same for all of an edge's requirements together. */
  public List<Integer> overdueDays(int edge) {
    return instance.requirements(edge).stream()
        .filter(requirement -> lateDays(requirement) > 0)
        .flatMap(requirement -> overdueDays(requirement).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The days, counted from 0, on which some vehicle inspects the edge. */
  public List<Integer> inspectionDays(int edge) {
    return inspections(edge).stream().boxed().toList();
  }

  /** The days, counted from 0, on which a requirement has a pass. */
  public List<Integer> passDays(Requirement requirement) {
    return passes(requirement).stream().boxed().toList();
  }

  /**
   * The most days from one inspection to the next; empty if the edge is never inspected. In an open
   * horizon its last and its next inspection count too.
   */
  public OptionalInt longestGap(int edge) {
    Edge track = instance.edges().get(edge);
    return PassIntervals.between(instance, inspections(edge), track.last().stream(), track.next())
        .max();
  }

  /** The same for the passes of one requirement. */
  public OptionalInt longestGap(Requirement requirement) {
    Due due = requirement.stated();
    return PassIntervals.between(instance, passes(requirement), due.last().stream(), due.next())
        .max();
  }
}
