package pcarp.engine;

import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Origin;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Solver;

/** What the steps of one job share: the standings, the model, and the plug-ins in use. */
final class Workspace {
  final Instance instance;
  final Recipe recipe;
  final Resolver resolver;
  final Standings standings;
  final Consumer<String> warnings;
  private final long started;
  private final Runnable awaitEnd;
  private final Map<Deployed<?>, Runnable> inUse = new ConcurrentHashMap<>();
  private final Deque<Visit> visits = new ConcurrentLinkedDeque<>();
  private final AtomicReference<@Nullable PcarpException> failure = new AtomicReference<>();
  private final Object modelLock = new Object();
  private @Nullable Model model;
  volatile String activity = "starting";
  private volatile @Nullable String solverName;
  private volatile @Nullable Deployed<?> lost;
  private volatile boolean cancelled;
  private volatile boolean released;

  /**
   * One call that has not returned. Each is its own object, though several may be to one plug-in.
   */
  private static final class Visit {
    final Deployed<?> plugin;

    Visit(Deployed<?> plugin) {
      this.plugin = plugin;
    }
  }

  Workspace(
      Instance instance,
      Recipe recipe,
      Resolver resolver,
      long started,
      Consumer<String> warnings,
      Runnable awaitEnd) {
    this.instance = instance;
    this.recipe = recipe;
    this.resolver = resolver;
    this.started = started;
    this.awaitEnd = awaitEnd;
    // An abandoned plug-in must not talk into whatever the user does next.
    this.warnings =
        warning -> {
          if (!released) {
            warnings.accept(warning);
          }
        };
    standings = new Standings(instance, recipe.options().gap(), this::elapsed, this.warnings);
    solverName = recipe.solver().map(Deployed::name).orElse(null);
  }

  long elapsedNanos() {
    return System.nanoTime() - started;
  }

  Duration elapsed() {
    return Duration.ofNanos(elapsedNanos());
  }

  void cancel() {
    cancelled = true;
  }

  boolean cancelled() {
    return cancelled;
  }

  boolean mustStop() {
    return cancelled || standings.settled();
  }

  /** Ends the job with an error. The first one counts. */
  PcarpException fail(PcarpException cause) {
    failure.compareAndSet(null, cause);
    cancel();
    return cause;
  }

  Optional<PcarpException> failure() {
    return Optional.ofNullable(failure.get());
  }

  /** From now on, the job ends if this plug-in's bundle stops, and the bundle waits for that. */
  void use(Deployed<?> plugin) {
    Runnable letGo =
        () -> {
          lose(plugin);
          awaitEnd.run();
        };
    if (inUse.putIfAbsent(plugin, letGo) == null && !plugin.addUser(letGo)) {
      lose(plugin);
    }
    if (released) {
      plugin.removeUser(letGo);
    }
  }

  private void lose(Deployed<?> plugin) {
    if (lost == null) {
      lost = plugin;
    }
    cancel();
  }

  /** The plug-in whose bundle stopped under the job. */
  Optional<Deployed<?>> lost() {
    return Optional.ofNullable(lost);
  }

  void release() {
    released = true;
    inUse.forEach(Deployed::removeUser);
  }

  /** Calls a plug-in, and remembers it while it runs, in case it never returns. */
  <T extends Plugin, R> R visit(Deployed<T> plugin, Deployed.Call<T, R> call) {
    use(plugin);
    Visit visit = new Visit(plugin);
    visits.addLast(visit);
    try {
      return plugin.call(call);
    } finally {
      visits.remove(visit);
    }
  }

  /** The plug-in that was last entered and has not returned. */
  Optional<Deployed<?>> busyPlugin() {
    return Optional.ofNullable(visits.peekLast()).map(visit -> visit.plugin);
  }

  void noteSolver(Deployed<Solver> solver) {
    if (solverName == null) {
      solverName = solver.name();
    }
  }

  Model model() {
    synchronized (modelLock) {
      if (model == null) {
        Deployed<Formulation> formulation =
            recipe.formulation().orElseThrow(resolver::noFormulation);
        model =
            visit(
                formulation,
                plugin ->
                    new GuardedModel(this, formulation, plugin.build(instance, recipe.options())));
      }
      return model;
    }
  }

  /** The best plan as it would be handed out now. */
  Optional<Plan> plan() {
    Options options = recipe.options();
    Origin origin =
        Origin.unknown()
            .withModel(options.model().orElse(Resolver.PUBLISHED_MODEL))
            .withStrategy(options.strategy().orElseThrow())
            .withSeed(options.seed())
            .withSeconds(Standings.seconds(elapsed()));
    return standings.plan(Optional.ofNullable(solverName).map(origin::withSolver).orElse(origin));
  }
}
