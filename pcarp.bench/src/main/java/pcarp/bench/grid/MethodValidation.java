package pcarp.bench.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.planner.Planner;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.FileNames;

/**
 * Puts each method to the planner before a campaign starts, so that a typing slip costs nothing.
 */
public final class MethodValidation {
  private final Planner planner;
  private final Set<String> working = new HashSet<>();
  private final Map<CampaignMethod, PcarpException> refusals = new LinkedHashMap<>();

  private MethodValidation(Planner planner) {
    this.planner = planner;
  }

  /**
   * The methods, named, and with the defaults that hold for all instances filled in. A grid may
   * have corners that cannot run, such as relax-and-fix on a solver that cannot relax; those get a
   * warning.
   *
   * @throws PcarpException if some strategy, model, solver or setting works in no method
   */
  static List<CampaignMethod> validated(
      List<CampaignMethod> drafts,
      Collection<Instance> instances,
      Planner planner,
      Consumer<String> notices) {
    MethodValidation trials = new MethodValidation(planner);
    FileNames ids = new FileNames();
    List<CampaignMethod> methods = new ArrayList<>();
    for (CampaignMethod draft : drafts) {
      List<Options> resolved =
          instances.stream().flatMap(each -> trials.resolve(draft, each)).toList();
      methods.add(settled(draft, resolved, ids));
    }
    trials.refuseUseless(drafts);
    trials.refusals.values().stream()
        .map(refusal -> "Some runs will be recorded as errors. " + refusal.getMessage())
        .distinct()
        .forEach(notices);
    return methods;
  }

  /**
   * Refuses to go on with a campaign once a plug-in that it ran with has gone, as every run that
   * needs it would be recorded as an error.
   */
  public static void checkStillThere(
      Campaign campaign,
      List<CampaignRun> missing,
      Function<CampaignInstance, Instance> instances,
      Planner planner) {
    MethodValidation trials = new MethodValidation(planner);
    Map<CampaignInstance, Instance> loaded = new HashMap<>();
    for (CampaignMethod method : campaign.methods()) {
      for (CampaignInstance each : campaign.instances()) {
        if (trials.resolve(method, loaded.computeIfAbsent(each, instances)).findAny().isPresent()) {
          break;
        }
      }
    }
    trials.refuseUseless(missing.stream().map(CampaignRun::method).distinct().toList());
  }

  /** The method's options with the planner's defaults, unless it is refused. */
  private Stream<Options> resolve(CampaignMethod method, Instance instance) {
    try {
      Options resolved = planner.resolve(instance, method.options());
      working.addAll(choices(method));
      return Stream.of(resolved);
    } catch (PcarpException refusal) {
      refusals.putIfAbsent(method, refusal);
      return Stream.empty();
    }
  }

  private void refuseUseless(List<CampaignMethod> methods) {
    for (CampaignMethod method : methods) {
      if (refusals.containsKey(method) && !working.containsAll(choices(method))) {
        throw refusals.get(method);
      }
    }
  }

  private static List<String> choices(CampaignMethod method) {
    List<String> choices = new ArrayList<>(method.assignments());
    choices.add("strategy " + method.strategy());
    choices.add("model " + method.model());
    choices.add("solver " + method.solver());
    // A name that was left open is no choice. A method that cannot run never has it filled in.
    choices.removeAll(List.of("strategy ", "model ", "solver "));
    choices.add("any method");
    return choices;
  }

  private static CampaignMethod settled(
      CampaignMethod draft, List<Options> resolved, FileNames ids) {
    String strategy = agreed(resolved, Options::strategy).orElse(draft.strategy());
    String model = agreed(resolved, Options::model).orElse(draft.model());
    String solver = agreed(resolved, Options::solver).orElse(draft.solver());
    String name =
        Stream.concat(Stream.of(strategy, model, solver), draft.assignments().stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("."));
    return new CampaignMethod(
        ids.next(name), strategy, model, solver, draft.settings(), draft.limits(), "");
  }

  private static Optional<String> agreed(
      List<Options> resolved, Function<Options, Optional<String>> choice) {
    List<Optional<String>> names = resolved.stream().map(choice).distinct().toList();
    return names.size() == 1 ? names.get(0) : Optional.empty();
  }
}
