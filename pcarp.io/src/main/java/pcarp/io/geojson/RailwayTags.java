package pcarp.io.geojson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.GeoPoint;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.grid.TableCell;
import pcarp.lib.text.Words;

/** What OpenStreetMap's tags say of a railway, as its wiki documents them. */
public final class RailwayTags {
  public static final String RAILWAY = "railway";

  static final String MAXSPEED = "maxspeed";
  static final String CROSSING = "railway_crossing";

  /** The values of {@code railway} on track that is in use. */
  static final Set<String> IN_USE =
      Set.of(
          "rail",
          "tram",
          "light_rail",
          "subway",
          "narrow_gauge",
          "monorail",
          "funicular",
          "miniature",
          "preserved");

  /** Those on stations, which may be drawn beside their track. */
  static final Set<String> STATIONS = Set.of("station", "halt", "tram_stop");

  private static final Set<String> IDLE = Set.of("disused", "construction");
  private static final Set<String> NO_TRACK =
      Set.of("platform", "platform_edge", "razed", "dismantled", "abandoned", "proposed");
  private static final Pattern OBJECT_ID = Pattern.compile("(way|relation)/\\d+");
  private static final Pattern SPEED = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?) ?(mph|km/?h|kph|)");
  private static final double KM_A_MILE = 1.609344;

  private RailwayTags() {}

  /** Whether a line with this value of {@code railway} has rails, in use or not. */
  public static boolean hasRails(String kind) {
    return IN_USE.contains(kind) || IDLE.contains(kind);
  }

  /** Whether a point with this value of {@code railway} names the track or divides it. */
  public static boolean isLandmark(String kind) {
    return STATIONS.contains(kind) || kind.equals("stop") || kind.equals(CROSSING);
  }

  /** Whether a value of {@code railway} is a tag, and not the name of a company, say. */
  static boolean isKind(String value) {
    return hasRails(value) || NO_TRACK.contains(value);
  }

  static boolean areIn(Map<String, TableCell> properties) {
    return isKind(text(properties, RAILWAY))
        || OBJECT_ID.matcher(text(properties, "@id")).matches();
  }

  private static String text(Map<String, TableCell> properties, String key) {
    return properties.getOrDefault(key, TableCell.EMPTY).text();
  }

  /** Leaves one {@code maxspeed} in km/h: the lowest of all. A word such as "signals" is none. */
  static void settleSpeed(Map<String, TableCell> properties) {
    List<String> stated =
        Stream.of(MAXSPEED, "maxspeed:forward", "maxspeed:backward")
            .flatMap(key -> Stream.ofNullable(properties.remove(key)))
            .flatMap(cell -> Arrays.stream(cell.text().split("[;|]", -1)))
            .toList();
    stated.stream()
        .flatMap(text -> kilometresAnHour(text.strip()).stream())
        .min(Double::compare)
        .ifPresent(
            speed ->
                properties.put(MAXSPEED, new TableCell(Words.exact(speed), TableCell.Kind.NUMBER)));
  }

  private static Optional<Double> kilometresAnHour(String text) {
    Matcher speed = SPEED.matcher(text);
    return speed.matches()
        ? Optional.of(
            Double.parseDouble(speed.group(1)) * (speed.group(2).equals("mph") ? KM_A_MILE : 1))
        : Optional.of(Numeral.of(TableCell.of(text)).withComma()).filter(Double::isFinite);
  }

  /** The lines as one-way trains run on them. It leaves {@code oneway} as a yes or a no. */
  static List<List<GeoPoint>> inDirection(
      Map<String, TableCell> properties, List<List<GeoPoint>> lines) {
    String oneWay = text(properties, "oneway");
    if (oneWay.equals("reversible") || oneWay.equals("alternating")) {
      properties.put("oneway", TableCell.of("no"));
    }
    if (!oneWay.equals("-1") && !oneWay.equals("reverse")) {
      return lines;
    }
    properties.put("oneway", TableCell.of("yes"));
    if (properties.containsKey("from") && properties.containsKey("to")) {
      TableCell from = TableCell.of(text(properties, "from"));
      properties.put("from", TableCell.of(text(properties, "to")));
      properties.put("to", from);
    }
    return reversed(lines.stream().map(RailwayTags::reversed).toList());
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
