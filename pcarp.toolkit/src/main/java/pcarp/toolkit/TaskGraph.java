package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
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
 * The work of an instance in shifts. A <em>task</em> is one requirement on one link of the {@link
 * #track}, whose links are chains of like edges through plain stations. A requirement that no shift
 * can serve is in no task. A shift is then a list of {@link Visits}, which {@link Paths} join.
 * Immutable.
 */
public final class TaskGraph {
  /** Longer tasks are fewer, but fill the shifts less well. */
  private static final double USUAL_CHAIN_SHARE = 0.15;

  private final TrackGraph track;
  private final List<Requirement> requirements = new ArrayList<>();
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
      int edge = chain.edges().get(0);
      double inspecting = chain.edges().stream().mapToDouble(instance::time).sum();
      if (instance.edges().get(edge).closedDays().size() < instance.days()
          && chains.fitsShift(edge, chain.from(), chain.to(), inspecting)) {
        addTasks(instance, chain, wanted);
      }
      (tasks() > before ? links : travelOnly).add(chain);
    }
    links.addAll(travelOnly);
    track = new TrackGraph(instance, links);
    link = requirements.stream().mapToInt(each -> track.linkOf(each.edge())).toArray();
    period = requirements.stream().mapToInt(Requirement::period).toArray();
    cost = Arrays.stream(link).mapToDouble(track::cost).toArray();
    double[] times = track.sums(instance::time);
    time = Arrays.stream(link).mapToDouble(each -> times[each]).toArray();
    entry = IntStream.range(0, 2 * tasks()).map(visit -> track.before(arc(visit))).toArray();
    passes = requirements.stream().mapToLong(Requirement::passes).sum();
  }

  /** The edges of a chain have like requirements, in the same order. */
  private void addTasks(Instance instance, Chain chain, Predicate<Requirement> wanted) {
    List<Requirement> first = instance.requirements(chain.edges().get(0));
    for (int i = 0; i < first.size(); i++) {
      Requirement due = first.get(i);
      if (due.period() > 0
          && (due.passes() > 0 || wanted.test(due))
          && (instance.isOpen() || due.earliestPass() < instance.days())) {
        for (int edge : chain.edges()) {
          taskOfRequirement[instance.requirements(edge).get(i).index()] = tasks();
        }
        requirements.add(due);
      }
    }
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

  /** That of the first edge of the task's link. Those of its other edges are like it. */
  public Requirement requirement(int task) {
    return requirements.get(task);
  }

  /** The task that serves a requirement of the instance; -1 if there is none. */
  public int taskOf(Requirement requirement) {
    return taskOfRequirement[requirement.index()];
  }

  public int period(int task) {
    return period[task];
  }

  /** The fewest passes of all tasks together that leave none late. */
  public long passes() {
    return passes;
  }

  public int link(int task) {
    return link[task];
  }

  /** The tasks on a link. */
  public IntStream on(int link) {
    List<Requirement> own = instance().requirements(track.edges(link).get(0));
    return own.stream().mapToInt(this::taskOf).filter(task -> task >= 0);
  }

  public double cost(int task) {
    return cost[task];
  }

  /** The time that it takes to inspect. */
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

  public Segment segment(int visit) {
    int task = Visits.task(visit);
    return new Segment(entry(visit), exit(visit), cost[task], time[task]);
  }

  /** Whether routes inspect only whole links, and spend no night inside one. */
  public boolean canExpress(List<Route> routes) {
    return Chains.stops(instance(), routes).stream().allMatch(station -> track.node(station) >= 0);
  }

  /** The visits of a shift that the graph {@link #canExpress}, with each task once. */
  public int[] visits(int startStation, Shift shift) {
    IntStream.Builder visits = IntStream.builder();
    Set<Integer> seen = new HashSet<>();
    int at = startStation;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      for (Requirement due : instance().requirements(shift.edge(crossing))) {
        int task = taskOf(due);
        if (shift.inspects(crossing) && task >= 0 && seen.add(task)) {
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
