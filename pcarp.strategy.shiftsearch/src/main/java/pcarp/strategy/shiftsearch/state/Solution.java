package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * A plan under search, with its costs kept up to date. Changes since the last {@link #commit} can
 * be undone. It may break the range, a home or a least gap, at a price, and keeps the other rules
 * by its shape. The visits of a pinned day stay as they are, whatever is asked.
 */
public final class Solution {
  private final Problem problem;
  private final TaskGraph graph;
  private final Paths paths;
  private final Closing closing;
  private final int vehicles;
  private final ScheduledDay[] all;
  private final PassCalendar calendar;
  private final ShiftPrices prices;
  private final WorkingDays workingDays;
  private final IdleTrips idleTrips;
  private final HomeNights homeNights;
  private final boolean nightsMove;
  private final boolean recordsFollowBaseline;
  private final Totals totals = new Totals();
  private boolean pricingByQuickest;

  private final Totals committedTotals = new Totals();
  private final ScheduledDay[] committed;
  private final boolean[] isTouched;
  private final IntList touched = new IntList();

  /** Pairs of a task and a vehicle-day: a pass added, or removed if the second is negated. */
  private final IntList passLog = new IntList();

  /** Pairs of vehicles that have exchanged successors. */
  private final IntList successorLog = new IntList();

  /**
   * A plan in which every vehicle rests, at its start station if it has one, or goes to its end.
   */
  public Solution(Problem problem, Closing closing) {
    this.problem = problem;
    graph = problem.graph();
    paths = problem.newPaths();
    Instance instance = graph.instance();
    vehicles = instance.vehicles();
    boolean rotates =
        instance.fleet().isEmpty()
            && !instance.isOpen()
            && instance.daysOff().size() < instance.days();
    this.closing = rotates ? closing : Closing.VEHICLE;
    prices = new ShiftPrices(problem);
    all = newDays();
    committed = newDays();
    isTouched = new boolean[all.length];
    workingDays = new WorkingDays(problem, all, this.closing);
    calendar = new PassCalendar(problem, all);
    for (ScheduledDay day : all) {
      Arrays.stream(day.visits()).forEach(visit -> calendar.add(Visits.task(visit), day.index));
    }
    recordsFollowBaseline = problem.hasSharedTasks() && !instance.baseline().isEmpty();
    idleTrips = new IdleTrips(problem, all);
    homeNights = new HomeNights(graph, workingDays);
    nightsMove =
        problem.neighbours().stabling().length > 1
            || Arrays.stream(all).anyMatch(day -> !graph.track().isStabling(day.morning));
    recount();
  }

  private ScheduledDay[] newDays() {
    Instance instance = graph.instance();
    return IntStream.range(0, vehicles * (instance.days() + (instance.isOpen() ? 1 : 0)))
        .mapToObj(index -> new ScheduledDay(problem, paths, prices.surcharges, index))
        .toArray(ScheduledDay[]::new);
  }

  public Problem problem() {
    return problem;
  }

  public Parameters parameters() {
    return problem.parameters();
  }

  public TaskGraph graph() {
    return graph;
  }

  public Paths paths() {
    return paths;
  }

  public Closing closing() {
    return closing;
  }

  public PassCalendar calendar() {
    return calendar;
  }

  public ShiftPrices prices() {
    return prices;
  }

  IdleTrips idleTrips() {
    return idleTrips;
  }

  public HomeNights homeNights() {
    return homeNights;
  }

  /** Whether there is a choice of stations for the nights. */
  public boolean nightsMove() {
    return nightsMove;
  }

  /** A vehicle's first working day, whose morning is its start. */
  public ScheduledDay first(int vehicle) {
    return workingDays.first(vehicle);
  }

  /** Its last working day, or the day after an open horizon. */
  public ScheduledDay last(int vehicle) {
    return workingDays.last(vehicle);
  }

  /** The number of vehicle-days, with those after an open horizon. */
  public int vehicleDays() {
    return all.length;
  }

  public ScheduledDay at(int index) {
    return all[index];
  }

  public ScheduledDay at(int vehicle, int day) {
    return all[day * vehicles + vehicle];
  }

  /** Whether moves are priced by the quickest paths, rather than by those now driven. */
  public void setPricingByQuickest(boolean value) {
    pricingByQuickest = value;
  }

  /** The legs by which to price a change to a day. */
  public Legs pricingLegs(ScheduledDay day) {
    return pricingByQuickest ? day.quickest() : day.legs;
  }

  /** What a day is charged now besides travel, by its {@link #pricingLegs}. */
  public double charge(ScheduledDay day) {
    if (day.followsBaseline()) {
      double time = Math.min(pricingLegs(day).time, day.range.time());
      return day.travel() - day.legs.cost + prices.charge(day.range, day.shiftCost, time);
    }
    return day.isRest() ? restCharge(day) : prices.charge(day, pricingLegs(day).time);
  }

  /** A rest costs a shift where the vehicle rests too often, and a change where it was to drive. */
  public double restCharge(ScheduledDay day) {
    return (idleTrips.hasSome(day.vehicle) ? day.shiftCost : 0)
        + (day.baseline == null || day.baseline.shift().isRest() ? 0 : day.changeCost);
  }

  public int shifts() {
    return totals.shifts;
  }

  /** Travel and shift costs. */
  public double operatingCost() {
    return totals.travel + totals.shiftCosts + idleTrips.cost();
  }

  /** The plan's true cost, if it is valid. */
  public double objective() {
    return operatingCost() + changeCosts() + penalties() + targetCost();
  }

  /** A cost of this solution, with the parts that its late days and its targets have in it. */
  public Score score(double cost) {
    return Score.of(graph.instance(), cost, penalties(), targetCost());
  }

  /** That, and what a rolling horizon leaves to the days after it. */
  public double longRunCost() {
    return objective() + calendar.ageing();
  }

  /** The price of each changed day; 0 with no baseline. */
  public double changeCost() {
    return prices.changeCost;
  }

  private double changeCosts() {
    return totals.changed * prices.changeCost;
  }

  /** What the late days of the tasks cost. */
  public double penalties() {
    return calendar.penalties();
  }

  /** What the days beyond the tasks' targets cost. */
  public double targetCost() {
    return calendar.targetCost();
  }

  /** The travel, and all {@link ShiftPrices#charge}s. */
  public double routingCost() {
    return totals.travel
        + totals.shiftCosts
        + changeCosts()
        - prices.rebate() * totals.slack
        + (totals.overlong == 0 ? 0 : prices.overtimeWeight() * totals.overtime);
  }

  /** What the search minimises. A broken rule counts like a range of overtime, or several. */
  public double penalisedCost() {
    return routingCost()
        + idleTrips.cost()
        + calendar.penalties()
        + calendar.targetCost()
        + calendar.ageing()
        + prices.overtimeWeight()
            * (idleTrips.lacking() + parameters().breachWeight * hardBreaches());
  }

  /** The breaches that are never worth passing through. */
  private int hardBreaches() {
    return calendar.breaches() + homeNights.breaches() + totals.stranded;
  }

  /** The overlong shifts, the rests too many, and the breaches of all other rules. */
  public int breaches() {
    return totals.overlong + hardBreaches() + idleTrips.lacking();
  }

  public boolean isLate() {
    return calendar.penalties() > 0;
  }

  public boolean isValid() {
    return breaches() == 0;
  }

  public void insert(ScheduledDay day, int position, int visit) {
    if (day.pinned) {
      return;
    }
    open(day);
    day.insert(position, visit);
    close(day);
    addPass(Visits.task(visit), day);
  }

  /** Takes out all passes of a task. */
  public void removeTask(int task) {
    for (int number = calendar.count(task) - 1; number >= 0; number--) {
      remove(all[calendar.pass(task, number)], task);
    }
  }

  /** Takes out one pass. */
  public void remove(ScheduledDay day, int task) {
    if (day.pinned) {
      return;
    }
    open(day);
    day.remove(day.find(task));
    close(day);
    removePass(task, day);
  }

  /** Counts a day among the changed ones, so that its nights are chosen anew. */
  public void touch(ScheduledDay day) {
    open(day);
    close(day);
  }

  /** Replaces a day's visits. One-way track is driven its own way, whatever the visit. */
  public void setVisits(ScheduledDay day, int[] visits) {
    if (day.pinned) {
      return;
    }
    open(day);
    for (int position = 0; position < Math.max(day.size, visits.length); position++) {
      int before = position < day.size ? Visits.task(day.visits[position]) : -1;
      int after = position < visits.length ? Visits.task(visits[position]) : -1;
      if (before != after && before >= 0) {
        removePass(before, day);
      }
      if (before != after && after >= 0) {
        addPass(after, day);
      }
    }
    day.reserve(visits.length);
    day.size = visits.length;
    for (int position = 0; position < visits.length; position++) {
      day.visits[position] = graph.permitted(visits[position]);
    }
    day.remeasure();
    day.sumSurcharges();
    close(day);
  }

  /** Whether a day that is like the baseline's pays for a change, to be free in what it records. */
  public void setRerecording(ScheduledDay day, boolean value) {
    if (recordsFollowBaseline && day.rerecords != value && !day.pinned) {
      open(day);
      day.rerecords = value;
      day.remeasure();
      close(day);
    }
  }

  /** Moves the night before a day, unless it is anchored. */
  public void setMorning(ScheduledDay day, int node) {
    if (day.morning == node || day.anchored) {
      return;
    }
    ScheduledDay before = day.previous;
    open(day);
    if (before != day) {
      open(before);
    }
    day.morning = node;
    day.remeasure(0);
    before.remeasure(before.size);
    close(day);
    if (before != day) {
      close(before);
    }
  }

  /** Lets each of two vehicles end the cycle where the other did. For the fleet's closing rule. */
  public void exchangeSuccessors(int one, int other) {
    ScheduledDay ours = last(one);
    ScheduledDay theirs = last(other);
    open(ours);
    open(theirs);
    relink(one, other);
    successorLog.add(one);
    successorLog.add(other);
    ours.remeasure();
    theirs.remeasure();
    close(ours);
    close(theirs);
  }

  private void relink(int one, int other) {
    ScheduledDay ours = last(one);
    ScheduledDay theirs = last(other);
    ScheduledDay successor = ours.next;
    WorkingDays.link(ours, theirs.next);
    WorkingDays.link(theirs, successor);
  }

  /** Makes the vehicle end the cycle where another, or itself, began it. */
  public void setSuccessor(int vehicle, int successor) {
    int holder = first(successor).previous.vehicle;
    if (holder != vehicle) {
      exchangeSuccessors(vehicle, holder);
    }
  }

  /** Saves a day that is about to change, and takes it out of the totals. */
  private void open(ScheduledDay day) {
    if (!isTouched[day.index]) {
      isTouched[day.index] = true;
      touched.add(day.index);
      committed[day.index].copy(day);
    }
    day.revision++;
    routeChanged(day.vehicle);
    totals.count(day, -1);
    reviewRecords(day);
  }

  /** Puts a changed day back into the totals. */
  private void close(ScheduledDay day) {
    totals.count(day, 1);
    reviewRecords(day);
  }

  /** What a day records may change as it leaves the baseline or returns to it. */
  private void reviewRecords(ScheduledDay day) {
    if (recordsFollowBaseline && day.followsBaseline()) {
      for (int position = 0; position < day.size; position++) {
        calendar.markStale(Visits.task(day.visits[position]));
      }
    }
  }

  private void routeChanged(int vehicle) {
    idleTrips.changed(vehicle);
    homeNights.changed(vehicle);
  }

  private void addPass(int task, ScheduledDay day) {
    calendar.add(task, day.index);
    passLog.add(task);
    passLog.add(day.index);
  }

  private void removePass(int task, ScheduledDay day) {
    calendar.remove(task, day.index);
    passLog.add(task);
    passLog.add(~day.index);
  }

  /** The indices of the days that have changed since the last commit. It grows as more do. */
  public IntList touched() {
    return touched;
  }

  public boolean isTouched(ScheduledDay day) {
    return isTouched[day.index];
  }

  public void commit() {
    committedTotals.copy(totals);
    for (int i = 0; i < touched.size(); i++) {
      isTouched[touched.get(i)] = false;
    }
    touched.clear();
    passLog.clear();
    successorLog.clear();
  }

  public void undo() {
    for (int i = passLog.size() - 2; i >= 0; i -= 2) {
      int index = passLog.get(i + 1);
      if (index < 0) {
        calendar.add(passLog.get(i), ~index);
      } else {
        calendar.remove(passLog.get(i), index);
      }
    }
    for (int i = successorLog.size() - 2; i >= 0; i -= 2) {
      relink(successorLog.get(i), successorLog.get(i + 1));
    }
    for (int i = 0; i < touched.size(); i++) {
      ScheduledDay day = all[touched.get(i)];
      reviewRecords(day);
      day.copy(committed[day.index]);
      reviewRecords(day);
      routeChanged(day.vehicle);
    }
    totals.copy(committedTotals);
    commit();
  }

  /**
   * Raises the surcharge of each task in an overlong shift, and lowers that of the others. No
   * change may be waiting for its commit.
   */
  public void adaptSurcharges(double rise, double fall, double most) {
    double[] surcharges = prices.surcharges;
    for (int task = 0; task < surcharges.length; task++) {
      surcharges[task] *= 1 - fall;
    }
    for (ScheduledDay day : all) {
      if (!day.isOverlong()) {
        continue;
      }
      for (int at = 0; at < day.size; at++) {
        int task = Visits.task(day.visits[at]);
        surcharges[task] =
            Math.min(
                most / day.size, surcharges[task] + rise * (1.0 / day.size + surcharges[task]));
      }
    }
    totals.overtime = 0;
    for (ScheduledDay day : all) {
      day.sumSurcharges();
      totals.overtime += day.isOverlong() ? day.surcharge * day.range.overtime(day.legs.time) : 0;
    }
    commit();
  }

  /** Works out all costs afresh, which sheds the rounding of many small changes, and commits. */
  public void recount() {
    totals.copy(new Totals());
    Arrays.stream(all).forEach(ScheduledDay::remeasure);
    Arrays.stream(all).forEach(this::close);
    commit();
  }
}
