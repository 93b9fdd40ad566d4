package pcarp.shell.deploy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import pcarp.api.PcarpException;
import pcarp.api.plugin.InheritsFeatures;

/** The names that a bundle brings, and whether it may have them. */
final class PluginNames {
  private record PluginName(String kind, String name, Set<String> bundles) {}

  private PluginNames() {}

  /**
   * Lists a running bundle's plug-ins, such as {@code decomposition x}.
   *
   * @throws PcarpException if a name cannot be typed, or is in use
   */
  static List<String> check(Bundle bundle, BundleContext context) {
    String self = bundle.getSymbolicName();
    List<PluginName> plugins =
        Arrays.stream(context.getBundles()).flatMap(PluginNames::of).toList();
    List<PluginName> all = Stream.concat(plugins.stream(), combinations(plugins)).toList();
    for (PluginName offer : all) {
      if (offer.bundles().contains(self)) {
        checkName(offer, all, self);
      }
    }
    return of(bundle).map(offer -> offer.kind() + " " + offer.name()).toList();
  }

  private static void checkName(PluginName offer, List<PluginName> all, String self) {
    String claim =
        "The bundle " + self + " offers the " + offer.kind() + " \"" + offer.name() + "\"";
    if (!offer.name().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*")) {
      throw PcarpException.badInput(
          claim + ", but a name has only letters, digits, dots, dashes and underscores.");
    }
    List<PluginName> rivals =
        all.stream()
            .filter(other -> other.kind().equals(offer.kind()) && other.name().equals(offer.name()))
            .toList();
    if (rivals.size() > 1) {
      String holders =
          rivals.stream()
              .flatMap(rival -> rival.bundles().stream())
              .filter(name -> !name.equals(self))
              .distinct()
              .sorted()
              .collect(Collectors.joining(" and "));
      throw PcarpException.badInput(
          claim
              + ", but that name is already in use by "
              + (holders.isEmpty() ? "itself" : holders)
              + ". Choose another name, or undeploy the other first.");
    }
  }

  /** Each driver with each decomposition takes a strategy's name. */
  private static Stream<PluginName> combinations(List<PluginName> plugins) {
    return plugins.stream()
        .filter(driver -> driver.kind().equals("driver"))
        .flatMap(
            driver ->
                plugins.stream()
                    .filter(part -> part.kind().equals("decomposition"))
                    .map(
                        part ->
                            new PluginName(
                                "strategy",
                                driver.name() + "-" + part.name(),
                                Stream.concat(driver.bundles().stream(), part.bundles().stream())
                                    .collect(Collectors.toSet()))));
  }

  private static Stream<PluginName> of(Bundle bundle) {
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    return services == null
        ? Stream.empty()
        : Arrays.stream(services)
            .filter(service -> service.getProperty("pcarp.named") != null)
            .flatMap(
                service ->
                    Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS))
                        .filter(
                            type ->
                                type.startsWith("pcarp.api.") || type.startsWith("pcarp.toolkit."))
                        .filter(type -> !type.equals(InheritsFeatures.class.getName()))
                        .map(
                            type ->
                                new PluginName(
                                    kind(type),
                                    String.valueOf(service.getProperty("pcarp.named")),
                                    Set.of(bundle.getSymbolicName()))));
  }

  private static String kind(String type) {
    return type.substring(type.lastIndexOf('.') + 1)
        .replace("Formulation", "Model")
        .replaceAll("(?<=.)(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT);
  }
}
