package pcarp.report.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Station;
import pcarp.lib.geo.GreatCircle;
import pcarp.report.layout.Drawing;

class GeographyTest {
  /** The nodes 0 to 3 in a row, at distances of 1, 2 and 1. */
  private static InstanceBuilder line(GeoPoint first, GeoPoint last) {
    return Instance.named("line")
        .days(1)
        .vehicles(1)
        .edge(Edge.of("1", "a", "b", 1))
        .edge(Edge.of("2", "b", "c", 2))
        .edge(Edge.of("3", "c", "d", 1))
        .station(Station.of("a").withPosition(first))
        .station(Station.of("d").withPosition(last));
  }

  private static Geography of(InstanceBuilder draft) {
    return Geography.of(draft.build()).orElseThrow();
  }

  @Test
  void aStationWithoutCoordinatesLiesBetweenItsNeighboursByDistance() {
    Geography geography = of(line(new GeoPoint(8, 47), new GeoPoint(12, 47)));
    assertThat(geography.position(1)).isEqualTo(new GeoPoint(9, 47));
    assertThat(geography.position(2)).isEqualTo(new GeoPoint(11, 47));
    assertThat(geography.estimatedStations()).isEqualTo(2);
  }

  @Test
  void branchesRingsAndSeparatePartsWithoutCoordinatesGetPlacesOfTheirOwn() {
    Geography geography =
        of(
            line(new GeoPoint(8, 47), new GeoPoint(8.4, 47))
                .edge(Edge.of("4", "b", "mine", 1))
                .edge(Edge.of("5", "mine", "pit", 0))
                .edge(Edge.of("6", "d", "x", 1))
                .edge(Edge.of("7", "x", "y", 1))
                .edge(Edge.of("8", "y", "d", 1))
                .edge(Edge.of("9", "isle", "cape", 1)));
    assertThat(IntStream.range(0, 10).mapToObj(geography::position))
        .doesNotHaveDuplicates()
        .allMatch(position -> GreatCircle.kilometres(position, new GeoPoint(8.2, 47)) < 50);
    assertThat(geography.position(1)).isEqualTo(new GeoPoint(8.1, 47));
  }

  @Test
  void theDateLineSplitsNoNetwork() {
    Instance instance = line(new GeoPoint(178, -17), new GeoPoint(-178, -17)).build();
    assertThat(Geography.of(instance).orElseThrow().position(2).longitude())
        .isCloseTo(-179, within(1e-6));
    Drawing drawing = new Drawing(instance, Geography.of(instance));
    assertThat(IntStream.range(0, 4).mapToObj(node -> drawing.station(node).x())).isSorted();
  }

  @Test
  void aCourseRunsFromTheEdgesFirstStationAndPlacesItsEnds() {
    GeoPoint start = new GeoPoint(8, 47);
    GeoPoint bend = new GeoPoint(7, 50);
    GeoPoint end = new GeoPoint(9, 48);
    Instance instance =
        Instance.named("bend")
            .days(1)
            .vehicles(1)
            .edge(Edge.of("1", "a", "b", 1).withCourse(List.of(end, bend, start)))
            .station(Station.of("a").withPosition(start))
            .build();
    Optional<Geography> geography = Geography.of(instance);
    assertThat(geography.orElseThrow().line(0)).containsExactly(start, bend, end);
    assertThat(geography.orElseThrow().position(1)).isEqualTo(end);
    List<Drawing.Pixel> drawn = new Drawing(instance, geography).line(0);
    assertThat(drawn.get(1).y()).as("north is up").isPositive().isLessThan(drawn.get(2).y());
    assertThat(drawn.get(1).x()).as("west is left").isLessThan(drawn.get(0).x());
  }
}
