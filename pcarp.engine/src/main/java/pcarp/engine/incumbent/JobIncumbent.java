package pcarp.engine.incumbent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.StageResult;
import pcarp.lib.text.Words;

/** A job's best plan and bound, and how they came about. Safe on any thread. */
public final class JobIncumbent {
  /** How far a floating-point bound may lie from a cost and still be taken as equal to it. */
  private static final double ROUNDING = 1e-9;

  /** How far a solver's tolerances may lift a bound above a cost before it counts as wrong. */
  private static final double TOLERANCE = 1e-6;

  private final CostGrid grid;
  private final double wantedGap;
  private final Supplier<Duration> clock;
  private final Consumer<String> warnings;
  private final Map<String, Double> bounds = new HashMap<>();
  private final Set<String> discredited = new HashSet<>();
  private final List<Origin.Moment> history = new ArrayList<>();
  private final List<StageResult> stages = new ArrayList<>();
  private volatile @Nullable Plan best;
  private volatile OptionalDouble bound = OptionalDouble.empty();
  private volatile boolean settled;
  private volatile Duration improvedAt = Duration.ZERO;
  private boolean bestIsBorrowed;

  public JobIncumbent(
      Instance instance, double wantedGap, Supplier<Duration> clock, Consumer<String> warnings) {
    grid = new CostGrid(instance);
    this.wantedGap = wantedGap;
    this.clock = clock;
    this.warnings = warnings;
  }

  /**
   * Keeps a valid plan if it is the best so far.
   *
   * @param borrowed whether a step made it by other means than its own method
   */
  public synchronized boolean offer(Plan plan, boolean borrowed) {
    Plan old = best;
    boolean better = old == null || isBetter(plan, old);
    if (!better
        && !(bestIsBorrowed && !borrowed && old != null && plan.objective() == old.objective())) {
      return false;
    }
    best = plan;
    bestIsBorrowed = borrowed;
    if (better) {
      improvedAt = clock.get();
    }
    update();
    return true;
  }

  private static boolean isBetter(Plan plan, Plan old) {
    return isLateForTargets(old, plan)
        || (plan.objective() < old.objective() && !isLateForTargets(plan, old));
  }

  /**
   * At the default price a target is no reason to be late. That price sees to it, unless a hundred
   * days beyond targets add up to one late day.
   */
  private static boolean isLateForTargets(Plan later, Plan other) {
    double saved = other.check().targetCost() - later.check().targetCost();
    return later.instance().statedTargetPenalty().isEmpty()
        && later.check().penaltyCost() > other.check().penaltyCost()
        && saved > 0
        && saved >= later.instance().penalty()
        && later.objective() + saved >= other.objective();
  }

  public synchronized void prove(String source, double value) {
    double rounded = grid.roundUp(Math.max(0, value));
    if (value > Double.NEGATIVE_INFINITY
        && !discredited.contains(source)
        && rounded > bounds.getOrDefault(source, -1.0)) {
      bounds.put(source, rounded);
      update();
    }
  }

  public synchronized void record(StageResult stage) {
    stages.add(stage);
  }

  private void update() {
    Plan plan = best;
    if (plan == null) {
      bound = highestBound();
      settled = Double.isInfinite(bound.orElse(0));
      return;
    }
    double cost = plan.objective();
    for (Map.Entry<String, Double> claim : List.copyOf(bounds.entrySet())) {
      if (claim.getValue() > cost + TOLERANCE * Math.max(1, cost)) {
        warnings.accept(
            "The %s gave a wrong bound, %s: a checked plan costs %s. Its bounds are ignored."
                .formatted(claim.getKey(), claim.getValue(), Words.cost(cost)));
        bounds.remove(claim.getKey());
        discredited.add(claim.getKey());
      }
    }
    OptionalDouble highest = highestBound();
    bound = highest.orElse(0) >= cost * (1 - ROUNDING) ? OptionalDouble.of(cost) : highest;
    settled = bound.isPresent() && cost - bound.orElse(0) <= wantedGap * cost;
    note(new Origin.Moment(seconds(clock.get()), cost, bound));
  }

  private OptionalDouble highestBound() {
    return bounds.values().stream().mapToDouble(value -> value).max();
  }

  /** Keeps the history short: of moments within 1% of each other in time, the last stands. */
  private void note(Origin.Moment moment) {
    int size = history.size();
    if (size > 0
        && history.get(size - 1).objective() == moment.objective()
        && history.get(size - 1).bound().equals(moment.bound())) {
      return;
    }
    if (size >= 2 && moment.seconds() <= 1.01 * history.get(size - 2).seconds()) {
      history.remove(size - 1);
    }
    history.add(moment);
  }

  public static double seconds(Duration time) {
    return time.toMillis() / 1000.0;
  }

  /** The best plan, whose origin says only who found it. */
  public Optional<Plan> best() {
    return Optional.ofNullable(best);
  }

  public OptionalDouble bound() {
    return bound;
  }

  /** Whether the plan is as near the bound as was asked, or there is proved to be none. */
  public boolean settled() {
    return settled;
  }

  /** When the cost last fell. */
  public Duration improvedAt() {
    return improvedAt;
  }

  /** The best plan with its bound and its whole record. */
  public synchronized Optional<Plan> plan(Origin job) {
    return best()
        .map(
            plan ->
                (bound.isPresent() ? plan.withBound(bound.orElse(0)) : plan)
                    .withOrigin(
                        job.withFoundBy(plan.origin().foundBy())
                            .withStages(stages)
                            .withHistory(history)));
  }
}
