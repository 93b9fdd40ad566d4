package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.BaselineShift;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.problem.Range;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * One vehicle on one day: where it wakes, and the visits that it inspects, its visits. Shortest
 * paths join them, and lead on to where the next day wakes. With no visit it is a rest, or a shift
 * in transit if the two nights differ. Only {@link Solution} changes it.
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
  final @Nullable BaselineShift baseline;

  /** The price of driving anything but what the baseline has. */
  final double changeCost;

  private final BitSet barredArcs;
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
  boolean spedUp;

  /** Rises with each change, and with each that is undone. */
  long revision;

  /** Whether it is driven as the baseline has it, on whatever paths that takes. */
  private boolean followsBaseline;

  ScheduledDay(Problem problem, Paths paths, double[] surcharges, int index) {
    this.surcharges = surcharges;
    this.paths = paths;
    this.index = index;
    graph = problem.graph();
    Instance instance = graph.instance();
    day = index / instance.vehicles();
    vehicle = index % instance.vehicles();
    range = new Range(instance.range(vehicle), problem.parameters());
    afterHorizon = day == instance.days();
    off = !afterHorizon && instance.isOff(vehicle, day);
    baseline = problem.baseline().shift(vehicle, day);
    changeCost = baseline == null ? 0 : instance.changeCost();
    barredArcs = paths.barredArcs(vehicle, afterHorizon ? Paths.NO_CLOSURES : day);
    legs = new Legs(afterHorizon ? Distances.none(graph.track()) : paths.cheapest(vehicle, day));
    quickest = paths.metrics() == 1 || afterHorizon ? legs : new Legs(paths.quickest(vehicle, day));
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
    return !afterHorizon && (followsBaseline || !isRest());
  }

  public boolean isOverlong() {
    return !followsBaseline && !range.fits(legs.time);
  }

  /** Whether it brings the vehicle to a station at which no night may be spent. */
  boolean isStranded() {
    return !graph.track().isStabling(next.morning) && (afterHorizon ? !next.pinned : !isRest());
  }

  double travel() {
    return followsBaseline && baseline != null ? baseline.cost() : legs.cost;
  }

  /** What the baseline has for it; null if nothing. */
  public @Nullable BaselineShift baseline() {
    return baseline;
  }

  /** Whether it is a shift of the baseline, unchanged. */
  public boolean followsBaseline() {
    return followsBaseline;
  }

  /** Whether the baseline has something else for it. */
  public boolean isChanged() {
    return baseline != null && !followsBaseline && !(isRest() && baseline.shift().isRest());
  }

  /** Whether the baseline's shift would do for its nights and visits. */
  boolean matchesBaseline() {
    return baseline != null && baseline.serves(morning, visits, size, next.morning);
  }

  private void compareWithBaseline() {
    if (baseline != null) {
      double detour = baseline.cost() - legs.cost + (isRest() ? graph.instance().shiftCost() : 0);
      followsBaseline =
          matchesBaseline() && (detour <= changeCost + 1e-9 || !range.fits(legs.time));
    }
  }

  /** The position of a task; -1 if it is not visited. */
  public int find(int task) {
    for (int position = 0; position < size; position++) {
      if (Visits.task(visits[position]) == task) {
        return position;
      }
    }
    return -1;
  }

  public int legStart(int leg) {
    return leg == 0 ? morning : graph.exit(visits[leg - 1]);
  }

  public int legEnd(int leg) {
    return leg == size ? next.morning : graph.entry(visits[leg]);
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
      quickest.measure(this, graph);
      quickestKnown = true;
    }
    return quickest;
  }

  /** Whether the vehicle cannot inspect a task on this day. */
  public boolean isClosed(int task) {
    return off || afterHorizon || barredArcs.get(graph.arc(Visits.forwards(task)));
  }

  /** A closed task takes longer than any shift may, so that the search takes it out. */
  double inspectionTime(int task) {
    return graph.time(task) + (isClosed(task) ? 2 * range.time() : 0);
  }

  void reserve(int count) {
    if (count > visits.length) {
      visits = Arrays.copyOf(visits, 2 * count);
    }
  }

  void insert(int position, int visit) {
    reserve(size + 1);
    System.arraycopy(visits, position, visits, position + 1, size - position);
    visits[position] = visit;
    surcharge += surcharges[Visits.task(visit)];
    legs.open(position, ++size);
    legs.cost += graph.cost(Visits.task(visit));
    legs.time += inspectionTime(Visits.task(visit));
    legs.set(position, legs.distances, legStart(position), legEnd(position));
    remeasure(position + 1);
  }

  void remove(int position) {
    surcharge -= surcharges[Visits.task(visits[position])];
    legs.cost -= graph.cost(Visits.task(visits[position]));
    legs.time -= inspectionTime(Visits.task(visits[position]));
    legs.close(position, size + 1);
    System.arraycopy(visits, position + 1, visits, position, --size - position);
    remeasure(position);
  }

  /** Brings the totals up to date after one leg has changed. */
  void remeasure(int leg) {
    quickestKnown = false;
    legs.set(leg, legs.distances, legStart(leg), legEnd(leg));
    if (spedUp || size == 0 || needsQuickerPaths()) {
      remeasure();
    } else {
      compareWithBaseline();
    }
  }

  void remeasure() {
    quickestKnown = false;
    legs.measure(this, graph);
    spedUp = needsQuickerPaths();
    if (spedUp) {
      legs.speedUp(this, paths);
    }
    compareWithBaseline();
  }

  void sumSurcharges() {
    surcharge = 1;
    for (int position = 0; position < size; position++) {
      surcharge += surcharges[Visits.task(visits[position])];
    }
  }

  private boolean needsQuickerPaths() {
    return quickest != legs && !range.fits(legs.time);
  }

  /** The metric by which each leg is driven. */
  int[] metrics() {
    legs.measure(this, graph);
    return legs.speedUp(this, paths);
  }

  /** Takes over another's morning, visits and legs. */
  void copy(ScheduledDay other) {
    reserve(other.size);
    size = other.size;
    System.arraycopy(other.visits, 0, visits, 0, size);
    legs.copy(other.legs, size + 1);
    morning = other.morning;
    revision++;
    spedUp = other.spedUp;
    followsBaseline = other.followsBaseline;
    surcharge = other.surcharge;
    quickestKnown = false;
  }
}
