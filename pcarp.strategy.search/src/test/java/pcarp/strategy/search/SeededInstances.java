package pcarp.strategy.search;

import java.util.List;
import java.util.SplittableRandom;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;

/** Seeded instances that are too large to try exhaustively, with every oddity and rule. */
public final class SeededInstances {
  private static final int[] CYCLES = {1, 2, 3, 7, 20, 63, 64, 65, 128, 130, 365};
  private static final int[] PASSES = {1, 1, 2, 1, 6, 2, 1, 3};

  private SeededInstances() {}

  /** A square of junctions, joined by lines of three edges. The busy lines are scattered. */
  public static Instance grid(int side, int days) {
    InstanceBuilder grid = Instance.named("grid").days(days).vehicles(1);
    for (int row = 0; row < side; row++) {
      for (int column = 1; column < side; column++) {
        int period = days / PASSES[(3 * row + 5 * column) % PASSES.length];
        addLine(grid, row + "," + (column - 1), row + "," + column, period);
        addLine(grid, (column - 1) + "," + row, column + "," + row, days / 2 + 1);
      }
    }
    return grid.build();
  }

  private static void addLine(InstanceBuilder grid, String from, String to, int period) {
    String line = from + "-" + to;
    List<String> stations = List.of(from, line + "a", line + "b", to);
    for (int i = 1; i < stations.size(); i++) {
      grid.edge(
          Edge.of(line + "/" + i, stations.get(i - 1), stations.get(i), i).withPeriod(period));
    }
  }

  public static Instance random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int days = CYCLES[seed % CYCLES.length];
    int vehicles = 1 + random.nextInt(4);
    int nodes = 2 + random.nextInt(12);
    InstanceBuilder draft = Instance.named("sample " + seed).days(days).vehicles(vehicles);
    boolean closures = random.nextBoolean();
    for (int id = 1 + random.nextInt(20); id > 0; id--) {
      Edge edge =
          Edge.of(
                  "e" + id,
                  "n" + random.nextInt(nodes),
                  "n" + random.nextInt(nodes),
                  random.nextInt(40) / 10.0)
              .withPenalty(random.nextInt(4) == 0 ? random.nextInt(8) / 2.0 : 1000)
              .withClosedDays(random.ints(closures ? days / 5 : 0, 1, days + 1).boxed().toList());
      int period = random.nextInt(4) == 0 ? days : random.nextInt(days + 1);
      draft.edge(period == 0 ? edge : edge.withPeriod(period));
    }
    if (random.nextInt(3) == 0) {
      draft.maxRest(random.nextInt(days));
    }
    if (random.nextInt(3) == 0) {
      List<String> names = draft.build().nodes();
      draft.starts(
          random.ints(1 + random.nextInt(vehicles), 0, names.size()).mapToObj(names::get).toList());
    }
    return draft.build();
  }
}
