package pcarp.io.table.station;

import static pcarp.io.Source.quote;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.io.FileLimits;
import pcarp.io.Folding;
import pcarp.io.Source;

/** Stations by id and by name. */
public final class StationList {
  private final Source source;
  private final Map<String, ListedStation> byId = new LinkedHashMap<>();
  private @Nullable Map<String, List<ListedStation>> byName;
  private long characters;

  public StationList(Source source) {
    this.source = source;
  }

  /**
   * Adds a row. Rows with one id are one station, and the first to say a thing holds.
   *
   * @param contradiction takes the sentence that tells of a row which differs from an earlier one
   */
  public void add(ListedStation row, Consumer<String> contradiction) {
    ListedStation earlier = byId.get(row.id());
    byName = null;
    if (earlier != null) {
      row.differenceFrom(earlier)
          .ifPresent(
              difference ->
                  contradiction.accept(
                      "%s: the station %s has %s than on %s %d."
                          .formatted(
                              source.place(row.line()),
                              quote(row.id()),
                              difference,
                              source.unit(),
                              earlier.line())));
      byId.put(row.id(), earlier.filledFrom(row));
      return;
    }
    if (byId.size() == FileLimits.STATIONS) {
      throw source.overLimit(
          row.line(),
          "there are",
          FileLimits.STATIONS,
          "station",
          "Remove those that are not on the network.");
    }
    String name = row.station().name().orElse("");
    FileLimits.checkName(row.id(), source, row.line());
    FileLimits.checkName(name, source, row.line());
    characters += row.id().length() + name.length();
    FileLimits.checkCharacters(characters, source, row.line());
    byId.put(row.id(), row);
  }

  /** Lays a station over any with the same id. */
  public void overlay(ListedStation station) {
    byName = null;
    byId.merge(station.id(), station, (earlier, later) -> later.filledFrom(earlier));
  }

  public Collection<ListedStation> all() {
    return byId.values();
  }

  public Optional<ListedStation> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The station with this id, or else those with this name. */
  public List<ListedStation> called(String text) {
    ListedStation station = byId.get(text);
    if (station != null) {
      return List.of(station);
    }
    if (byName == null) {
      byName =
          all().stream()
              .filter(each -> each.station().name().isPresent())
              .collect(Collectors.groupingBy(each -> each.station().name().orElseThrow()));
    }
    return byName.getOrDefault(text, List.of());
  }

  /** The id of the one station that is so called; otherwise the text itself. */
  public String idOf(String text) {
    List<ListedStation> found = called(text);
    return found.size() == 1 ? found.get(0).id() : text;
  }

  /** Whether two ids are of stations that their names or their places tell apart. */
  public boolean areApart(String one, String other) {
    ListedStation first = byId.get(one);
    ListedStation second = byId.get(other);
    return first != null
        && second != null
        && !(first.station().position().equals(second.station().position())
            && Folding.withoutPunctuation(nameOf(one))
                .equals(Folding.withoutPunctuation(nameOf(other))));
  }

  /** What messages call the station with this id. */
  public String nameOf(String id) {
    return withId(id).flatMap(listed -> listed.station().name()).orElse(id);
  }

  /** Gives a draft these stations, and their stabling if any row speaks of it. */
  public void addTo(InstanceBuilder draft) {
    all().forEach(listed -> draft.station(listed.station()));
    if (all().stream().anyMatch(listed -> listed.stabling().orElse(false))) {
      Set<String> ends = ends(draft.edges());
      draft.stabling(
          all().stream()
              .filter(listed -> listed.stabling().orElse(false))
              .map(ListedStation::id)
              .filter(ends::contains)
              .toList());
    }
  }

  /** The stations of these edges, in order. */
  public static Set<String> ends(List<Edge> edges) {
    return edges.stream()
        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
