package pcarp.solver.gurobi;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Session;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Solver;
import pcarp.lib.solver.Availability;
import pcarp.solver.gurobi.lib.GurobiClasses;

/** Gurobi, from the user's own jar and under their own licence. */
@Component
@Named(value = "gurobi", description = "Gurobi, with your own jar and licence")
public final class GurobiSolver implements Solver {
  /** Long enough for the next step, run or typed command, and short for a shared licence. */
  private static final Duration LINGER = Duration.ofSeconds(30);

  private final Supplier<ClassLoader> jar;
  private final EnvironmentPool pool;
  private @Nullable Gurobi linked;

  public GurobiSolver() {
    this(GurobiClasses::loader, LINGER);
  }

  GurobiSolver(Supplier<ClassLoader> jar, Duration linger) {
    this.jar = jar;
    pool = new EnvironmentPool(this::start, linger);
  }

  @Deactivate
  void close() {
    pool.close();
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.START, Capability.RINS, Capability.INTERRUPT);
  }

  /** Only the jar is looked at: to learn of the licence would be to take one. */
  @Override
  public Optional<String> whyUnusable() {
    return Availability.of(this::gurobi);
  }

  @Override
  public Session open(Mip mip, Options options) {
    gurobi();
    return new PooledSession(pool, mip, options.timeLimit());
  }

  private Gurobi.Environment start() {
    try {
      return gurobi().start();
    } catch (LinkageError failure) {
      throw cannotLoad(failure);
    }
  }

  private synchronized Gurobi gurobi() {
    if (linked == null) {
      try {
        linked =
            new LinkingLoader(jar.get())
                .loadClass(LinkingLoader.LINKED + "Environments")
                .asSubclass(Gurobi.class)
                .getConstructor()
                .newInstance();
      } catch (ReflectiveOperationException | LinkageError failure) {
        throw cannotLoad(failure);
      }
    }
    return linked;
  }

  private static PcarpException cannotLoad(Throwable failure) {
    return PcarpException.unavailable(
        "Gurobi cannot be loaded: "
            + failure
            + ". Its jar and native libraries must come from one installation for this machine, under GUROBI_HOME. Restart pcarp after changing them, or after updating pcarp.solver.gurobi.lib.",
        failure);
  }
}
