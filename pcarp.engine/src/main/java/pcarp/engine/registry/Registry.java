package pcarp.engine.registry;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceCatalog;
import pcarp.api.io.InstanceReader;
import pcarp.api.io.InstanceWriter;
import pcarp.api.io.ModelWriter;
import pcarp.api.io.PlanReader;
import pcarp.api.io.PlanWriter;
import pcarp.api.io.StatementWriter;
import pcarp.api.planner.Listing;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Setting;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;

/** The plug-ins that are deployed now. Of two of a kind with one name, the older one answers. */
public class Registry {
  private static final List<Class<? extends Plugin>> KINDS =
      List.of(
          Formulation.class,
          Solver.class,
          Strategy.class,
          Driver.class,
          Decomposition.class,
          LowerBound.class,
          InstanceCatalog.class,
          InstanceReader.class,
          InstanceWriter.class,
          PlanReader.class,
          PlanWriter.class,
          StatementWriter.class,
          ModelWriter.class);

  private final List<Deployed<?>> plugins = new CopyOnWriteArrayList<>();

  /** Adds a component as each kind of plug-in that is among its services. */
  public void add(Deployed.Label label, List<String> services, Supplier<?> loader) {
    for (Class<? extends Plugin> kind : KINDS) {
      if (services.contains(kind.getName())) {
        plugins.add(new Deployed<>(kind, label, loader));
      }
    }
  }

  public void remove(long serial) {
    List<Deployed<?>> leaving =
        plugins.stream().filter(plugin -> plugin.label().serial() == serial).toList();
    plugins.removeAll(leaving);
    leaving.forEach(Deployed::retire);
  }

  /** The plug-ins of a kind that hold their names, the most preferred first. */
  public <T extends Plugin> List<Deployed<T>> all(Class<T> kind) {
    Map<String, Deployed<T>> holders = new LinkedHashMap<>();
    oldestFirst(kind).forEach(plugin -> holders.putIfAbsent(plugin.name(), plugin));
    return holders.values().stream()
        .sorted(
            Comparator.comparingInt((Deployed<T> plugin) -> plugin.label().preference()).reversed())
        .toList();
  }

  public <T extends Plugin> Optional<Deployed<T>> find(Class<T> kind, String name) {
    return oldestFirst(kind).filter(plugin -> plugin.name().equals(name)).findFirst();
  }

  /** The plug-in of this name, or an error that suggests another. */
  public <T extends Plugin> Deployed<T> named(Class<T> kind, String name) {
    return find(kind, name).orElseThrow(() -> unknown(kind, name));
  }

  private PcarpException unknown(Class<? extends Plugin> kind, String name) {
    List<String> known = names(kind);
    String advice =
        known.isEmpty() ? "None is deployed." : "These are here: " + String.join(", ", known) + ".";
    return PcarpException.unknown(Deployed.word(kind), name, known, advice);
  }

  public List<String> names(Class<? extends Plugin> kind) {
    return oldestFirst(kind).map(Deployed::name).distinct().sorted().toList();
  }

  public <T extends Plugin> List<Listing> listings(Class<T> kind) {
    return oldestFirst(kind)
        .map(
            plugin -> {
              Deployed<T> holder = find(kind, plugin.name()).orElse(plugin);
              Optional<String> problem =
                  holder.equals(plugin)
                      ? plugin.problem()
                      : Optional.of("The " + plugin + " is hidden by the " + holder + ".");
              return new Listing(plugin.name(), plugin.label().description(), problem);
            })
        .sorted(Comparator.comparing(Listing::name))
        .toList();
  }

  /** The settings of every plug-in that works. */
  public List<Setting> settings() {
    return plugins.stream().flatMap(plugin -> settingsOf(plugin).stream()).toList();
  }

  private static List<Setting> settingsOf(Deployed<?> plugin) {
    try {
      return plugin.call(Plugin::settings);
    } catch (PcarpException e) {
      return List.of(); // a broken plug-in is reported when it is used, and spoils no other
    }
  }

  @SuppressWarnings("unchecked") // the filter has compared the kinds
  private <T extends Plugin> Stream<Deployed<T>> oldestFirst(Class<T> kind) {
    return plugins.stream()
        .filter(plugin -> plugin.kind() == kind)
        .map(plugin -> (Deployed<T>) plugin)
        .sorted(Comparator.comparingLong(plugin -> plugin.label().serial()));
  }
}
