package pcarp.strategy.shiftsearch.move;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.plugin.Run;
import pcarp.lib.threads.Daemons;
import pcarp.toolkit.Ruin;
import pcarp.toolkit.RuinOperator;

/**
 * The deployed operators, as all threads of one search use them. They may come and go at any time.
 * One that misbehaves is named and dismissed, and costs the search only that step.
 */
public final class Operators implements AutoCloseable {
  /** An operator under the name of its component. */
  public record Deployed(String name, RuinOperator operator) {}

  private record Call(Deployed callee, long began) {}

  /** Well within the time after which the planner would abandon the search, and blame that. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  final OperatorStatistics statistics = new OperatorStatistics();
  private final Run run;
  private final Supplier<List<Deployed>> deployed;
  private final Set<Deployed> dismissed = ConcurrentHashMap.newKeySet();
  private final Map<Thread, Call> calls = new ConcurrentHashMap<>();
  private final AtomicBoolean watched = new AtomicBoolean();
  private volatile boolean closed;

  public Operators(Run run, Supplier<List<Deployed>> deployed) {
    this.run = run;
    this.deployed = deployed;
  }

  /** One of them, at a rate; else null. With none deployed it draws no number. */
  @Nullable Deployed draw(SplittableRandom random, double rate) {
    List<Deployed> all = deployed.get();
    if (all.isEmpty() || random.nextDouble() >= rate) {
      return null;
    }
    Deployed drawn = all.get(random.nextInt(all.size()));
    return dismissed.contains(drawn) ? null : drawn;
  }

  /** Returns false if the step must be undone. */
  boolean apply(Deployed callee, Removal removal) {
    if (watched.compareAndSet(false, true)) {
      Daemons.start("shift-search operators", this::watch);
    }
    int before = removal.removed().size();
    calls.put(Thread.currentThread(), new Call(callee, System.nanoTime()));
    try {
      callee.operator().ruin(removal);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      return dismiss(callee, "failed with " + e);
    } finally {
      if (calls.remove(Thread.currentThread()) == null) {
        Thread.interrupted(); // the watch's interrupt was meant for the operator alone
      }
    }
    return removal.removed().size() - before <= Ruin.MOST_TASKS
        || dismiss(callee, "removed more than " + Ruin.MOST_TASKS + " tasks at once");
  }

  private boolean dismiss(Deployed operator, String fault) {
    // One that has just been undeployed may fail for that reason alone.
    if (dismissed.add(operator) && deployed.get().contains(operator)) {
      run.warn(
          "The operator " + operator.name() + " " + fault + ". The search goes on without it.");
    }
    return false;
  }

  private void watch() {
    while (!closed && !(run.stopRequested() && calls.isEmpty())) {
      LockSupport.parkNanos(PATIENCE.toNanos() / 4);
      calls.keySet().forEach(thread -> calls.computeIfPresent(thread, this::unlessOverdue));
    }
  }

  private @Nullable Call unlessOverdue(Thread thread, Call call) {
    if (System.nanoTime() - call.began() < PATIENCE.toNanos()) {
      return call;
    }
    dismiss(call.callee(), "did not return within a second");
    thread.interrupt();
    return null;
  }

  /** Ends the watch, and shows the statistics, if any were kept. */
  @Override
  public void close() {
    closed = true;
    statistics.table().ifPresent(run::warn);
  }
}
