package pcarp.library;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.PcarpException;
import pcarp.api.io.Documents;
import pcarp.api.planner.Planner;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.Registry;

/**
 * pcarp's services, with every plug-in on the class path. One serves any number of threads and
 * jobs.
 *
 * <pre>{@code
 * try (Pcarp pcarp = Pcarp.open()) {
 *   Outcome outcome = pcarp.planner().solve(instance, Options.defaults());
 * }
 * }</pre>
 */
public final class Pcarp implements AutoCloseable {
  private final Registry registry = new Registry();
  private final List<Deployed.Label> plugins = new ArrayList<>();
  private final Components components;

  private Pcarp(ClassLoader loader) {
    List<Description> descriptions = Descriptions.of(loader);
    components = new Components(loader, descriptions, registry);
    for (Description each : descriptions) {
      if (each.properties().containsKey("pcarp.named")) {
        Deployed.Label label =
            Deployed.Label.of(each.properties()::get, each.bundle(), plugins.size());
        plugins.add(label);
        registry.add(label, each.services(), () -> components.instance(each));
      }
    }
  }

  /** Finds the plug-ins beside this class. Each is loaded on its first use. */
  public static Pcarp open() {
    return open(Pcarp.class.getClassLoader());
  }

  /** Finds the plug-ins of a class loader, which must also see pcarp's own. */
  public static Pcarp open(ClassLoader loader) {
    return new Pcarp(loader);
  }

  public Planner planner() {
    return service(Planner.class);
  }

  public Documents documents() {
    return service(Documents.class);
  }

  /**
   * Any service of {@code pcarp.api}, such as {@code Replanning} or {@code Diagnostics}.
   *
   * @throws PcarpException if nothing on the class path offers it
   */
  public <T> T service(Class<T> type) {
    return type.cast(components.service(type.getName()));
  }

  /** Ends the running jobs with their best plans, and gives back the solvers' licences. */
  @Override
  public void close() {
    plugins.forEach(plugin -> registry.remove(plugin.serial()));
    components.close();
  }
}
