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
  private static final double NEAR_KM = 3;
  private static final double FAR_KM = 10;
  private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

  private final NearbyIndex<Station> named;

  PlaceNames(StationList stations) {
    named =
        new NearbyIndex<>(
            stations.all().stream().map(ListedStation::station).toList(), PlaceNames::position);
  }

  private static GeoPoint position(Station station) {
    return station.position().orElseThrow();
  }

  /** By a near station, else by its line if that has a name, else by a farther station or as "". */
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
        .orElse(line);
  }
}
