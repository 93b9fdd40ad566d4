package pcarp.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs pieces of work side by side, and waits for them all. */
public final class Lanes {
  /** A piece of work, which should return soon once another lane has failed. */
  @FunctionalInterface
  public interface Lane {
    void run(BooleanSupplier anotherFailed);
  }

  private Lanes() {}

  /** Gives each lane a daemon thread of this name. The first failure is thrown here. */
  public static void run(String threadName, List<Lane> lanes) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<CompletableFuture<Void>> ends = new ArrayList<>();
    for (Lane lane : lanes) {
      Runnable body =
          () -> {
            try {
              lane.run(() -> failure.get() != null);
            } catch (RuntimeException | Error thrown) {
              failure.compareAndSet(null, thrown);
            }
          };
      ends.add(CompletableFuture.runAsync(body, task -> Daemons.start(threadName, task)));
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
}
