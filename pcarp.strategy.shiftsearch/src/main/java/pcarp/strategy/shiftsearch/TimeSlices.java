package pcarp.strategy.shiftsearch;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import pcarp.lib.threads.Parallel;

/**
 * Runs more pieces of work than there are threads to spend, by letting them take turns. So all
 * parts of an instance improve together, whenever the job is stopped.
 */
final class TimeSlices {
  /** A piece of work, which keeps its turn until it passes it on. */
  @FunctionalInterface
  interface Work {
    void run(Turn turn);
  }

  /** One piece's hold on a thread. */
  static final class Turn {
    private final Semaphore threads;
    private final BooleanSupplier anotherFailed;
    private long began = System.nanoTime();

    private Turn(Semaphore threads, BooleanSupplier anotherFailed) {
      this.threads = threads;
      this.anotherFailed = anotherFailed;
    }

    /** Lets the waiting pieces go first, once this has had so many slices, or a share of one. */
    void passOnAfter(double slices) {
      if (threads.hasQueuedThreads() && System.nanoTime() - began > slices * SLICE.toNanos()) {
        threads.release();
        threads.acquireUninterruptibly();
        began = System.nanoTime();
      }
    }

    boolean anotherFailed() {
      return anotherFailed.getAsBoolean();
    }
  }

  private static final Duration SLICE = Duration.ofMillis(50);

  private TimeSlices() {}

  /** Returns when all have ended. A piece may leave off by a {@link CancellationException}. */
  static void run(int threads, List<Work> pieces) {
    Semaphore free = new Semaphore(threads, true);
    Parallel.run(
        "shift-search",
        pieces.stream()
            .<Parallel.Task>map(piece -> failed -> inTurn(piece, free, failed))
            .toList());
  }

  private static void inTurn(Work piece, Semaphore free, BooleanSupplier anotherFailed) {
    free.acquireUninterruptibly();
    try {
      piece.run(new Turn(free, anotherFailed));
    } catch (CancellationException stopped) {
      // All that was worth keeping has been offered.
    } finally {
      free.release();
    }
  }
}
