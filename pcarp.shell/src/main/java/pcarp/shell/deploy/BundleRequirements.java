package pcarp.shell.deploy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;
import pcarp.api.PcarpException;

/** Says what a bundle lacks, in words rather than filters. */
final class BundleRequirements {
  private static final Pattern LEAST = Pattern.compile("\\((?:bundle-)?version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("\\(!\\((?:bundle-)?version>=([^)]+)\\)\\)");

  private BundleRequirements() {}

  /** Fails if no bundle provides something that this one requires. */
  static void check(Bundle bundle, FrameworkWiring wiring) {
    List<String> lacking =
        bundle.adapt(BundleRevision.class).getRequirements(null).stream()
            .filter(need -> isMandatory(need) && wiring.findProviders(need).isEmpty())
            .map(BundleRequirements::describe)
            .toList();
    if (!lacking.isEmpty()) {
      throw PcarpException.unavailable(
          "The bundle "
              + bundle.getSymbolicName()
              + " cannot resolve. It lacks "
              + String.join(", ", lacking)
              + ". Deploy what provides that first, or embed it.");
    }
  }

  private static boolean isMandatory(Requirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
        && directives.getOrDefault("effective", "resolve").equals("resolve");
  }

  private static String describe(Requirement need) {
    String filter = need.getDirectives().getOrDefault("filter", "");
    Optional<String> name =
        group(Pattern.compile("\\(" + Pattern.quote(need.getNamespace()) + "=([^)]+)\\)"), filter);
    String kind =
        switch (need.getNamespace()) {
          case "osgi.wiring.package" -> "the package ";
          case "osgi.wiring.bundle" -> "the bundle ";
          case "osgi.ee" -> "the runtime ";
          default -> need.getNamespace() + " ";
        };
    String least = group(LEAST, filter).map(version -> " from version " + version).orElse("");
    String below = group(BELOW, filter).map(version -> " and below " + version).orElse("");
    return kind + name.map(found -> found + least + below).orElse(filter);
  }

  private static Optional<String> group(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
  }
}
