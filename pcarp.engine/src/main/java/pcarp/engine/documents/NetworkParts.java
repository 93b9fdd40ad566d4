package pcarp.engine.documents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.graph.UnionFind;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Cuts a draft down to one of its connected parts, as {@code --part} asks. */
final class NetworkParts {
  private final InstanceBuilder draft;
  private final StationLookup stations;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final UnionFind connected;
  private final Map<Integer, List<Edge>> parts = new LinkedHashMap<>();

  NetworkParts(InstanceBuilder draft, StationLookup stations) {
    this.draft = draft;
    this.stations = stations;
    stations.ids().forEach(id -> nodes.put(id, nodes.size()));
    connected = new UnionFind(nodes.size());
    List<Edge> edges = draft.edges();
    edges.forEach(edge -> connected.join(partOf(edge.from()), partOf(edge.to())));
    edges.forEach(
        edge -> parts.computeIfAbsent(partOf(edge.from()), part -> new ArrayList<>()).add(edge));
  }

  void keep(String choice, Consumer<String> notices) {
    if (parts.isEmpty()) {
      return;
    }
    int part =
        choice.equalsIgnoreCase("largest")
            ? largest()
            : partOf(stations.id("station", choice, "--part takes largest, or a station."));
    if (parts.size() == 1) {
      notices.accept("the network is in one part, so --part leaves nothing out.");
      return;
    }
    for (String start : draft.starts()) {
      if (isOutside(start, part)) {
        throw PcarpException.badInput(
            "The start station \"%s\" is not in the part that --part %s keeps. Give another with --start, or keep its part."
                .formatted(stations.name(start), choice));
      }
    }
    draft.fleet().forEach(vehicle -> checkInside(vehicle, part, choice));
    List<String> stabling = draft.stabling().stream().filter(id -> !isOutside(id, part)).toList();
    int lostStabling = draft.stabling().size() - stabling.size();
    // An empty list would mean that a vehicle may spend the night anywhere.
    if (stabling.isEmpty() && lostStabling > 0 && draft.range().isPresent()) {
      throw PcarpException.badInput(
          "No stabling station is in the part that --part %s keeps. Name one there with --stabling, or keep another part."
              .formatted(choice));
    }
    List<Edge> kept = requireNonNull(parts.get(part));
    List<Edge> lost = draft.edges().stream().filter(edge -> isOutside(edge.from(), part)).toList();
    notices.accept(
        "--part keeps %s of cost %s, and leaves out %s with %s of cost %s%s."
            .formatted(
                Words.count(kept.size(), "edge"),
                Words.cost(cost(kept)),
                Words.count(parts.size() - 1, "other part"),
                Words.count(lost.size(), "edge"),
                Words.cost(cost(lost)),
                lostStabling == 0 ? "" : " and " + Words.count(lostStabling, "stabling station")));
    keepDays();
    draft.baseline(baselineOn(kept, choice)).edges(kept).dropStrayTurns().stabling(stabling);
  }

  private void checkInside(Vehicle vehicle, int part, String choice) {
    Optional<String> outside =
        Stream.of(vehicle.start(), vehicle.end(), vehicle.home().map(Vehicle.Home::station))
            .flatMap(Optional::stream)
            .filter(station -> isOutside(station, part))
            .findFirst();
    if (outside.isPresent()) {
      throw PcarpException.badInput(
          "The station \"%s\" of %s is not in the part that --part %s keeps. Give the vehicle another, or keep its part."
              .formatted(stations.name(outside.get()), vehicle.name(), choice));
    }
  }

  /** Days off and next inspections were counted in the longest period of the whole network. */
  private void keepDays() {
    if (!draft.daysOff().isEmpty()
        || draft.fleet().stream().anyMatch(vehicle -> !vehicle.daysOff().isEmpty())
        || draft.edges().stream().anyMatch(edge -> edge.next() > 1)) {
      draft.days(Horizon.of(draft, InstanceOptions.none()).days());
    }
  }

  /** The baseline by the indices that edges and stations have in the part. */
  private List<Route> baselineOn(List<Edge> kept, String choice) {
    if (draft.baseline().isEmpty()) {
      return List.of();
    }
    Instance part =
        Instance.named("").days(Limits.maxDays()).vehicles(1).range(1).edges(kept).build();
    List<Edge> edges = draft.edges();
    List<String> ids = List.copyOf(stations.ids());
    List<Route> routes = new ArrayList<>();
    for (Route route : draft.baseline()) {
      List<Shift> shifts = new ArrayList<>();
      for (Shift shift : route.shifts()) {
        Shift.Builder crossings = Shift.builder();
        for (int at = 0; at < shift.crossings(); at++) {
          Edge edge = edges.get(shift.edge(at));
          OptionalInt index = part.edgeIndex(edge.id());
          if (index.isEmpty()) {
            throw PcarpException.badInput(
                "The baseline crosses %s, which is not in the part that --part %s keeps. Leave --part out."
                    .formatted(edge.label(), choice));
          }
          crossings.cross(index.getAsInt(), shift.inspects(at));
        }
        shifts.add(crossings.build());
      }
      routes.add(Route.ofShifts(part.nodeIndex(ids.get(route.start())).orElse(0), shifts));
    }
    return routes;
  }

  /** The part with the most edges, and of those the one that costs most. */
  private int largest() {
    Comparator<List<Edge>> size =
        Comparator.<List<Edge>>comparingInt(List::size).thenComparingDouble(NetworkParts::cost);
    return parts.entrySet().stream().max(Map.Entry.comparingByValue(size)).orElseThrow().getKey();
  }

  private boolean isOutside(String station, int part) {
    return nodes.containsKey(station) && partOf(station) != part;
  }

  private int partOf(String station) {
    return connected.find(requireNonNull(nodes.get(station)));
  }

  private static double cost(List<Edge> edges) {
    return edges.stream().mapToDouble(Edge::cost).sum();
  }
}
