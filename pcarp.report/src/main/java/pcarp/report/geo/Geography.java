package pcarp.report.geo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.lib.geo.GreatCircle;

/**
 * A position for every station and a line for every edge, of an instance that has any coordinates.
 */
public final class Geography {
  private final Instance instance;
  private final double meridian;
  private final List<GeoPoint> positions = new ArrayList<>();
  private final BitSet estimated = new BitSet();

  private Geography(Instance instance) {
    this.instance = instance;
    Map<Integer, GeoPoint> known = known(instance);
    meridian = meanLongitude(known);
    Georeference placement = new Georeference(instance);
    known.forEach(
        (node, at) -> placement.put(node, Globe.easting(at, meridian), Globe.northing(at)));
    estimated.set(0, instance.nodes().size());
    known.keySet().forEach(estimated::clear);
    if (!estimated.isEmpty()) {
      double step = Extrapolation.lengthOfUnitCost(instance, placement);
      new Interpolation(instance, placement).run();
      new Extrapolation(instance, placement, step).run();
    }
    for (int node = 0; node < instance.nodes().size(); node++) {
      GeoPoint placed = Globe.position(placement.x[node], placement.y[node], meridian);
      positions.add(known.getOrDefault(node, placed));
    }
  }

  public static boolean isKnown(Instance instance) {
    return instance.stations().stream().anyMatch(station -> station.position().isPresent())
        || instance.edges().stream().anyMatch(edge -> !edge.course().isEmpty());
  }

  /** Empty where no station has a position and no edge a course. */
  public static Optional<Geography> of(Instance instance) {
    return isKnown(instance) ? Optional.of(new Geography(instance)) : Optional.empty();
  }

  /** A station without a position of its own lies where a course ends. */
  private static Map<Integer, GeoPoint> known(Instance instance) {
    Map<Integer, GeoPoint> known = new HashMap<>();
    for (int node = 0; node < instance.nodes().size(); node++) {
      Optional<GeoPoint> given = instance.station(node).position();
      if (given.isPresent()) {
        known.put(node, given.get());
      }
    }
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      List<GeoPoint> course = instance.edges().get(edge).course();
      if (!course.isEmpty()) {
        List<GeoPoint> line =
            directed(course, known.get(instance.from(edge)), known.get(instance.to(edge)));
        known.putIfAbsent(instance.from(edge), line.get(0));
        known.putIfAbsent(instance.to(edge), line.get(line.size() - 1));
      }
    }
    return known;
  }

  /** An edge has no direction, so its course may have been drawn from either end. */
  private static List<GeoPoint> directed(
      List<GeoPoint> course, @Nullable GeoPoint from, @Nullable GeoPoint to) {
    GeoPoint first = course.get(0);
    GeoPoint last = course.get(course.size() - 1);
    double saving =
        (from == null
                ? 0
                : GreatCircle.kilometres(from, first) - GreatCircle.kilometres(from, last))
            + (to == null
                ? 0
                : GreatCircle.kilometres(to, last) - GreatCircle.kilometres(to, first));
    return saving > 0 ? reversed(course) : course;
  }

  private static List<GeoPoint> reversed(List<GeoPoint> line) {
    List<GeoPoint> back = new ArrayList<>(line);
    Collections.reverse(back);
    return back;
  }

  private static double meanLongitude(Map<Integer, GeoPoint> known) {
    double sines = 0;
    double cosines = 0;
    for (GeoPoint position : known.values()) {
      sines += Math.sin(Math.toRadians(position.longitude()));
      cosines += Math.cos(Math.toRadians(position.longitude()));
    }
    return Math.toDegrees(Math.atan2(sines, cosines));
  }

  /** A longitude in the middle of the network. */
  public double meridian() {
    return meridian;
  }

  public GeoPoint position(int node) {
    return positions.get(node);
  }

  /** Whether the data gives the station no position. */
  public boolean isEstimated(int node) {
    return estimated.get(node);
  }

  public int estimatedStations() {
    return estimated.cardinality();
  }

  /** The edge's course, or else a straight line, from its first station to its second. */
  public List<GeoPoint> line(int edge) {
    GeoPoint from = position(instance.from(edge));
    GeoPoint to = position(instance.to(edge));
    List<GeoPoint> course = instance.edges().get(edge).course();
    return course.isEmpty() ? List.of(from, to) : directed(course, from, to);
  }

  /** The line in the direction that ends at a node. */
  public List<GeoPoint> lineTo(int edge, int node) {
    return instance.to(edge) == node ? line(edge) : reversed(line(edge));
  }
}
