package pcarp.io.geojson;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.api.Station;
import pcarp.io.Source;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationList;

/** The vertices of a layer's lines: where lines meet, and which station stands there. */
final class LayerVertices {
  /** Vertices are one where they agree to seven decimals, which is about a centimetre. */
  private static final double STEPS_A_DEGREE = 1e7;

  static final class Vertex {
    final GeoPoint position;
    int visits;
    @Nullable String station;

    Vertex(GeoPoint position) {
      this.position = position;
    }
  }

  final StationList stations;

  private final Map<Long, Vertex> vertices = new HashMap<>();

  LayerVertices(Source source) {
    stations = new StationList(source);
  }

  /** Adds a line, and returns its vertices without those that only repeat the one before. */
  List<Vertex> add(List<GeoPoint> line) {
    return visit(line.stream().map(this::vertex).toList());
  }

  Vertex vertex(GeoPoint position) {
    return vertices.computeIfAbsent(key(position), key -> new Vertex(position));
  }

  private static List<Vertex> visit(List<Vertex> line) {
    List<Vertex> path = new ArrayList<>(line.size());
    for (Vertex vertex : line) {
      if (path.isEmpty() || !vertex.equals(path.get(path.size() - 1))) {
        path.add(vertex);
      }
    }
    if (path.size() > 1) {
      path.forEach(vertex -> vertex.visits++);
    }
    return path;
  }

  /** Moves the vertices of all lines. A point at an old place then finds the new vertex. */
  void redraw(List<List<Vertex>> lines, UnaryOperator<Vertex> move) {
    vertices.values().forEach(vertex -> vertex.visits = 0);
    vertices.replaceAll((key, vertex) -> move.apply(vertex));
    for (List<Vertex> line : lines) {
      List<Vertex> path = visit(line.stream().map(move).toList());
      line.clear();
      line.addAll(path);
    }
  }

  /** Drops the vertices. The stations stay. */
  void clear() {
    vertices.clear();
  }

  Optional<Vertex> at(GeoPoint position) {
    return Optional.ofNullable(vertices.get(key(position))).filter(vertex -> vertex.visits > 0);
  }

  /** The odd factor keeps keys apart, and spreads the hashes of points along a diagonal. */
  private static long key(GeoPoint position) {
    // 180° west is 180° east.
    long east =
        Math.floorMod(
            Math.round(position.longitude() * STEPS_A_DEGREE), Math.round(360 * STEPS_A_DEGREE));
    long north = Math.round(position.latitude() * STEPS_A_DEGREE);
    return ((east << 32) + north) * 0x9E3779B97F4A7C15L;
  }

  /** Cuts a line at each station, and wherever another line or the line itself meets it. */
  static List<List<Vertex>> cut(List<Vertex> line) {
    List<List<Vertex>> pieces = new ArrayList<>();
    int start = 0;
    for (int at = 1; at < line.size(); at++) {
      if (at == line.size() - 1 || line.get(at).visits > 1 || line.get(at).station != null) {
        pieces.add(line.subList(start, at + 1));
        start = at;
      }
    }
    return pieces;
  }

  /** Puts a station on a vertex. Without an id, or with one that is taken, its place is its id. */
  String place(Vertex vertex, String id, String name, Optional<Boolean> stabling, long feature) {
    String free = id;
    for (int decimals = 5; free.isEmpty() || stations.withId(free).isPresent(); decimals += 2) {
      free = coordinates(vertex.position, decimals);
    }
    stations.add(
        new ListedStation(
            new Station(free, Optional.of(name), Optional.of(vertex.position)), stabling, feature),
        contradiction -> {});
    vertex.station = free;
    return free;
  }

  /** The station at the end of a piece, which is made now if the layer has not named it. */
  String station(Vertex vertex, Function<GeoPoint, String> name, long feature) {
    return vertex.station == null
        ? place(vertex, "", name.apply(vertex.position), Optional.empty(), feature)
        : vertex.station;
  }

  static String coordinates(GeoPoint position, int decimals) {
    return degrees(position.latitude(), decimals)
        + (position.latitude() < 0 ? "S " : "N ")
        + degrees(position.longitude(), decimals)
        + (position.longitude() < 0 ? "W" : "E");
  }

  private static String degrees(double value, int decimals) {
    return BigDecimal.valueOf(Math.abs(value))
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString();
  }
}
