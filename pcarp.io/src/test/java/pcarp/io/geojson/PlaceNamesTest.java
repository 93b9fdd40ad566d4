package pcarp.io.geojson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.GeoPoint;
import pcarp.io.Source;
import pcarp.io.geojson.PlaceNames.LinePoint;
import pcarp.io.table.station.StationList;

class PlaceNamesTest {
  @Test
  void aSidingFarFromAnyStationIsNamedByTheLineBesideIt() {
    PlaceNames names =
        new PlaceNames(
            new StationList(new Source("net.osm", "way")),
            List.of(new LinePoint(new GeoPoint(8, 48), "Valley line")));
    assertThat(names.of(new GeoPoint(8.001, 48), "")).isEqualTo("beside Valley line");
    assertThat(names.of(new GeoPoint(8.001, 48), "Quarry spur")).isEqualTo("Quarry spur");
    assertThat(names.of(new GeoPoint(8.1, 48), "")).isEmpty();
  }
}
