package pcarp.lib.submip;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import pcarp.api.StageResult;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.plugin.Run;

/**
 * One thread's session with the solver, and the clock by which its work is shared out.
 *
 * <p>Under an iteration limit that clock counts solves, and each solve is limited by nodes, so no
 * decision depends on the speed of the machine.
 */
public final class SubMips implements AutoCloseable {
  private static final long NANOS_PER_ITERATION = 100_000_000;
  private static final long NODES_PER_ITERATION = 200;
  private static final long FOR_EVER = Long.MAX_VALUE / 4;

  private final Run run;
  private final int worker;
  private final int threads;
  private final BooleanSupplier stop;
  private final Mip mip;
  private final Session session;
  private final SplittableRandom random;
  private final boolean counting;
  private final long began = System.nanoTime();
  private final Allowance whole;
  private long solves;
  private long unrecordedNanos;

  SubMips(Run run, int worker, int threads, BooleanSupplier stop) {
    this.run = run;
    this.worker = worker;
    this.threads = threads;
    this.stop = stop;
    mip = run.model().mip();
    session = run.solver().open(mip, run.options());
    random = new SplittableRandom(run.options().seed() * 1024 + worker);
    OptionalLong iterations = run.options().iterations();
    counting = iterations.isPresent();
    long nanos =
        counting
            ? Math.min(iterations.getAsLong(), FOR_EVER / NANOS_PER_ITERATION) * NANOS_PER_ITERATION
            : run.remaining().map(Duration::toNanos).orElse(FOR_EVER);
    whole = new Allowance(this::now, stop, nanos);
  }

  /** Which of the run's threads this is, from 0. */
  public int worker() {
    return worker;
  }

  public SplittableRandom random() {
    return random;
  }

  /** All that this thread may spend. */
  public Allowance whole() {
    return whole;
  }

  /** An allowance, cut to the user's limit on a stage. */
  public Allowance stage(Allowance allowance) {
    return run.options().stageLimit().map(allowance::atMost).orElse(allowance);
  }

  Mip mip() {
    return mip;
  }

  long now() {
    return counting ? solves * NANOS_PER_ITERATION : System.nanoTime() - began;
  }

  /** A session for another MIP than the job's model, which the caller closes. */
  public Session open(Mip other) {
    return run.solver().open(other, run.options());
  }

  public MipResult solve(MipTask task, Allowance allowance) {
    return solve(session, task, allowance);
  }

  /** Solves in a session from {@link #open}, on this thread's clock. */
  public MipResult solve(Session in, MipTask task, Allowance allowance) {
    if (allowance.isSpent()) {
      return MipResult.timeout(Double.NEGATIVE_INFINITY);
    }
    MipTask limited =
        counting
            ? task.withNodeLimit(task.nodeLimit().orElse(NODES_PER_ITERATION))
            : task.withTimeLimit(allowance.left());
    long before = System.nanoTime();
    MipResult result =
        in.solve(limited.withStop(stop).withThreads(threads).withSeed(random.nextInt(1 << 30)));
    unrecordedNanos += System.nanoTime() - before;
    solves++;
    return result;
  }

  /** Adds a stage to the plan's record, with the solver's time since the last. */
  public void record(Optional<String> root, int stage, MipResult result) {
    run.record(stageResult(root, stage, result, unrecordedNanos));
    unrecordedNanos = 0;
  }

  static StageResult stageResult(Optional<String> root, int stage, MipResult result, long nanos) {
    OptionalDouble objective =
        result.status().hasSolution()
            ? OptionalDouble.of(Math.rint(result.objective() * 1e6) / 1e6)
            : OptionalDouble.empty();
    return new StageResult(root, stage, result.status(), objective, nanos / 1e9);
  }

  @Override
  public void close() {
    session.close();
  }
}
