package pcarp.api.mip;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.CopyOnChange;

/** One solve of a MIP. Each {@code with} method returns a copy, and arrays are not copied. */
public final class MipTask extends CopyOnChange<MipTask> {
  /** Run RINS every {@code frequency} nodes, with at most {@code nodes} nodes in its sub-MIP. */
  public record Rins(int frequency, int nodes) {}

  private final Domain domain;
  private double @Nullable [] start;
  private @Nullable Basis basis;
  private @Nullable Duration timeLimit;
  private OptionalLong nodeLimit = OptionalLong.empty();
  private double gap;
  private int threads = 1;
  private long seed = 1;
  private @Nullable Rins rins;
  private boolean feasibilityFirst;
  private BooleanSupplier stop = () -> false;
  private Consumer<double[]> onSolution = values -> {};
  private DoubleConsumer onBound = bound -> {};

  private Consumer<String> onWarning = message -> {};

  private MipTask(Domain domain) {
    this.domain = domain;
  }

  /** A solve to optimality within a domain, on one thread, with no limit. */
  public static MipTask over(Domain domain) {
    return new MipTask(domain);
  }

  public Domain domain() {
    return domain;
  }

  /** A value for each variable, or NaN for none. It is a hint: it may well be infeasible. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start);
  }

  public MipTask withStart(double[] values) {
    return with(copy -> copy.start = values);
  }

  /** Where to start the simplex method on a linear program. A solver may ignore it. */
  public Optional<Basis> basis() {
    return Optional.ofNullable(basis);
  }

  public MipTask withBasis(Basis first) {
    return with(copy -> copy.basis = first);
  }

  /** The limit on wall-clock time, which may be zero. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  public MipTask withTimeLimit(Duration limit) {
    return with(copy -> copy.timeLimit = limit.isNegative() ? Duration.ZERO : limit);
  }

  /** The limit on branch-and-bound nodes, or on the solver's nearest measure of work. */
  public OptionalLong nodeLimit() {
    return nodeLimit;
  }

  public MipTask withNodeLimit(long nodes) {
    return with(copy -> copy.nodeLimit = OptionalLong.of(nodes));
  }

  /** The relative gap at which a solution counts as optimal. */
  public double gap() {
    return gap;
  }

  public MipTask withGap(double fraction) {
    return with(copy -> copy.gap = fraction);
  }

  public int threads() {
    return threads;
  }

  public MipTask withThreads(int count) {
    return with(copy -> copy.threads = count);
  }

  public long seed() {
    return seed;
  }

  public MipTask withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** RINS settings, for a solver with {@link Capability#RINS}. */
  public Optional<Rins> rins() {
    return Optional.ofNullable(rins);
  }

  public MipTask withRins(Rins settings) {
    return with(copy -> copy.rins = settings);
  }

  /** Whether good solutions matter more than proof. A solver may ignore it. */
  public boolean feasibilityFirst() {
    return feasibilityFirst;
  }

  public MipTask withFeasibilityFirst(boolean value) {
    return with(copy -> copy.feasibilityFirst = value);
  }

  /** Whether the solver should return now with what it has. Cheap, and safe on any thread. */
  public boolean stopRequested() {
    return stop.getAsBoolean();
  }

  /** This task, which also stops once a condition holds. */
  public MipTask withStop(BooleanSupplier condition) {
    return with(copy -> copy.stop = () -> stopRequested() || condition.getAsBoolean());
  }

  /** A solver that can tell calls this with each better solution, as an array of its own. */
  public void found(double[] values) {
    onSolution.accept(values);
  }

  public MipTask withOnSolution(Consumer<double[]> listener) {
    return with(copy -> copy.onSolution = listener);
  }

  /** A solver that can tell calls this when its bound on the objective rises. */
  public void proved(double bound) {
    onBound.accept(bound);
  }

  public MipTask withOnBound(DoubleConsumer listener) {
    return with(copy -> copy.onBound = listener);
  }

  /**
   * A solver calls this with what the user should know, such as a failure that cut a solve short.
   */
  public void warn(String message) {
    onWarning.accept(message);
  }

  public MipTask withOnWarning(Consumer<String> listener) {
    return with(copy -> copy.onWarning = listener);
  }
}
