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
import pcarp.bench.folder.Campaign;
import pcarp.bench.folder.FileNames;
import pcarp.bench.folder.Method;
import pcarp.bench.folder.Run;
import pcarp.bench.folder.Subject;

/**
 * Puts each method to the planner before a campaign starts, so that a typing slip costs nothing.
 */
public final class Vetting {
  private Vetting() {}

  /**
   * The methods, named, and with the defaults that hold for all instances filled in. A grid may
   * have corners that cannot run, such as relax-and-fix on a solver that cannot relax; those get a
   * warning.
   *
   * @throws PcarpException if some strategy, model, solver or setting works in no method
   */
  static List<Method> vetted(
      List<Method> drafts,
      Collection<Instance> instances,
      Planner planner,
      Consumer<String> notices) {
    FileNames ids = new FileNames();
    List<Method> methods = new ArrayList<>();
    Map<String, String> renamed = new HashMap<>();
    Set<String> working = new HashSet<>();
    Map<Method, PcarpException> refusals = new LinkedHashMap<>();
    for (Method draft : drafts) {
      List<Options> resolved = new ArrayList<>();
      for (Instance instance : instances) {
        try {
          resolved.add(planner.resolve(instance, draft.options()));
          working.addAll(choices(draft));
        } catch (PcarpException refusal) {
          refusals.putIfAbsent(draft, refusal);
        }
      }
      Method method = settled(draft, resolved, ids, renamed.getOrDefault(draft.start(), ""));
      methods.add(method);
      if (!draft.id().isEmpty()) {
        renamed.put(draft.id(), method.id());
      }
    }
    refuseUseless(refusals, working);
    refusals.values().stream()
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
      List<Run> missing,
      Function<Subject, Instance> instances,
      Planner planner) {
    Set<Method> methods = missing.stream().map(Run::method).collect(Collectors.toSet());
    Set<String> working = new HashSet<>();
    Map<Method, PcarpException> refusals = new LinkedHashMap<>();
    Map<Subject, Instance> loaded = new HashMap<>();
    for (Method method : campaign.methods()) {
      for (Subject subject : campaign.subjects()) {
        try {
          planner.resolve(loaded.computeIfAbsent(subject, instances), method.options());
          working.addAll(choices(method));
          break;
        } catch (PcarpException refusal) {
          refusals.putIfAbsent(method, refusal);
        }
      }
    }
    refusals.keySet().retainAll(methods);
    refuseUseless(refusals, working);
  }

  private static void refuseUseless(Map<Method, PcarpException> refusals, Set<String> working) {
    refusals.forEach(
        (method, refusal) -> {
          if (!working.containsAll(choices(method))) {
            throw refusal;
          }
        });
  }

  private static List<String> choices(Method method) {
    List<String> choices = new ArrayList<>(method.assignments());
    choices.add("strategy " + method.strategy());
    choices.add("model " + method.model());
    choices.add("solver " + method.solver());
    // A name that was left open is no choice. A method that cannot run never has it filled in.
    choices.removeAll(List.of("strategy ", "model ", "solver "));
    choices.add("any method");
    return choices;
  }

  private static Method settled(Method draft, List<Options> resolved, FileNames ids, String start) {
    String strategy = agreed(resolved, Options::strategy).orElse(draft.strategy());
    String model = agreed(resolved, Options::model).orElse(draft.model());
    String solver = agreed(resolved, Options::solver).orElse(draft.solver());
    String name =
        Stream.concat(Stream.of(strategy, model, solver), draft.assignments().stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("."));
    return new Method(
        ids.next(name), strategy, model, solver, draft.settings(), draft.limits(), start);
  }

  private static Optional<String> agreed(
      List<Options> resolved, Function<Options, Optional<String>> choice) {
    List<Optional<String>> names = resolved.stream().map(choice).distinct().toList();
    return names.size() == 1 ? names.get(0) : Optional.empty();
  }
}
