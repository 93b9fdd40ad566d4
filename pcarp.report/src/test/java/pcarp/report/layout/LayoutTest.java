package pcarp.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.testkit.TinyInstances;

class LayoutTest {
  private static double distance(Layout layout, int a, int b) {
    return Math.hypot(layout.x(a) - layout.x(b), layout.y(a) - layout.y(b));
  }

  @Test
  void everyStationHasItsOwnPlaceInsideTheFrame() {
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = TinyInstances.random(seed, Set.of());
      Layout layout = Layout.of(instance, 800, 400, 20);
      for (int node = 0; node < instance.nodes().size(); node++) {
        assertThat(layout.x(node)).isBetween(19.9, 780.1);
        assertThat(layout.y(node)).isBetween(19.9, 380.1);
        for (int other = 0; other < node; other++) {
          assertThat(distance(layout, node, other)).as("%s", instance).isGreaterThan(30);
        }
      }
    }
  }

  @Test
  void aDrawingIsKeptUntilTheTrackChanges() {
    InstanceBuilder line =
        Instance.named("line").days(1).vehicles(1).edge(Edge.of("1", "A", "B", 1));
    Drawings drawings = new Drawings();
    Drawing first = drawings.of(line.build(), Optional.empty());
    assertThat(drawings.of(line.days(2).build(), Optional.empty())).isSameAs(first);
    line.edge(Edge.of("2", "B", "A", 1));
    assertThat(drawings.of(line.build(), Optional.empty()).line(1)).hasSizeGreaterThan(2);
  }

  @Test
  void aLongRingIsDrawnUntangled() {
    int size = 200;
    InstanceBuilder ring = Instance.named("ring").days(1).vehicles(1);
    IntStream.range(0, size)
        .forEach(i -> ring.edge(Edge.of("e" + i, "s" + i, "s" + (i + 1) % size, 1)));
    Layout layout = Layout.of(ring.build(), 600, 600, 0);
    for (int node = 0; node < size / 2; node++) {
      assertThat(distance(layout, node, node + size / 2)).isGreaterThan(500);
    }
  }
}
