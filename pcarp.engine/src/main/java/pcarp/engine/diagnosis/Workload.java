package pcarp.engine.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.lib.graph.TJoin;
import pcarp.lib.graph.TravelTimes;
import pcarp.lib.text.Words;

/**
 * The fewest shifts that a cycle of like vehicles needs in each region that no shift leaves, by the
 * best of four counts: the time of the passes and of the ways back; the time left after the way out
 * to deep track; how many long edges fit in one shift; and one day for each pass of an edge.
 */
final class Workload {
  /** Up to this size a T-join is quick enough to go before any solve. */
  private static final int QUICK_JOIN_EDGES = 2_000;

  /** Keeps a count that a sum's rounding has lifted from passing a whole number. */
  private static final double ROUNDING = 1e-9;

  private static final int NAMED = 4;

  private final Instance instance;
  private final TravelTimes travel;
  private final Goal goal;
  private final double capacity;

  private final ConnectedParts regions;

  /** By edge; 0 on those that no shift can inspect, which are reported apart. */
  private final int[] passes;

  /** By region, as are the others: the time of the passes. */
  private final double[] inspecting;

  private final double[] withWaysBack;
  private final long[] shifts;
  private final int[] starts;

  /**
   * Counts the passes that a goal takes.
   *
   * @param joinEdges up to this size, the ways back at one edge a day are a minimum T-join
   */
  Workload(TravelTimes travel, Goal goal, int joinEdges) {
    this.travel = travel;
    this.goal = goal;
    instance = travel.instance();
    capacity = travel.allowed(0);

    regions = new ConnectedParts(instance, edge -> fits(edge, travel.crossing(edge)));
    passes = new int[instance.edges().size()];
    Arrays.setAll(
        passes, edge -> fits(edge, travel.inspecting(edge)) ? goal.passes(instance, edge) : 0);
    inspecting = new double[regions.count()];
    shifts = new long[regions.count()];
    starts = new int[regions.count()];
    instance.starts().forEach(id -> starts[regions.of(instance.nodeIndex(id).orElseThrow())]++);
    countByDepth();
    countLongEdges();
    withWaysBack = inspecting.clone();
    countWaysBack(!instance.inShifts() && passes.length <= joinEdges);
  }

  /** Its counts hold for these, since the other rules of an operating plan only remove plans. */
  static boolean appliesTo(Instance instance) {
    return !instance.isOpen() && instance.fleet().isEmpty();
  }

  /** The fewest vehicles for a goal, as far as that is quick to count; 1 if it does not apply. */
  static int leastFleet(TravelTimes travel, Goal goal) {
    return appliesTo(travel.instance()) ? new Workload(travel, goal, QUICK_JOIN_EDGES).fleet() : 1;
  }

  /** That the fleet is too small. Unless it is to be thorough, it takes no T-join to find out. */
  static Optional<Obstacle> shortage(TravelTimes travel, Goal goal, boolean thorough) {
    Instance instance = travel.instance();
    if (!appliesTo(instance)
        || (!thorough && new Workload(travel, goal, 0).fleet() <= instance.vehicles())) {
      return Optional.empty();
    }
    return Optional.of(new Workload(travel, goal, QUICK_JOIN_EDGES))
        .filter(work -> work.fleet() > instance.vehicles())
        .map(Workload::obstacle);
  }

  int fleet() {
    return Math.max(
        1, used().stream().mapToInt(part -> Math.max(starts[part], needed(part))).sum());
  }

  private boolean fits(int edge, double time) {
    return travel.isEverOpen(edge) && travel.approach(edge) + time <= capacity;
  }

  /** A shift spends twice the depth on getting to track at least so deep, and away again. */
  private void countByDepth() {
    IntToDoubleFunction depth =
        edge ->
            Math.min(travel.toStabling(instance.from(edge)), travel.toStabling(instance.to(edge)));
    for (int edge : highestFirst(depth)) {
      int region = region(edge);
      double left = capacity - 2 * depth.applyAsDouble(edge);
      inspecting[region] += passes[edge] * travel.inspecting(edge);
      atLeast(region, Math.max(passes[edge], left > 0 ? inspecting[region] / left : 0));
    }
  }

  private void countLongEdges() {
    long[] atLeastSoLong = new long[regions.count()];
    for (int edge : highestFirst(travel::inspecting)) {
      int region = region(edge);
      atLeastSoLong[region] += passes[edge];
      atLeast(region, atLeastSoLong[region] / Math.floor(capacity / travel.inspecting(edge)));
    }
  }

  /**
   * A bridge is crossed an even number of times. So is every station entered and left, and one more
   * crossing evens out two stations at most.
   */
  private void countWaysBack(boolean byJoin) {
    int[] crossings = passes.clone();
    for (int edge = 0; edge < passes.length; edge++) {
      if (passes[edge] % 2 == 1 && regions.isBridge(edge)) {
        crossings[edge]++;
        withWaysBack[region(edge)] += travel.crossing(edge);
      }
    }
    BitSet odd = TJoin.oddNodes(instance, crossings);
    if (byJoin) {
      // Dearer than any way round, so that the join keeps off track that is always closed.
      TJoin.minimum(instance, edge -> regions.isUsable(edge) ? 1 : passes.length + 1, odd).stream()
          .forEach(edge -> withWaysBack[region(edge)]++);
    } else {
      odd.stream().forEach(node -> withWaysBack[regions.of(node)] += quickestWayRound(node) / 2);
    }
    for (int region = 0; region < shifts.length; region++) {
      atLeast(region, withWaysBack[region] / capacity);
    }
  }

  private double quickestWayRound(int node) {
    return instance.edgesAt(node).stream()
        .filter(edge -> regions.isUsable(edge) && !regions.isBridge(edge))
        .filter(edge -> instance.from(edge) != instance.to(edge))
        .mapToDouble(travel::crossing)
        .min()
        .orElseThrow();
  }

  private List<Integer> highestFirst(IntToDoubleFunction key) {
    return IntStream.range(0, passes.length)
        .filter(edge -> passes[edge] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(edge -> -key.applyAsDouble(edge)))
        .toList();
  }

  private int region(int edge) {
    return regions.of(instance.from(edge));
  }

  private void atLeast(int region, double count) {
    shifts[region] = Math.max(shifts[region], (long) Math.ceil(count - ROUNDING));
  }

  private int needed(int region) {
    return (int) ((shifts[region] + instance.days() - 1) / instance.days());
  }

  /** The regions that take a vehicle, the smallest first. */
  private List<Integer> used() {
    return IntStream.range(0, shifts.length)
        .filter(region -> starts[region] > 0 || shifts[region] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(regions::size))
        .toList();
  }

  private Obstacle obstacle() {
    String verdict =
        goal == Goal.VALID
            ? "The must-cross track cannot all be inspected. "
            : "Some track will be late. ";
    List<Integer> used = used();
    return used.size() == 1
        ? Obstacle.explained(verdict + tooFewDays(used.get(0)), longerPeriods())
        : apart(verdict, used);
  }

  private String tooFewDays(int region) {
    boolean inShifts = instance.inShifts();
    return "It %s%s%s, but with %s and %s the fleet has only %s"
        .formatted(
            inShifts
                ? "takes a time of " + Words.cost(inspecting[region])
                : "needs " + Words.count(Math.round(inspecting[region]), "pass"),
            withWaysBack[region] > inspecting[region]
                ? " (%s%s or more, with the ways back)"
                    .formatted(Words.cost(withWaysBack[region]), inShifts ? "" : " moves")
                : "",
            inShifts
                ? ". That is %s or more at a range of %s"
                    .formatted(Words.count(shifts[region], "shift"), Words.cost(travel.range(0)))
                : "",
            Words.count(instance.vehicles(), "vehicle"),
            Words.count(instance.days(), "day"),
            Words.count((long) instance.vehicles() * instance.days(), "vehicle-day"));
  }

  /** Names the track to look at first, where the periods differ. */
  private String longerPeriods() {
    if (goal == Goal.VALID) {
      return " A longer cycle with longer periods would ease it.";
    }
    if (instance.features().contains(Feature.WINDOWS)) {
      return ""; // it may be the windows that ask too much
    }
    List<Requirement> due =
        instance.requirements().stream().filter(each -> each.period() > 0).toList();
    Requirement tightest = Collections.min(due, Comparator.comparingInt(Requirement::period));
    return " Longer periods would ease it."
        + (due.stream().allMatch(other -> other.period() == tightest.period())
            ? ""
            : " The shortest is %s, on %s."
                .formatted(Words.count(tightest.period(), "day"), instance.label(tightest)));
  }

  private Obstacle apart(String verdict, List<Integer> used) {
    ConnectedParts track = new ConnectedParts(instance, travel::isEverOpen);
    long joined =
        used.stream().map(region -> track.of(regions.firstStation(region))).distinct().count();
    String words =
        "The network is in %d parts that no vehicle can leave, %s, and the fleet has %d: %s%s"
            .formatted(
                used.size(),
                joined == 1
                    ? "since a range of %s does not reach from one to the next"
                        .formatted(Words.cost(travel.range(0)))
                    : "for want of open track" + (joined < used.size() ? " or of range" : ""),
                instance.vehicles(),
                used.stream().limit(NAMED).map(this::needs).collect(Collectors.joining("; ")),
                used.size() > NAMED
                    ? "; and " + Words.count(used.size() - NAMED, "more part")
                    : "");
    String remedy =
        " Add the track that joins them (%s),%s or plan one of them with --part."
            .formatted(
                Explanation.whyApart(instance),
                used.stream().anyMatch(part -> starts[part] > needed(part))
                    ? " move a --start,"
                    : "");
    return Obstacle.explained(verdict + words, joined == 1 ? "" : remedy);
  }

  private String needs(int region) {
    return "the part with %s needs %s%s"
        .formatted(
            regions.name(region),
            Words.count(needed(region), "vehicle"),
            starts[region] > 0 ? " and is the start of " + starts[region] : "");
  }
}
