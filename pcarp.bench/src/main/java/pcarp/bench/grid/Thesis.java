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
final class Thesis implements Preset {
  private static final Duration WHOLE_MODEL = Duration.ofHours(24);
  private static final Duration STALL = Duration.ofHours(4);

  /** A scaled step has the time for this many stages by node, so that a first root can finish. */
  private static final int STAGES_BY_NODE = 5;

  /**
   * Most stages by day end early, so a step is far longer than so many of them. At the thesis's
   * tenth of a stage by node, a short run would give up at its first hard stage with time to spare.
   */
  private static final int STAGES_BY_DAY = 10;

  private record Trial(String strategy, String model, Map<String, String> settings) {}

  @Override
  public String reference() {
    return "mip";
  }

  @Override
  public boolean asPublished() {
    return true;
  }

  @Override
  public List<Method> methods(int threads, Optional<Duration> step, List<String> solvers) {
    Options base = Options.defaults().withAsPublished(true).withThreads(threads);
    List<Method> methods = new ArrayList<>();
    for (String solver : solvers) {
      for (Trial trial : trials()) {
        String strategy = trial.strategy();
        Options limits =
            step.map(time -> scaled(base, strategy, time))
                .orElseGet(() -> published(base, strategy));
        // RINS and its control go on from one plan: a second e-rf-na need not end at the same.
        int last = strategy.lastIndexOf('+');
        String start = last < 0 ? "" : id(strategy.substring(0, last), trial.model(), solver);
        methods.add(
            new Method(
                id(strategy, trial.model(), solver),
                strategy,
                trial.model(),
                solver,
                trial.settings(),
                Terms.of(limits),
                start));
      }
    }
    return methods;
  }

  private static String id(String strategy, String model, String solver) {
    return String.join(".", strategy, model, solver);
  }

  private static List<Trial> trials() {
    List<Trial> trials = new ArrayList<>(List.of(new Trial("mip", "2016", Map.of())));
    for (String driver : List.of("rf-", "e-rf-")) { // sections 5.3 and 5.4
      for (String decomposition : List.of("f", "b", "o", "o2", "na")) {
        trials.add(new Trial(driver + decomposition, "2016", Map.of()));
      }
    }
    for (String frequency : List.of("10", "50", "100")) { // section 5.5
      trials.add(new Trial("e-rf-na+rins", "2016", Map.of("rins.frequency", frequency)));
    }
    trials.add(new Trial("e-rf-na+mip", "2016", Map.of()));
    trials.add(new Trial("mip", "2014", Map.of())); // section 5.6
    trials.add(new Trial("e-rf-na", "2014", Map.of()));
    return trials;
  }

  /** The drivers know their published stage limits themselves. */
  private static Options published(Options base, String strategy) {
    if (strategy.equals("mip")) {
      return base.withTimeLimit(WHOLE_MODEL);
    }
    return strategy.contains("+") ? base.withStallLimit(STALL) : base;
  }

  private static Options scaled(Options base, String strategy, Duration time) {
    Options limits = base.withTimeLimit(time);
    return strategy.equals("mip") || strategy.contains("+")
        ? limits
        : limits.withStageLimit(
            time.dividedBy(strategy.contains("-na") ? STAGES_BY_NODE : STAGES_BY_DAY));
  }
}
