package pcarp.shell.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.io.Documents;
import pcarp.lib.files.Home;
import pcarp.lib.text.Words;

/** The files of {@code --out}: checked before a solve, and written so that no plan is lost. */
public final class PlanTargets {
  private final ShellState shell;
  private final List<Path> files;
  private final Path input;

  /**
   * Fails at once if a plan of the instance could not be written to a file later.
   *
   * @param input the file that the command reads, which no output may replace
   */
  public PlanTargets(Console console, Instance instance, List<String> names, Path input) {
    this(console, instance, names, input, false);
  }

  private PlanTargets(
      Console console, Instance instance, List<String> names, Path input, boolean replaceable) {
    shell = console.shell();
    files = names.stream().map(console::path).toList();
    this.input = input;
    for (Path file : files) {
      if (!replaceable) {
        refuseToReplace(input, file);
      }
      console.documents().checkPlanTarget(instance, file);
    }
  }

  /** For a plan that succeeds the one that is read, and takes its place if a name says so. */
  public static PlanTargets thatMayReplace(
      Console console, Instance instance, List<String> names, Path input) {
    return new PlanTargets(console, instance, names, input, true);
  }

  public static void refuseToReplace(Path input, Path output) {
    if (isSame(input, output)) {
      throw PcarpException.badInput(
          "--out "
              + output
              + " is the file that is being read. Give another name, so that it is not lost.");
    }
  }

  private static boolean isSame(Path input, Path output) {
    try {
      return Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException e) {
      throw PcarpException.badInput("Cannot write " + output + ": " + Words.cause(e) + ".");
    }
  }

  /** Writes every file that can be written. If one cannot, the plan is saved somewhere else. */
  public Optional<PcarpException> write(Plan plan, Consumer<String> notices) {
    List<PcarpException> failures = new ArrayList<>();
    for (Path file : files) {
      try {
        shell.service(Documents.class).save(plan, file, notices);
        notices.accept("Wrote " + file);
      } catch (PcarpException e) {
        failures.add(e);
      }
    }
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    String all =
        failures.stream().map(each -> each.getMessage() + "\n").collect(Collectors.joining());
    return Optional.of(
        new PcarpException(failures.get(0).kind(), all + rescue(plan), failures.get(0)));
  }

  /** For a plan that nobody may get to see: saves it, unless {@code --out} has, and says where. */
  public Optional<String> keepIfUnsaved(Plan plan) {
    return files.isEmpty() ? Optional.of(rescue(plan)) : Optional.empty();
  }

  /** As {@link #keepIfUnsaved}, under one name, for what happens too often to keep every plan. */
  public Optional<String> keepAsLastIfUnsaved(Plan plan) {
    return files.isEmpty() ? Optional.of(rescue(plan, "pcarp-last-plan.json")) : Optional.empty();
  }

  private String rescue(Plan plan) {
    return rescue(plan, "pcarp-plan-" + UUID.randomUUID().toString().substring(0, 8) + ".json");
  }

  private String rescue(Plan plan, String name) {
    String trouble = "";
    for (Path folder :
        List.of(
            Home.cache(),
            Path.of(System.getProperty("java.io.tmpdir")),
            Path.of("").toAbsolutePath())) {
      try {
        if (isSame(input, folder.resolve(name))) {
          return rescue(plan);
        }
        shell.service(Documents.class).save(plan, folder.resolve(name));
        return "The plan is safe in "
            + folder.resolve(name)
            + ". pcarp:report writes it in any format.";
      } catch (PcarpException e) {
        trouble = e.getMessage();
      }
    }
    return "No other place would take the plan either. "
        + trouble
        + " Its routes, as start and edge ids, with those in transit in brackets:\n"
        + routes(plan);
  }

  private static String routes(Plan plan) {
    Instance instance = plan.instance();
    StringJoiner lines = new StringJoiner("\n");
    for (Route route : plan.routes()) {
      List<String> days = route.shifts().stream().map(each -> crossings(instance, each)).toList();
      lines.add(instance.label(route.start()) + ": " + String.join(", ", days));
    }
    return lines.toString();
  }

  private static String crossings(Instance instance, Shift shift) {
    return shift.isRest()
        ? "rest"
        : IntStream.range(0, shift.crossings())
            .mapToObj(
                crossing ->
                    (shift.inspects(crossing) ? "%s" : "(%s)")
                        .formatted(instance.edges().get(shift.edge(crossing)).id()))
            .collect(Collectors.joining(" "));
  }
}
