package pcarp.strategy.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.lib.graph.PassCounts;

/**
 * One thread's random restarts, each at counts of its own. It stops early, with a patience that
 * grows as the least imbalance so far falls.
 */
final class FitRestarts {
  /** The most sweeps of one attempt, which needs a thousand or so just to settle. */
  private static final int SWEEPS = 20_000;

  /** The sweeps of a thread that gets no nearer than an imbalance of {@link #FAR}. */
  private static final int LEAST_PATIENCE = 300;

  /** The imbalance from which on nothing speaks for going on. */
  private static final int FAR = 14;

  /** Each fall of the imbalance by 2 makes a thread so many times as patient. */
  private static final int PATIENCE_GROWTH = 4;

  /** The sweeps that counts are charged if closed days leave their passes no days. */
  private static final int UNPLACEABLE_SWEEPS = 100;

  /** The sweeps that a timetable is charged if no vehicles can drive it within the rules. */
  private static final int UNASSIGNABLE_SWEEPS = 2_000;

  /** The most by which a price is multiplied just to break ties. */
  private static final double TIE_FACTOR = 1.0001;

  /** One attempt in so many takes dearer counts, since the very cheapest may have no timetable. */
  private static final int DEARER_EVERY = 3;

  /** The most by which a price is multiplied then. */
  private static final double DEARER_FACTOR = TIE_FACTOR + 2;

  private final Run run;
  private final Instance instance;
  private final BooleanSupplier abandoned;
  private final SplittableRandom random;
  private final PassCounts costs;
  private final int[][] closedDays;
  private long stepsLeft;
  private long sweeps;
  private int leastImbalance = FAR;

  FitRestarts(Run run, long seed, BooleanSupplier abandoned) {
    this.run = run;
    this.abandoned = abandoned;
    instance = run.instance();
    random = new SplittableRandom(seed);
    costs = new PassCounts(instance);
    closedDays = new int[instance.edges().size()][];
    Arrays.setAll(
        closedDays,
        edge ->
            IntStream.range(0, instance.days())
                .filter(day -> instance.isClosed(edge, day))
                .toArray());
    stepsLeft = run.options().iterations().orElse(Long.MAX_VALUE);
  }

  void run() {
    for (int attempt = 0; goesOn(); attempt++) {
      boolean dearer = (attempt + 1) % DEARER_EVERY == 0;
      Optional<int[]> counts = run.unlessStopped(() -> choose(dearer)).filter(this::isWorthTrying);
      if (counts.isEmpty()) {
        return;
      }
      attempt(counts.get());
    }
  }

  private int[] choose(boolean dearer) {
    int[] counts = draw(dearer ? DEARER_FACTOR : TIE_FACTOR);
    // Other counts that tie with the cheapest may take fewer days, but they cost no less.
    return (dearer ? isWorthTrying(counts) : fitFleet(counts)) ? counts : draw(TIE_FACTOR);
  }

  /** The cheapest even counts, at prices that are multiplied at random by up to this factor. */
  private int[] draw(double mostFactor) {
    double[] factors = random.doubles(instance.edges().size(), 1, mostFactor).toArray();
    return withinRestCap(costs.bestEven(0, edge -> factors[edge]), factors);
  }

  /** Adds passes there and back, until the fleet may rest on all its other days. */
  private int[] withinRestCap(int[] counts, double[] factors) {
    int workdays = instance.days() - instance.maxRest().orElse(instance.days());
    int lacking = instance.vehicles() * workdays - Arrays.stream(counts).sum();
    // An edge seems dearer with each pair, since one that is crossed very often is hard to fit.
    int[] pairs = new int[counts.length];
    for (; lacking > 0; lacking -= 2) {
      int edge =
          IntStream.range(0, counts.length)
              .boxed()
              .min(Comparator.comparingDouble(e -> factors[e] * instance.cost(e) * (1 + pairs[e])))
              .orElseThrow();
      counts[edge] += 2;
      pairs[edge]++;
    }
    return counts;
  }

  private boolean isWorthTrying(int[] counts) {
    return fitFleet(counts) && beatsBestPlan(costs.cost(counts));
  }

  private boolean fitFleet(int[] counts) {
    return Arrays.stream(counts).asLongStream().sum()
        <= (long) instance.vehicles() * instance.days();
  }

  private boolean beatsBestPlan(double cost) {
    return run.best().map(plan -> cost < plan.objective() * (1 - 1e-9)).orElse(true);
  }

  private void attempt(int[] counts) {
    PassTimetable table = new PassTimetable(instance, closedDays, counts, random);
    if (!table.placeAll(run::stopRequested)) {
      sweeps += UNPLACEABLE_SWEEPS;
      return;
    }
    double cost = costs.cost(counts);
    for (int i = 0; i < SWEEPS && goesOn() && beatsBestPlan(cost); i++) {
      stepsLeft -= table.sweep(run::stopRequested);
      sweeps++;
      leastImbalance = Math.min(leastImbalance, Math.max(2, table.imbalance()));
      if (table.imbalance() == 0) {
        Optional<List<Route>> routes =
            new VehicleAssignment(instance, run.closing(), table.moves()).find(random);
        if (routes.isPresent()) {
          run.offer(routes.get());
          return;
        }
        sweeps += UNASSIGNABLE_SWEEPS;
        table.perturb();
      }
    }
  }

  private boolean goesOn() {
    return sweeps < LEAST_PATIENCE * Math.pow(PATIENCE_GROWTH, (FAR - leastImbalance) / 2.0)
        && stepsLeft > 0
        && !run.stopRequested()
        && !abandoned.getAsBoolean();
  }
}
