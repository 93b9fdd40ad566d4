package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Station;

/** Finds the station that a user means. Outputs show names, so users type those as well as ids. */
public final class StationLookup {
  private final Set<String> ids = new LinkedHashSet<>();
  private final Map<String, String> nameOfId = new HashMap<>();
  private final Map<String, List<String>> idsOfName = new LinkedHashMap<>();

  public StationLookup(InstanceBuilder draft) {
    for (Edge edge : draft.edges()) {
      ids.add(edge.from());
      ids.add(edge.to());
    }
    for (Station station : draft.stations()) {
      if (ids.contains(station.id()) && station.name().isPresent()) {
        String name = station.name().get();
        nameOfId.put(station.id(), name);
        idsOfName.computeIfAbsent(name, key -> new ArrayList<>()).add(station.id());
      }
    }
  }

  /** The ids of all stations at which an edge ends. */
  public Set<String> ids() {
    return ids;
  }

  public List<String> ids(String what, List<String> typed) {
    return typed.stream().map(station -> id(what, station, "")).toList();
  }

  /** The id of a station that is given by id, by name, or as {@code Name (id)}. */
  public String id(String what, String typed, String advice) {
    if (ids.contains(typed)) {
      return typed;
    }
    List<String> namesakes = idsOfName.getOrDefault(typed, List.of());
    if (namesakes.size() > 1) {
      throw PcarpException.badInput(
          "The %s \"%s\" is the name of %d stations. Give the id of one: %s."
              .formatted(
                  what,
                  typed,
                  namesakes.size(),
                  namesakes.stream().limit(8).collect(Collectors.joining(", "))));
    }
    return namesakes.stream()
        .findFirst()
        .or(() -> ids.stream().filter(id -> typed.equals(name(id) + " (" + id + ")")).findFirst())
        .orElseThrow(
            () ->
                PcarpException.unknown(
                    what,
                    typed,
                    Stream.concat(idsOfName.keySet().stream(), ids.stream()).toList(),
                    advice));
  }

  public String name(String id) {
    return nameOfId.getOrDefault(id, id);
  }
}
