package pcarp.report.geo;

import pcarp.api.GeoPoint;

/** Mercator's projection of the globe. */
public final class Globe {
  /** Mercator's poles lie at infinity. */
  private static final double MOST_LATITUDE = 89;

  private Globe() {}

  /** Radians east of a meridian, by the shorter way, so that the date line splits no network. */
  public static double easting(GeoPoint position, double meridian) {
    return Math.toRadians(Math.IEEEremainder(position.longitude() - meridian, 360));
  }

  /** North of the equator, on the scale of {@link #easting}. */
  public static double northing(GeoPoint position) {
    double latitude = Math.max(-MOST_LATITUDE, Math.min(MOST_LATITUDE, position.latitude()));
    return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitude) / 2));
  }

  /** The inverse of the two, to six decimals, which is about 10 cm. */
  static GeoPoint position(double easting, double northing, double meridian) {
    return new GeoPoint(
        Math.rint(1e6 * Math.IEEEremainder(meridian + Math.toDegrees(easting), 360)) / 1e6,
        Math.rint(1e6 * Math.toDegrees(Math.atan(Math.sinh(northing)))) / 1e6);
  }
}
