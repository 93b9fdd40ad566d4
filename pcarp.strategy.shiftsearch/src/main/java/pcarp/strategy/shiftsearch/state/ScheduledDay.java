package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import java.util.Collections;
import pcarp.strategy.shiftsearch.problem.Need;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.Visits;

/**
 * What a vehicle does on a day: where it wakes, and its visits. {@link Legs} join them, and lead on
 * to where the next day wakes. With no visit it is a rest, or a shift in transit if the two nights
 * differ. Only {@link Solution} changes it.
 */
public final class ScheduledDay extends VehicleDay {
  private final Paths paths;
  private final double[] surcharges;
  final Legs legs;
  private final Legs quickest;
  private boolean quickestKnown;
  ScheduledDay next = this;
  ScheduledDay previous = this;
  boolean anchored;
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

  /** Whether it leaves the baseline just to record otherwise. That ends with any other change. */
  boolean rerecords;

  ScheduledDay(Problem problem, Paths paths, double[] surcharges, int index) {
    super(problem, paths, index);
    this.surcharges = surcharges;
    this.paths = paths;
    legs = new Legs(afterHorizon ? paths.none() : paths.cheapest(vehicle, day));
    quickest = paths.metrics() == 1 || afterHorizon ? legs : new Legs(paths.quickest(vehicle, day));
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

  /** Whether the morning's station is a given start or end, or that of a pinned shift. */
  public boolean isAnchored() {
    return anchored;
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
    return size == 0 && !afterHorizon && !off && !pinned;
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
    return !graph.track().isStabling(next.morning) && (afterHorizon ? !next.anchored : !isRest());
  }

  double travel() {
    return followsBaseline && baseline != null ? baseline.cost() : legs.cost;
  }

  /** Whether it is a shift of the baseline, unchanged. */
  public boolean followsBaseline() {
    return followsBaseline;
  }

  /** Whether its nights keep it from driving a pinned shift. */
  boolean breaksPin() {
    return pinned && !followsBaseline;
  }

  /** Whether a visit of this day can be a pass for some requirements. */
  public boolean mayRecord(Need need) {
    return need.vehicles().get(vehicle)
        && (!followsBaseline
            || baseline == null
            || Collections.disjoint(baseline.omitted(), need.requirements()));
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
      double detour = baseline.cost() - legs.cost + (isRest() ? shiftCost : 0);
      boolean matches = matchesBaseline();
      rerecords &= matches;
      followsBaseline =
          matches
              && !rerecords
              && (pinned || detour <= changeCost + 1e-9 || !range.fits(legs.time));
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
      quickest.measure(this);
      quickestKnown = true;
    }
    return quickest;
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
    size++;
    legs.insert(this, position);
    remeasure(position + 1);
  }

  void remove(int position) {
    surcharge -= surcharges[Visits.task(visits[position])];
    legs.remove(this, position);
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
    legs.measure(this);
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
    legs.measure(this);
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
    rerecords = other.rerecords;
    surcharge = other.surcharge;
    quickestKnown = false;
  }
}
