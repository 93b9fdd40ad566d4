package pcarp.support.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.plugin.Run;

/** Runs the same work on several threads, each with a session of its own. */
public final class Workers {
  /** A solver's working copy of a model, with its presolve and factorisation. */
  private static final long BYTES_PER_TERM = 400;

  private Workers() {}

  /**
   * As many threads as the user allows, but no more copies of the model than would fit the heap.
   */
  public static int affordable(Run run) {
    long copies =
        Runtime.getRuntime().maxMemory() / (BYTES_PER_TERM * (run.model().mip().terms() + 1L));
    return (int) Math.max(1, Math.min(run.options().threads(), copies));
  }

  /** Returns once all have ended. The first failure stops the others, and is thrown. */
  public static void run(Run run, int count, Consumer<SubMips> work) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    BooleanSupplier stop = () -> run.stopRequested() || failure.get() != null;
    int threadsEach = Math.max(1, run.options().threads() / count);
    List<CompletableFuture<Void>> ends = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int worker = index;
      Runnable body =
          () -> {
            try (SubMips mips = new SubMips(run, worker, threadsEach, stop)) {
              work.accept(mips);
            } catch (RuntimeException | Error thrown) {
              failure.compareAndSet(null, thrown);
            }
          };
      ends.add(CompletableFuture.runAsync(body, Workers::start));
    }
    ends.forEach(CompletableFuture::join);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void start(Runnable body) {
    Thread thread = new Thread(body, "pcarp-stages");
    thread.setDaemon(true);
    thread.start();
  }
}
