package pcarp.testkit;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Rule;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.Vehicle;

/** Instances in shifts that are small enough for {@link ExhaustiveSearch}. */
public final class TinyShiftInstances {
  private static final double[] COSTS = {0, 1, 2, 3, 5, 8, 0.1, 2.5, 7.25};
  private static final double[] TIMES = {0, 1, 1, 2, 2, 3, 4, 5, 0.1, 0.2, 2.5, 10.0 / 3};
  private static final double[] PENALTIES = {1000, 1000, 1000, 12, 12, 2.5, 0.5, 0};
  private static final double[] SHIFT_COSTS = {0, 0, 0, 1, 5, 0.25, 20};

  private final SplittableRandom random;
  private final int vehicles;
  private final int days;
  private final int nodes;

  private TinyShiftInstances(long seed) {
    random = new SplittableRandom(seed);
    vehicles = 1 + random.nextInt(2);
    days = 1 + random.nextInt(vehicles == 1 ? 5 : 4);
    nodes = 2 + random.nextInt(4);
  }

  /** Two branches behind one stem. The optimum is 90: only the shorter leaves time for the stem. */
  public static Instance fork() {
    return Instance.named("fork")
        .days(2)
        .vehicles(1)
        .range(60)
        .shiftCost(5)
        .stabling(List.of("Yard"))
        .edge(Edge.of("1", "Yard", "Fork", 10).withTime(20).withTransit(10).withPeriod(2))
        .edge(Edge.of("2", "Fork", "Mine", 8).withTime(16).withTransit(8).withPeriod(2))
        .edge(Edge.of("3", "Fork", "Quay", 12).withTime(24).withTransit(12).withPeriod(2))
        .build();
  }

  /**
   * A switch whose two legs must be inspected from its toe. The optimum is 34, with three reversals
   * and a shift of 64. Without its turns it is 24.
   */
  public static Instance points() {
    return Instance.named("switch")
        .days(1)
        .vehicles(1)
        .range(100)
        .reverseTime(10)
        .stabling(List.of("Toe"))
        .station(Station.of("Points").withMayReverse(false))
        .edge(Edge.of("1", "Toe", "Points", 5))
        .edge(Edge.of("2", "Points", "Left", 3).withPeriod(1))
        .edge(Edge.of("3", "Points", "Right", 4).withPeriod(1))
        .turns(
            List.of(
                Turn.of("Points", "2", "3").withReversal(true),
                Turn.of("Points", "3", "2").withReversal(true)))
        .build();
  }

  /** Three programmes on one line. The optimum is 67: one vehicle measures two of them at once. */
  public static Instance programmes() {
    return Instance.named("two")
        .days(2)
        .range(100)
        .stabling(List.of("Yard"))
        .fleet(
            List.of(
                Vehicle.named("Combined").withMeasures(List.of("geometry", "wire")),
                Vehicle.named("Sonic").withMeasures(List.of("rail")).with(Vehicle.SHIFT_COST, 7.0)))
        .edge(
            Edge.of("1", "Yard", "Mill", 10)
                .withDues(
                    List.of(
                        Due.of("geometry").withPeriod(1),
                        Due.of("wire").withPeriod(2),
                        Due.of("rail").withPeriod(2))))
        .build();
  }

  /**
   * The instance of a seed. Across seeds there are loops, parallel edges, separate parts, zero and
   * fractional costs and times, travel-only edges, penalties cheaper than travel, shift costs,
   * stabling or none, transit that is slower than inspection, cheap paths that are slow, shifts
   * that fill the range exactly, and no feasible plan.
   *
   * @param rules the optional rules that it may have
   */
  public static Instance random(long seed, Set<Rule> rules) {
    return new TinyShiftInstances(seed).draw("tiny-shifts-" + seed, rules);
  }

  private Instance draw(String name, Set<Rule> rules) {
    InstanceBuilder draft =
        Instance.named(name)
            .days(days)
            .vehicles(vehicles)
            .penalty(pick(PENALTIES))
            .shiftCost(pick(SHIFT_COSTS));
    boolean closures = oneIn(3) && rules.contains(Rule.CLOSED_DAYS);
    for (int edge = 0, edges = nodes + random.nextInt(7 - nodes); edge < edges; edge++) {
      draft.edge(withDemands(withTimes(track(edge)), closures));
    }
    Instance network = draft.build();
    draft.range(range(network));
    List<String> nights = network.nodes();
    if (!oneIn(3)) {
      nights = some(nights, 1 + random.nextInt(3));
      draft.stabling(nights);
    }
    if (oneIn(3) && rules.contains(Rule.REST_CAP)) {
      draft.maxRest(random.nextInt(days));
    }
    if (oneIn(3) && rules.contains(Rule.START_STATIONS)) {
      draft.starts(some(oneIn(12) ? network.nodes() : nights, 1 + random.nextInt(vehicles)));
    }
    return draft.build();
  }

  /** The first edges mostly make a tree, so that few networks fall into parts. */
  private Edge track(int edge) {
    int from = random.nextInt(nodes);
    int to = oneIn(4) ? from : (from + 1 + random.nextInt(nodes - 1)) % nodes;
    if (edge + 1 < nodes && !oneIn(8)) {
      from = random.nextInt(edge + 1);
      to = edge + 1;
    }
    return Edge.of(
        String.valueOf(edge + 1),
        Character.toString('A' + from),
        Character.toString('A' + to),
        pick(COSTS));
  }

  private Edge withTimes(Edge edge) {
    double time = pick(TIMES);
    return switch (random.nextInt(8)) {
      case 0 -> edge;
      case 1, 2 -> edge.withTime(time);
      case 3, 4 -> edge.withTime(time).withTransit(time / 2);
      case 5 -> edge.withTime(time).withTransit(0);
      default -> edge.withTime(time).withTransit(pick(TIMES));
    };
  }

  private Edge withDemands(Edge track, boolean closures) {
    Edge edge = oneIn(5) ? track : track.withPeriod(1 + random.nextInt(days + (oneIn(10) ? 2 : 0)));
    if (oneIn(5)) {
      edge = edge.withPenalty(pick(PENALTIES));
    }
    return closures
        ? edge.withClosedDays(
            IntStream.rangeClosed(1, days).filter(day -> oneIn(4)).boxed().toList())
        : edge;
  }

  /** A sum of the edges' own times, which some shift is then likely to use up exactly. */
  private double range(Instance network) {
    int edges = network.edges().size();
    double range = IntStream.range(0, edges).mapToDouble(network::time).max().orElseThrow();
    for (int crossings = random.nextInt(6); crossings > 0; crossings--) {
      int edge = random.nextInt(edges);
      range += oneIn(2) ? network.time(edge) : network.transit(edge);
    }
    return range == 0 ? 1 : range * (oneIn(15) ? 0.75 : 1);
  }

  private List<String> some(List<String> stations, int count) {
    return random.ints(count, 0, stations.size()).mapToObj(stations::get).toList();
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private double pick(double[] values) {
    return values[random.nextInt(values.length)];
  }
}
