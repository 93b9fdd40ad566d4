package pcarp.solver.highs;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;

/**
 * Runs HiGHS on a thread of its own, and waits for it.
 *
 * <p>HiGHS hears no stop request inside a root relaxation or a sub-MIP, which can take many
 * seconds. A solve that does not answer is left behind with its last incumbent taken, and frees its
 * own memory when it does return.
 */
final class HighsSession implements Session {
  private static final long POLL_MILLIS = 10;
  private static final long PATIENCE_NANOS = 200_000_000;
  private static final long STACK_BYTES = 16 << 20;

  private record Worker(ExecutorService thread, LoadedMip highs) {}

  private final HighsApi api;
  private final Mip mip;
  private @Nullable Worker worker;

  HighsSession(HighsApi api, Mip mip) {
    this.api = api;
    this.mip = mip;
  }

  @Override
  public MipResult solve(MipTask task) {
    Attempt attempt = new Attempt(mip, task);
    if (attempt.isOver()) {
      return attempt.soFar();
    }
    if (worker == null) {
      worker =
          new Worker(
              Executors.newSingleThreadExecutor(HighsSession::thread), new LoadedMip(api, mip));
    }
    LoadedMip highs = worker.highs();
    Future<MipResult> answer = worker.thread().submit(() -> highs.solve(attempt));
    try {
      return await(answer, attempt);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return attempt.soFar();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof PcarpException known
          ? known
          : new IllegalStateException("HiGHS failed: " + failure.getCause(), failure);
    } finally {
      if (!answer.isDone()) {
        attempt.abandon();
        close();
      }
    }
  }

  private static MipResult await(Future<MipResult> answer, Attempt attempt)
      throws InterruptedException, ExecutionException {
    long lastWanted = System.nanoTime();
    while (System.nanoTime() - lastWanted < PATIENCE_NANOS) {
      try {
        return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillSolving) {
        if (attempt.isOver()) {
          attempt.abandon();
        } else {
          lastWanted = System.nanoTime();
        }
      } finally {
        attempt.tellListeners();
      }
    }
    return attempt.soFar();
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "pcarp-highs", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.thread().execute(worker.highs()::destroy);
      worker.thread().shutdown();
      worker = null;
    }
  }
}
