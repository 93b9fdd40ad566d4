package pcarp.lib.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.toolkit.TrackGraph;

/**
 * Where one vehicle can be on each morning, and what it can inspect on each day. The stations are
 * carried forwards from its start and backwards from its end, through its days off and its pins,
 * and over the track that is open to it. No valid plan goes beyond them.
 */
public final class VehicleReach {
  private final Instance instance;
  private final TravelTimes travel;
  private final int vehicle;
  private final int days;
  private final WorkLimit limit;
  private final ShiftReach shifts;
  private final IntPredicate pinned;

  /** By day, the arcs that it cannot take. */
  private final BitSet[] barred;

  /** By day, and then for the last night. */
  private final BitSet[] mornings;

  private final ShiftReach.Work[] work;

  /**
   * Works it all out. Once the limit is spent, what is still unknown counts as possible.
   *
   * @param setsOut the nodes that are to count for the first morning
   * @param pinned the days on which it must do what the baseline has
   * @param closed by day, the arcs that nobody can take
   */
  VehicleReach(
      TravelTimes travel,
      int vehicle,
      IntPredicate setsOut,
      IntPredicate pinned,
      BitSet[] closed,
      WorkLimit limit) {
    this.travel = travel;
    this.vehicle = vehicle;
    this.limit = limit;
    this.pinned = pinned;
    instance = travel.instance();
    days = instance.days();
    shifts = new ShiftReach(travel, vehicle, travel.allowed(vehicle), limit::spend);
    BitSet never = travel.graph().barredArcs(vehicle);
    Map<BitSet, BitSet> known = new HashMap<>();
    barred = new BitSet[days];
    Arrays.setAll(barred, day -> known.computeIfAbsent(closed[day], arcs -> either(arcs, never)));
    mornings = new BitSet[days + 1];
    work = new ShiftReach.Work[days];

    Optional<Vehicle> named = instance.fleet().stream().skip(vehicle).findFirst();
    BitSet starts = starts(named);
    BitSet anywhere = either(starts, nodes(instance::isStabling));
    Arrays.fill(mornings, anywhere);
    mornings[0] = starts;
    mornings[days] =
        instance.isOpen() ? named.flatMap(Vehicle::end).map(this::only).orElse(anywhere) : starts;
    named.filter(each -> each.home().isPresent()).ifPresent(this::stayNearHome);
    mornings[0] = both(instance.isOpen() ? starts : mornings[days], nodes(setsOut));
    IntStream.range(0, days).filter(pinned).forEach(this::keepPin);
    for (int day = 0; day < days && !limit.isSpent(); day++) {
      mornings[day + 1] = both(mornings[day + 1], follow(mornings[day], day, true));
    }
    for (int day = days - 1; day >= 0 && !limit.isSpent(); day--) {
      mornings[day] = both(mornings[day], follow(mornings[day + 1], day, false));
    }
    Map<BitSet, ShiftReach.Work> guesses = new HashMap<>();
    Arrays.setAll(work, day -> workOn(day, guesses));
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
    return (int) Arrays.stream(work).filter(ShiftReach.Work::canMove).count();
  }

  /** Whether it can drive this shift, or take this rest, on a day. */
  boolean canDrive(Shift shift, int day) {
    if (shift.isRest()) {
      return mornings[day].intersects(mornings[day + 1]);
    }
    return canMove(day)
        && startsOf(shift, day)
            .anyMatch(start -> canBeAt(start, day) && canBeAt(shift.end(instance, start), day + 1));
  }

  /** The stations from which the track, its range and its days off let it drive a shift. */
  private IntStream startsOf(Shift shift, int day) {
    return shift
        .starts(instance)
        .filter(start -> instance.maySetOut(vehicle, day, start))
        .filter(start -> !instance.isOff(vehicle, day) && canDrive(shift, day, start));
  }

  private boolean canDrive(Shift shift, int day, int start) {
    int at = start;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int arc = TrackGraph.arc(shift.edge(crossing), at != instance.from(shift.edge(crossing)));
      if (barred[day].get(arc)) {
        return false;
      }
      at = travel.graph().head(arc);
    }
    double time = shift.time(instance, vehicle) + instance.turns().time(vehicle, shift, start);
    return instance.fitsRange(vehicle, time) && instance.isStabling(at);
  }

  private void keepPin(int day) {
    if (!mustRest(day)) {
      Shift shift = instance.baseline().get(vehicle).shift(day);
      BitSet starts = new BitSet();
      BitSet ends = new BitSet();
      startsOf(shift, day).filter(mornings[day]::get).forEach(starts::set);
      starts.stream().forEach(start -> ends.set(shift.end(instance, start)));
      mornings[day] = starts;
      mornings[day + 1] = both(mornings[day + 1], ends);
    }
  }

  /** A pinned shift on a day off is no rest: it strands the vehicle. */
  private boolean mustRest(int day) {
    return pinned.test(day)
        ? !instance.isChanged(vehicle, day, Shift.REST)
        : instance.isOff(vehicle, day);
  }

  /** By a shift that is not pinned. Not copied. */
  BitSet inspectable(int day) {
    return work[day].inspectable();
  }

  /** The edges that fit one shift, and one trip from its first morning to its last night. */
  BitSet withinReachAtAll() {
    BitSet arcs = travel.graph().barredArcs(vehicle, TrackGraph.ANY);
    BitSet stations = either(mornings[0], nodes(instance::isStabling));
    BitSet inAShift = shifts.between(stations, stations, arcs).inspectable();
    if (travel.graph().hasTurns()) {
      return inAShift; // a trip of many days may turn round overnight
    }
    ShiftReach trips =
        new ShiftReach(travel, vehicle, days * travel.allowed(vehicle), limit::spend);
    return both(inAShift, trips.between(mornings[0], mornings[days], arcs).inspectable());
  }

  private BitSet starts(Optional<Vehicle> named) {
    BitSet given = new BitSet();
    instance.starts().forEach(id -> given.or(only(id)));
    BitSet stabling = nodes(instance::isStabling);
    boolean someAreFree = instance.starts().size() < instance.vehicles();
    BitSet starts =
        named
            .flatMap(Vehicle::start)
            .map(own -> someAreFree ? only(own) : both(only(own), given))
            .orElse(someAreFree ? either(given, stabling) : given);
    return instance.isOpen() ? starts : both(starts, stabling);
  }

  /**
   * A night away lies between two at home that are near enough to each other, in days and in time,
   * or comes before the first.
   */
  private void stayNearHome(Vehicle named) {
    Vehicle.Home home = named.home().orElseThrow();
    boolean open = instance.isOpen();
    int every = open ? home.every() : Math.min(home.every(), days);
    int end = open ? days + named.awayAfter() : Integer.MAX_VALUE;
    int first = open ? named.firstHomeNight() - 1 : -1;
    BitSet base = both(only(home.station()), either(mornings[0], nodes(instance::isStabling)));
    BitSet anywhere = nodes(node -> true);
    for (int night = 0; night < days && first < end && !limit.isSpent(); night++) {
      int nights = open ? Math.min(every, night + 1) : every;
      limit.spend((long) nights * Math.min(every, days) * (1 + instance.nodes().size() / 1000));
      BitSet near = night < first ? either(base, wayHome(base, night, first)) : base;
      for (int left = night - 1; left > night - nights && !near.equals(anywhere); left--) {
        BitSet onward = left + every < end ? wayHome(base, night, left + every) : anywhere;
        near = either(near, both(spread(base, left + 1, night, true), onward));
        if (limit.isSpent()) {
          return;
        }
      }
      mornings[night + 1] = both(mornings[night + 1], near);
    }
  }

  /** Where it can be on one night, to be home by a later one that an open horizon holds. */
  private BitSet wayHome(BitSet base, int night, int by) {
    return spread(base, night + 1, instance.isOpen() ? Math.min(by, days - 1) : by, false);
  }

  /** Through a run of days, which may go round the end of a cycle. */
  private BitSet spread(BitSet stations, int first, int last, boolean forwards) {
    BitSet reached = stations;
    for (int step = 0; step <= last - first; step++) {
      reached = step(reached, Math.floorMod(forwards ? first + step : last - step, days), forwards);
    }
    return reached;
  }

  /** As {@link #step}, but a pinned shift leads only to its own other end. */
  private BitSet follow(BitSet stations, int day, boolean forwards) {
    if (!pinned.test(day) || mustRest(day)) {
      return step(stations, day, forwards);
    }
    Shift shift = instance.baseline().get(vehicle).shift(day);
    BitSet reached = new BitSet();
    for (int start : startsOf(shift, day).toArray()) {
      int end = shift.end(instance, start);
      if (stations.get(forwards ? start : end)) {
        reached.set(forwards ? end : start);
      }
    }
    return reached;
  }

  private BitSet step(BitSet stations, int day, boolean forwards) {
    return mustRest(day) ? stations : shifts.step(stations, barred[day], forwards);
  }

  private ShiftReach.Work workOn(int day, Map<BitSet, ShiftReach.Work> guesses) {
    if (mustRest(day) || pinned.test(day)) {
      return new ShiftReach.Work(new BitSet(), !mustRest(day));
    }
    return limit.isSpent()
        ? guesses.computeIfAbsent(barred[day], this::allThatIsOpen)
        : shifts.between(mornings[day], mornings[day + 1], barred[day]);
  }

  private ShiftReach.Work allThatIsOpen(BitSet arcs) {
    BitSet open = new BitSet();
    open.set(0, instance.edges().size());
    arcs.stream()
        .filter(arc -> arcs.get(TrackGraph.opposite(arc)))
        .forEach(arc -> open.clear(TrackGraph.link(arc)));
    return new ShiftReach.Work(open, true);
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
