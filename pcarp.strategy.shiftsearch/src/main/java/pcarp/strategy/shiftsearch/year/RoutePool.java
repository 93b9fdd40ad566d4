package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * Routes each shift's tasks between many pairs of nights, keeps the walks, and lets {@link
 * NightPath} recombine them. No task changes its shift.
 */
public final class RoutePool {
  /** A shift with more visits keeps its order, since its table would be too large. */
  static final int MOST_ROUTED = 400;

  private static final int MOST_WALKS = 24;
  private static final int PRESENT_ONE_IN = 3;

  /** So many stations are drawn near a visit, and as many from all that a night may have. */
  private static final int DRAWS = 2;

  /** The walks of one vehicle-day, the newest first. */
  private record Entry(
      ScheduledDay day, List<Integer> tasks, ShiftRouter router, List<Walk> walks) {}

  private final Solution solution;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final Runnable checkpoint;
  private final Map<Integer, Entry> entries = new HashMap<>();

  /** The latest entry for each set of tasks, whose walks outlive a move to another day. */
  private final Map<List<Integer>, Entry> latest = new HashMap<>();

  /** The checkpoint is run often, and may throw to stop the work. */
  public RoutePool(Solution solution, SplittableRandom random, Runnable checkpoint) {
    this.solution = solution;
    this.random = random;
    this.checkpoint = checkpoint;
    graph = solution.graph();
  }

  /** Where the cheapest paths need not be the quickest, a range of time is worth a shift. */
  static double timePrice(Solution solution, ScheduledDay day) {
    return solution.paths().metrics() == 1
        ? 0
        : solution.prices().overtimeWeight()
            / solution.parameters().routingWeight
            / day.range().time();
  }

  /**
   * One round for each vehicle, which is committed if it lowers the penalised cost.
   *
   * @param routing whether to route the shifts anew, or only to recombine what there is
   * @return the number of visits that were routed
   */
  public int improve(boolean routing) {
    int routed = 0;
    for (int vehicle = 0; vehicle < graph.instance().vehicles(); vehicle++) {
      List<ScheduledDay> days = workingDays(vehicle);
      if (days.stream().allMatch(ScheduledDay::isRest)) {
        continue;
      }
      days.forEach(this::renew);
      NightCandidates candidates = new NightCandidates(solution, this::walks);
      if (routing) {
        routed += route(days, candidates.of(days));
      }
      double before = solution.penalisedCost();
      new NightPath(solution, days, this::walks).apply(candidates.of(days));
      if (solution.penalisedCost() <= before) {
        solution.commit();
      } else {
        solution.undo();
      }
    }
    latest.clear();
    entries.values().forEach(entry -> latest.put(entry.tasks, entry));
    return routed;
  }

  /** The shifts that inspect, in order of day, each with its walks. */
  public List<Duty> duties() {
    List<Duty> duties = new ArrayList<>();
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      renew(day);
      if (day.size() > 0) {
        duties.add(new Duty(duties.size(), day.day(), List.copyOf(walks(day))));
      }
    }
    return duties;
  }

  private List<ScheduledDay> workingDays(int vehicle) {
    return IntStream.range(0, graph.instance().days())
        .mapToObj(day -> solution.at(vehicle, day))
        .filter(day -> !day.isOff())
        .toList();
  }

  private List<Walk> walks(ScheduledDay day) {
    Entry entry = entries.get(day.index());
    return entry != null
        ? entry.walks
        : day.size() == 0 ? List.of() : List.of(new Walk(graph, day, day.visits()));
  }

  /** Forgets the walks of a day whose tasks have changed, and puts its present one first. */
  private void renew(ScheduledDay day) {
    checkpoint.run();
    if (day.size() == 0 || day.size() > MOST_ROUTED) {
      entries.remove(day.index());
      return;
    }
    List<Integer> tasks = Arrays.stream(day.visits()).map(Visits::task).sorted().boxed().toList();
    Entry entry = entries.get(day.index());
    if (entry == null || !entry.tasks.equals(tasks)) {
      ShiftRouter router = new ShiftRouter(graph, day, day.visits(), timePrice(solution, day));
      entry = new Entry(day, tasks, router, new ArrayList<>());
      entries.put(day.index(), entry);
      Entry earlier = latest.put(tasks, entry);
      for (int i = earlier == null ? 0 : earlier.walks.size(); i > 0; i--) {
        add(entry, earlier.walks.get(i - 1).visits);
      }
    }
    add(entry, day.visits());
    entry.walks.subList(Math.min(MOST_WALKS, entry.walks.size()), entry.walks.size()).clear();
  }

  private void add(Entry entry, int[] visits) {
    ScheduledDay day = entry.day;
    Walk walk = new Walk(graph, day, visits);
    for (Walk each :
        walk.isReversible(graph) ? List.of(walk.reversed(graph, day), walk) : List.of(walk)) {
      entry.walks.removeIf(each::dominates);
      if (entry.walks.stream().noneMatch(other -> other.dominates(each))) {
        entry.walks.add(0, each);
      }
    }
  }

  /**
   * Both shifts beside some nights are routed for the same station, so that both can move there.
   */
  private int route(List<ScheduledDay> days, List<int[]> stations) {
    // A rota comes round again, and then a walk for one day serves the others too.
    Map<List<Integer>, List<Entry>> byTasks =
        days.stream()
            .map(day -> entries.get(day.index()))
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(Entry::tasks));
    int routed = 0;
    int[] drawn = new int[stations.size()];
    for (int i = 0; i < drawn.length; i++) {
      boolean stays = i > 0 && days.get(i - 1).isRest();
      drawn[i] = stays ? drawn[i - 1] : draw(days, i, stations.get(i));
    }
    for (int i = 0; i < days.size(); i++) {
      ScheduledDay day = days.get(i);
      Entry entry = entries.get(day.index());
      if (entry != null) {
        checkpoint.run();
        int morning = drawn[i];
        int evening = drawn[i + 1];
        ShiftRouter router = entry.router;
        int[] from = entry.walks.get(random.nextInt(entry.walks.size())).visits;
        int[] found =
            router.route(
                from,
                place -> router.weigh(morning, place),
                place -> router.weigh(place, evening),
                solution.parameters().routerMoves,
                random);
        for (Entry twin : byTasks.getOrDefault(entry.tasks, List.of())) {
          add(twin, found);
          add(twin, twin.day.visits());
        }
        routed += day.size();
      }
    }
    return routed;
  }

  /** The present station, or of a few that are drawn, the nearest to the work before and after. */
  private int draw(List<ScheduledDay> days, int morning, int[] stations) {
    List<ScheduledDay> beside =
        Stream.concat(
                days.subList(Math.max(0, morning - 1), morning).stream(),
                days.subList(morning, days.size()).stream().filter(day -> !day.isRest()).limit(1))
            .filter(day -> day.size() > 0)
            .toList();
    if (stations.length == 1 || beside.isEmpty() || random.nextInt(PRESENT_ONE_IN) == 0) {
      return stations[0];
    }
    ScheduledDay shift = beside.get(random.nextInt(beside.size()));
    int[] near =
        solution
            .problem()
            .neighbours()
            .nearStabling(graph.entry(shift.visit(random.nextInt(shift.size()))));
    return IntStream.concat(
            random.ints(DRAWS, 0, Math.min(DRAWS, near.length)).map(rank -> near[rank]),
            random.ints(DRAWS, 0, stations.length).map(each -> stations[each]))
        .boxed()
        .min(
            Comparator.comparingDouble(
                station -> beside.stream().mapToDouble(day -> away(station, day)).sum()))
        .orElseThrow();
  }

  private double away(int station, ScheduledDay day) {
    return Arrays.stream(day.visits())
        .mapToDouble(visit -> solution.paths().open().cost(station, graph.entry(visit)))
        .min()
        .orElse(0);
  }
}
