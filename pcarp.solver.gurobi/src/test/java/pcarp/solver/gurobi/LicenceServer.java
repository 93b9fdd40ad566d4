package pcarp.solver.gurobi;

import static java.util.Objects.requireNonNull;

import com.gurobi.gurobi.GRB;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the stand-in for Gurobi's classes asks, and what a test tells it to answer. */
public final class LicenceServer {
  private static volatile @Nullable LicenceServer current;

  final AtomicInteger requests = new AtomicInteger();
  final AtomicInteger held = new AtomicInteger();
  final AtomicInteger solves = new AtomicInteger();
  volatile int seats = 100;
  volatile int status = GRB.Status.OPTIMAL;
  volatile int solutions = 1;
  volatile boolean parameterFile;

  /** A start, and a solve, return once these are complete. */
  volatile CompletableFuture<Boolean> started = CompletableFuture.completedFuture(true);

  volatile CompletableFuture<Boolean> solved = CompletableFuture.completedFuture(true);

  private final Set<Object> busy = ConcurrentHashMap.newKeySet();

  static LicenceServer install() {
    LicenceServer server = new LicenceServer();
    current = server;
    return server;
  }

  public static LicenceServer current() {
    return requireNonNull(current);
  }

  public boolean checkOut() {
    requests.incrementAndGet();
    started.join();
    return held.getAndUpdate(count -> Math.min(seats, count + 1)) < seats;
  }

  public void checkIn() {
    held.decrementAndGet();
  }

  public void optimize(Object environment) {
    if (!busy.add(environment)) {
      throw new IllegalStateException("two threads use one environment");
    }
    solves.incrementAndGet();
    solved.join();
    busy.remove(environment);
  }

  public boolean hasParameterFile() {
    return parameterFile;
  }

  public int status() {
    return status;
  }

  public int solutions() {
    return solutions;
  }
}
