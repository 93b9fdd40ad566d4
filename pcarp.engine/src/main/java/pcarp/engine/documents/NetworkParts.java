package pcarp.engine.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Cuts a draft down to one part that can be driven round, as {@code --part} asks. */
final class NetworkParts {
  private final InstanceBuilder draft;
  private final StationLookup stations;
  private final Set<String> inside = new HashSet<>();

  NetworkParts(InstanceBuilder draft, StationLookup stations) {
    this.draft = draft;
    this.stations = stations;
  }

  void keep(String choice, Consumer<String> notices) {
    if (draft.edges().isEmpty()) {
      return;
    }
    List<List<Edge>> parts = DrivableParts.of(draft);
    List<Edge> kept = chosen(parts, choice);
    if (kept.size() == draft.edges().size()) {
      notices.accept("the network is in one part, so --part leaves nothing out.");
      return;
    }
    kept.forEach(edge -> Collections.addAll(inside, edge.from(), edge.to()));
    for (String start : draft.starts()) {
      if (isOutside(start)) {
        throw PcarpException.badInput(
            "The start station \"%s\" is not in the part that --part %s keeps. Give another with --start, or keep its part."
                .formatted(stations.name(start), choice));
      }
    }
    draft.fleet().forEach(vehicle -> checkInside(vehicle, choice));
    List<String> stabling = draft.stabling().stream().filter(id -> !isOutside(id)).toList();
    int lostStabling = draft.stabling().size() - stabling.size();
    // An empty list would mean that a vehicle may spend the night anywhere.
    if (stabling.isEmpty() && lostStabling > 0 && draft.range().isPresent()) {
      throw PcarpException.badInput(
              "No stabling station is in the part that --part %s keeps. Name one there with --stabling, or keep another part."
                  .formatted(choice))
          .withChoices(Choices.STABLING);
    }
    List<Edge> lost = without(draft.edges(), List.of(kept));
    int stranded = without(draft.edges(), parts).size();
    notices.accept(
        "--part keeps %s of cost %s, and leaves out %s%s of cost %s%s.%s"
            .formatted(
                Words.count(kept.size(), "edge"),
                Words.cost(cost(kept)),
                parts.size() == 1 ? "" : Words.count(parts.size() - 1, "other part") + " with ",
                Words.count(lost.size(), "edge"),
                Words.cost(cost(lost)),
                lostStabling == 0 ? "" : " and " + Words.count(lostStabling, "stabling station"),
                stranded == 0
                    ? ""
                    : " No drive leads back to " + Words.cost(stranded) + " of those edges."));
    keepDays();
    draft.baseline(baselineOn(kept, choice)).edges(kept).dropStrayTurns().stabling(stabling);
  }

  private void checkInside(Vehicle vehicle, String choice) {
    Optional<String> outside =
        Stream.of(vehicle.start(), vehicle.end(), vehicle.home().map(Vehicle.Home::station))
            .flatMap(Optional::stream)
            .filter(station -> isOutside(station))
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
        || draft.edges().stream()
            .flatMap(edge -> edge.dues().stream())
            .anyMatch(due -> due.next() > 1)) {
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
          crossings.copy(shift, at, index.getAsInt());
        }
        shifts.add(crossings.build());
      }
      routes.add(Route.ofShifts(part.nodeIndex(ids.get(route.start())).orElse(0), shifts));
    }
    return routes;
  }

  /** Of all parts, or those with a station, the one that costs most, and then has most edges. */
  private List<Edge> chosen(List<List<Edge>> parts, String choice) {
    Optional<String> station =
        Optional.of(choice)
            .filter(text -> !text.equalsIgnoreCase("largest"))
            .map(text -> stations.id("station", text, "--part takes largest, or a station."));
    Predicate<Edge> isThere =
        edge -> station.map(id -> edge.from().equals(id) || edge.to().equals(id)).orElse(true);
    return parts.stream()
        .filter(part -> part.stream().anyMatch(isThere))
        .max(Comparator.comparingDouble(NetworkParts::cost).thenComparingInt(List::size))
        .orElseThrow(
            () ->
                PcarpException.badInput(
                    "--part %s finds no track that can be driven round: one-way track or the turns allow no way back. Check those, or keep another part."
                        .formatted(choice)));
  }

  private static List<Edge> without(List<Edge> edges, List<List<Edge>> parts) {
    Set<String> ids =
        parts.stream().flatMap(List::stream).map(Edge::id).collect(Collectors.toSet());
    return edges.stream().filter(edge -> !ids.contains(edge.id())).toList();
  }

  private boolean isOutside(String station) {
    return stations.ids().contains(station) && !inside.contains(station);
  }

  private static double cost(List<Edge> edges) {
    return edges.stream().mapToDouble(Edge::cost).sum();
  }
}
