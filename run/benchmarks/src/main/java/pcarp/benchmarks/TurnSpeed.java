package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.io.InstanceOptions;
import pcarp.io.json.JsonInstanceReader;
import pcarp.strategy.shiftsearch.ShiftSearch;
import pcarp.testkit.TestRun;

/** How many steps a second one thread takes with reversals of 10, and without. Set-up counts. */
public final class TurnSpeed {
  private TurnSpeed() {}

  /** The first argument is the number of steps, and the others are instances in JSON. */
  public static void main(String[] arguments) throws IOException {
    int steps = Integer.parseInt(arguments[0]);
    for (String file : List.of(arguments).subList(1, arguments.length)) {
      Instance free =
          new JsonInstanceReader()
              .read(Path.of(file), InstanceOptions.none(), notice -> {})
              .build();
      Instance turning = free.toBuilder().reverseTime(10).build();
      rate(free, steps / 10);
      rate(turning, steps / 10);
      double without = rate(free, steps);
      double with = rate(turning, steps);
      System.out.printf(
          Locale.ROOT,
          "%s: %.0f steps a second, %.0f with turns, which is %.2f times%n",
          free.name(),
          without,
          with,
          with / without);
    }
  }

  private static double rate(Instance instance, int steps) {
    Options options = Options.defaults().withThreads(1).withIterations(steps);
    long begun = System.nanoTime();
    new ShiftSearch().solve(new TestRun(instance, Closing.VEHICLE, options));
    return steps / Product.secondsSince(begun);
  }
}
