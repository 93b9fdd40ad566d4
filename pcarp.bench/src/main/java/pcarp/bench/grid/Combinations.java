package pcarp.bench.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import pcarp.api.Options;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.lib.text.Words;

/** Multiplies a grid's strategies, models, solvers and settings into methods. */
final class Combinations {
  private Combinations() {}

  /**
   * The methods, as yet unnamed and with their defaults left open.
   *
   * @param settings the values of each setting
   */
  static List<CampaignMethod> of(
      List<String> strategies,
      List<String> models,
      List<String> solvers,
      Map<String, List<String>> settings,
      Options limits,
      Consumer<String> notices) {
    double size = (double) strategies.size() * models.size() * solvers.size();
    for (List<String> values : settings.values()) {
      size *= values.size();
    }
    if (size > GridAxis.MOST_RUNS) {
      throw GridAxis.tooMany("The grid has " + Words.cost(size) + " methods");
    }
    List<CampaignMethod> methods = new ArrayList<>();
    for (String strategy : strategies) {
      for (String model : models) {
        for (String solver : solvers) {
          methods.add(CampaignMethod.draft(strategy, model, solver, Map.of(), limits));
        }
      }
    }
    for (Map.Entry<String, List<String>> setting : settings.entrySet()) {
      methods = times(methods, setting.getKey(), setting.getValue(), notices);
    }
    return methods;
  }

  /**
   * Adds an axis. Where some methods name the plug-in that it belongs to, the others run once: a
   * reference of 24 hours should not be repeated for each frequency of RINS.
   */
  private static List<CampaignMethod> times(
      List<CampaignMethod> methods, String key, List<String> values, Consumer<String> notices) {
    String plugin = key.substring(0, Math.max(0, key.indexOf('.')));
    boolean narrow = values.size() > 1 && methods.stream().anyMatch(m -> names(m, plugin));
    List<CampaignMethod> product = new ArrayList<>();
    for (CampaignMethod method : methods) {
      if (narrow && !names(method, plugin)) {
        product.add(method);
      } else {
        values.forEach(value -> product.add(with(method, key, value)));
      }
    }
    if (product.size() < methods.size() * values.size()) {
      notices.accept(
          key + " varies for the methods that name " + plugin + ". The others run without it.");
    }
    return product;
  }

  private static boolean names(CampaignMethod method, String plugin) {
    return method.model().equals(plugin)
        || method.solver().equals(plugin)
        || method.steps().stream()
            .anyMatch(step -> ("-" + step + "-").contains("-" + plugin + "-"));
  }

  private static CampaignMethod with(CampaignMethod method, String key, String value) {
    Map<String, String> settings = new TreeMap<>(method.settings());
    settings.put(key, value);
    return new CampaignMethod(
        "", method.strategy(), method.model(), method.solver(), settings, method.limits(), "");
  }
}
