package pcarp.io.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import pcarp.api.GeoPoint;
import pcarp.lib.geo.GreatCircle;

/** Things by their places: in bands of latitude, and by longitude within each. */
final class NearbyIndex<T> {
  private static final double BANDS_A_DEGREE = 200;

  private final NavigableMap<Long, NavigableMap<Double, List<T>>> bands = new TreeMap<>();
  private final Function<T, GeoPoint> place;

  NearbyIndex(Iterable<T> things, Function<T, GeoPoint> place) {
    this.place = place;
    for (T thing : things) {
      GeoPoint at = place.apply(thing);
      bands
          .computeIfAbsent(band(at.latitude()), band -> new TreeMap<>())
          .computeIfAbsent(at.longitude(), longitude -> new ArrayList<>(1))
          .add(thing);
    }
  }

  private static long band(double latitude) {
    return Math.round(latitude * BANDS_A_DEGREE);
  }

  /** All within a distance of a segment, and some beyond. It does not look across 180° east. */
  List<T> around(GeoPoint from, GeoPoint to, double km) {
    double north = km / GreatCircle.KM_A_DEGREE;
    double east = north / Math.cos(Math.toRadians(from.latitude()));
    double westmost = Math.min(from.longitude(), to.longitude()) - east;
    double eastmost = Math.max(from.longitude(), to.longitude()) + east;
    List<T> found = new ArrayList<>();
    bands
        .subMap(
            band(Math.min(from.latitude(), to.latitude()) - north),
            true,
            band(Math.max(from.latitude(), to.latitude()) + north),
            true)
        .values()
        .forEach(
            band -> band.subMap(westmost, true, eastmost, true).values().forEach(found::addAll));
    return found;
  }

  Optional<T> nearest(GeoPoint point, double km) {
    Function<T, Double> distance = thing -> GreatCircle.kilometres(point, place.apply(thing));
    return around(point, point, km).stream()
        .min(Comparator.comparing(distance))
        .filter(thing -> distance.apply(thing) <= km);
  }
}
