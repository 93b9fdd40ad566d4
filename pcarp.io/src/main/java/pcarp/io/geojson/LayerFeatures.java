package pcarp.io.geojson;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.table.grid.TableCell;
import pcarp.lib.text.Words;

/** The lines and points of a GeoJSON file, as they come in. Features are numbered from 1. */
final class LayerFeatures {
  private static final Pattern DEGREES = Pattern.compile("(?i).*(crs:?84|4326|4258|4979)");
  private static final Pattern WHOLE = Pattern.compile("\\.0+$");
  private static final String REPROJECT =
      " Save the layer in WGS 84, as with ogr2ogr -t_srs EPSG:4326 new.geojson old.geojson.";

  /** A feature's geometry, of which it may have several. */
  private static final class Shapes {
    final List<List<GeoPoint>> lines = new ArrayList<>();
    final List<GeoPoint> points = new ArrayList<>();
  }

  /** What one JSON object says. Its members may come in any order, so it is judged at its end. */
  private static final class Members {
    final Map<String, TableCell> properties = new LinkedHashMap<>();
    final List<List<GeoPoint>> runs = new ArrayList<>();
    String type = "";
    TableCell id = TableCell.of("");
    int depth;
    boolean collection;
  }

  /** Counts its places in features, since a layer is often one long line of text. */
  final Source source;

  final PropertyGrid lineProperties;
  final PropertyGrid pointProperties;

  /** For each row of {@link #lineProperties}, its lines. */
  final List<List<List<GeoPoint>>> lines = new ArrayList<>();

  /** For each row of {@link #pointProperties}, its points. */
  final List<List<GeoPoint>> points = new ArrayList<>();

  /** The numbers of the features that are neither. */
  final List<String> others = new ArrayList<>();

  private final JsonInput in;
  private int features;
  private long positions;
  private long values;

  private LayerFeatures(JsonInput in) {
    this.in = in;
    source = new Source(in.source.name(), "feature");
    lineProperties = new PropertyGrid(source);
    pointProperties = new PropertyGrid(source);
  }

  static LayerFeatures read(JsonInput in) throws IOException {
    LayerFeatures layer = new LayerFeatures(in);
    layer.feature("the file");
    if (layer.lines.isEmpty()) {
      throw layer.source.error(
          "there is no LineString or MultiLineString, so there is no track. Is it the right layer?");
    }
    return layer;
  }

  /** Drops the features. The names of their properties stay. */
  void clear() {
    lines.clear();
    points.clear();
    lineProperties.clearRows();
    pointProperties.clearRows();
  }

  /** A feature, a collection of them, or a geometry on its own. */
  private void feature(String what) throws IOException {
    Shapes shapes = new Shapes();
    Members members = object(what, shapes);
    if (members.collection) {
      return;
    }
    if (++features > FileLimits.ROWS) {
      throw source.overLimit(
          features, "the layer has", FileLimits.ROWS, "feature", "Remove what is not track.");
    }
    if (isShiftOfAPlan(members.properties)) {
      return;
    }
    if (!shapes.lines.isEmpty()) {
      if (!members.id.isEmpty()
          && members.properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
        members.properties.put("id", members.id);
      }
      lineProperties.add(features, members.properties);
      lines.add(shapes.lines);
    } else if (!shapes.points.isEmpty()) {
      pointProperties.add(features, members.properties);
      points.add(shapes.points);
    } else {
      others.add(String.valueOf(features));
    }
  }

  /** A plan's layer draws each shift over the track, which would read as further track. */
  private static boolean isShiftOfAPlan(Map<String, TableCell> properties) {
    return properties.containsKey("itinerary")
        && properties.getOrDefault("kind", TableCell.of("")).text().equals("shift");
  }

  private Members object(String what, Shapes shapes) throws IOException {
    Members members = new Members();
    in.object(
        what,
        name -> {
          switch (name) {
            case "type" -> members.type = in.text(name);
            case "id" -> members.id = cell();
            case "features" -> {
              members.collection = true;
              in.list(name, Integer.MAX_VALUE, () -> feature("a feature"));
            }
            case "geometry" -> object("a geometry", shapes);
            case "geometries" ->
                in.list(name, FileLimits.POINTS, () -> object("a geometry", shapes));
            case "coordinates" -> members.depth = coordinates(members.runs, null);
            case "properties" -> properties(members.properties);
            case "crs" -> checkDegrees();
            default -> in.skip();
          }
        });
    addShape(members, shapes);
    return members;
  }

  private void addShape(Members members, Shapes shapes) {
    String type = members.type.toLowerCase(Locale.ROOT);
    int depth =
        switch (type) {
          case "point" -> 1;
          case "linestring", "multipoint" -> 2;
          case "multilinestring" -> 3;
          default -> 0;
        };
    if (members.runs.isEmpty() || type.endsWith("polygon")) {
      return;
    }
    if (members.depth != depth) {
      throw source.error(
          features + 1,
          depth == 0
              ? "the type of geometry is "
                  + quote(members.type)
                  + ". It must be one such as LineString or Point."
              : "the coordinates are not nested as those of a "
                  + members.type
                  + " are. Check their brackets.");
    }
    for (List<GeoPoint> run : members.runs) {
      if (type.endsWith("point")) {
        shapes.points.addAll(run);
      } else if (run.size() < 2) {
        throw source.error(features + 1, "a line has one point. It needs two or more.");
      } else {
        shapes.lines.add(run);
      }
    }
  }

  /**
   * Reads nested lists into runs of positions, and returns how deep they go.
   *
   * @param run the run of the list around this one, if there is such a list
   */
  private int coordinates(List<List<GeoPoint>> runs, @Nullable List<GeoPoint> run)
      throws IOException {
    List<Double> numbers = new ArrayList<>(2);
    List<GeoPoint> own = new ArrayList<>();
    int[] depth = {0};
    in.list(
        "coordinates",
        FileLimits.POINTS,
        () -> {
          if (in.isList()) {
            depth[0] = Math.max(depth[0], coordinates(runs, own));
          } else {
            numbers.add(in.number("coordinates"));
          }
        });
    if (!own.isEmpty()) {
      runs.add(own);
    }
    if (numbers.isEmpty()) {
      return depth[0] + 1;
    }
    if (numbers.size() < 2 || numbers.size() > 4 || depth[0] > 0) {
      throw source.error(
          features + 1, "a point is not [longitude, latitude]. Check its brackets and commas.");
    }
    FileLimits.checkPoints(++positions, source, features + 1);
    GeoPoint position = position(numbers.get(0), numbers.get(1));
    if (run == null) {
      runs.add(List.of(position));
    } else {
      run.add(position);
    }
    return 1;
  }

  private GeoPoint position(double longitude, double latitude) {
    if (Math.abs(longitude) > 180 || Math.abs(latitude) > 90) {
      throw source.error(
          features + 1,
          "[%s, %s] is no longitude and latitude in degrees.%s"
              .formatted(Words.exact(longitude), Words.exact(latitude), REPROJECT));
    }
    return new GeoPoint(longitude, latitude);
  }

  /** Before RFC 7946, a layer could name any system of coordinates. */
  private void checkDegrees() throws IOException {
    in.object(
        "\"crs\"",
        name -> {
          if (name.equals("properties")) {
            checkDegrees();
          } else if (name.equals("name") && !DEGREES.matcher(in.text(name)).matches()) {
            throw source.error("the coordinates are in " + quote(in.text(name)) + "." + REPROJECT);
          } else {
            in.skip();
          }
        });
  }

  private void properties(Map<String, TableCell> properties) throws IOException {
    if (in.isList()) {
      in.skip(); // PHP writes an empty object as []
      return;
    }
    in.object("\"properties\"", name -> properties.put(name, cell()));
    values += properties.size();
    if (values > FileLimits.PROPERTIES) {
      throw source.overLimit(
          features + 1,
          "the properties have",
          FileLimits.PROPERTIES,
          "value",
          "Remove those that are not needed.");
    }
  }

  /** A list, such as of closed days, is one cell with commas between its items. */
  private TableCell cell() throws IOException {
    if (in.isObject()) {
      in.skip();
      return TableCell.of("{...}");
    }
    if (in.isList()) {
      StringJoiner items = new StringJoiner(", ");
      in.list("a property", FileLimits.ROW_LENGTH, () -> items.add(cell().text()));
      return TableCell.of(items.toString());
    }
    String text = in.literal();
    if (!in.isNumber()) {
      return TableCell.of(text);
    }
    boolean finite = Double.isFinite(Double.parseDouble(text));
    return new TableCell(
        WHOLE.matcher(text).replaceFirst(""), finite ? TableCell.Kind.NUMBER : TableCell.Kind.TEXT);
  }
}
