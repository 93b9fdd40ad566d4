package pcarp.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.report.geo.Geography;

/** The network in a frame: a map where there are coordinates, and otherwise a diagram. */
public final class Drawing {
  public static final int WIDTH = 860;

  /** Up to so many stations, there is room to name them all. */
  private static final int SMALL = 40;

  /** Courses are thinned to about so many points in all, which bounds the size of the page. */
  private static final int MOST_POINTS = 100_000;

  private static final int STEPS_OF_A_CURVE = 12;

  /** A point, from the top left of the frame. */
  public record Pixel(double x, double y) {
    double distance(Pixel other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  private final Instance instance;
  private final Optional<Mercator> projection;
  private final int height;
  private final List<Pixel> stations;
  private final List<List<Pixel>> lines = new ArrayList<>();

  public Drawing(Instance instance, Optional<Geography> geography) {
    this.instance = instance;
    int margin = isSmall() ? 56 : 30;
    IntStream nodes = IntStream.range(0, instance.nodes().size());
    projection = geography.map(known -> Mercator.fitting(instance, known, WIDTH, margin));
    if (projection.isPresent()) {
      height = projection.get().height();
      stations =
          nodes.mapToObj(geography.orElseThrow()::position).map(projection.get()::pixel).toList();
    } else {
      height = isSmall() ? 480 : 640;
      Layout layout = Layout.of(instance, WIDTH, height, margin);
      stations = nodes.mapToObj(node -> new Pixel(layout.x(node), layout.y(node))).toList();
    }
    Map<List<Integer>, Integer> drawn = new HashMap<>();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      int from = instance.from(edge);
      int to = instance.to(edge);
      if (instance.edges().get(edge).course().isEmpty()) {
        int earlier =
            drawn.merge(List.of(Math.min(from, to), Math.max(from, to)), 1, Integer::sum) - 1;
        lines.add(from == to ? loop(from, earlier) : bow(from, to, earlier));
      } else {
        lines.add(
            geography.orElseThrow().line(edge).stream()
                .map(projection.orElseThrow()::pixel)
                .toList());
      }
    }
    thin();
  }

  private List<Pixel> loop(int node, int earlier) {
    Pixel at = stations.get(node);
    double radius = Math.min(16, 64 / Math.sqrt(stations.size())) * (1 + 0.4 * earlier);
    return IntStream.rangeClosed(0, 2 * STEPS_OF_A_CURVE)
        .mapToDouble(step -> Math.PI * step / STEPS_OF_A_CURVE)
        .mapToObj(
            angle ->
                new Pixel(at.x + radius * Math.sin(angle), at.y + radius * (Math.cos(angle) - 1)))
        .toList();
  }

  /** The first edge between two stations is straight, and the others bow to alternate sides. */
  private List<Pixel> bow(int from, int to, int earlier) {
    Pixel start = stations.get(from);
    Pixel end = stations.get(to);
    if (earlier == 0) {
      return List.of(start, end);
    }
    int rank = (earlier + 1) / 2;
    double bow =
        (projection.isPresent() ? 0.3 : 0.6)
            * rank
            * (earlier % 2 == 0 ? 1 : -1)
            * (from < to ? 1 : -1);
    double dx = end.x - start.x;
    double dy = end.y - start.y;
    return IntStream.rangeClosed(0, STEPS_OF_A_CURVE)
        .mapToDouble(step -> (double) step / STEPS_OF_A_CURVE)
        .mapToObj(
            t ->
                new Pixel(
                    start.x + t * (dx - (1 - t) * bow * dy),
                    start.y + t * (dy + (1 - t) * bow * dx)))
        .toList();
  }

  /** Drops each point that is too near the last one kept. */
  private void thin() {
    if (lines.stream().mapToLong(line -> line.size() - 2).sum() <= MOST_POINTS) {
      return;
    }
    double least = lines.stream().mapToDouble(Drawing::length).sum() / MOST_POINTS;
    lines.replaceAll(
        line -> {
          List<Pixel> kept = new ArrayList<>(List.of(line.get(0)));
          for (int at = 1; at < line.size(); at++) {
            if (at == line.size() - 1 || line.get(at).distance(kept.get(kept.size() - 1)) > least) {
              kept.add(line.get(at));
            }
          }
          return kept;
        });
  }

  private static double length(List<Pixel> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(at -> line.get(at).distance(line.get(at - 1)))
        .sum();
  }

  public boolean isSmall() {
    return instance.nodes().size() <= SMALL;
  }

  public int height() {
    return height;
  }

  /** Empty for a diagram. */
  public Optional<Mercator> projection() {
    return projection;
  }

  public Pixel station(int node) {
    return stations.get(node);
  }

  /** From the edge's first station to its second. */
  public List<Pixel> line(int edge) {
    return lines.get(edge);
  }
}
