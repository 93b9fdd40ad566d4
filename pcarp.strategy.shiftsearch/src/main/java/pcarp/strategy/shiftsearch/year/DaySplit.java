package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Segment;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** Parts the tasks of one day into as few shifts as hold them, with nights wherever they suit. */
final class DaySplit {
  /** A shift that is so much too long may still fit once it is better routed. */
  private static final double TOLERANCE = 1.04;

  /** A duty is also routed between so many pairs of its own places. */
  private static final int VARIANTS = 4;

  private final Solution solution;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private int duties;

  DaySplit(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    graph = solution.graph();
  }

  /** Each of the tasks must be open to some vehicle. There may be more duties than vehicles. */
  List<Duty> of(int day, List<Integer> tasks) {
    List<Duty> all = new ArrayList<>();
    for (List<Integer> left = new ArrayList<>(tasks); !left.isEmpty(); ) {
      ScheduledDay ablest =
          vehicles(day).stream()
              .max(
                  Comparator.<ScheduledDay>comparingLong(each -> open(each, left).count())
                      .thenComparingDouble(each -> each.range().time()))
              .orElseThrow();
      int[] visits = open(ablest, left).map(Visits::forwards).toArray();
      left.removeIf(task -> !ablest.isClosed(task));
      all.addAll(split(ablest, visits));
    }
    return all;
  }

  private List<ScheduledDay> vehicles(int day) {
    return IntStream.range(0, graph.instance().vehicles())
        .mapToObj(vehicle -> solution.at(vehicle, day))
        .toList();
  }

  private static IntStream open(ScheduledDay day, List<Integer> tasks) {
    return tasks.stream().mapToInt(Integer::intValue).filter(task -> !day.isClosed(task));
  }

  private List<Duty> split(ScheduledDay day, int[] visits) {
    Walk whole = routed(day, visits);
    long able =
        vehicles(day.day()).stream().filter(each -> !each.isClosed(Visits.task(visits[0]))).count();
    List<Walk> parts = List.of(whole);
    for (int count = 2;
        count <= Math.min(able, visits.length) && !parts.stream().allMatch(part -> fits(day, part));
        count++) {
      parts = cut(day, whole.visits, count).stream().map(part -> routed(day, part)).toList();
    }
    return parts.stream().map(part -> new Duty(duties++, day.day(), variants(day, part))).toList();
  }

  private List<Walk> variants(ScheduledDay day, Walk free) {
    int[] visits = free.visits;
    ShiftRouter router = new ShiftRouter(graph, day, visits, RoutePool.timePrice(solution, day));
    List<Walk> walks = new ArrayList<>(List.of(free));
    for (int i = 0; i < VARIANTS; i++) {
      int morning = night(graph.entry(visits[(2 * i + 1) * visits.length / (2 * VARIANTS)]));
      int evening = i % 2 == 0 ? night(free.segment.to()) : night(free.segment.from());
      int[] found =
          router.route(
              visits,
              place -> router.weigh(morning, place),
              place -> router.weigh(place, evening),
              solution.parameters().routerMoves / 2,
              random);
      Walk walk = new Walk(graph, day, found);
      if (walks.stream().noneMatch(other -> other.dominates(walk))) {
        walks.add(walk);
      }
    }
    if (free.isReversible(graph)) {
      List.copyOf(walks).forEach(walk -> walks.add(walk.reversed(graph, day)));
    }
    return walks;
  }

  private Walk routed(ScheduledDay day, int[] visits) {
    ShiftRouter router = new ShiftRouter(graph, day, visits, RoutePool.timePrice(solution, day));
    IntToDoubleFunction toPlace = place -> router.weigh(night(place), place);
    IntToDoubleFunction fromPlace = place -> router.weigh(place, night(place));
    double moves = solution.parameters().routerMoves;
    return new Walk(graph, day, router.route(visits, toPlace, fromPlace, moves, random));
  }

  private int night(int place) {
    return solution.problem().neighbours().nearStabling(place)[0];
  }

  private boolean fits(ScheduledDay day, Walk walk) {
    return withNights(day, walk.segment).time() <= TOLERANCE * day.range().time();
  }

  private Segment withNights(ScheduledDay day, Segment work) {
    return day.legs()
        .distances()
        .join(Segment.at(night(work.from())), work, Segment.at(night(work.to())));
  }

  /** The cheapest cuts into so many parts (Ulusoy 1985), in which overtime has its price. */
  private List<int[]> cut(ScheduledDay day, int[] visits, int parts) {
    double[][] costs = new double[parts + 1][visits.length + 1];
    int[][] starts = new int[parts + 1][visits.length + 1];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    costs[0][0] = 0;
    for (int from = 0; from < visits.length; from++) {
      Segment work = graph.segment(day.vehicle(), visits[from]);
      for (int to = from + 1; to <= visits.length; to++) {
        Segment shift = withNights(day, work);
        double cost = shift.cost() + solution.prices().charge(day, shift.time() / TOLERANCE);
        for (int part = 1; part <= parts; part++) {
          if (costs[part - 1][from] + cost < costs[part][to]) {
            costs[part][to] = costs[part - 1][from] + cost;
            starts[part][to] = from;
          }
        }
        if (to < visits.length) {
          work = day.legs().distances().join(work, graph.segment(day.vehicle(), visits[to]));
        }
      }
    }
    List<int[]> pieces = new ArrayList<>();
    for (int part = parts, to = visits.length; part > 0; to = starts[part--][to]) {
      pieces.add(Arrays.copyOfRange(visits, starts[part][to], to));
    }
    return pieces;
  }
}
