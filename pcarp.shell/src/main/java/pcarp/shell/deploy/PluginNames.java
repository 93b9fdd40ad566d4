package pcarp.shell.deploy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  private record PluginName(String kind, String name, List<String> bundles) {}

  private PluginNames() {}

  /**
   * Lists a running bundle's plug-ins, such as {@code decomposition x}.
   *
   * @throws PcarpException if a name cannot be typed, or is in use
   */
  static List<String> check(Bundle bundle, BundleContext context) {
    String self = bundle.getSymbolicName();
    List<PluginName> all =
        withCombinations(Arrays.stream(context.getBundles()).flatMap(PluginNames::of).toList());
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
  private static List<PluginName> withCombinations(List<PluginName> plugins) {
    List<PluginName> all = new ArrayList<>(plugins);
    for (PluginName driver : plugins) {
      for (PluginName part : plugins) {
        if (driver.kind().equals("driver") && part.kind().equals("decomposition")) {
          List<String> both = List.of(driver.bundles().get(0), part.bundles().get(0));
          all.add(new PluginName("strategy", driver.name() + "-" + part.name(), both));
        }
      }
    }
    return all;
  }

  private static Stream<PluginName> of(Bundle bundle) {
    return Stream.ofNullable(bundle.getRegisteredServices())
        .flatMap(Arrays::stream)
        .filter(service -> service.getProperty("pcarp.named") != null)
        .flatMap(service -> of(service, List.of(bundle.getSymbolicName())));
  }

  private static Stream<PluginName> of(ServiceReference<?> service, List<String> bundle) {
    String name = String.valueOf(service.getProperty("pcarp.named"));
    return Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS))
        .filter(type -> type.startsWith("pcarp.api.") || type.startsWith("pcarp.toolkit."))
        .filter(type -> !type.equals(InheritsFeatures.class.getName()))
        .map(type -> new PluginName(kind(type), name, bundle));
  }

  private static String kind(String type) {
    return type.substring(type.lastIndexOf('.') + 1)
        .replace("Formulation", "Model")
        .replaceAll("(?<=.)(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT);
  }
}
