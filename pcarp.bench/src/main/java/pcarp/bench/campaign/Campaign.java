package pcarp.bench.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a campaign runs. It is settled at the start, and never changes.
 *
 * @param asked the options that shaped it, to tell whether a later command asks for the same
 * @param reference the method that deviations are taken from; empty for the best plan found
 * @param command the command that started it
 * @param started when that was
 * @param software the bundles that were there, with their versions
 */
public record Campaign(
    Map<String, List<String>> asked,
    List<CampaignInstance> instances,
    List<CampaignMethod> methods,
    List<Long> seeds,
    String reference,
    String command,
    String started,
    List<String> software) {

  public Campaign {
    if (instances.isEmpty() || methods.isEmpty() || seeds.isEmpty()) {
      throw new IllegalArgumentException("it has no instances, no methods or no seeds");
    }
    instances.forEach(instance -> FileNames.check(instance.id()));
    Set<String> earlier = new HashSet<>(Set.of(""));
    for (CampaignMethod method : methods) {
      FileNames.check(method.id());
      if (!earlier.contains(method.start())) {
        throw new IllegalArgumentException(
            method.id() + " starts from " + method.start() + ", which is no earlier method");
      }
      earlier.add(method.id());
    }
  }

  /** Every run, seed by seed and instance by instance, so that half a campaign is still a table. */
  public List<CampaignRun> runs() {
    List<CampaignRun> runs = new ArrayList<>();
    for (long seed : seeds) {
      for (CampaignInstance instance : instances) {
        methods.forEach(method -> runs.add(new CampaignRun(instance, method, seed)));
      }
    }
    return runs;
  }

  /** The run whose plan this one goes on from, if any. */
  public Optional<CampaignRun> start(CampaignRun run) {
    return run.method().start().isEmpty()
        ? Optional.empty()
        : methods.stream()
            .filter(method -> method.id().equals(run.method().start()))
            .findFirst()
            .map(method -> new CampaignRun(run.instance(), method, run.seed()));
  }

  /** The threads of each run. */
  public int threads() {
    return methods.get(0).options().threads();
  }

  /** A method's strategy, with whatever else tells it from the others. */
  public String label(CampaignMethod method) {
    List<String> parts = new ArrayList<>(List.of(method.strategy()));
    if (varies(CampaignMethod::model)) {
      parts.add(method.model());
    }
    if (varies(CampaignMethod::solver)) {
      parts.add(method.solver());
    }
    method.assignments().stream()
        .filter(setting -> !methods.stream().allMatch(m -> m.assignments().contains(setting)))
        .forEach(parts::add);
    parts.removeIf(String::isEmpty);
    return String.join(" ", parts);
  }

  private boolean varies(Function<CampaignMethod, String> part) {
    return methods.stream().map(part).filter(name -> !name.isEmpty()).distinct().count() > 1;
  }
}
