package pcarp.testkit;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Rule;

/** Instances small enough for {@link ExhaustiveSearch}, and odd enough to trip a plug-in. */
public final class TinyInstances {
  private static final double[] COSTS = {0, 1, 2, 3, 5, 8, 0.1, 2.5, 7.25};
  private static final double[] PENALTIES = {1000, 1000, 1000, 12, 2.5, 0.5, 0};

  private TinyInstances() {}

  /** Four edges in a ring, two vehicles, two days. Only vehicles that swap places can cover it. */
  public static Instance ring() {
    return Instance.named("ring")
        .days(2)
        .vehicles(2)
        .edge(Edge.of("1", "A", "B", 4).withPeriod(2))
        .edge(Edge.of("2", "B", "C", 3).withPeriod(2))
        .edge(Edge.of("3", "C", "D", 5).withPeriod(2))
        .edge(Edge.of("4", "D", "A", 1).withPeriod(2))
        .build();
  }

  /**
   * The instance of a seed. Across seeds there are loops, parallel edges, separate parts, zero and
   * decimal costs, travel-only edges, penalties cheaper than travel, and no feasible plan.
   *
   * @param rules the optional rules that it may have
   */
  public static Instance random(long seed, Set<Rule> rules) {
    SplittableRandom random = new SplittableRandom(seed);
    int vehicles = 1 + random.nextInt(2);
    int days = 1 + random.nextInt(vehicles == 1 ? 6 : 4);
    int nodes = 2 + random.nextInt(3);
    InstanceBuilder draft =
        Instance.named("tiny-" + seed)
            .days(days)
            .vehicles(vehicles)
            .penalty(pick(PENALTIES, random));
    boolean closures = rules.contains(Rule.CLOSED_DAYS) && random.nextInt(3) == 0;
    for (int edge = 0, edges = 2 + random.nextInt(4); edge < edges; edge++) {
      draft.edge(edge(String.valueOf(edge + 1), nodes, days, closures, random));
    }
    if (rules.contains(Rule.REST_CAP) && random.nextInt(3) == 0) {
      draft.maxRest(random.nextInt(days));
    }
    if (rules.contains(Rule.START_STATIONS) && random.nextInt(3) == 0) {
      List<String> names = draft.build().nodes();
      draft.starts(
          random.ints(1 + random.nextInt(vehicles), 0, names.size()).mapToObj(names::get).toList());
    }
    return draft.build();
  }

  private static Edge edge(
      String id, int nodes, int days, boolean closures, SplittableRandom random) {
    int from = random.nextInt(nodes);
    int to = random.nextInt(8) == 0 ? from : (from + 1 + random.nextInt(nodes - 1)) % nodes;
    Edge edge =
        Edge.of(
            id, Character.toString('A' + from), Character.toString('A' + to), pick(COSTS, random));
    if (random.nextInt(5) > 0) {
      edge = edge.withPeriod(1 + random.nextInt(random.nextInt(10) == 0 ? days + 2 : days));
    }
    if (random.nextInt(5) == 0) {
      edge = edge.withPenalty(pick(PENALTIES, random));
    }
    return closures
        ? edge.withClosedDays(
            IntStream.rangeClosed(1, days).filter(day -> random.nextInt(4) == 0).boxed().toList())
        : edge;
  }

  private static double pick(double[] values, SplittableRandom random) {
    return values[random.nextInt(values.length)];
  }
}
