package pcarp.io.osm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.TextFile;
import pcarp.io.json.syntax.JsonInput;

/** Reads the railway in an answer of the Overpass API, with its nodes apart or in the ways. */
public final class OverpassJson {
  /** The field by which such a file is known. */
  public static final String ELEMENTS = "elements";

  private OverpassJson() {}

  public static InstanceBuilder read(
      Path file, TextFile text, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return Extract.read(
        file, extract -> JsonInput.read(text, in -> pass(in, extract)), options, notices);
  }

  private static Extract pass(JsonInput in, Extract extract) throws IOException {
    in.object(
        "the file",
        name -> {
          switch (name) {
            case ELEMENTS -> in.list(name, Integer.MAX_VALUE, () -> element(in).offerTo(extract));
            case "remark" -> Element.checkRemark(in.text(name), in.source);
            default -> in.skip();
          }
        });
    return extract;
  }

  private static Element element(JsonInput in) throws IOException {
    Element element = new Element();
    element.position =
        position(
            in,
            name -> {
              switch (name) {
                case "type" -> element.type = in.text(name);
                case "id" -> element.id = in.wholeLong(name);
                case "tags" -> in.object("\"tags\"", key -> element.tags.put(key, in.text(key)));
                case "nodes" ->
                    in.list(name, FileLimits.POINTS, () -> element.nodes.add(in.wholeLong(name)));
                case "geometry" ->
                    in.list(
                        name,
                        FileLimits.POINTS,
                        () ->
                            element.drawn.add(in.isNull() ? null : position(in, any -> in.skip())));
                default -> in.skip();
              }
            });
    return element;
  }

  /** Reads an object, and gives its place if it has one. */
  private static @Nullable GeoPoint position(JsonInput in, JsonInput.Field others)
      throws IOException {
    Map<String, Double> degrees = new HashMap<>();
    in.object(
        "an element",
        name -> {
          if (name.equals("lon") || name.equals("lat")) {
            degrees.put(name, in.number(name));
          } else {
            others.read(name);
          }
        });
    return Extract.position(
        degrees.getOrDefault("lon", Double.NaN), degrees.getOrDefault("lat", Double.NaN));
  }
}
