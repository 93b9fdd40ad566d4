package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.io.json.JsonInstanceReader;

/** What the default strategy makes of the {@link ProgrammeInstances}. */
public final class SeveralProgrammes {
  private SeveralProgrammes() {}

  /** The arguments are a case, the options of {@code solve}, and files of instances. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String options = arguments[1];
    for (String file : List.of(arguments).subList(2, arguments.length)) {
      Instance plain =
          new JsonInstanceReader()
              .read(Path.of(file), InstanceOptions.none(), System.out::println)
              .build();
      switch (arguments[0]) {
        case "cycle" -> compareWithOneByOne(plain, options);
        case "year" -> solve("three programmes", ProgrammeInstances.year(plain, false), options);
        case "combined-year" ->
            solve("two of three combined", ProgrammeInstances.year(plain, true), options);
        case "spare" ->
            solve("spare vehicles", ProgrammeInstances.forSpareVehicles(plain), options);
        default ->
            throw new IllegalArgumentException(
                "The cases are cycle, year, combined-year and spare.");
      }
    }
  }

  private static void compareWithOneByOne(Instance cycle, String options)
      throws IOException, InterruptedException {
    Instance three = ProgrammeInstances.three(cycle, false);
    double oneByOne = 0;
    for (String programme : ProgrammeInstances.PROGRAMMES) {
      oneByOne += solve(programme + " alone", ProgrammeInstances.alone(three, programme), options);
    }
    double together = solve("three programmes", three, options);
    double combined =
        solve("two of three combined", ProgrammeInstances.three(cycle, true), options);
    System.out.printf(
        Locale.ROOT,
        "%s: one by one %.1f; together %+.2f %%; combined %+.2f %% on that%n",
        cycle.name(),
        oneByOne,
        100 * (together / oneByOne - 1),
        100 * (combined / together - 1));
  }

  private static double solve(String label, Instance instance, String options)
      throws IOException, InterruptedException {
    try (MeasuredShell shell = new MeasuredShell()) {
      Plan plan = shell.solve(instance, options).orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%s, %s: %s, peak %d MB%n",
          instance.name(),
          label,
          ShiftNetworks.describe(plan),
          shell.peakMegabytes());
      return plan.objective();
    }
  }
}
