package pcarp.engine.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import pcarp.api.mip.Capability;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Method;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;
import pcarp.engine.guard.GuardedSolver;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.FeatureGate;
import pcarp.engine.resolve.CheckedSchedules;
import pcarp.engine.resolve.Resolver;
import pcarp.engine.resolve.SolverChoice;
import pcarp.engine.resolve.Step;

/** The {@link Run} that one plug-in is given, for one step of a job. */
final class StepRun implements Run, AutoCloseable {
  private final JobState job;
  private final Deployed<?> owner;
  private final Options options;
  private final TimeBudget budget;
  private final Map<Deployed<Solver>, GuardedSolver> solvers = new ConcurrentHashMap<>();
  private volatile @Nullable Solver ownSolver;
  private volatile boolean usedModel;
  private volatile @Nullable NoPlanReason reason;

  private StepRun(JobState job, Deployed<?> owner, Options options, TimeBudget parent) {
    this.job = job;
    this.owner = owner;
    this.options = options;
    budget = parent.within(options);
  }

  /** Runs a step on the calling thread, and returns why it has no plan, if it said so. */
  static Optional<NoPlanReason> run(JobState job, Step step, Options options, TimeBudget parent) {
    try (StepRun run = new StepRun(job, step.method(), options.withStrategy(step.name()), parent)) {
      run.progress("");
      if (step.decomposition().isPresent()) {
        List<Schedule> schedules = run.schedules(step.decomposition().get());
        job.calls.run(step.method(), method -> ((Driver) method).solve(run, schedules));
      } else {
        job.calls.run(step.method(), method -> ((Strategy) method).solve(run));
      }
      return Optional.ofNullable(run.reason);
    } catch (PcarpException e) {
      if (e.getCause() instanceof JobState.ModelNotBuilt) {
        return Optional.of(
            new NoPlanReason(
                Status.TIMEOUT,
                "The time ran out while the model was being built. Try a longer --time-limit, or the strategy auto."));
      }
      throw e;
    }
  }

  private List<Schedule> schedules(Deployed<Decomposition> decomposition) {
    CheckedSchedules checked = new CheckedSchedules(decomposition, instance());
    return job.calls.call(decomposition, plugin -> checked.schedules(options)).stream()
        .map(
            each ->
                each.stages(() -> job.calls.call(decomposition, plugin -> checked.stages(each))))
        .toList();
  }

  /** Ends the step, with any thread or session that the plug-in has left running. */
  @Override
  public void close() {
    budget.end();
    solvers.values().forEach(GuardedSolver::closeSessions);
  }

  private String name() {
    return options.strategy().orElseThrow();
  }

  @Override
  public Instance instance() {
    return job.spec.instance();
  }

  @Override
  public Closing closing() {
    return job.spec.closing();
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Optional<Duration> remaining() {
    return budget.remaining();
  }

  @Override
  public boolean stopRequested() {
    return budget.isSpent();
  }

  @Override
  public <T> Optional<T> unlessStopped(Supplier<T> work) {
    return job.stop.awaitOrDrop(work);
  }

  @Override
  public Optional<Plan> best() {
    return job.incumbent.best();
  }

  @Override
  public double bound() {
    return job.incumbent.bound().orElse(0);
  }

  @Override
  public boolean offer(List<Route> routes) {
    return job.incumbent.offer(checked(name(), routes), false);
  }

  @Override
  public boolean offerAs(String foundBy, List<Route> routes) {
    return job.incumbent.offer(checked(foundBy, routes), true);
  }

  private Plan checked(String foundBy, List<Route> routes) {
    Plan plan = Plan.of(instance(), closing(), routes);
    if (!plan.check().isValid()) {
      throw job.stop.fail(
          new PcarpException(
              PcarpException.Kind.FAULT,
              "The " + authors() + " returned a wrong plan. " + plan.check().brokenRules().get(0),
              null));
    }
    return plan.withOrigin(Origin.unknown().withFoundBy(foundBy));
  }

  /** Whoever had a hand in this step's plans and bounds. */
  private String authors() {
    List<Deployed<?>> others = new ArrayList<>();
    job.spec.formulation().filter(model -> usedModel).ifPresent(others::add);
    others.addAll(solvers.keySet());
    return owner
        + others.stream().map(other -> ", with the " + other).collect(Collectors.joining())
        + (others.isEmpty() ? "" : ",");
  }

  @Override
  public void proveBound(double bound) {
    job.incumbent.prove(authors(), bound);
  }

  @Override
  public void giveUp(Status status, String text) {
    reason = new NoPlanReason(status == Status.INFEASIBLE ? status : Status.TIMEOUT, text);
  }

  @Override
  public void progress(String activity) {
    job.activity = activity.isEmpty() ? name() : name() + ": " + activity;
  }

  @Override
  public void record(StageResult stage) {
    job.incumbent.record(stage);
  }

  @Override
  public void warn(String message) {
    job.warn(message);
  }

  @Override
  public Model model() {
    usedModel = true;
    return job.model();
  }

  @Override
  public Solver solver() {
    Solver solver = ownSolver;
    if (solver == null) {
      Set<Capability> needs =
          owner.call(plugin -> plugin instanceof Method method ? method.needs() : Set.of());
      solver = guarded(new SolverChoice(job.registry).choose(name(), needs, options));
      ownSolver = solver;
    }
    return solver;
  }

  @Override
  public Optional<Solver> solver(String name) {
    return job.registry
        .find(Solver.class, name)
        .filter(solver -> userAllows(name) && solver.problem().isEmpty())
        .map(this::guarded);
  }

  private Solver guarded(Deployed<Solver> solver) {
    return solvers.computeIfAbsent(
        solver, key -> new GuardedSolver(job.calls, key, this, () -> job.noteSolver(key)));
  }

  /** A solver that the user has named is the only one that any step may take. */
  private boolean userAllows(String solver) {
    return job.spec.options().solver().orElse(solver).equals(solver);
  }

  @Override
  public boolean canDelegate(Options step) {
    try {
      resolve(step);
      return true;
    } catch (PcarpException e) {
      return false;
    }
  }

  @Override
  public void delegate(Options step) {
    for (Step link : resolve(step)) {
      if (!stopRequested()) {
        run(job, link, step, budget);
      }
    }
  }

  /** Fails if the steps lack a plug-in, or may not have the instance. */
  private List<Step> resolve(Options step) {
    if (step.solver().isPresent() && !userAllows(step.solver().get())) {
      throw PcarpException.badInput(
          name() + " wants the solver " + step.solver().get() + ". Try it without --solver.");
    }
    List<Step> steps = new Resolver(job.registry, instance()).steps(step);
    if (steps.stream().anyMatch(Step::solvesModel)) {
      new SolverChoice(job.registry).forSteps(steps, step);
      job.spec.requireFormulation(job.registry);
    }
    return steps;
  }

  /** Lets each bound that may have the instance work in turn. */
  @Override
  public void tightenBound(Options step) {
    TimeBudget shared = budget.within(step);
    FeatureGate gate = new FeatureGate(instance());
    for (Deployed<LowerBound> bound : job.registry.all(LowerBound.class)) {
      if (!shared.isSpent() && gate.admits(bound)) {
        try (StepRun run = new StepRun(job, bound, step.withStrategy(bound.name()), shared)) {
          job.calls.run(bound, plugin -> plugin.tighten(run));
        } catch (PcarpException e) {
          warn(e.getMessage()); // a job can do without a better bound
        }
      }
    }
  }
}
