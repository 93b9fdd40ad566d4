package pcarp.engine.guard;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pcarp.api.Options;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Solver;
import pcarp.engine.registry.Deployed;

/** A solver as one step sees it: it stops with the step, and leaves no session open after it. */
public final class GuardedSolver implements Solver {
  private final PluginCalls calls;
  private final Deployed<Solver> solver;
  private final Run step;
  private final Runnable onOpen;
  private final Set<GuardedSession> open = ConcurrentHashMap.newKeySet();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  public GuardedSolver(PluginCalls calls, Deployed<Solver> solver, Run step, Runnable onOpen) {
    this.calls = calls;
    this.onOpen = onOpen;
    this.solver = solver;
    this.step = step;
  }

  @Override
  public Set<Capability> capabilities() {
    return solver.call(Solver::capabilities);
  }

  @Override
  public Session open(Mip mip, Options options) {
    onOpen.run();
    // A solver passes no gate, so it must not reach the instance through the start plan.
    GuardedSession session =
        new GuardedSession(calls.call(solver, plugin -> plugin.open(mip, options.withoutFrom())));
    open.add(session);
    return session;
  }

  /** A step may solve thousands of times, and meet the same trouble in each. */
  private void warnOnce(String message) {
    if (warned.add(message)) {
      step.warn(message);
    }
  }

  public void closeSessions() {
    open.forEach(GuardedSession::close);
  }

  /** Its methods exclude each other, so native memory is never freed under a running solve. */
  private final class GuardedSession implements Session {
    private final Session session;

    GuardedSession(Session session) {
      this.session = session;
    }

    @Override
    public synchronized MipResult solve(MipTask task) {
      if (!open.contains(this)) {
        throw new IllegalStateException("The solver's session is closed");
      }
      // A solver that cannot be interrupted still keeps a time limit.
      MipTask limited =
          step.remaining()
              .filter(left -> task.timeLimit().filter(own -> own.compareTo(left) <= 0).isEmpty())
              .map(task::withTimeLimit)
              .orElse(task)
              .withStop(step::stopRequested)
              .withOnWarning(GuardedSolver.this::warnOnce);
      return calls.call(
          solver,
          plugin -> {
            MipResult result = session.solve(limited);
            if (result.status().hasSolution() && result.values().length != task.domain().size()) {
              throw new IllegalStateException(
                  "it returned %s values for %s variables"
                      .formatted(result.values().length, task.domain().size()));
            }
            return result;
          });
    }

    @Override
    public synchronized void close() {
      if (open.remove(this)) {
        calls.run(solver, plugin -> session.close());
      }
    }
  }
}
