package pcarp.lib.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Shift;
import pcarp.api.Vehicle;

/**
 * Where one vehicle can be on each morning, and what it can inspect on each day. The stations are
 * carried forwards from its start and backwards from its end, through its days off, the closures
 * and the track that it may use. No valid plan goes beyond them.
 */
public final class VehicleReach {
  private final Instance instance;
  private final int vehicle;
  private final int days;
  private final ShiftSteps steps;
  private final BooleanSupplier givenUp;

  /** By day, the edges that it cannot cross. */
  private final BitSet[] barred;

  /** By day, and then for the last night. */
  private final BitSet[] mornings;

  private final ShiftSteps.Work[] work;

  /**
   * Works it all out.
   *
   * @param closed by day, the edges that nobody can cross
   * @param givenUp whether the effort has grown too large. What is still unknown then counts as
   *     possible
   */
  VehicleReach(
      Instance instance,
      int vehicle,
      BitSet[] closed,
      LongConsumer effort,
      BooleanSupplier givenUp) {
    this.instance = instance;
    this.vehicle = vehicle;
    this.givenUp = givenUp;
    days = instance.days();
    steps = new ShiftSteps(instance, instance.range(vehicle), effort);
    barred = barredEdges(closed);
    mornings = new BitSet[days + 1];
    work = new ShiftSteps.Work[days];
    Optional<Vehicle> named = instance.fleet().stream().skip(vehicle).findFirst();
    BitSet starts = starts(named);
    BitSet anywhere = nodes(instance::isStabling);
    anywhere.or(starts);
    Arrays.fill(mornings, anywhere);
    mornings[0] = starts;
    mornings[days] =
        instance.isOpen() ? named.flatMap(Vehicle::end).map(this::only).orElse(anywhere) : starts;
    named.flatMap(Vehicle::home).ifPresent(home -> stayNear(home, effort));
    if (!instance.isOpen()) {
      mornings[0] = mornings[days];
    }
    for (int day = 0; day < days && !givenUp.getAsBoolean(); day++) {
      mornings[day + 1] = both(mornings[day + 1], after(mornings[day], day));
    }
    for (int day = days - 1; day >= 0 && !givenUp.getAsBoolean(); day--) {
      mornings[day] = both(mornings[day], before(mornings[day + 1], day));
    }
    Arrays.setAll(work, this::workOn);
  }

  /** Whether no route at all keeps its rules. */
  public boolean isStranded() {
    return Arrays.stream(mornings).anyMatch(BitSet::isEmpty);
  }

  /**
   * Whether it can be at a node on the morning of a day. The day after the last is the last night.
   */
  public boolean canBeAt(int node, int day) {
    return mornings[day].get(node);
  }

  boolean canMove(int day) {
    return work[day].canMove();
  }

  /** The days on which it can drive some shift. */
  public int workingDays() {
    return (int) Arrays.stream(work).filter(ShiftSteps.Work::canMove).count();
  }

  /** Whether it can drive this shift, or take this rest, on a day. */
  boolean canDrive(Shift shift, int day) {
    if (shift.isRest()) {
      return mornings[day].intersects(mornings[day + 1]);
    }
    return canMove(day)
        && instance.fitsRange(vehicle, shift.time(instance))
        && IntStream.of(instance.from(shift.edge(0)), instance.to(shift.edge(0)))
            .anyMatch(start -> canDrive(shift, day, start));
  }

  private boolean canDrive(Shift shift, int day, int start) {
    int at = start;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      boolean backwards = at == instance.to(edge) && !instance.edges().get(edge).isOneWay();
      if (barred[day].get(edge) || (at != instance.from(edge) && !backwards)) {
        return false;
      }
      at = instance.otherEnd(edge, at);
    }
    return canBeAt(start, day) && canBeAt(at, day + 1);
  }

  /** Not copied. */
  BitSet inspectable(int day) {
    return work[day].inspectable();
  }

  private BitSet[] barredEdges(BitSet[] closed) {
    BitSet restricted = new BitSet();
    IntStream.range(0, instance.edges().size())
        .filter(edge -> !instance.mayCross(vehicle, edge))
        .forEach(restricted::set);
    Map<BitSet, BitSet> known = new HashMap<>();
    return Arrays.stream(closed)
        .map(edges -> known.computeIfAbsent(edges, key -> either(edges, restricted)))
        .toArray(BitSet[]::new);
  }

  private BitSet starts(Optional<Vehicle> named) {
    BitSet starts = new BitSet();
    instance.starts().forEach(id -> starts.or(only(id)));
    BitSet stabling = nodes(instance::isStabling);
    if (instance.starts().size() < instance.vehicles()) {
      starts.or(stabling);
    }
    BitSet own =
        named
            .flatMap(Vehicle::start)
            .map(this::only)
            .map(
                given ->
                    instance.starts().size() < instance.vehicles() ? given : both(given, starts))
            .orElse(starts);
    return instance.isOpen() ? own : both(own, stabling);
  }

  /**
   * A night away lies between two at home that are near enough to each other, in days and in time.
   */
  private void stayNear(Vehicle.Home home, LongConsumer effort) {
    int every = instance.isOpen() ? home.every() : Math.min(home.every(), days);
    BitSet base = both(only(home.station()), either(mornings[0], nodes(instance::isStabling)));
    BitSet anywhere = nodes(node -> true);
    for (int night = 0; night < days && every <= days && !givenUp.getAsBoolean(); night++) {
      BitSet near = (BitSet) base.clone();
      effort.accept((long) every * every * (1 + instance.nodes().size() / 1000));
      for (int since = 1; since < every && !near.equals(anywhere); since++) {
        int left = night - since;
        int back = left + every;
        near.or(
            both(
                instance.isOpen() && left < 0 ? anywhere : spread(base, left + 1, night, true),
                instance.isOpen() && back >= days
                    ? anywhere
                    : spread(base, night + 1, back, false)));
        if (givenUp.getAsBoolean()) {
          return;
        }
      }
      mornings[night + 1] = both(mornings[night + 1], near);
    }
  }

  /** Through a run of days, which may go round the end of a cycle. */
  private BitSet spread(BitSet stations, int first, int last, boolean forwards) {
    BitSet reached = stations;
    for (int step = 0; step <= last - first; step++) {
      reached =
          forwards
              ? after(reached, Math.floorMod(first + step, days))
              : before(reached, Math.floorMod(last - step, days));
    }
    return reached;
  }

  private BitSet after(BitSet stations, int day) {
    return instance.isOff(vehicle, day) ? stations : steps.after(stations, barred[day]);
  }

  private BitSet before(BitSet stations, int day) {
    return instance.isOff(vehicle, day) ? stations : steps.before(stations, barred[day]);
  }

  private ShiftSteps.Work workOn(int day) {
    if (instance.isOff(vehicle, day)) {
      return new ShiftSteps.Work(new BitSet(), false);
    }
    if (givenUp.getAsBoolean()) {
      BitSet open = (BitSet) barred[day].clone();
      open.flip(0, instance.edges().size());
      return new ShiftSteps.Work(open, true);
    }
    return steps.between(mornings[day], mornings[day + 1], barred[day]);
  }

  private BitSet only(String station) {
    BitSet one = new BitSet();
    one.set(instance.nodeIndex(station).orElseThrow());
    return one;
  }

  private BitSet nodes(IntPredicate wanted) {
    BitSet nodes = new BitSet();
    IntStream.range(0, instance.nodes().size()).filter(wanted).forEach(nodes::set);
    return nodes;
  }

  private static BitSet both(BitSet one, BitSet other) {
    BitSet common = (BitSet) one.clone();
    common.and(other);
    return common;
  }

  private static BitSet either(BitSet one, BitSet other) {
    BitSet all = (BitSet) one.clone();
    all.or(other);
    return all;
  }
}
