package pcarp.io.json.route;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.text.Words;

/** Routes in JSON. They may stand before the edges, so names are resolved last. */
public final class RouteFields {
  private static final String CROSSING = "{ \"edge\": \"1\", \"inspects\": true }";

  private record Mention(String name, long line) {}

  /** A route whose edges are indices into {@link #ids}. It has either moves or shifts. */
  private static final class UnresolvedRoute {
    @Nullable Mention start;
    int @Nullable [] moves;
    @Nullable List<Shift> shifts;
    final List<Integer> pinned = new ArrayList<>();
    long line;
  }

  private static final class CrossingFields {
    int edge = -1;
    @Nullable Boolean inspects;
    @Nullable List<String> records;
  }

  private final JsonInput in;
  private final boolean mayHaveShifts;
  private final List<UnresolvedRoute> routes = new ArrayList<>();
  private final List<Mention> ids = new ArrayList<>();
  private final Map<String, Integer> indexOfId = new HashMap<>();

  private RouteFields(JsonInput in, int version) {
    this.in = in;
    mayHaveShifts = version >= 2;
  }

  /** The routes of a plan. */
  public static RouteFields read(JsonInput in, int version) throws IOException {
    RouteFields routes = new RouteFields(in, version);
    in.list("routes", Limits.maxVehicles(), routes::route);
    return routes;
  }

  /** An instance's baseline: a list of routes, or an object that has one, as a plan does. */
  public static RouteFields baseline(JsonInput in) throws IOException {
    RouteFields routes = new RouteFields(in, JsonFormat.NEWEST);
    if (!in.isObject()) {
      in.list("baseline", Limits.maxVehicles(), routes::route);
      return routes;
    }
    in.object(
        "the baseline",
        name -> {
          if (name.equals("routes")) {
            in.list(name, Limits.maxVehicles(), routes::route);
          } else {
            in.skip();
          }
        });
    if (routes.routes.isEmpty()) {
      throw in.error(
          "the \"baseline\" has no routes. Write it as the list that a plan has as \"routes\".");
    }
    return routes;
  }

  private void route() throws IOException {
    UnresolvedRoute route = new UnresolvedRoute();
    route.line = in.line();
    in.object(
        "a route",
        name -> {
          if (name.equals("start")) {
            route.start = new Mention(in.text(name), in.line());
          } else if (name.equals("moves")) {
            route.moves = moves();
          } else if (name.equals("shifts") && mayHaveShifts) {
            route.shifts = shifts();
          } else if (name.equals("pinned")) {
            in.list(
                name,
                Limits.maxDays(),
                () -> route.pinned.add(in.whole(name, 1, Limits.maxDays())));
          } else {
            in.skip();
          }
        });
    routes.add(route);
  }

  private int[] moves() throws IOException {
    IntStream.Builder moves = IntStream.builder();
    in.list("moves", Limits.maxDays(), () -> moves.add(in.isNull() ? Route.REST : id("moves")));
    return moves.build().toArray();
  }

  private List<Shift> shifts() throws IOException {
    List<Shift> shifts = new ArrayList<>();
    in.list(
        "shifts",
        Limits.maxDays(),
        () -> {
          if (!in.isList()) {
            throw in.wrong(
                "a shift", "a list of crossings like " + CROSSING + ", or [] for a rest");
          }
          Shift.Builder shift = Shift.builder();
          in.list("shifts", Integer.MAX_VALUE, () -> crossing(shift));
          shifts.add(shift.build());
        });
    return shifts;
  }

  private void crossing(Shift.Builder shift) throws IOException {
    CrossingFields crossing = new CrossingFields();
    if (!in.isObject()) {
      throw in.wrong("a crossing", "an object like " + CROSSING);
    }
    in.object(
        "a crossing",
        name -> {
          switch (name) {
            case "edge" -> crossing.edge = id(name);
            case "inspects" -> crossing.inspects = in.truth(name);
            case "records" -> crossing.records = in.names(name, Limits.maxRequirementsOfEdge());
            default -> in.skip();
          }
        });
    if (crossing.edge < 0 || crossing.inspects == null) {
      throw in.error(
          "a crossing has no \"%s\". Write it like %s."
              .formatted(crossing.edge < 0 ? "edge" : "inspects", CROSSING));
    }
    if (crossing.inspects && crossing.records != null) {
      shift.inspect(crossing.edge, crossing.records);
    } else {
      shift.cross(crossing.edge, crossing.inspects);
    }
  }

  private int id(String field) throws IOException {
    String id = in.text(field);
    Integer known = indexOfId.get(id);
    if (known != null) {
      return known;
    }
    if (ids.size() == Limits.maxEdges()) {
      throw in.error("the routes name more edges than a network may have.");
    }
    FileLimits.checkName(id, in.source, in.line());
    indexOfId.put(id, ids.size());
    ids.add(new Mention(id, in.line()));
    return ids.size() - 1;
  }

  /**
   * The baseline of an instance in the making. Only its shifts are compared, so a route may leave
   * out its start.
   */
  public List<Route> resolveBaseline(List<Edge> edges, List<Vehicle> fleet) {
    for (int index = 0; index < routes.size(); index++) {
      UnresolvedRoute route = routes.get(index);
      if (route.start == null) {
        Optional<String> own = index < fleet.size() ? fleet.get(index).start() : Optional.empty();
        route.start = new Mention(own.orElse(edges.get(0).from()), route.line);
      }
    }
    return resolve(Instance.named("").edges(edges).trackAlone());
  }

  /** Pins the days that the routes name, in a draft that has them as its baseline. */
  public void pin(InstanceBuilder draft) {
    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      UnresolvedRoute route = routes.get(vehicle);
      int days = draft.baseline().get(vehicle).days();
      int last = route.pinned.stream().reduce(0, Math::max);
      if (last > days) {
        throw in.source.error(
            route.line,
            "day %d is pinned, but the route has %s. Drop that pin, or give the day a shift, or [] for a rest."
                .formatted(last, Words.count(days, "day")));
      }
      draft.pinned(vehicle, route.pinned);
    }
  }

  /** Refuses a pinned shift that crosses track on a day on which that is closed. */
  public void refusePinsOnClosedTrack(InstanceBuilder draft) {
    List<Edge> edges = draft.edges();
    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      for (int day : draft.pinned(vehicle)) {
        Shift shift = draft.baseline().get(vehicle).shift(day - 1);
        for (int at = 0; at < shift.crossings(); at++) {
          Edge edge = edges.get(shift.edge(at));
          if (edge.closedDays().contains(day)) {
            throw in.source.error(
                routes.get(vehicle).line,
                "day %d is pinned, but its shift crosses %s, which is closed then. Drop that pin, or the closure."
                    .formatted(day, edge.label()));
          }
        }
      }
    }
  }

  public List<Route> resolve(Instance instance) {
    int[] edges = ids.stream().mapToInt(id -> edge(id, instance)).toArray();
    return routes.stream().map(route -> resolve(route, instance, edges)).toList();
  }

  private Route resolve(UnresolvedRoute route, Instance instance, int[] edges) {
    if (route.shifts != null && (route.moves != null || !instance.inShifts())) {
      throw in.source.error(
          route.line,
          instance.inShifts()
              ? "the route has both \"shifts\" and \"moves\". Remove \"moves\"."
              : "the route has \"shifts\", but the instance has no range. Give it a \"range\" and"
                  + " \"format\": \"pcarp-instance/2\", or write the route as \"moves\".");
    }
    if (route.start != null && route.shifts != null) {
      return Route.ofShifts(
          station(route.start, instance),
          route.shifts.stream().map(shift -> resolve(shift, edges)).toList());
    }
    if (route.start != null && route.moves != null) {
      return Route.of(
          station(route.start, instance),
          Arrays.stream(route.moves).map(id -> id == Route.REST ? id : edges[id]).toArray());
    }
    String days = instance.inShifts() ? "shifts" : "moves";
    throw in.source.error(
        route.line,
        "the route has no \"%s\". Write it like { \"start\": \"A\", \"%s\": %s }."
            .formatted(
                route.start == null ? "start" : days,
                days,
                instance.inShifts() ? "[[" + CROSSING + "], []]" : "[\"1\", null]"));
  }

  private static Shift resolve(Shift unresolved, int[] edges) {
    Shift.Builder shift = Shift.builder();
    for (int crossing = 0; crossing < unresolved.crossings(); crossing++) {
      shift.copy(unresolved, crossing, edges[unresolved.edge(crossing)]);
    }
    return shift.build();
  }

  private int edge(Mention id, Instance instance) {
    OptionalInt edge = instance.edgeIndex(id.name());
    if (edge.isEmpty()) {
      String known = Source.some(instance.edges().stream().map(e -> quote(e.id())).toList(), 4);
      throw in.source.error(
          id.line(),
          "no edge has the id "
              + quote(id.name())
              + (instance.inShifts()
                  ? ". A crossing's edge is one of the ids (" + known + ")."
                  : ". A move is one of the ids (" + known + "), or null for a rest."));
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
