package pcarp.io.json;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Route;
import pcarp.io.Source;

/** The routes of a JSON plan. They may stand before the instance, so names are resolved last. */
final class RouteFields {
  private record Mention(String name, long line) {}

  /** A route whose moves are indices into {@link #ids}. */
  private record Draft(Mention start, int[] moves) {}

  private final JsonInput in;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Mention> ids = new ArrayList<>();
  private final Map<String, Integer> indexOfId = new HashMap<>();

  private RouteFields(JsonInput in) {
    this.in = in;
  }

  static RouteFields read(JsonInput in) throws IOException {
    RouteFields routes = new RouteFields(in);
    in.list("routes", Limits.maxVehicles(), routes::route);
    return routes;
  }

  private void route() throws IOException {
    long line = in.line();
    List<Mention> start = new ArrayList<>();
    List<int[]> moves = new ArrayList<>();
    in.object(
        "a route",
        name -> {
          switch (name) {
            case "start" -> start.add(new Mention(in.text(name), in.line()));
            case "moves" -> moves.add(moves());
            default -> in.skip();
          }
        });
    if (start.isEmpty() || moves.isEmpty()) {
      throw in.source.error(
          line,
          "the route has no \"%s\". Write it like { \"start\": \"A\", \"moves\": [\"1\", null] }."
              .formatted(start.isEmpty() ? "start" : "moves"));
    }
    drafts.add(new Draft(start.get(0), moves.get(0)));
  }

  private int[] moves() throws IOException {
    IntStream.Builder moves = IntStream.builder();
    in.list("moves", Limits.maxDays(), () -> moves.add(in.isNull() ? Route.REST : move()));
    return moves.build().toArray();
  }

  private int move() throws IOException {
    String id = in.text("moves");
    Integer known = indexOfId.putIfAbsent(id, ids.size());
    if (known != null) {
      return known;
    }
    if (ids.size() == Limits.maxEdges()) {
      throw in.error("the routes name more edges than a network may have.");
    }
    ids.add(new Mention(id, in.line()));
    return ids.size() - 1;
  }

  List<Route> resolve(Instance instance) {
    int[] edges = ids.stream().mapToInt(id -> edge(id, instance)).toArray();
    List<Route> routes = new ArrayList<>();
    for (Draft draft : drafts) {
      int[] moves =
          Arrays.stream(draft.moves()).map(id -> id == Route.REST ? id : edges[id]).toArray();
      routes.add(Route.of(station(draft.start(), instance), moves));
    }
    return routes;
  }

  private int edge(Mention id, Instance instance) {
    OptionalInt edge = instance.edgeIndex(id.name());
    if (edge.isEmpty()) {
      throw in.source.error(
          id.line(),
          "no edge has the id %s. A move is one of the ids (%s), or null for a rest."
              .formatted(
                  quote(id.name()),
                  Source.some(instance.edges().stream().map(e -> quote(e.id())).toList(), 4)));
    }
    return edge.getAsInt();
  }

  private int station(Mention start, Instance instance) {
    OptionalInt node = instance.nodeIndex(start.name());
    if (node.isEmpty()) {
      throw PcarpException.unknown(
              "station", start.name(), instance.nodes(), "A route starts at the end of an edge.")
          .at(in.source.place(start.line()));
    }
    return node.getAsInt();
  }
}
