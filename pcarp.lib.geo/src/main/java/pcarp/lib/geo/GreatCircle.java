package pcarp.lib.geo;

import java.util.List;
import pcarp.api.GeoPoint;

/**
 * Lengths and angles on the globe, by the haversine formula. The ellipsoid's differ by 0.6% at
 * most.
 */
public final class GreatCircle {
  public static final double MEAN_RADIUS_KM = 6371.0088;

  public static final double KM_A_DEGREE = Math.toRadians(MEAN_RADIUS_KM);

  private GreatCircle() {}

  public static double kilometres(GeoPoint from, GeoPoint to) {
    double north = Math.sin(Math.toRadians(to.latitude() - from.latitude()) / 2);
    double east = Math.sin(Math.toRadians(to.longitude() - from.longitude()) / 2);
    double haversine =
        north * north
            + east
                * east
                * Math.cos(Math.toRadians(from.latitude()))
                * Math.cos(Math.toRadians(to.latitude()));
    return 2 * MEAN_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  public static double kilometres(List<GeoPoint> course) {
    double length = 0;
    for (int next = 1; next < course.size(); next++) {
      length += kilometres(course.get(next - 1), course.get(next));
    }
    return length;
  }

  /** The direction of a nearby point, in degrees clockwise from north. */
  public static double bearing(GeoPoint from, GeoPoint to) {
    return Math.toDegrees(Math.atan2(eastward(from, to), to.latitude() - from.latitude()));
  }

  /** Between two bearings, from 0 to 180 degrees. */
  public static double angle(double bearing, double other) {
    return Math.abs(Math.IEEEremainder(bearing - other, 360));
  }

  /** How far along a short segment, from 0 to 1, it comes nearest to a point. */
  public static double nearestAlong(GeoPoint from, GeoPoint to, GeoPoint point) {
    double east = eastward(from, to);
    double north = to.latitude() - from.latitude();
    double along =
        (east * eastward(from, point) + north * (point.latitude() - from.latitude()))
            / (east * east + north * north);
    return along > 0 ? Math.min(1, along) : 0;
  }

  /** The point so far along a short segment. */
  public static GeoPoint between(GeoPoint from, GeoPoint to, double along) {
    return new GeoPoint(
        Math.IEEEremainder(from.longitude() + along * longitudes(from, to), 360),
        from.latitude() + along * (to.latitude() - from.latitude()));
  }

  /** In degrees of a great circle. */
  private static double eastward(GeoPoint from, GeoPoint to) {
    return longitudes(from, to) * Math.cos(Math.toRadians(from.latitude()));
  }

  private static double longitudes(GeoPoint from, GeoPoint to) {
    return Math.IEEEremainder(to.longitude() - from.longitude(), 360);
  }
}
