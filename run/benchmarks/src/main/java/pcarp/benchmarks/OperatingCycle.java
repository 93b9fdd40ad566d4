package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.io.json.JsonPlanReader;

/** A cycle for a network with weekends off, two unlike vehicles, homes and least gaps. */
public final class OperatingCycle {
  private OperatingCycle() {}

  /** The arguments are a saved cycle, the options of {@code solve}, and the two home stations. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Instance plain =
        new JsonPlanReader().read(Path.of(arguments[0]), System.out::println).instance();
    Instance ruled = withRules(plain, arguments[2], arguments[3]);
    try (MeasuredShell shell = new MeasuredShell()) {
      System.out.println(
          shell.solve(ruled, arguments[1]).map(ShiftNetworks::describe).orElse("no plan"));
    }
  }

  /**
   * The light vehicle has two thirds of the range, and it alone may cross every tenth edge of those
   * that are due once a cycle.
   */
  private static Instance withRules(Instance plain, String heavyHome, String lightHome) {
    List<Edge> edges = new ArrayList<>();
    int quiet = 0;
    for (Edge edge : plain.edges()) {
      int period = edge.period().orElse(0);
      Edge spaced = edge.withMinGap(Math.max(1, period / 2));
      boolean light = period >= plain.days() && ++quiet % 10 == 0;
      edges.add(light ? spaced.withOnly(List.of("light")) : spaced);
    }
    return plain.toBuilder()
        .edges(edges)
        .vehicles(2)
        .fleet(
            List.of(
                Vehicle.named("Heavy").withKind("heavy").withHome(heavyHome, 7),
                Vehicle.named("Light")
                    .withKind("light")
                    .withRange(plain.range(0) * 2 / 3)
                    .withHome(lightHome, 7)))
        .daysOff(
            IntStream.rangeClosed(1, plain.days())
                .filter(day -> (day - 1) % 7 > 4)
                .boxed()
                .toList())
        .build();
  }
}
