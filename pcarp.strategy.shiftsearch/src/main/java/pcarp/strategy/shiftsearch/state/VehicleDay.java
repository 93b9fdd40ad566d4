package pcarp.strategy.shiftsearch.state;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.BaselineShift;
import pcarp.strategy.shiftsearch.problem.Pins;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.problem.Range;
import pcarp.strategy.shiftsearch.problem.VehicleProfile;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** What is given about one vehicle on one day, whatever it is to do then. */
public abstract class VehicleDay {
  final TaskGraph graph;
  final int index;
  final int day;
  final int vehicle;
  final VehicleProfile profile;
  final Range range;
  final double shiftCost;
  final boolean off;
  final boolean pinned;
  final boolean afterHorizon;
  final @Nullable BaselineShift baseline;

  /** The price of driving anything but what the baseline has. */
  final double changeCost;

  /** Whether it can take on no task at all. */
  private final boolean fixed;

  private final BitSet barredArcs;

  VehicleDay(Problem problem, Paths paths, int index) {
    this.index = index;
    graph = problem.graph();
    Instance instance = graph.instance();
    day = index / instance.vehicles();
    vehicle = index % instance.vehicles();
    profile = problem.profile(vehicle);
    range = profile.range();
    shiftCost = profile.shiftCost();
    afterHorizon = day == instance.days();
    off = !afterHorizon && Pins.mustRest(instance, vehicle, day);
    pinned = !afterHorizon && Pins.mustDrive(instance, vehicle, day);
    fixed = off || pinned || afterHorizon;
    baseline = problem.baseline().shift(vehicle, day);
    changeCost = baseline == null ? 0 : instance.changeCost();
    barredArcs = paths.barredArcs(vehicle, afterHorizon ? Paths.NO_CLOSURES : day);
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

  public VehicleProfile profile() {
    return profile;
  }

  /** Whether the vehicle must drive the baseline's shift, so that its visits cannot be changed. */
  public boolean isPinned() {
    return pinned;
  }

  /** Whether the vehicle must rest. Such a day is no other day's next or previous. */
  public boolean isOff() {
    return off;
  }

  /** Whether it only stands for all that follows an open horizon. Its morning is the last night. */
  public boolean isAfterHorizon() {
    return afterHorizon;
  }

  /** What the baseline has for it; null if nothing. */
  public @Nullable BaselineShift baseline() {
    return baseline;
  }

  /** Whether the vehicle cannot be given a task on this day. */
  public boolean isClosed(int task) {
    return fixed || !profile.measures(task) || barredArcs.get(graph.arc(Visits.forwards(task)));
  }

  /** A closed task takes longer than any shift may, so that the search takes it out. */
  double inspectionTime(int task) {
    return profile.time(task) + (isClosed(task) && !pinned ? 2 * range.time() : 0);
  }
}
