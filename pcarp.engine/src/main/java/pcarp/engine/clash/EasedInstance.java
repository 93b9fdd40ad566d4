package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Requirement;
import pcarp.api.Turn;
import pcarp.api.Vehicle;

/** A copy of an instance, whose rules are being eased. */
public final class EasedInstance {
  final InstanceBuilder builder;
  final List<Turn> turns;
  private final List<Edge> edges;
  private final List<Vehicle> fleet;

  private EasedInstance(Instance instance) {
    builder = instance.toBuilder();
    edges = new ArrayList<>(instance.edges());
    fleet = new ArrayList<>(instance.fleet());
    turns = new ArrayList<>(instance.turns().entries());
  }

  static Instance of(Instance instance, Stream<Consumer<EasedInstance>> changes) {
    EasedInstance copy = new EasedInstance(instance);
    changes.forEach(change -> change.accept(copy));
    return copy.builder.edges(copy.edges).fleet(copy.fleet).turns(copy.turns).build();
  }

  /** An instance with the same change to every requirement. */
  public static Instance withEachDue(Instance instance, UnaryOperator<Due> change) {
    return of(instance, instance.requirements().stream().map(due -> copy -> copy.due(due, change)));
  }

  void edge(int edge, UnaryOperator<Edge> change) {
    edges.set(edge, change.apply(edges.get(edge)));
  }

  void due(Requirement requirement, UnaryOperator<Due> change) {
    edge(
        requirement.edge(),
        track ->
            track.withDues(
                track.dues().stream()
                    .map(due -> due.name().equals(requirement.name()) ? change.apply(due) : due)
                    .toList()));
  }

  void vehicle(int vehicle, UnaryOperator<Vehicle> change) {
    fleet.set(vehicle, change.apply(fleet.get(vehicle)));
  }

  /** No effect where every station has stabling. */
  void addStabling(String station) {
    if (!builder.stabling().isEmpty()) {
      builder.stabling(Stream.concat(builder.stabling().stream(), Stream.of(station)).toList());
    }
  }
}
