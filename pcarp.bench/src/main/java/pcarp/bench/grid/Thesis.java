package pcarp.bench.grid;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Options;
import pcarp.bench.folder.Method;
import pcarp.bench.folder.Terms;

/** The experiment of Oliveira (2017, chapter 5), at its own limits or scaled down. */
final class Thesis {
  static final String NAME = "thesis";
  static final String INSTANCES = "gdb1..gdb23";
  static final String REFERENCE = "mip";

  private static final Duration WHOLE_MODEL = Duration.ofHours(24);
  private static final Duration STALL = Duration.ofHours(4);

  /** A scaled step has the time for this many stages by node, so that a first root can finish. */
  private static final int STAGES_BY_NODE = 5;

  /** A stage by day had a tenth of the time of a stage by node (section 5.1). */
  private static final int STAGES_BY_DAY = 10 * STAGES_BY_NODE;

  private final Options base;
  private final Optional<Duration> step;
  private final String solver;
  private final List<Method> methods = new ArrayList<>();

  private Thesis(int threads, Optional<Duration> step, String solver) {
    this.base = Options.defaults().withAsPublished(true).withThreads(threads);
    this.step = step;
    this.solver = solver;
    add("mip", "2016", Map.of());
    for (String driver : List.of("rf-", "e-rf-")) { // sections 5.3 and 5.4
      for (String decomposition : List.of("f", "b", "o", "o2", "na")) {
        add(driver + decomposition, "2016", Map.of());
      }
    }
    for (String frequency : List.of("10", "50", "100")) { // section 5.5
      add("e-rf-na+rins", "2016", Map.of("rins.frequency", frequency));
    }
    add("e-rf-na+mip", "2016", Map.of());
    add("mip", "2014", Map.of()); // section 5.6
    add("e-rf-na", "2014", Map.of());
  }

  /**
   * The methods on one solver.
   *
   * @param step the time for each step of a chain; empty for the published limits
   */
  static List<Method> methods(int threads, Optional<Duration> step, String solver) {
    return new Thesis(threads, step, solver).methods;
  }

  /** The time for each step with which so many rounds of all methods fill a budget. */
  static Duration step(Duration budget, long rounds, int parallel) {
    long steps = methods(1, Optional.empty(), "").stream().mapToLong(m -> m.steps().size()).sum();
    return Duration.ofMillis(Math.max(1, budget.toMillis() * parallel / (rounds * steps)));
  }

  private void add(String strategy, String model, Map<String, String> settings) {
    Options limits = step.map(time -> scaled(strategy, time)).orElseGet(() -> published(strategy));
    methods.add(new Method("", strategy, model, solver, settings, Terms.of(limits)));
  }

  /** The drivers know their published stage limits themselves. */
  private Options published(String strategy) {
    if (strategy.equals("mip")) {
      return base.withTimeLimit(WHOLE_MODEL);
    }
    return strategy.contains("+") ? base.withStallLimit(STALL) : base;
  }

  private Options scaled(String strategy, Duration time) {
    Options limits = base.withTimeLimit(strategy.contains("+") ? time.multipliedBy(2) : time);
    return strategy.equals("mip")
        ? limits
        : limits.withStageLimit(
            time.dividedBy(strategy.contains("-na") ? STAGES_BY_NODE : STAGES_BY_DAY));
  }
}
