package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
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

  void edge(int edge, UnaryOperator<Edge> change) {
    edges.set(edge, change.apply(edges.get(edge)));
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
