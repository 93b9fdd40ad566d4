package pcarp.report.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.alg.drawing.model.Points;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Lays out one connected part with JGraphT's forces (Fruchterman and Reingold 1991). */
final class ForceLayout {
  private static final int MOST_ROUNDS = 200;
  private static final int FEWEST_ROUNDS = 8;

  /** Stations times rounds over the whole network, which holds the time to about a second. */
  private static final int WORK = 50_000;

  /** In edges of the sketch. Less leaves hubs crowded, and more crumples long lines. */
  private static final double NATURAL_LENGTH = 0.6;

  private static final double LONGEST_STEP = 2;

  private ForceLayout() {}

  /**
   * A point for each station, with edges of length 1 on average.
   *
   * @param networkSize the stations of all parts together
   */
  static Point2D[] layOut(int[][] neighbours, int networkSize) {
    Point2D[] points = withUnitEdges(PivotMds.of(neighbours), neighbours);
    // Stations that the sketch cannot tell apart would have no direction to part in.
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(
        points,
        node ->
            Points.add(points[node], Point2D.of(random.nextDouble(0.1), random.nextDouble(0.1))));
    int rounds = Math.min(MOST_ROUNDS, WORK / networkSize);
    if (points.length > 2 && rounds >= FEWEST_ROUNDS) {
      relax(points, neighbours, rounds);
    }
    return withUnitEdges(points, neighbours);
  }

  private static void relax(Point2D[] points, int[][] neighbours, int rounds) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, points.length).forEach(graph::addVertex);
    for (int node = 0; node < points.length; node++) {
      for (int other : neighbours[node]) {
        graph.addEdge(node, other);
      }
    }
    // The frame is too far off to be touched.
    double side = 4.0 * points.length + 2 * rounds * LONGEST_STEP;
    double factor = NATURAL_LENGTH / Math.sqrt(side * side / points.length);
    FRLayoutAlgorithm2D<Integer, DefaultEdge> layout =
        new Cooling(rounds, factor, Math.min(LONGEST_STEP, Math.sqrt(points.length) / 10));
    layout.setInitializer(node -> Points.add(points[node], Point2D.of(side / 2, side / 2)));
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(side, side));
    layout.layout(graph, model);
    Arrays.setAll(points, model::get);
  }

  /** The indexed layout has no setting for its steps, which start at a tenth of the frame. */
  private static final class Cooling extends IndexedFRLayoutAlgorithm2D<Integer, DefaultEdge> {
    Cooling(int rounds, double factor, double step) {
      super(rounds, 0.8, factor, new Random(1));
      temperatureModelSupplier = (model, all) -> (round, last) -> step * (last - round) / last;
    }
  }

  private static Point2D[] withUnitEdges(Point2D[] points, int[][] neighbours) {
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    for (int node = 0; node < points.length; node++) {
      for (int other : neighbours[node]) {
        lengths.accept(Points.length(Points.subtract(points[node], points[other])));
      }
    }
    double mean = lengths.getAverage();
    return Arrays.stream(points)
        .map(point -> Points.scalarMultiply(point, mean > 0 ? 1 / mean : 1))
        .toArray(Point2D[]::new);
  }
}
