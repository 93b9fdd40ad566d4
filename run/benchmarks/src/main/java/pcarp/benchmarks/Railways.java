package pcarp.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import pcarp.api.Edge;
import pcarp.api.Instance;

/**
 * Generates networks that look like railways: junctions on a grid with gaps, joined by lines of a
 * few stretches each. All stretches of a line have the same period.
 */
final class Railways {
  private static final int MEAN_LINE = 4;

  private Railways() {}

  static Instance generate(int edges, int vehicles, int days, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = (int) Math.ceil(Math.sqrt(edges / 1.6 / MEAN_LINE));
    List<Edge> track = new ArrayList<>();
    // Each junction is tied to an earlier one, so the network is connected wherever it is cut off.
    for (int junction = 1; track.size() < edges; junction++) {
      boolean west = junction % side > 0 && (junction < side || random.nextInt(5) > 0);
      if (junction >= side && (!west || random.nextInt(4) > 0)) {
        addLine(track, junction - side, junction, days, random);
      }
      if (west) {
        addLine(track, junction - 1, junction, days, random);
      }
    }
    return Instance.named("railway-" + edges)
        .vehicles(vehicles)
        .days(days)
        .edges(track.subList(0, edges))
        .build();
  }

  private static void addLine(
      List<Edge> track, int from, int to, int days, SplittableRandom random) {
    int busy = random.nextInt(100);
    int passes = busy < 45 ? 1 : busy < 80 ? 2 : busy < 95 ? 4 : 6;
    String station = "J" + from;
    for (int left = random.nextInt(2 * MEAN_LINE - 1); left >= 0; left--) {
      String id = String.valueOf(track.size() + 1);
      String next = left == 0 ? "J" + to : "S" + id;
      track.add(
          Edge.of(id, station, next, random.nextInt(20, 200) / 10.0)
              .withPeriod((days + passes - 1) / passes));
      station = next;
    }
  }
}
