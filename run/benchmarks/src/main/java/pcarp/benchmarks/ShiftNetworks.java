package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pcarp.api.Plan;

/** The default strategy on instance files, each in a new process: cost, bound and peak memory. */
public final class ShiftNetworks {
  private ShiftNetworks() {}

  /** The first argument holds the options of {@code solve}, and the others are files. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (String file : List.of(arguments).subList(1, arguments.length)) {
      try (MeasuredShell shell = new MeasuredShell()) {
        Optional<Plan> plan = shell.solve(Path.of(file), arguments[0]);
        System.out.println(
            Path.of(file).getFileName()
                + ": "
                + plan.map(ShiftNetworks::describe).orElse("no plan")
                + ", peak "
                + shell.peakMegabytes()
                + " MB");
      }
    }
  }

  static String describe(Plan plan) {
    return String.format(
        Locale.ROOT,
        "cost %.1f, bound %.1f, gap %.2f %%, %d shifts, %d late days, first plan at %.2f s, %.1f s",
        plan.objective(),
        plan.bound().orElse(0),
        100 * plan.gap().orElse(1),
        plan.check().shifts(),
        plan.check().lateDays(),
        plan.origin().history().get(0).seconds(),
        plan.origin().seconds());
  }
}
