package pcarp.io.json.instance;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Station;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.table.station.StationList;
import pcarp.lib.text.Words;

/** The stations of a JSON instance, as they come in. */
final class StationFields {
  private final JsonInput in;
  private final KnownFields known;
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final Map<String, JsonInput.Field> fields = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Double> degrees = new HashMap<>();
  private boolean mayReverse;
  private long characters;

  StationFields(JsonInput in, KnownFields known, int version) {
    this.in = in;
    this.known = known;
    Stream.of("id", "name").forEach(name -> fields.put(name, key -> texts.put(key, in.name(key))));
    // Other programs shorten these, and ignoring them would lose the map.
    Stream.of("latitude", "lat")
        .forEach(name -> fields.put(name, key -> degrees.put("latitude", in.number(key))));
    Stream.of("longitude", "lon", "lng")
        .forEach(name -> fields.put(name, key -> degrees.put("longitude", in.number(key))));
    if (version >= 3) {
      fields.put("mayReverse", key -> mayReverse = in.truth(key));
    }
  }

  /** Reads the station under the cursor. */
  void read() throws IOException {
    long line = in.line();
    texts.clear();
    degrees.clear();
    mayReverse = true;
    known.visit(in, "a station", fields);
    characters += texts.values().stream().mapToInt(String::length).sum();
    FileLimits.checkCharacters(characters, in.source, line);
    Station station = in.source.at(line, this::station);
    Station earlier = stations.putIfAbsent(station.id(), station);
    if (earlier != null && !earlier.equals(station)) {
      throw in.source.error(
          line,
          "the station " + quote(station.id()) + " is listed twice, and differently. Remove one.");
    }
  }

  private Station station() {
    Station station =
        new Station(
            texts.getOrDefault("id", ""),
            Optional.ofNullable(texts.get("name")),
            Optional.empty(),
            mayReverse);
    Double latitude = degrees.get("latitude");
    Double longitude = degrees.get("longitude");
    if (degrees.size() == 1) {
      throw PcarpException.badInput(
          "the station %s has no \"%s\". Give both coordinates, or neither."
              .formatted(quote(station.id()), latitude == null ? "latitude" : "longitude"));
    }
    return latitude == null || longitude == null
        ? station
        : station.withPosition(new GeoPoint(longitude, latitude));
  }

  boolean listsBoth(String one, String other) {
    return stations.containsKey(one) && stations.containsKey(other);
  }

  /** Gives the stations to a draft that has its edges. */
  void addTo(InstanceBuilder draft, Consumer<String> notices) {
    if (stations.isEmpty()) {
      return;
    }
    stations.values().forEach(draft::station);
    Set<String> unused = new LinkedHashSet<>(stations.keySet());
    unused.removeAll(StationList.ends(draft.edges()));
    if (!unused.isEmpty()) {
      notices.accept(
          "%s: ignored %s at which no edge ends: %s. Edges refer to stations by id."
              .formatted(
                  in.source.name(),
                  Words.count(unused.size(), "station"),
                  Source.some(unused.stream().map(Source::quote).toList(), 3)));
    }
  }
}
