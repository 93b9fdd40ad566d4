package pcarp.io.geojson;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.api.PcarpException;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.table.grid.TableCell;
import pcarp.lib.text.Words;

/** Reads the features of a GeoJSON file into a layer. They are numbered from 1. */
final class LayerFeatures {
  /** EPSG numbers the systems in degrees from 4000. Those from 4800 do not start at Greenwich. */
  private static final Pattern DEGREES =
      Pattern.compile("(?i).*(crs:?(84|83)|\\D(4[0-79]\\d\\d|6318|6668|7844))");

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
  private final Source source;

  private final Layer layer;
  private final JsonInput in;
  private int features;
  private long positions;

  /** What is wrong with the geometry of the feature that is being read. */
  private @Nullable String fault;

  private @Nullable PcarpException firstFault;
  private int faulty;

  private LayerFeatures(JsonInput in) {
    this.in = in;
    source = new Source(in.source.name(), "feature");
    layer = new Layer(source);
  }

  /** A few bad features are left out. Where they outnumber the lines, the fault is the file's. */
  static Layer read(JsonInput in, Consumer<String> notices) throws IOException {
    LayerFeatures read = new LayerFeatures(in);
    read.feature("the file");
    if (read.firstFault != null) {
      if (read.faulty > read.layer.lines.size()) {
        throw read.firstFault;
      }
      notices.accept(
          read.firstFault.getMessage()
              + " Left out for such faults: "
              + Words.count(read.faulty, "feature")
              + ".");
    }
    if (read.layer.lines.isEmpty()) {
      throw read.source.error(
          "there is no LineString or MultiLineString, so there is no track. Is it the right layer?");
    }
    return read.layer;
  }

  private void note(String complaint) {
    fault = fault == null ? complaint : fault;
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
    if (fault != null) {
      firstFault = firstFault == null ? source.error(features, fault) : firstFault;
      faulty++;
      fault = null;
    } else if (!shapes.lines.isEmpty()) {
      addLines(members, shapes);
    } else if (!shapes.points.isEmpty()) {
      layer.addPoints(features, members.properties, shapes.points);
    } else {
      layer.others.add(String.valueOf(features));
    }
  }

  /** Overpass gives each id twice, once as "@id". */
  private void addLines(Members members, Shapes shapes) {
    Map<String, TableCell> properties = members.properties;
    if (!members.id.isEmpty() && properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
      properties.put("id", members.id);
    }
    if (properties.containsKey("@id")) {
      properties.remove("id", properties.get("@id"));
    }
    if (!isOverlayOfAPlan(properties)) {
      layer.addLines(features, properties, shapes.lines);
    }
  }

  /**
   * A plan's layer draws shifts and requirements over the track, which would read as further track.
   */
  private static boolean isOverlayOfAPlan(Map<String, TableCell> properties) {
    String kind = properties.getOrDefault("kind", TableCell.of("")).text();
    return (kind.equals("shift") && properties.containsKey("itinerary"))
        || (kind.equals("requirement") && properties.containsKey("lateDays"));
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
      note(
          depth == 0
              ? "the type of geometry is "
                  + quote(members.type)
                  + ". It must be one such as LineString or Point."
              : "the coordinates are not nested as those of a "
                  + members.type
                  + " are. Check their brackets.");
      return;
    }
    for (List<GeoPoint> run : members.runs) {
      if (type.endsWith("point")) {
        shapes.points.addAll(run);
      } else if (run.size() < 2) {
        note("a line has one point. It needs two or more.");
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
            numbers.add(in.isNumber() ? in.number("coordinates") : Double.NaN);
            in.skip();
          }
        });
    if (!own.isEmpty()) {
      runs.add(own);
    }
    if (numbers.isEmpty()) {
      return depth[0] + 1;
    }
    if (numbers.size() < 2
        || numbers.size() > 4
        || depth[0] > 0
        || Double.isNaN(numbers.get(0) + numbers.get(1))) {
      note("a point is not [longitude, latitude]. Check its brackets and commas.");
      return 1;
    }
    FileLimits.checkPoints(++positions, source, features + 1);
    if (Math.abs(numbers.get(0)) > 180 || Math.abs(numbers.get(1)) > 90) {
      note(
          "[%s, %s] is no longitude and latitude in degrees.%s"
              .formatted(Words.exact(numbers.get(0)), Words.exact(numbers.get(1)), REPROJECT));
      return 1;
    }
    GeoPoint position = new GeoPoint(numbers.get(0), numbers.get(1));
    if (run == null) {
      runs.add(List.of(position));
    } else {
      run.add(position);
    }
    return 1;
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
