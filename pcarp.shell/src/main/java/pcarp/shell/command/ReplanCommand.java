package pcarp.shell.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.lib.arguments.CalendarArguments;
import pcarp.lib.arguments.Given;
import pcarp.lib.arguments.ReplanArguments;
import pcarp.lib.arguments.SolveArguments;
import pcarp.shell.print.ChangeText;
import pcarp.shell.print.PlanText;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Plan anew from today, changing a saved plan as little as pays.",
      "A VEHICLE is a name or a number from 1, and a SECTION an id, FROM-TO, A..B or A..VIA..B.",
      "DAYS are dates, sat,sun, or days such as 12-14, counted as in the saved plan and past its end."
    })
final class ReplanCommand implements Action {
  private static final int LATE_EDGES_SHOWN = 20;

  @Parameters(index = "0", paramLabel = "PLAN", description = "A plan saved as .json.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "STRATEGY",
      description = "One of pcarp:strategies, or a chain. Default auto.")
  @Nullable String strategy;

  @Mixin ReplanArguments events = new ReplanArguments();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the new plan as .json, .html, .xlsx, .csv, .geojson or .ics. May repeat.")
  List<String> out = new ArrayList<>();

  @Option(names = "--background", description = "Return at once. pcarp:jobs follows the solve.")
  boolean background;

  @Mixin CalendarArguments calendar = new CalendarArguments();

  @Mixin SolveArguments solve = new SolveArguments();

  @Override
  public void run(Console console) {
    Options options =
        new Given<>(solve.options(console)).with(strategy, Options::withStrategy).value();
    Plan saved =
        calendar.dated(console.documents().plan(console.path(file), console::notice), console);
    ReplanOptions asked = events.options(console, saved.instance().dates());
    List<Path> inputs = new ArrayList<>(asked.tables().tables());
    Stream.of(asked.done(), asked.track()).flatMap(Optional::stream).forEach(inputs::add);
    out.forEach(
        name -> inputs.forEach(table -> PlanTargets.refuseToReplace(table, console.path(name))));
    Replanning.Replan replan =
        console.shell().service(Replanning.class).prepare(saved, asked, console::notice);
    Instance instance = replan.instance();
    SolveJob job =
        new SolveJob(
            console,
            instance,
            options,
            PlanTargets.thatMayReplace(console, instance, out, console.path(file)),
            warnings -> replan.start(options, warnings));
    console.print(
        replan.differences().isEmpty()
            ? "The railway is as it was saved.\n"
            : "The railway differs from the saved one:\n  "
                + String.join("\n  ", replan.differences())
                + "\n");
    if (background) {
      job.startInBackground();
      return;
    }
    try {
      job.run(
          plan -> {
            print(plan, asked, console);
            return false;
          });
    } catch (PcarpException e) {
      throw e.kind() == PcarpException.Kind.NO_PLAN ? explained(e, instance, asked) : e;
    }
  }

  private static void print(Plan plan, ReplanOptions asked, Console console) {
    if (plan.instance().dates().firstDay().isEmpty()) {
      console.print(dayOne(plan.instance(), asked) + "\n");
    }
    console.print(ChangeText.of(console.rota(plan), console.isOnScreen()) + "\n");
    console.print(
        PlanText.lateEdges(console.rota(plan), LATE_EDGES_SHOWN)
                .orElse(nothingLate(plan.instance()))
            + "\n");
  }

  private static String nothingLate(Instance instance) {
    int days = instance.days();
    return "Nothing will be late. The plan ends on "
        + instance.dates().dateOf(days - 1).map(LocalDate::toString).orElse("day " + days)
        + ".";
  }

  private static String dayOne(Instance instance, ReplanOptions asked) {
    return "Days now count from today: day 1 is "
        + instance
            .dates()
            .firstDay()
            .map(LocalDate::toString)
            .orElse("day " + asked.today().replaceFirst("(?i)^\\s*day ", "") + " of the saved plan")
        + ".";
  }

  /** The planner speaks of an instance that the user has never seen. */
  private PcarpException explained(PcarpException failure, Instance instance, ReplanOptions asked) {
    boolean rejoins = instance.fleet().stream().anyMatch(vehicle -> vehicle.end().isPresent());
    return new PcarpException(
        failure.kind(),
        failure.getMessage()
            + "\n"
            + dayOne(instance, asked)
            + (rejoins
                ? " Each vehicle must end where the old rota goes on, unless you give --free-end."
                : "")
            + " --fleet and --track change the other rules.",
        failure);
  }
}
