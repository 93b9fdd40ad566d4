package pcarp.testkit;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Origin;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.StageResult;
import pcarp.api.Status;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Solver;

/**
 * A {@link Run} for unit tests, with no framework behind it. Routes that break a rule fail the
 * test. It cannot delegate.
 */
public final class TestRun implements Run {
  private final Instance instance;
  private final Closing closing;
  private final Options options;
  private final long started = System.nanoTime();
  private final List<StageResult> stages = new CopyOnWriteArrayList<>();
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private volatile @Nullable Model model;
  private volatile @Nullable Solver solver;
  private volatile @Nullable Plan best;
  private volatile double bound;
  private volatile boolean cancelled;
  private volatile Status gaveUp = Status.TIMEOUT;
  private boolean bestIsBorrowed;

  /** A run without a model or a solver, which starts from the options' plan if they have one. */
  public TestRun(Instance instance, Closing closing, Options options) {
    this.instance = instance;
    this.closing = closing;
    this.options = options;
    best = options.from().orElse(null);
  }

  /** A run with a model and a solver. */
  public static TestRun of(
      Instance instance, Formulation formulation, Solver solver, Options options) {
    TestRun run = new TestRun(instance, formulation.closing(), options).withSolver(solver);
    run.model = formulation.build(instance, options);
    return run;
  }

  /** This run, with a solver that answers to any name. */
  public TestRun withSolver(Solver only) {
    solver = only;
    return this;
  }

  /** Requests a stop. */
  public void cancel() {
    cancelled = true;
  }

  /** What the planner would report now. */
  public Status status() {
    return best()
        .map(plan -> plan.withBound(bound).isOptimal() ? Status.OPTIMAL : Status.FEASIBLE)
        .orElse(Double.isInfinite(bound) ? Status.INFEASIBLE : gaveUp);
  }

  /** The sub-MIPs recorded so far. */
  public List<StageResult> stages() {
    return List.copyOf(stages);
  }

  /** The warnings and the reasons for giving up so far. */
  public List<String> messages() {
    return List.copyOf(messages);
  }

  @Override
  public Instance instance() {
    return instance;
  }

  @Override
  public Closing closing() {
    return closing;
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Optional<Duration> remaining() {
    return options
        .timeLimit()
        .map(
            limit ->
                Duration.ofNanos(Math.max(0, limit.toNanos() - (System.nanoTime() - started))));
  }

  @Override
  public boolean stopRequested() {
    Plan plan = best;
    return cancelled
        || Double.isInfinite(bound)
        || remaining().filter(Duration::isZero).isPresent()
        || (plan != null && plan.withBound(bound).gap().orElseThrow() <= options.gap());
  }

  @Override
  public Optional<Plan> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public boolean offer(List<Route> routes) {
    return keep(options.strategy().orElse("test"), false, routes);
  }

  @Override
  public boolean offerAs(String foundBy, List<Route> routes) {
    return keep(foundBy, true, routes);
  }

  private synchronized boolean keep(String foundBy, boolean borrowed, List<Route> routes) {
    Plan plan = Plan.of(instance, closing, routes);
    if (!plan.check().isValid()) {
      throw new AssertionError(routes + " on " + instance + ": " + plan.check().brokenRules());
    }
    Plan old = best;
    if (old != null
        && !(plan.objective() < old.objective()
            || (plan.objective() == old.objective() && bestIsBorrowed && !borrowed))) {
      return false;
    }
    best = plan.withOrigin(Origin.unknown().withFoundBy(foundBy));
    bestIsBorrowed = borrowed;
    return true;
  }

  @Override
  public synchronized void proveBound(double proved) {
    bound = Math.max(bound, proved);
  }

  @Override
  public void giveUp(Status status, String reason) {
    gaveUp = status;
    messages.add(reason);
  }

  @Override
  public void progress(String activity) {}

  @Override
  public void record(StageResult stage) {
    stages.add(stage);
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  @Override
  public Model model() {
    return Optional.ofNullable(model)
        .orElseThrow(() -> PcarpException.unavailable("This test run has no model."));
  }

  @Override
  public Solver solver() {
    return solver("any")
        .orElseThrow(() -> PcarpException.unavailable("This test run has no solver."));
  }

  @Override
  public Optional<Solver> solver(String name) {
    return Optional.ofNullable(solver);
  }

  @Override
  public boolean canDelegate(Options step) {
    return false;
  }

  @Override
  public void delegate(Options step) {
    throw PcarpException.unavailable("A test run cannot delegate.");
  }

  @Override
  public void tightenBound(Options step) {}
}
