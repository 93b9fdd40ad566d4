package pcarp.io.json.route;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.io.json.syntax.JsonOutput;

/** Writes routes, by the ids of their stations and edges. */
public final class RouteOutput {
  private RouteOutput() {}

  public static void write(String field, List<Route> routes, Instance instance, JsonOutput out)
      throws IOException {
    out.rows(field, routes, (route, row) -> route(route, instance, row));
  }

  /** An instance's baseline, with its pins. */
  public static void writeBaseline(Instance instance, JsonOutput out) throws IOException {
    out.rows(
        "baseline",
        IntStream.range(0, instance.baseline().size()).boxed().toList(),
        (vehicle, row) -> {
          route(instance.baseline().get(vehicle), instance, row);
          if (!instance.pinned(vehicle).isEmpty()) {
            row.list("pinned", instance.pinned(vehicle));
          }
        });
  }

  /** Whether some crossing names what it records. */
  public static boolean nameRecords(List<Route> routes) {
    return routes.stream()
        .flatMap(route -> route.shifts().stream())
        .anyMatch(
            shift ->
                IntStream.range(0, shift.crossings())
                    .anyMatch(at -> shift.records(at).isPresent()));
  }

  private static void route(Route route, Instance instance, JsonOutput out) throws IOException {
    out.text("start", instance.nodes().get(route.start()));
    if (instance.inShifts()) {
      out.table(
          "shifts",
          route.shifts().stream().map(shift -> crossings(shift, instance)).toList(),
          RouteOutput::crossing);
    } else {
      out.list("moves", moves(route, instance));
    }
  }

  private record CrossedEdge(String id, boolean inspects, Optional<List<String>> records) {}

  private static List<CrossedEdge> crossings(Shift shift, Instance instance) {
    return IntStream.range(0, shift.crossings())
        .mapToObj(
            at ->
                new CrossedEdge(
                    instance.edges().get(shift.edge(at)).id(),
                    shift.inspects(at),
                    shift.records(at)))
        .toList();
  }

  private static void crossing(CrossedEdge crossing, JsonOutput out) throws IOException {
    out.text("edge", crossing.id());
    out.truth("inspects", crossing.inspects());
    if (crossing.records().isPresent()) {
      out.list("records", crossing.records().get());
    }
  }

  private static List<@Nullable String> moves(Route route, Instance instance) {
    List<@Nullable String> moves = new ArrayList<>();
    for (int day = 0; day < route.days(); day++) {
      int edge = route.move(day);
      moves.add(edge == Route.REST ? null : instance.edges().get(edge).id());
    }
    return moves;
  }
}
