package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;

/** A copy of an instance, whose rules are being eased. */
final class EasedInstance {
  final InstanceBuilder builder;
  private final List<Edge> edges;
  private final List<Vehicle> fleet;

  private EasedInstance(Instance instance) {
    builder = instance.toBuilder();
    edges = new ArrayList<>(instance.edges());
    fleet = new ArrayList<>(instance.fleet());
  }

  static Instance of(Instance instance, Stream<Consumer<EasedInstance>> changes) {
    EasedInstance copy = new EasedInstance(instance);
    changes.forEach(change -> change.accept(copy));
    return copy.builder.edges(copy.edges).fleet(copy.fleet).build();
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

  /** Takes away a vehicle's start, end or home. */
  void free(int index, Restriction.Subject subject) {
    Vehicle old = fleet.get(index);
    Vehicle bare = Vehicle.named(old.name()).withDaysOff(old.daysOff());
    fleet.set(index, old.range().isPresent() ? bare.withRange(old.range().getAsDouble()) : bare);
    old.kind().ifPresent(kind -> vehicle(index, each -> each.withKind(kind)));
    old.start()
        .filter(any -> subject != Restriction.Subject.START)
        .ifPresent(start -> vehicle(index, each -> each.withStart(start)));
    old.end()
        .filter(any -> subject != Restriction.Subject.END)
        .ifPresent(end -> vehicle(index, each -> each.withEnd(end)));
    old.home()
        .filter(any -> subject != Restriction.Subject.HOME)
        .ifPresent(home -> vehicle(index, each -> each.withHome(home.station(), home.every())));
  }

  /** Makes an edge of a cycle one for travel only. */
  void dropPeriod(int edge) {
    Edge old = edges.get(edge);
    double time = old.time().orElse(old.cost());
    edges.set(
        edge,
        Edge.of(old.id(), old.from(), old.to(), old.cost())
            .withTime(time)
            .withTransit(old.transit().orElse(time))
            .withClosedDays(old.closedDays())
            .withOnly(old.only())
            .withOneWay(old.isOneWay())
            .withMinGap(old.minGap()));
  }
}
