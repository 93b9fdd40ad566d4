package pcarp.lib.solver;

import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;

/**
 * Runs a native solver on a thread of its own, and waits for it.
 *
 * <p>A solver may hear no stop request inside a root relaxation or a sub-MIP, which can take many
 * seconds. A solve that does not answer is left behind with its last incumbent taken, and frees its
 * own memory when it does return.
 */
public final class SupervisedSession implements Session {
  private static final long POLL_MILLIS = 10;
  private static final long PATIENCE_NANOS = 200_000_000;
  private static final long STACK_BYTES = 16 << 20;

  private record SolverThread(ExecutorService thread, Backend backend) {}

  private final String name;
  private final Supplier<Backend> backends;
  private final Mip mip;
  private @Nullable SolverThread worker;

  /** The supplier is asked again after a solve has been left behind. */
  public SupervisedSession(String name, Mip mip, Supplier<Backend> backends) {
    this.name = name;
    this.backends = backends;
    this.mip = mip;
  }

  @Override
  public MipResult solve(MipTask task) {
    Attempt attempt = new Attempt(mip, task);
    if (attempt.isOver()) {
      return attempt.soFar();
    }
    if (worker == null) {
      worker = new SolverThread(Executors.newSingleThreadExecutor(this::thread), backends.get());
    }
    try {
      return worker.backend().prepare(task) ? supervise(worker, attempt) : attempt.soFar();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return attempt.soFar();
    }
  }

  private MipResult supervise(SolverThread solver, Attempt attempt) throws InterruptedException {
    Backend backend = solver.backend();
    attempt.restartClock();
    Future<MipResult> answer = solver.thread().submit(() -> backend.solve(attempt));
    try {
      return await(answer, attempt, backend);
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof PcarpException known
          ? known
          : new IllegalStateException(name + " failed: " + failure.getCause(), failure);
    } finally {
      if (!answer.isDone()) {
        attempt.abandon();
        backend.interrupt();
        close();
      }
    }
  }

  private static MipResult await(Future<MipResult> answer, Attempt attempt, Backend backend)
      throws InterruptedException, ExecutionException {
    long lastWanted = System.nanoTime();
    while (System.nanoTime() - lastWanted < PATIENCE_NANOS) {
      try {
        return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillSolving) {
        if (attempt.isOver()) {
          attempt.abandon();
          backend.interrupt();
        } else {
          lastWanted = System.nanoTime();
        }
      } finally {
        attempt.tellListeners();
      }
    }
    return attempt.soFar();
  }

  private Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "pcarp-" + name.toLowerCase(Locale.ROOT), STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.thread().execute(worker.backend()::destroy);
      worker.thread().shutdown();
      worker = null;
    }
  }
}
