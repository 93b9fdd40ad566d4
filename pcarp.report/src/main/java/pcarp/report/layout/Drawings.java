package pcarp.report.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.report.geo.Geography;

/**
 * Keeps the last drawing, since a diagram is slow to lay out, and a plan changes far more often
 * than its track.
 */
public final class Drawings {
  private record Drawn(Instance instance, Drawing drawing) {}

  private volatile @Nullable Drawn last;

  public Drawing of(Instance instance, Optional<Geography> geography) {
    Drawn known = last;
    if (known == null || !lookAlike(known.instance, instance)) {
      known = new Drawn(instance, new Drawing(instance, geography));
      last = known;
    }
    return known.drawing;
  }

  private static boolean lookAlike(Instance one, Instance other) {
    return one.nodes().equals(other.nodes())
        && one.stations().equals(other.stations())
        && one.edges().size() == other.edges().size()
        && IntStream.range(0, one.edges().size())
            .allMatch(edge -> shape(one.edges().get(edge)).equals(shape(other.edges().get(edge))));
  }

  private static List<Object> shape(Edge edge) {
    return List.of(edge.from(), edge.to(), edge.course());
  }
}
