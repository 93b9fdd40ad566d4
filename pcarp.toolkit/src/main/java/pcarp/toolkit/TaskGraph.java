package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;

/**
 * The work of an instance in shifts. A <em>task</em> is what one crossing can serve: the
 * requirements on one link of the {@link #track} that are joined by vehicles which measure several
 * of them. So a vehicle has one task on a link at most, and with one programme a task is one
 * requirement. The links are chains of like edges through plain stations. A requirement that no
 * shift can serve is in no task. A shift is then a list of {@link Visits}, which {@link Paths}
 * join. Immutable.
 */
public final class TaskGraph {
  /** Longer tasks are fewer, but fill the shifts less well. */
  private static final double USUAL_CHAIN_SHARE = 0.15;

  private final TrackGraph track;
  private final List<List<Requirement>> requirements = new ArrayList<>();
  private final int[] taskOfRequirement;
  private final int[] link;
  private final int[] period;
  private final double[] cost;
  private final double[] time;
  private final int[] entry;
  private final long passes;

  /** The tasks for all requirements that fall due. */
  public static TaskGraph of(Instance instance) {
    return new TaskGraph(instance, USUAL_CHAIN_SHARE, List.of(), requirement -> false);
  }

  /**
   * Contracts an instance, in about linear time.
   *
   * @param chainShare the share of the least range that a link of several edges may take
   * @param routes walks that the graph must be able to express
   * @param wanted the requirements to have tasks for, although they do not fall due
   */
  public TaskGraph(
      Instance instance, double chainShare, List<Route> routes, Predicate<Requirement> wanted) {
    Chains chains = new Chains(instance, chainShare, routes);
    List<Chain> links = new ArrayList<>();
    List<Chain> travelOnly = new ArrayList<>();
    taskOfRequirement = new int[instance.requirements().size()];
    Arrays.fill(taskOfRequirement, -1);
    for (Chain chain : chains.merge()) {
      int before = tasks();
      if (instance.edges().get(chain.edges().get(0)).closedDays().size() < instance.days()) {
        addTasks(instance, chain, chains.reach.vehicles(chain, 0), wanted);
      }
      (tasks() > before ? links : travelOnly).add(chain);
    }
    links.addAll(travelOnly);
    track = new TrackGraph(instance, links);
    link = requirements.stream().mapToInt(each -> track.linkOf(each.get(0).edge())).toArray();
    period = requirements.stream().mapToInt(this::shortestInterval).toArray();
    cost = Arrays.stream(link).mapToDouble(each -> track.cost(TrackGraph.ANY, each)).toArray();
    time = Arrays.stream(link).mapToDouble(each -> track.time(TrackGraph.ANY, each)).toArray();
    entry = IntStream.range(0, 2 * tasks()).map(visit -> track.before(arc(visit))).toArray();
    passes =
        requirements.stream()
            .mapToLong(task -> task.stream().mapToInt(Requirement::leastPasses).max().orElseThrow())
            .sum();
  }

  /** The edges of a chain have like requirements, in the same order. */
  private void addTasks(
      Instance instance, Chain chain, List<Integer> vehicles, Predicate<Requirement> wanted) {
    List<Requirement> first = instance.requirements(chain.edges().get(0));
    for (BitSet group : measuredTogether(instance, first, vehicles)) {
      List<Requirement> task = group.stream().mapToObj(first::get).toList();
      if (task.stream().anyMatch(due -> isDue(instance, due) || wanted.test(due))) {
        for (int edge : chain.edges()) {
          group.stream()
              .forEach(
                  i -> taskOfRequirement[instance.requirements(edge).get(i).index()] = tasks());
        }
        requirements.add(task);
      }
    }
  }

  /** The positions of an edge's requirements, in groups that no vehicle measures two of. */
  private static List<BitSet> measuredTogether(
      Instance instance, List<Requirement> ofEdge, List<Integer> vehicles) {
    List<BitSet> groups = new ArrayList<>();
    for (int vehicle : vehicles) {
      BitSet own = new BitSet();
      for (int i = 0; i < ofEdge.size(); i++) {
        Requirement due = ofEdge.get(i);
        own.set(
            i,
            instance.measures(vehicle, due)
                && (instance.isOpen() || due.earliestPass() < instance.days()));
      }
      List<BitSet> joined = groups.stream().filter(own::intersects).toList();
      joined.forEach(own::or);
      groups.removeAll(joined);
      groups.add(own);
    }
    return groups;
  }

  /** Whether it is late without a pass, or beyond its target. */
  private static boolean isDue(Instance instance, Requirement due) {
    return due.leastPasses() > 0
        || (due.target() > 0 && due.target() < due.last() + instance.days() + due.next() - 1);
  }

  private int shortestInterval(List<Requirement> task) {
    int shortest = Integer.MAX_VALUE;
    for (Requirement due : task) {
      if (due.period() > 0) {
        shortest = Math.min(shortest, due.period());
      }
      if (!due.windows().isEmpty()) {
        shortest = Math.min(shortest, Math.max(1, instance().days() / due.leastPasses()));
      }
    }
    return shortest == Integer.MAX_VALUE ? instance().days() : shortest;
  }

  public Instance instance() {
    return track.instance();
  }

  public TrackGraph track() {
    return track;
  }

  /** The number of tasks. */
  public int tasks() {
    return requirements.size();
  }

  /** Those of the first edge of the task's link. Those of its other edges are like them. */
  public List<Requirement> requirements(int task) {
    return requirements.get(task);
  }

  /** Whether a vehicle measures some requirement of a task. */
  public boolean measures(int vehicle, int task) {
    return requirements(task).stream().anyMatch(due -> instance().measures(vehicle, due));
  }

  /** The task that serves a requirement of the instance; -1 if there is none. */
  public int taskOf(Requirement requirement) {
    return taskOfRequirement[requirement.index()];
  }

  /** The days between its passes: its shortest period, or fewer if its windows ask for more. */
  public int period(int task) {
    return period[task];
  }

  /** The fewest visits to all tasks together that leave none late. */
  public long passes() {
    return passes;
  }

  public int link(int task) {
    return link[task];
  }

  /** The tasks on a link. */
  public IntStream on(int link) {
    List<Requirement> own = instance().requirements(track.edges(link).get(0));
    return own.stream().mapToInt(this::taskOf).filter(task -> task >= 0).distinct();
  }

  /** What a visit costs the {@link TrackGraph#thriftiest} vehicle. */
  public double cost(int task) {
    return cost[task];
  }

  /** The time that this vehicle takes to inspect it. */
  public double time(int task) {
    return time[task];
  }

  /** Whether the task may be visited backwards too. */
  public boolean isTwoWay(int task) {
    return track.isTwoWay(link[task]);
  }

  /** The visit itself, or its reverse if only that may be driven. */
  public int permitted(int visit) {
    return isTwoWay(Visits.task(visit)) ? visit : Visits.forwards(Visits.task(visit));
  }

  /** A new array of all visits that may be driven. */
  public int[] permittedVisits() {
    return IntStream.range(0, entry.length).filter(visit -> permitted(visit) == visit).toArray();
  }

  /** The arc that a visit drives. */
  public int arc(int visit) {
    return TrackGraph.arc(link[Visits.task(visit)], Visits.isBackwards(visit));
  }

  /** The place at which a visit begins, for {@link Distances} and {@link Neighbours}. */
  public int entry(int visit) {
    return entry[visit];
  }

  /** The place at which a visit ends. */
  public int exit(int visit) {
    return entry[Visits.reversed(visit)];
  }

  /** A visit by the {@link TrackGraph#thriftiest} vehicle. */
  public Segment segment(int visit) {
    return segment(TrackGraph.ANY, visit);
  }

  /** A visit at one vehicle's cost and speed. */
  public Segment segment(int vehicle, int visit) {
    int own = link[Visits.task(visit)];
    return new Segment(
        entry(visit), exit(visit), track.cost(vehicle, own), track.time(vehicle, own));
  }

  /** Whether routes inspect only whole links, and spend no night inside one. */
  public boolean canExpress(List<Route> routes) {
    return Chains.stops(instance(), routes).stream().allMatch(station -> track.node(station) >= 0);
  }

  /** The visits of a vehicle's shift that the graph {@link #canExpress}, with each task once. */
  public int[] visits(int vehicle, int startStation, Shift shift) {
    IntStream.Builder visits = IntStream.builder();
    Set<Integer> seen = new HashSet<>();
    int at = startStation;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      for (Requirement due : instance().recorded(vehicle, shift, crossing)) {
        int task = taskOf(due);
        if (task >= 0 && seen.add(task)) {
          int forwards = arc(Visits.forwards(task));
          // Both arcs of a ring leave the same node, and differ only in their turns.
          boolean backwards =
              track.tail(forwards) != track.node(at)
                  || (track.hasTurns() && track.firstEdge(forwards) != shift.edge(crossing));
          visits.add(permitted(Visits.of(task, backwards)));
        }
      }
      at = instance().otherEnd(shift.edge(crossing), at);
    }
    return visits.build().toArray();
  }
}
