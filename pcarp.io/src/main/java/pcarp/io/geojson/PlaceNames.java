package pcarp.io.geojson;

import java.util.List;
import java.util.Optional;
import pcarp.api.GeoPoint;
import pcarp.api.Station;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationList;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.text.Words;

/** Says where a place without a name is, as a crew would: {@code 350 m NE of Mill}. */
final class PlaceNames {
  /** A point on a line that has a name. */
  record LinePoint(GeoPoint position, String line) {}

  private static final double BESIDE_KM = 0.5;
  private static final double NEAR_KM = 3;
  private static final double FAR_KM = 10;
  private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

  private final NearbyIndex<Station> named;

  private final NearbyIndex<LinePoint> namedLines;

  PlaceNames(StationList stations, List<LinePoint> lines) {
    namedLines = new NearbyIndex<>(lines, LinePoint::position);
    named =
        new NearbyIndex<>(
            stations.all().stream().map(ListedStation::station).toList(), PlaceNames::position);
  }

  private static GeoPoint position(Station station) {
    return station.position().orElseThrow();
  }

  /** By a near station, its own line, a farther station or a line beside it; else as "". */
  String of(GeoPoint place, String line) {
    return named
        .nearest(place, NEAR_KM)
        .or(() -> line.isEmpty() ? named.nearest(place, FAR_KM) : Optional.empty())
        .map(
            station ->
                "%s m %s of %s"
                    .formatted(
                        Words.exact(
                            Math.rint(1000 * GreatCircle.kilometres(position(station), place))),
                        COMPASS.get(
                            Math.floorMod(
                                Math.round(GreatCircle.bearing(position(station), place) / 45),
                                COMPASS.size())),
                        station.name().orElse(station.id())))
        .or(
            () ->
                line.isEmpty()
                    ? namedLines.nearest(place, BESIDE_KM).map(point -> "beside " + point.line)
                    : Optional.empty())
        .orElse(line);
  }
}
