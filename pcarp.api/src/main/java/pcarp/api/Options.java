package pcarp.api;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What to solve with, and for how long. Immutable: each {@code with} method returns a copy. */
public final class Options extends CopyOnChange<Options> {
  private @Nullable String strategy;
  private @Nullable String model;
  private @Nullable Closing closing;
  private @Nullable String solver;
  private @Nullable Duration timeLimit;
  private @Nullable Duration stageLimit;
  private @Nullable Duration stallLimit;
  private double gap;
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private OptionalLong iterations = OptionalLong.empty();
  private @Nullable String root;
  private boolean asPublished;
  private @Nullable Plan from;
  private Map<String, String> settings = Map.of();

  private Options() {}

  /** The default strategy, model and solver for 60 s, with seed 1 on all cores. */
  public static Options defaults() {
    return new Options();
  }

  /** A strategy's name, or a chain such as {@code e-rf-na+rins}; empty for the default. */
  public Optional<String> strategy() {
    return Optional.ofNullable(strategy);
  }

  public Options withStrategy(String name) {
    return with(copy -> copy.strategy = name);
  }

  public Optional<String> model() {
    return Optional.ofNullable(model);
  }

  public Options withModel(String name) {
    return with(copy -> copy.model = name);
  }

  /** The closing rule that the model must state; empty for the model's own. */
  public Optional<Closing> closing() {
    return Optional.ofNullable(closing);
  }

  public Options withClosing(Closing rule) {
    return with(copy -> copy.closing = rule);
  }

  public Optional<String> solver() {
    return Optional.ofNullable(solver);
  }

  public Options withSolver(String name) {
    return with(copy -> copy.solver = name);
  }

  /** The limit on the whole solve: as given, else 60 s, or none when run as published. */
  public Optional<Duration> timeLimit() {
    return timeLimit == null && !asPublished
        ? Optional.of(Duration.ofSeconds(60))
        : Optional.ofNullable(timeLimit);
  }

  /** The limit on the whole solve, only where one was given. */
  public Optional<Duration> givenTimeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  public Options withTimeLimit(Duration limit) {
    return with(copy -> copy.timeLimit = positive("time limit", limit));
  }

  /** The limit on each sub-MIP. */
  public Optional<Duration> stageLimit() {
    return Optional.ofNullable(stageLimit);
  }

  public Options withStageLimit(Duration limit) {
    return with(copy -> copy.stageLimit = positive("stage limit", limit));
  }

  /** How long a step may go on without improving its plan. The planner enforces it. */
  public Optional<Duration> stallLimit() {
    return Optional.ofNullable(stallLimit);
  }

  public Options withStallLimit(Duration limit) {
    return with(copy -> copy.stallLimit = positive("stall limit", limit));
  }

  /** The planner stops a solve once {@link Plan#gap} is this small. */
  public double gap() {
    return gap;
  }

  public Options withGap(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw PcarpException.badInput(
          "The gap is " + fraction + ". It must be from 0 to 1: try 0.01 or 1%.");
    }
    return with(copy -> copy.gap = fraction);
  }

  public long seed() {
    return seed;
  }

  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public int threads() {
    return threads;
  }

  public Options withThreads(int count) {
    return with(copy -> copy.threads = Limits.count("threads", count, 1, 1024));
  }

  /** A limit on work rather than time. With it, a strategy on one thread repeats exactly. */
  public OptionalLong iterations() {
    return iterations;
  }

  public Options withIterations(long count) {
    if (count < 1) {
      throw PcarpException.badInput(
          "The number of iterations is " + count + ". It must be 1 or more.");
    }
    return with(copy -> copy.iterations = OptionalLong.of(count));
  }

  /** The one root to try, for decompositions that have roots. */
  public Optional<String> root() {
    return Optional.ofNullable(root);
  }

  public Options withRoot(String node) {
    return with(copy -> copy.root = node);
  }

  /** Whether to run the methods of Oliveira (2017) with no starts, extra rows or repair. */
  public boolean asPublished() {
    return asPublished;
  }

  public Options withAsPublished(boolean value) {
    return with(copy -> copy.asPublished = value);
  }

  /** The plan to start from. */
  public Optional<Plan> from() {
    return Optional.ofNullable(from);
  }

  public Options withFrom(Plan plan) {
    return with(copy -> copy.from = plan);
  }

  public Options withoutFrom() {
    return with(copy -> copy.from = null);
  }

  /** The plug-ins' own settings, such as {@code rins.frequency}. */
  public Map<String, String> settings() {
    return settings;
  }

  public Options withSetting(String key, String value) {
    Map<String, String> all = new TreeMap<>(settings);
    all.put(key, value);
    return with(copy -> copy.settings = Collections.unmodifiableMap(all));
  }

  private static Duration positive(String what, Duration limit) {
    if (limit.isNegative() || limit.isZero() || limit.toDays() > 3650) {
      throw PcarpException.badInput(
          "The " + what + " must be more than 0, and ten years at most. Try 60s.");
    }
    return limit;
  }
}
