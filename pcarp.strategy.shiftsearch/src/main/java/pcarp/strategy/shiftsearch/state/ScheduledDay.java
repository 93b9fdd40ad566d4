package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.network.Baseline.ToldShift;
import pcarp.strategy.shiftsearch.network.Distances;
import pcarp.strategy.shiftsearch.network.Paths;
import pcarp.strategy.shiftsearch.network.TaskGraph;
import pcarp.strategy.shiftsearch.network.Territory;

/**
 * One vehicle on one day: where it wakes, and the arcs that it inspects, its visits. Shortest paths
 * join them, and lead on to where the next day wakes. With no visit it is a rest, or a shift in
 * transit if the two nights differ. Only {@link Solution} changes it.
 */
public final class ScheduledDay {
  private final TaskGraph graph;
  private final Paths paths;
  private final double[] surcharges;
  final int index;
  final int day;
  final int vehicle;
  final Range range;
  final boolean off;
  final boolean afterHorizon;
  final @Nullable ToldShift told;

  /** The price of driving anything but what the baseline has. */
  final double changeCost;

  private final BitSet closed;
  private final BitSet barred;
  final Legs legs;
  private final Legs quickest;
  private boolean quickestKnown;
  ScheduledDay next = this;
  ScheduledDay previous = this;
  boolean pinned;
  int nightsBefore;
  int morning;
  int[] visits = new int[4];
  int size;

  /** One plus the surcharges of its tasks, by which the price of its overtime is multiplied. */
  double surcharge = 1;

  /** Whether some leg takes a quicker path than the cheapest. */
  boolean hurried;

  /** Whether it is driven as the baseline has it, on whatever paths that takes. */
  private boolean asTold;

  ScheduledDay(Territory territory, Paths paths, double[] surcharges, int index) {
    this.surcharges = surcharges;
    this.paths = paths;
    this.index = index;
    graph = territory.graph();
    Instance instance = graph.instance();
    day = index / instance.vehicles();
    vehicle = index % instance.vehicles();
    range = new Range(instance.range(vehicle));
    afterHorizon = day == instance.days();
    off = !afterHorizon && instance.isOff(vehicle, day);
    told = territory.baseline().told(vehicle, day);
    changeCost = told == null ? 0 : instance.changeCost();
    closed = afterHorizon ? new BitSet() : paths.closedLinks(day);
    barred = paths.barredLinks(vehicle);
    legs = new Legs(afterHorizon ? paths.none() : paths.on(vehicle, day, 0));
    quickest =
        paths.paces() == 1 || afterHorizon
            ? legs
            : new Legs(paths.on(vehicle, day, paths.paces() - 1));
  }

  /** Its place among all vehicle-days, which are in order of day. */
  public int index() {
    return index;
  }

  public int day() {
    return day;
  }

  public int vehicle() {
    return vehicle;
  }

  public Range range() {
    return range;
  }

  /** Whether the vehicle must rest. Such a day is no other day's next or previous. */
  public boolean isOff() {
    return off;
  }

  /** Whether it only stands for all that follows an open horizon. Its morning is the last night. */
  public boolean isAfterHorizon() {
    return afterHorizon;
  }

  /** The nights that are spent at its morning's station since the working day before. */
  public int nightsBefore() {
    return nightsBefore;
  }

  /** The working day that starts where this one ends; after the last, some vehicle's first. */
  public ScheduledDay next() {
    return next;
  }

  public ScheduledDay previous() {
    return previous;
  }

  /** Whether the morning's station is a given start or end. */
  public boolean isPinned() {
    return pinned;
  }

  public int morning() {
    return morning;
  }

  public int evening() {
    return next.morning;
  }

  public int size() {
    return size;
  }

  public int visit(int position) {
    return visits[position];
  }

  public int[] visits() {
    return Arrays.copyOf(visits, size);
  }

  public boolean isRest() {
    return size == 0 && morning == next.morning && !afterHorizon;
  }

  /** Whether a journey may be laid over it. */
  public boolean isFree() {
    return size == 0 && !afterHorizon && !off;
  }

  /** Whether the vehicle moves, if only on a round trip of the baseline that inspects no task. */
  boolean isShift() {
    return !afterHorizon && (asTold || !isRest());
  }

  public boolean isOverlong() {
    return !asTold && !range.fits(legs.time);
  }

  /** Whether it brings the vehicle to a station at which no night may be spent. */
  boolean isStranded() {
    return !graph.isStabling(next.morning) && (afterHorizon ? !next.pinned : !isRest());
  }

  double travel() {
    return asTold && told != null ? told.cost : legs.cost;
  }

  /** What the baseline has for it; null if nothing. */
  public @Nullable ToldShift told() {
    return told;
  }

  /** Whether it is a shift of the baseline, unchanged. */
  public boolean isAsTold() {
    return asTold;
  }

  /** Whether the baseline has something else for it. */
  public boolean isChanged() {
    return told != null && !asTold && !(isRest() && told.shift.isRest());
  }

  /** Whether the baseline's shift would do for its nights and visits. */
  boolean matchesTold() {
    return told != null
        && told.drivable
        && told.morning == morning
        && told.evening == next.morning
        && Arrays.equals(told.visits, 0, told.visits.length, visits, 0, size);
  }

  private void compareWithTold() {
    if (told != null) {
      double detour = told.cost - legs.cost + (isRest() ? graph.instance().shiftCost() : 0);
      asTold = matchesTold() && (detour <= changeCost + 1e-9 || !range.fits(legs.time));
    }
  }

  /** The position of a task; -1 if it is not visited. */
  public int find(int task) {
    for (int position = 0; position < size; position++) {
      if (visits[position] >> 1 == task) {
        return position;
      }
    }
    return -1;
  }

  public int legStart(int leg) {
    return leg == 0 ? morning : graph.head(visits[leg - 1]);
  }

  public int legEnd(int leg) {
    return leg == size ? next.morning : graph.tail(visits[leg]);
  }

  /** The legs as they are driven. */
  public Legs legs() {
    return legs;
  }

  public Distances quickestDistances() {
    return quickest.distances;
  }

  /** The legs as they would be by the quickest paths. */
  Legs quickest() {
    if (!quickestKnown && quickest != legs) {
      measure(quickest);
      quickestKnown = true;
    }
    return quickest;
  }

  /** Whether the vehicle cannot inspect a task on this day. */
  public boolean isClosed(int task) {
    return off || afterHorizon || closed.get(task) || barred.get(task);
  }

  /** A closed task takes longer than any shift may, so that the search takes it out. */
  private double inspectionTime(int task) {
    return graph.time(task) + (isClosed(task) ? 2 * range.time() : 0);
  }

  void reserve(int count) {
    if (count > visits.length) {
      visits = Arrays.copyOf(visits, 2 * count);
    }
  }

  void insert(int position, int arc) {
    reserve(size + 1);
    System.arraycopy(visits, position, visits, position + 1, size - position);
    visits[position] = arc;
    surcharge += surcharges[arc >> 1];
    legs.open(position, ++size);
    legs.cost += graph.cost(arc >> 1);
    legs.time += inspectionTime(arc >> 1);
    legs.set(position, legs.distances, legStart(position), legEnd(position));
    remeasure(position + 1);
  }

  void remove(int position) {
    surcharge -= surcharges[visits[position] >> 1];
    legs.cost -= graph.cost(visits[position] >> 1);
    legs.time -= inspectionTime(visits[position] >> 1);
    legs.close(position, size + 1);
    System.arraycopy(visits, position + 1, visits, position, --size - position);
    remeasure(position);
  }

  /** Brings the totals up to date after one leg has changed. */
  void remeasure(int leg) {
    quickestKnown = false;
    legs.set(leg, legs.distances, legStart(leg), legEnd(leg));
    if (hurried || size == 0 || needsHurry()) {
      remeasure();
    } else {
      compareWithTold();
    }
  }

  void remeasure() {
    quickestKnown = false;
    measure(legs);
    hurried = needsHurry();
    if (hurried) {
      hurry(new int[size + 1]);
    }
    compareWithTold();
  }

  void sumSurcharges() {
    surcharge = 1;
    for (int position = 0; position < size; position++) {
      surcharge += surcharges[visits[position] >> 1];
    }
  }

  private boolean needsHurry() {
    return quickest != legs && !range.fits(legs.time);
  }

  private void measure(Legs into) {
    into.reserve(size + 1);
    into.cost = 0;
    into.time = 0;
    for (int leg = 0; leg <= size; leg++) {
      into.costs[leg] = 0;
      into.times[leg] = 0;
      into.set(leg, into.distances, legStart(leg), legEnd(leg));
      if (leg < size) {
        into.cost += graph.cost(visits[leg] >> 1);
        into.time += inspectionTime(visits[leg] >> 1);
      }
    }
  }

  /** The pace at which each leg is driven. */
  int[] paces() {
    int[] paces = new int[size + 1];
    measure(legs);
    hurry(paces);
    return paces;
  }

  /** Until the shift fits, speeds up the leg on which the time that it lacks costs least. */
  private void hurry(int[] paces) {
    while (needsHurry()) {
      double lacking = legs.time - range.time();
      double bestRate = Double.POSITIVE_INFINITY;
      int bestLeg = -1;
      int bestPace = 0;
      for (int leg = 0; leg <= size; leg++) {
        for (int pace = paces[leg] + 1; pace < paths.paces() && legs.times[leg] > 0; pace++) {
          Distances by = paths.on(vehicle, day, pace);
          double saved = Math.min(lacking, legs.times[leg] - by.time(legStart(leg), legEnd(leg)));
          double rate = (by.cost(legStart(leg), legEnd(leg)) - legs.costs[leg]) / saved;
          if (saved > 0 && rate < bestRate) {
            bestRate = rate;
            bestLeg = leg;
            bestPace = pace;
          }
        }
      }
      if (bestLeg < 0) {
        return;
      }
      paces[bestLeg] = bestPace;
      legs.set(bestLeg, paths.on(vehicle, day, bestPace), legStart(bestLeg), legEnd(bestLeg));
    }
  }

  /** Takes over another's morning, visits and legs. */
  void copy(ScheduledDay other) {
    reserve(other.size);
    size = other.size;
    System.arraycopy(other.visits, 0, visits, 0, size);
    legs.copy(other.legs, size + 1);
    morning = other.morning;
    hurried = other.hurried;
    asTold = other.asTold;
    surcharge = other.surcharge;
    quickestKnown = false;
  }
}
