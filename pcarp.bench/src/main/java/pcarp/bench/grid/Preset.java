package pcarp.bench.grid;

import static pcarp.bench.campaign.CampaignMethod.draft;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.CampaignMethod;

/** A ready-made set of methods, with limits that can be scaled. */
enum Preset {
  /** The experiment of Oliveira (2017, chapter 5). */
  THESIS,
  /** {@code auto} beside what one would use without it, which gets thirty times as long. */
  PEERS;

  static final String INSTANCES = "gdb1..gdb23";

  private static final Duration PEERS_TIME = Duration.ofSeconds(30);
  private static final int PEERS_RATIO = 30;
  private static final Duration WHOLE_MODEL = Duration.ofHours(24);
  private static final Duration STALL = Duration.ofHours(4);

  /** A scaled step has the time for this many stages by node, so that a first root can finish. */
  private static final int STAGES_BY_NODE = 5;

  /**
   * Most stages by day end early, so a step is far longer than so many of them. At the thesis's
   * tenth of a stage by node, a short run would give up at its first hard stage with time to spare.
   */
  private static final int STAGES_BY_DAY = 10;

  static Preset named(String name) {
    return switch (name) {
      case "thesis" -> THESIS;
      case "peers" -> PEERS;
      default ->
          throw PcarpException.unknown(
              "preset", name, List.of("thesis", "peers"), "There are thesis and peers.");
    };
  }

  /** The method that deviations are taken from; empty for the best plan found. */
  String reference() {
    return asPublished() ? "mip" : "";
  }

  boolean asPublished() {
    return this == THESIS;
  }

  /**
   * The methods, as yet unnamed.
   *
   * @param step the time for each step of a chain; empty for the preset's own limits
   * @param solvers as the user listed them, or one empty name
   */
  List<CampaignMethod> methods(int threads, Optional<Duration> step, List<String> solvers) {
    Options base = Options.defaults().withAsPublished(asPublished()).withThreads(threads);
    return this == PEERS
        ? peers(base, step.orElse(PEERS_TIME), solvers)
        : solvers.stream().flatMap(solver -> thesis(base, step, solver).stream()).toList();
  }

  /** The time for each step with which so many rounds of all methods fill a budget. */
  Duration step(Duration budget, long rounds, int parallel, List<String> solvers) {
    Duration unit = Duration.ofHours(1);
    long round =
        methods(1, Optional.of(unit), solvers).stream()
            .mapToLong(method -> method.options().timeLimit().orElseThrow().toMillis())
            .sum();
    double steps = (double) rounds * round / unit.toMillis();
    return Duration.ofMillis(Math.max(1, (long) (budget.toMillis() / steps * parallel)));
  }

  private static List<CampaignMethod> peers(Options base, Duration time, List<String> solvers) {
    List<CampaignMethod> methods = new ArrayList<>();
    for (String solver : solvers.contains("") ? List.of("cpsat", "scip", "highs") : solvers) {
      methods.add(draft("mip", "2016", solver, Map.of(), base.withTimeLimit(time)));
    }
    methods.add(draft("e-rf-na", "", "", Map.of(), base.withTimeLimit(time)));
    methods.add(draft("auto", "", "", Map.of(), base.withTimeLimit(time.dividedBy(PEERS_RATIO))));
    return methods;
  }

  private static List<CampaignMethod> thesis(Options base, Optional<Duration> step, String solver) {
    Options whole = base.withTimeLimit(step.orElse(WHOLE_MODEL));
    Options chain = step.map(base::withTimeLimit).orElse(base.withStallLimit(STALL));
    Options byNode = staged(base, step, STAGES_BY_NODE);
    List<CampaignMethod> methods = new ArrayList<>();
    methods.add(draft("mip", "2016", solver, Map.of(), whole));
    for (String driver : List.of("rf-", "e-rf-")) { // sections 5.3 and 5.4
      for (String days : List.of("f", "b", "o", "o2")) {
        methods.add(
            draft(driver + days, "2016", solver, Map.of(), staged(base, step, STAGES_BY_DAY)));
      }
      methods.add(draft(driver + "na", "2016", solver, Map.of(), byNode));
    }
    for (String frequency : List.of("10", "50", "100")) { // section 5.5
      methods.add(
          draft("e-rf-na+rins", "2016", solver, Map.of("rins.frequency", frequency), chain));
    }
    methods.add(draft("e-rf-na+mip", "2016", solver, Map.of(), chain));
    methods.add(draft("mip", "2014", solver, Map.of(), whole)); // section 5.6
    methods.add(draft("e-rf-na", "2014", solver, Map.of(), byNode));
    return methods;
  }

  /** The drivers know their published stage limits themselves. */
  private static Options staged(Options base, Optional<Duration> step, int stages) {
    return step.map(time -> base.withTimeLimit(time).withStageLimit(time.dividedBy(stages)))
        .orElse(base);
  }
}
