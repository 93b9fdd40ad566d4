package pcarp.bench.grid;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Planner;
import pcarp.bench.api.CampaignGrid;
import pcarp.bench.api.ExecutionOptions;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.FileNames;
import pcarp.bench.campaign.RunLimits;
import pcarp.lib.text.Words;

/** A grid spelled out: its instances loaded, its ranges expanded and its methods listed. */
public final class ExpandedGrid {
  /** The models that state the thesis's two closing rules in shifts. */
  private static final Map<String, String> MODELS_IN_SHIFTS =
      Map.of("2016", "shifts", "2014", "shifts-vehicle");

  private final Map<String, List<String>> asked = new LinkedHashMap<>();
  private final Map<CampaignInstance, Instance> instances = new LinkedHashMap<>();
  private final List<Long> seeds;
  private final List<CampaignMethod> methods;
  private final Optional<Preset> preset;

  /**
   * Reads a grid.
   *
   * @param threads for each run
   * @param parallel how many runs will share a budget at a time
   */
  public ExpandedGrid(
      CampaignGrid grid, int threads, int parallel, Documents documents, Consumer<String> notices) {
    preset = grid.preset().map(Preset::named);
    if (grid.instances().isEmpty() && preset.isEmpty()) {
      throw PcarpException.badInput("A campaign needs instances. Try --instances gdb1..gdb23.");
    }
    List<String> sources =
        GridAxis.values(
            "--instances",
            grid.instances().isEmpty() ? List.of(Preset.INSTANCES) : grid.instances(),
            text -> isFile(grid.directory(), text));
    seeds = grid.seeds().isEmpty() ? List.of(grid.options().seed()) : GridAxis.seeds(grid.seeds());
    asked.put("--seeds", seeds.stream().map(String::valueOf).toList());
    long rounds = (long) sources.size() * seeds.size();
    Options limits = grid.options().withThreads(threads);
    List<CampaignMethod> drafts =
        preset
            .map(chosen -> ofPreset(chosen, grid, limits, rounds, parallel))
            .orElseGet(() -> product(grid, limits, notices));
    if (rounds * drafts.size() > GridAxis.MOST_RUNS) {
      throw GridAxis.tooMany("The grid has " + Words.count(rounds * drafts.size(), "run"));
    }
    load(sources, grid, documents, notices);
    boolean inShifts =
        preset.isPresent() && instances.values().stream().allMatch(Instance::inShifts);
    methods = inShifts ? drafts.stream().map(ExpandedGrid::inShifts).toList() : drafts;
    asked.put("--instances", instances.keySet().stream().map(CampaignInstance::name).toList());
  }

  private static CampaignMethod inShifts(CampaignMethod draft) {
    return draft.withModel(MODELS_IN_SHIFTS.getOrDefault(draft.model(), draft.model()));
  }

  private static boolean isFile(Path directory, String text) {
    try {
      return Files.isRegularFile(directory.resolve(text));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private List<CampaignMethod> product(
      CampaignGrid grid, Options limits, Consumer<String> notices) {
    if (grid.budget().isPresent()) {
      throw PcarpException.badInput("--budget scales a --preset. For a grid, try --time-limit.");
    }
    Map<String, List<String>> settings = new TreeMap<>();
    limits
        .settings()
        .forEach((key, list) -> settings.put(key, GridAxis.values("--set " + key, List.of(list))));
    settings.forEach((key, values) -> asked.put("--set " + key, values));
    ask(RunLimits.of(limits));
    return Combinations.of(
        axis("--strategies", grid.strategies(), limits.strategy()),
        axis("--models", grid.models(), limits.model()),
        axis("--solvers", grid.solvers(), limits.solver()),
        settings,
        limits,
        notices);
  }

  private List<CampaignMethod> ofPreset(
      Preset chosen, CampaignGrid grid, Options limits, long rounds, int parallel) {
    if (!grid.strategies().isEmpty()
        || !grid.models().isEmpty()
        || !limits.settings().isEmpty()
        || (limits.asPublished() && !chosen.asPublished())
        || !Set.of("as-published", "threads", "time-limit")
            .containsAll(RunLimits.given(limits).keySet())
        || (limits.givenTimeLimit().isPresent() && grid.budget().isPresent())) {
      throw PcarpException.badInput(
          "The preset has its own strategies, models, settings and limits. It takes --instances,"
              + " --solvers, --seeds and --threads, and either --budget or --time-limit.");
    }
    asked.put("--preset", grid.preset().stream().toList());
    grid.budget().ifPresent(budget -> asked.put("--budget", List.of(RunLimits.seconds(budget))));
    ask(RunLimits.given(limits.withAsPublished(chosen.asPublished())));
    List<String> solvers = axis("--solvers", grid.solvers(), limits.solver());
    Optional<Duration> step =
        grid.budget()
            .map(budget -> chosen.step(budget, rounds, parallel, solvers))
            .or(limits::givenTimeLimit);
    return chosen.methods(limits.threads(), step, solvers);
  }

  private void ask(Map<String, String> limits) {
    limits.forEach((name, value) -> asked.put("--" + name, List.of(value)));
  }

  /** The values of an axis; one empty name where the planner is to choose. */
  private List<String> axis(String option, List<String> lists, Optional<String> fallback) {
    List<String> values =
        lists.isEmpty() ? fallback.stream().toList() : GridAxis.values(option, lists);
    if (values.isEmpty()) {
      return List.of("");
    }
    asked.put(option, values);
    return values;
  }

  private void load(
      List<String> sources, CampaignGrid grid, Documents documents, Consumer<String> notices) {
    InstanceOptions shape = grid.shape().withStandIns(false);
    Map<String, Instance> loaded = new LinkedHashMap<>();
    Map<String, Integer> namesakes = new HashMap<>();
    for (String source : sources) {
      Instance instance = documents.instance(source, grid.directory(), shape, notices);
      loaded.put(source, instance);
      namesakes.merge(instance.name(), 1, Integer::sum);
    }
    FileNames ids = new FileNames();
    loaded.forEach(
        (source, instance) -> {
          String name = namesakes.getOrDefault(instance.name(), 0) > 1 ? source : instance.name();
          instances.put(new CampaignInstance(ids.next(name), name, source), instance);
        });
  }

  public Map<CampaignInstance, Instance> instances() {
    return Collections.unmodifiableMap(instances);
  }

  Map<String, List<String>> asked() {
    return asked;
  }

  /** The new campaign, with the planner's defaults written into its methods. */
  public Campaign settle(
      Planner planner,
      ExecutionOptions execution,
      List<String> software,
      Consumer<String> notices) {
    List<CampaignMethod> named =
        MethodValidation.validated(methods, instances.values(), planner, notices);
    return new Campaign(
        asked,
        List.copyOf(instances.keySet()),
        preset.isPresent() ? SharedStarts.link(methods, named) : named,
        seeds,
        execution.reference().or(() -> preset.map(Preset::reference)).orElse(""),
        execution.command(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        software);
  }
}
