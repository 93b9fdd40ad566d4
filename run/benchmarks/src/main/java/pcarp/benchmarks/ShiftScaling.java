package pcarp.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;

/** How the first plan's time and the peak memory grow from 2,000 edges in shifts to 20,000. */
public final class ShiftScaling {
  private static final int STATIONS_PER_STABLING = 25;
  private static final int EDGES_PER_VEHICLE = 1_000;

  private ShiftScaling() {}

  /** The argument is the time limit, by default 10s. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String limit = arguments.length > 0 ? arguments[0] : "10s";
    double[] small = measure(2_000, limit);
    double[] large = measure(20_000, limit);
    System.out.printf(
        Locale.ROOT,
        "first plan %.1f times, memory %.1f times%n",
        large[0] / small[0],
        large[1] / small[1]);
  }

  private static double[] measure(int edges, String limit)
      throws IOException, InterruptedException {
    try (MeasuredShell shell = new MeasuredShell()) {
      Plan plan = shell.solve(railway(edges), "--time-limit " + limit).orElseThrow();
      double first = plan.origin().history().get(0).seconds();
      System.out.printf(
          Locale.ROOT,
          "%d edges: first plan at %.2f s, peak %d MB, cost %.0f, bound %.0f, %d late days%n",
          edges,
          first,
          shell.peakMegabytes(),
          plan.objective(),
          plan.bound().orElse(0),
          plan.check().lateDays());
      return new double[] {first, (double) shell.peakMegabytes()};
    }
  }

  /** Inspection at 60 km/h and transit at 100, in shifts of 8 hours. */
  static Instance railway(int edges) {
    Instance track = Railways.generate(edges, edges / EDGES_PER_VEHICLE, 120, 1);
    List<Edge> timed =
        track.edges().stream().map(edge -> edge.withTransit(0.6 * edge.cost())).toList();
    List<String> stabling =
        IntStream.range(0, track.nodes().size())
            .filter(node -> node % STATIONS_PER_STABLING == 0)
            .mapToObj(track.nodes()::get)
            .toList();
    return track.toBuilder().edges(timed).range(480).shiftCost(100).stabling(stabling).build();
  }
}
