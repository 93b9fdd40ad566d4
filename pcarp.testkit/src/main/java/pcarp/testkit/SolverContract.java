package pcarp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.mip.Variable;
import pcarp.api.plugin.Solver;

/**
 * What every solver must do. Extend it in a test, and supply yours. The tests of a capability that
 * it does not claim are skipped.
 */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract {
  private static final double CLOSE = 1e-5;
  private static final Variable ANY =
      new Variable(Variable.Kind.MOVE, 0, Variable.NONE, Variable.NONE, Variable.NONE);

  protected SolverContract() {}

  protected abstract Solver solver();

  /** Whether a solver that is unusable here, say for want of a licence, skips rather than fails. */
  protected boolean mayBeUnusable() {
    return true;
  }

  @BeforeEach
  protected void theSolverIsUsable() {
    Optional<String> problem = solver().whyUnusable();
    assumeTrue(problem.isEmpty() || !mayBeUnusable(), problem.orElse(""));
    assertEquals(Optional.empty(), problem);
  }

  @Test
  public void findsTheOptimumOfSmallPrograms() {
    for (int seed = 0; seed < 20; seed++) {
      assertSolves(cover(seed));
    }
  }

  @Test
  public void nothingOfAnEarlierTaskCarriesOver() {
    Mip mip = pair();
    Domain none = mip.domain();
    none.fix(0, 0);
    none.fix(1, 0);
    Domain dear = mip.domain();
    dear.fix(0, 0);
    try (Session session = open(mip)) {
      assertEquals(Status.INFEASIBLE, session.solve(MipTask.over(none)).status());
      assertEquals(7, session.solve(MipTask.over(dear)).objective(), CLOSE);
      MipResult rushed = session.solve(MipTask.over(mip.domain()).withTimeLimit(Duration.ZERO));
      assertNotEquals(Status.INFEASIBLE, rushed.status(), "out of time is not infeasible");
      assertEquals(5, session.solve(MipTask.over(mip.domain())).objective(), CLOSE);
    }
  }

  @Test
  public void relaxedVariablesTakeFractions() {
    assumeCapable(Capability.CONTINUOUS);
    Mip mip = pair();
    Domain half = mip.domain();
    half.relax(0);
    Domain all = half.copy();
    all.relax(1);
    Domain capped = all.copy();
    capped.bound(0, 0, 1);
    try (Session session = open(mip)) {
      assertEquals(3.75, session.solve(MipTask.over(half)).objective(), CLOSE);
      MipResult linear = session.solve(MipTask.over(all));
      assertEquals(Status.OPTIMAL, linear.status());
      assertEquals(1.5, linear.values()[0], CLOSE);
      assertEquals(4.25, session.solve(MipTask.over(capped)).objective(), CLOSE);
      assertEquals(5, session.solve(MipTask.over(mip.domain())).objective(), CLOSE);
    }
  }

  @Test
  public void aWrongOrPartialStartIsOnlyAHint() {
    Mip mip = pair();
    try (Session session = open(mip)) {
      for (double[] start :
          new double[][] {{0, 0}, {9, -1}, {0, Double.NaN}, {Double.NaN, Double.NaN}}) {
        MipTask task = MipTask.over(mip.domain()).withStart(start);
        assertEquals(5, session.solve(task).objective(), CLOSE, Arrays.toString(start));
      }
    }
  }

  @Test
  public void aStartThatNoSearchWouldFindIsKept() {
    assumeCapable(Capability.START);
    Mip mip = marketSplit(true);
    double[] planted = new double[mip.variables().size()];
    Arrays.fill(planted, 0, 30, 1);
    try (Session session = open(mip)) {
      MipTask task = MipTask.over(mip.domain()).withTimeLimit(Duration.ofMinutes(1));
      assertEquals(0, session.solve(task.withStart(planted)).objective(), CLOSE);
    }
  }

  @Test
  public void aTimeLimitKeepsTheIncumbentAndListenersHearTheTruth() {
    Mip mip = marketSplit(false);
    List<double[]> heard = new CopyOnWriteArrayList<>();
    List<Double> bounds = new CopyOnWriteArrayList<>();
    MipTask task = MipTask.over(mip.domain()).withOnSolution(heard::add).withOnBound(bounds::add);
    try (Session session = open(mip)) {
      MipResult result = MipResult.timeout(0);
      // A busy machine may need longer for its first solution.
      for (long millis = 250; result.status() == Status.TIMEOUT; millis *= 2) {
        result = session.solve(task.withTimeLimit(Duration.ofMillis(millis)));
      }
      assertEquals(Status.FEASIBLE, result.status());
      heard.add(result.values());
      bounds.add(result.bound());
      heard.forEach(values -> assertEquals(OptionalInt.empty(), mip.brokenRow(values)));
      assertTrue(Collections.max(bounds) <= result.objective() + CLOSE, "bounds " + bounds);
    }
  }

  @Test
  public void aStopRequestEndsASolveThatHasNoLimit() {
    assumeCapable(Capability.INTERRUPT);
    Mip mip = marketSplit(false);
    try (Session session = open(mip)) {
      long began = System.nanoTime();
      MipResult stopped =
          session.solve(
              MipTask.over(mip.domain()).withStop(() -> System.nanoTime() - began > 250_000_000));
      assertTrue(
          Set.of(Status.FEASIBLE, Status.TIMEOUT).contains(stopped.status()),
          stopped.status().word());
      Domain fixed = mip.domain();
      IntStream.range(0, 60).forEach(variable -> fixed.fix(variable, 0));
      assertEquals(Status.OPTIMAL, session.solve(MipTask.over(fixed)).status(), "after the stop");
    }
  }

  @Test
  public void aNodeLimitEndsASolveAtTheSamePointEachTime() {
    Mip mip = marketSplit(false);
    MipTask task = MipTask.over(mip.domain()).withNodeLimit(20);
    try (Session one = open(mip);
        Session other = open(mip)) {
      MipResult first = one.solve(task);
      assertNotEquals(Status.INFEASIBLE, first.status());
      assertEquals(first.objective(), other.solve(task).objective());
    }
  }

  @Test
  public void sessionsSolveSideBySide() throws InterruptedException, ExecutionException {
    List<FutureTask<Boolean>> solves = new ArrayList<>();
    for (int thread = 0; thread < 3; thread++) {
      int first = 100 * thread;
      FutureTask<Boolean> solve =
          new FutureTask<>(
              () -> IntStream.range(first, first + 4).forEach(seed -> assertSolves(cover(seed))),
              true);
      solves.add(solve);
      new Thread(solve).start();
    }
    for (FutureTask<Boolean> solve : solves) {
      assertTrue(solve.get());
    }
  }

  private void assertSolves(Mip mip) {
    double best = Double.POSITIVE_INFINITY;
    int size = mip.variables().size();
    for (int bits = 0; bits < 1 << size; bits++) {
      int chosen = bits;
      double[] values = IntStream.range(0, size).mapToDouble(bit -> (chosen >> bit) & 1).toArray();
      best = mip.brokenRow(values).isEmpty() ? Math.min(best, mip.objective(values)) : best;
    }
    try (Session session = open(mip)) {
      MipResult result = session.solve(MipTask.over(mip.domain()));
      assertEquals(Double.isInfinite(best) ? Status.INFEASIBLE : Status.OPTIMAL, result.status());
      if (Double.isFinite(best)) {
        assertEquals(best, result.objective(), CLOSE);
        assertEquals(best, mip.objective(result.values()), CLOSE);
        assertEquals(best, result.bound(), 1e-3);
      }
    }
  }

  private Session open(Mip mip) {
    return solver().open(mip, Options.defaults());
  }

  private void assumeCapable(Capability capability) {
    assumeTrue(solver().capabilities().contains(capability), "it does not claim " + capability);
  }

  /** Least 2.5x + 3.5y with 2x + 2y >= 3. */
  private static Mip pair() {
    MipBuilder mip = Mip.builder();
    int x = mip.integer(ANY, 0, 3, 2.5);
    int y = mip.integer(ANY, 0, 3, 3.5);
    mip.row("cover").add(x, 2).add(y, 2).atLeast(3);
    return mip.build();
  }

  /** Ten binary variables under a row of each sense, which sometimes have no solution. */
  private static Mip cover(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder mip = Mip.builder();
    for (int variable = 0; variable < 10; variable++) {
      mip.integer(ANY, 0, 1, random.nextInt(40) / 4.0);
    }
    weights(mip, 10, 9, random).atLeast(22);
    weights(mip, 10, 9, random).atMost(20);
    weights(mip, 10, 9, random).equalTo(19);
    weights(mip, 10, 9, random).between(12, 24);
    return mip.build();
  }

  private static MipBuilder.Row weights(
      MipBuilder mip, int count, int most, SplittableRandom random) {
    MipBuilder.Row row = mip.row("weights");
    for (int variable = 0; variable < count; variable++) {
      row.add(variable, random.nextInt(most + 1));
    }
    return row;
  }

  /**
   * A market split problem: any choice is a solution, and branching cannot prove the best in hours.
   * With {@code planted}, choosing the first half costs nothing.
   */
  private static Mip marketSplit(boolean planted) {
    SplittableRandom random = new SplittableRandom(1);
    MipBuilder mip = Mip.builder();
    for (int variable = 0; variable < 60; variable++) {
      mip.integer(ANY, 0, 1, 0);
    }
    for (int market = 0; market < 8; market++) {
      int over = mip.integer(ANY, 0, 6000, 1);
      int under = mip.integer(ANY, 0, 6000, 1);
      int[] demand = random.ints(60, 0, 100).toArray();
      MipBuilder.Row row = mip.row("split").add(over, -1).add(under, 1);
      IntStream.range(0, 60).forEach(variable -> row.add(variable, demand[variable]));
      int target = planted ? Arrays.stream(demand, 0, 30).sum() : Arrays.stream(demand).sum() / 2;
      row.equalTo(target);
    }
    return mip.build();
  }
}
