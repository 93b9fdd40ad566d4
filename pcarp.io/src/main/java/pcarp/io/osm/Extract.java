package pcarp.io.osm;

import static pcarp.io.geojson.RailwayTags.RAILWAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.carplib.CarplibReader;
import pcarp.io.geojson.Layer;
import pcarp.io.geojson.RailwayTags;
import pcarp.io.table.grid.TableCell;
import pcarp.lib.text.Words;

/**
 * The railway in an extract. The file is read twice, for the ways with rails and then for their
 * nodes, so that nothing else is ever kept.
 */
final class Extract {
  /** Goes through a file once, and offers each way or node. */
  @FunctionalInterface
  interface Pass {
    void over(Extract extract) throws IOException;
  }

  /** {@code drawn} has the nodes' places where the way itself gives them. */
  private record Way(Map<String, TableCell> tags, long[] nodes, List<@Nullable GeoPoint> drawn) {}

  private final Source source;
  private final Layer layer;
  private final Set<String> askedFor;
  private final Map<Long, Way> ways = new LinkedHashMap<>();
  private final Map<Long, GeoPoint> positions = new HashMap<>();
  private long[] wanted = {};
  private long points;
  private boolean firstPass = true;

  private Extract(Path file, InstanceOptions options) {
    source = new Source(Source.of(file).name(), "way");
    layer = new Layer(source);
    askedFor =
        Stream.of(
                options.where().keySet(),
                options.inspectWhere().keySet(),
                options.columns().values())
            .flatMap(keys -> keys.stream())
            .collect(Collectors.toSet());
  }

  static InstanceBuilder read(
      Path file, Pass pass, InstanceOptions options, Consumer<String> notices) throws IOException {
    CarplibReader.refuseCapacitated(file, options);
    if (Files.size(file) > FileLimits.EXTRACT_MEGABYTES * 1_000_000L) {
      throw FileLimits.tooLarge(Source.of(file), FileLimits.EXTRACT_MEGABYTES, "");
    }
    return new Extract(file, options).layer(pass, notices).track(file, options, notices);
  }

  private Layer layer(Pass pass, Consumer<String> notices) throws IOException {
    pass.over(this);
    if (ways.isEmpty()) {
      throw source.error(
          "no way has a tag such as railway=rail, so there is no track. Is it the right extract? Overpass leaves the tags out after \"out skel\".");
    }
    wanted =
        ways.values().stream().flatMapToLong(way -> Arrays.stream(way.nodes)).sorted().toArray();
    firstPass = false;
    pass.over(this);
    List<String> clipped = new ArrayList<>();
    boolean any = false;
    for (Map.Entry<Long, Way> way : ways.entrySet()) {
      List<List<GeoPoint>> lines = lines(way.getValue());
      if (lines.stream().mapToInt(List::size).sum() < way.getValue().nodes.length) {
        clipped.add(String.valueOf(way.getKey()));
      }
      if (!lines.isEmpty()) {
        layer.addLines(way.getKey(), way.getValue().tags, lines);
        any = true;
      }
    }
    if (!any) {
      throw source.error(
          "the ways come without their nodes, so the track has no place. In Overpass, end the query with \"(._;>;); out;\".");
    }
    if (!clipped.isEmpty()) {
      notices.accept(
          "%s: the extract lacks nodes of %s, so the track breaks off there: way %s."
              .formatted(
                  source.name(), Words.count(clipped.size(), "way"), Source.some(clipped, 3)));
    }
    return layer;
  }

  /** A way breaks off where it leaves the extract. */
  private List<List<GeoPoint>> lines(Way way) {
    List<List<GeoPoint>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    for (int at = 0; at < Math.max(way.nodes.length, way.drawn.size()); at++) {
      GeoPoint position = at < way.drawn.size() ? way.drawn.get(at) : null;
      if (position == null && at < way.nodes.length) {
        position = positions.get(way.nodes[at]);
      }
      if (position == null) {
        lines.add(new ArrayList<>());
      } else {
        lines.get(lines.size() - 1).add(position);
      }
    }
    lines.removeIf(line -> line.size() < 2);
    return lines;
  }

  /** Whether this is the first pass. In the second, only nodes are wanted. */
  boolean wantsWays() {
    return firstPass;
  }

  void way(long id, Map<String, String> tags, long[] nodes, List<@Nullable GeoPoint> drawn) {
    if (wantsWays()
        && RailwayTags.hasRails(tags.getOrDefault(RAILWAY, ""))
        && !"yes".equals(tags.get("area"))) {
      points += Math.max(1, Math.max(nodes.length, drawn.size()));
      FileLimits.checkPoints(points, source, id);
      Map<String, TableCell> cells = cells(tags);
      cells.put("@id", TableCell.of("way/" + id));
      ways.put(id, new Way(cells, nodes, drawn));
    }
  }

  void node(long id, Map<String, String> tags, @Nullable GeoPoint position) {
    if (firstPass || position == null) {
      return;
    }
    if (Arrays.binarySearch(wanted, id) >= 0) {
      positions.put(id, position);
    }
    if (RailwayTags.isLandmark(tags.getOrDefault(RAILWAY, ""))) {
      layer.addPoints(id, cells(tags), List.of(position));
    }
  }

  /** There is no end to the keys with a colon, so of those only the useful ones are kept. */
  private Map<String, TableCell> cells(Map<String, String> tags) {
    Map<String, TableCell> cells = new LinkedHashMap<>();
    tags.forEach(
        (key, value) -> {
          if (!key.contains(":") || key.startsWith("maxspeed:") || askedFor.contains(key)) {
            cells.put(key, TableCell.of(value));
          }
        });
    return cells;
  }

  /** Null for what is no place on the globe. */
  static @Nullable GeoPoint position(double longitude, double latitude) {
    return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90
        ? new GeoPoint(longitude, latitude)
        : null;
  }
}
