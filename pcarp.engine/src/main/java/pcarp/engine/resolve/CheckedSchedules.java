package pcarp.engine.resolve;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.engine.registry.Deployed;

/** Asks a decomposition for its schedules, and checks them against the instance. */
public record CheckedSchedules(Deployed<Decomposition> decomposition, Instance instance) {
  /** The schedules. A root in the options picks one, where they have roots. */
  public List<Schedule> schedules(Options options) {
    checkRoot(instance, options);
    Optional<String> root = options.root().flatMap(typed -> rootId(instance, typed));
    List<Schedule> all = decomposition.call(plugin -> List.copyOf(plugin.schedules(instance)));
    if (all.isEmpty()) {
      throw new PcarpException(
          PcarpException.Kind.FAULT, "The " + decomposition + " gave no schedule.", null);
    }
    List<Schedule> chosen =
        all.stream()
            .filter(each -> root.isEmpty() || each.root().or(() -> root).equals(root))
            .toList();
    if (chosen.isEmpty()) {
      throw PcarpException.badInput(
          "The %s has no schedule from the root %s. Try it without --root."
              .formatted(decomposition, options.root().orElse("")));
    }
    return chosen;
  }

  /** A schedule's stages, which the decomposition may only now work out. */
  public List<Stage> stages(Schedule schedule) {
    return decomposition.call(
        plugin -> {
          List<Stage> stages = List.copyOf(schedule.stages());
          Objects.checkIndex(0, stages.size());
          for (Stage stage : stages) {
            stage.days().forEach(day -> Objects.checkIndex(day, instance.days()));
            stage.nodes().forEach(node -> Objects.checkIndex(node, instance.nodes().size()));
            stage.edges().forEach(edge -> Objects.checkIndex(edge, instance.edges().size()));
          }
          return stages;
        });
  }

  /** A root may be typed as its id, or as outputs show it. */
  private static Optional<String> rootId(Instance instance, String typed) {
    return IntStream.concat(
            instance.nodeIndex(typed).stream(),
            IntStream.range(0, instance.nodes().size())
                .filter(node -> instance.label(node).equals(typed)))
        .mapToObj(instance.nodes()::get)
        .findFirst();
  }

  static void checkRoot(Instance instance, Options options) {
    Optional<String> unknown = options.root().filter(root -> rootId(instance, root).isEmpty());
    if (unknown.isPresent()) {
      throw PcarpException.unknown(
          "root",
          unknown.get(),
          IntStream.range(0, instance.nodes().size()).mapToObj(instance::label).toList(),
          "--root takes a node of " + instance.name() + ", such as " + instance.label(0) + ".");
    }
  }
}
