package pcarp.io.geojson;

import static pcarp.io.Source.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.GeoPoint;
import pcarp.io.Source;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.text.Words;

/**
 * Names the ends of lines by their properties from and to. In some layers those give the termini of
 * a whole route instead, so they are used only where they agree with the drawing throughout.
 */
final class NamedEnds {
  /** How far apart two ends may be drawn and still be one station. */
  private static final double SAME_STATION_KM = 1;

  private record NamedEnd(String name, LayerVertices.Vertex vertex, long feature) {}

  private final LayerVertices vertices;
  private final List<NamedEnd> ends = new ArrayList<>();

  NamedEnds(LayerVertices vertices) {
    this.vertices = vertices;
  }

  void add(String name, LayerVertices.Vertex vertex, long feature) {
    if (!name.isEmpty()) {
      ends.add(new NamedEnd(name, vertex, feature));
    }
  }

  void apply(Source source, Consumer<String> notices) {
    Optional<String> disagreement = disagreement(source);
    if (disagreement.isPresent()) {
      notices.accept(
          disagreement.get()
              + " So from and to are ignored, and lines meet where they share a vertex.");
      return;
    }
    // A point's station comes first, so that every end of that name joins it.
    Map<String, String> idOfName = new HashMap<>();
    for (NamedEnd end : ends) {
      if (end.vertex().station != null) {
        idOfName.putIfAbsent(end.name(), end.vertex().station);
      }
    }
    int joined = 0;
    for (NamedEnd end : ends) {
      if (end.vertex().station != null) {
        continue;
      }
      String id = idOfName.getOrDefault(end.name(), end.name());
      if (vertices.stations.withId(id).isPresent()) {
        end.vertex().station = id;
        joined++;
      } else {
        vertices.place(end.vertex(), id, "", Optional.empty(), end.feature());
      }
    }
    if (joined > 0) {
      notices.accept(
          "%s: joined %s to a station that is drawn nearby, because from or to names it."
              .formatted(source.name(), Words.count(joined, "loose end")));
    }
  }

  private Optional<String> disagreement(Source source) {
    Map<String, GeoPoint> places = new HashMap<>();
    vertices
        .stations
        .all()
        .forEach(listed -> places.put(listed.id(), listed.station().position().orElseThrow()));
    Map<LayerVertices.Vertex, String> names = new HashMap<>();
    for (NamedEnd end : ends) {
      GeoPoint here = end.vertex().position;
      double apart = GreatCircle.kilometres(here, places.computeIfAbsent(end.name(), name -> here));
      String other = names.computeIfAbsent(end.vertex(), vertex -> end.name());
      if (apart > SAME_STATION_KM) {
        return Optional.of(
            "%s: %s is %s km from where another feature has it."
                .formatted(source.place(end.feature()), quote(end.name()), Words.cost(apart)));
      }
      if (!other.equals(end.name())) {
        return Optional.of(
            "%s: %s is on the vertex that another line calls %s."
                .formatted(source.place(end.feature()), quote(end.name()), quote(other)));
      }
    }
    return Optional.empty();
  }
}
