package pcarp.bench.campaign;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import pcarp.api.Options;

/**
 * One way to solve: a column of a campaign's tables.
 *
 * @param id its part of a file name
 * @param model empty where the planner chooses for each instance
 * @param solver likewise, or where none is needed
 * @param limits as {@link RunLimits} writes them
 * @param start the id of an earlier method, whose runs stand for all but the last step of this
 *     chain, so that several methods can go on from the very same plan; empty for none
 */
public record CampaignMethod(
    String id,
    String strategy,
    String model,
    String solver,
    Map<String, String> settings,
    Map<String, String> limits,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String start) {

  public CampaignMethod {
    limits = RunLimits.of(RunLimits.options(limits)); // refuses what a file has wrong
  }

  /** A method that is as yet unnamed, and makes every step itself. */
  public static CampaignMethod draft(
      String strategy, String model, String solver, Map<String, String> settings, Options limits) {
    return new CampaignMethod("", strategy, model, solver, settings, RunLimits.of(limits), "");
  }

  /** The options of its runs, but for the seed. */
  public Options options() {
    Options options = RunLimits.options(limits);
    options = strategy.isEmpty() ? options : options.withStrategy(strategy);
    options = model.isEmpty() ? options : options.withModel(model);
    options = solver.isEmpty() ? options : options.withSolver(solver);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    return options;
  }

  /** The strategies of its chain, in order. */
  public List<String> steps() {
    return List.of(strategy.split("\\+", -1));
  }

  /** Its chain without the last step; empty where it has one step. */
  public String head() {
    List<String> steps = steps();
    return String.join("+", steps.subList(0, steps.size() - 1));
  }

  public CampaignMethod withModel(String name) {
    return new CampaignMethod(id, strategy, name, solver, settings, limits, start);
  }

  public CampaignMethod withStart(CampaignMethod earlier) {
    return new CampaignMethod(id, strategy, model, solver, settings, limits, earlier.id());
  }

  /** The steps that its own runs make. */
  public List<String> ownSteps() {
    List<String> steps = steps();
    return start.isEmpty() ? steps : steps.subList(steps.size() - 1, steps.size());
  }

  /** Its settings, each as {@code key=value}. */
  public List<String> assignments() {
    return settings.entrySet().stream().map(s -> s.getKey() + "=" + s.getValue()).toList();
  }
}
