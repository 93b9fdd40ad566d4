package pcarp.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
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
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;

/** The {@link Run} that one plug-in is given, for one step of a job. */
final class StepRun implements Run {
  /** Why a step returned without a plan. */
  record Excuse(Status status, String reason) {}

  private final Workspace job;
  private final Deployed<?> owner;
  private final Options options;
  private final Budget budget;
  private final Set<Capability> needs;
  private final Map<Deployed<Solver>, GuardedSolver> solvers = new ConcurrentHashMap<>();
  private volatile @Nullable Deployed<Solver> ownSolver;
  private volatile boolean usedModel;
  private volatile @Nullable Excuse excuse;

  private StepRun(
      Workspace job, Deployed<?> owner, Options options, Budget parent, Set<Capability> needs) {
    this.job = job;
    this.owner = owner;
    this.options = options;
    this.needs = needs;
    budget = parent.within(options);
  }

  /** Runs a step on the calling thread, and returns its excuse if it gave one. */
  static Optional<Excuse> run(Workspace job, Step step, Options options, Budget parent) {
    StepRun run =
        new StepRun(
            job,
            step.method(),
            options.withStrategy(step.name()),
            parent,
            step.method().call(Method::needs));
    run.progress("");
    List<Schedule> schedules = step.decomposition().map(run::schedules).orElse(List.of());
    run.enter(
        step.method(),
        method -> {
          if (step.decomposition().isPresent()) {
            ((Driver) method).solve(run, schedules);
          } else {
            ((Strategy) method).solve(run);
          }
        });
    return Optional.ofNullable(run.excuse);
  }

  private <T extends Plugin> void enter(Deployed<T> plugin, Consumer<T> work) {
    try {
      job.visit(
          plugin,
          service -> {
            work.accept(service);
            return true;
          });
    } finally {
      budget.end();
      solvers.values().forEach(GuardedSolver::closeSessions);
    }
  }

  private List<Schedule> schedules(Deployed<Decomposition> decomposition) {
    List<Schedule> schedules =
        job.visit(decomposition, plugin -> job.resolver.schedules(decomposition, options));
    return schedules.stream()
        .map(
            schedule ->
                schedule.stages(
                    () ->
                        job.visit(
                            decomposition, plugin -> job.resolver.stages(decomposition, schedule))))
        .toList();
  }

  private String name() {
    return options.strategy().orElseThrow();
  }

  @Override
  public Instance instance() {
    return job.instance;
  }

  @Override
  public Closing closing() {
    return job.recipe.closing();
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
  public Optional<Plan> best() {
    return job.standings.best();
  }

  @Override
  public double bound() {
    return job.standings.bound().orElse(0);
  }

  @Override
  public boolean offer(List<Route> routes) {
    return job.standings.offer(checked(name(), routes), false);
  }

  @Override
  public boolean offerAs(String foundBy, List<Route> routes) {
    return job.standings.offer(checked(foundBy, routes), true);
  }

  private Plan checked(String foundBy, List<Route> routes) {
    Plan plan = Plan.of(job.instance, closing(), routes);
    if (!plan.check().isValid()) {
      throw job.fail(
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
    job.recipe.formulation().filter(model -> usedModel).ifPresent(others::add);
    others.addAll(solvers.keySet());
    return owner
        + others.stream().map(other -> ", with the " + other).collect(Collectors.joining())
        + (others.isEmpty() ? "" : ",");
  }

  @Override
  public void proveBound(double bound) {
    job.standings.prove(authors(), bound);
  }

  @Override
  public void giveUp(Status status, String reason) {
    excuse = new Excuse(status == Status.INFEASIBLE ? status : Status.TIMEOUT, reason);
  }

  @Override
  public void progress(String activity) {
    job.activity = activity.isEmpty() ? name() : name() + ": " + activity;
  }

  @Override
  public void record(StageResult stage) {
    job.standings.record(stage);
  }

  @Override
  public void warn(String message) {
    job.warnings.accept(message);
  }

  @Override
  public Model model() {
    usedModel = true;
    return job.model();
  }

  @Override
  public Solver solver() {
    Deployed<Solver> solver = ownSolver;
    if (solver == null) {
      solver = job.resolver.solver(name(), needs, options);
      ownSolver = solver;
    }
    return guarded(solver);
  }

  @Override
  public Optional<Solver> solver(String name) {
    return job.resolver
        .registry()
        .find(Solver.class, name)
        .filter(solver -> userAllows(name) && solver.problem().isEmpty())
        .map(this::guarded);
  }

  private boolean userAllows(String solver) {
    return job.recipe.options().solver().orElse(solver).equals(solver);
  }

  private Solver guarded(Deployed<Solver> solver) {
    return solvers.computeIfAbsent(solver, key -> new GuardedSolver(job, key, this));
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

  private List<Step> resolve(Options step) {
    step.solver()
        .filter(solver -> !userAllows(solver))
        .ifPresent(
            solver -> {
              throw PcarpException.badInput(
                  name() + " wants the solver " + solver + ". Try it without --solver.");
            });
    List<Step> links = job.resolver.steps(step);
    for (Step link : links) {
      if (job.resolver.solver(link, step).isPresent() && job.recipe.formulation().isEmpty()) {
        throw job.resolver.noFormulation();
      }
    }
    return links;
  }

  @Override
  public void tightenBound(Options step) {
    Budget shared = budget.within(step);
    for (Deployed<LowerBound> bound : job.resolver.registry().all(LowerBound.class)) {
      if (!shared.isSpent() && bound.problem().isEmpty()) {
        StepRun run = new StepRun(job, bound, step.withStrategy(bound.name()), shared, Set.of());
        try {
          run.enter(bound, plugin -> plugin.tighten(run));
        } catch (PcarpException e) {
          warn(e.getMessage()); // a job can do without a better bound
        }
      }
    }
  }
}
