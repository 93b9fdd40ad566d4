package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.planner.Job;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.arguments.SolveArguments;
import pcarp.lib.text.Words;
import pcarp.shell.print.PlanText;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import pcarp.shell.session.JobProgress;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Compare fleet sizes, and find the smallest that is never late.",
      "--time-limit covers all sizes together. --vehicles adds that size to the table."
    })
final class FleetCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "A file, or one of pcarp:instances.")
  String source = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "STRATEGY",
      description = "What solves each size. Default auto.")
  @Nullable String strategy;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the plan of the smallest fleet that is never late. May repeat.")
  List<String> out = new ArrayList<>();

  @Mixin SolveArguments solve = new SolveArguments();

  @Mixin InstanceArguments shape = new InstanceArguments();

  @Override
  public void run(Console console) {
    Options given = shape.withClosing(solve.options(console));
    Options options = strategy == null ? given : given.withStrategy(strategy);
    FleetSizing sizing = console.shell().service(FleetSizing.class);
    FleetSizing.Question question =
        sizing.load(source, console.folder(), shape.options(), console::notice);
    Instance instance = question.instance();
    PlanTargets targets = new PlanTargets(console, instance, out, console.path(source));
    console.onInterrupt(() -> {}); // Ctrl-C ends the study, which then shows what it has
    FleetSizing.Result result =
        sizing.study(
            question,
            options,
            (vehicles, job) -> follow(vehicles, job, console),
            console::isInterrupted);
    List<String> written = new ArrayList<>();
    Optional<PcarpException> unwritten =
        result.smallest().flatMap(plan -> targets.write(plan, written::add));
    console.print(table(result) + "\n\n" + result.conclusion());
    long overdue =
        instance.requirements().stream()
            .filter(due -> due.period() > 0 && due.last() > due.period())
            .count();
    if (overdue > 0) {
      console.print(
          "Already overdue on day 1, whatever the fleet: "
              + Words.count(overdue, "edge")
              + ". The late days count from then.");
    }
    PlanText.calendar(instance).ifPresent(text -> console.print("Calendar: " + text));
    written.forEach(console::notice);
    if (unwritten.isPresent()) {
      throw unwritten.get();
    }
    if (result.rows().stream().allMatch(row -> row.cheapest().isEmpty())) {
      throw noPlan("No plan was found for any size of fleet.");
    }
    if (!out.isEmpty() && result.smallest().isEmpty()) {
      throw noPlan("Nothing is written, since every plan is late. Use solve with --vehicles.");
    }
  }

  private static PcarpException noPlan(String message) {
    return new PcarpException(PcarpException.Kind.NO_PLAN, message, null);
  }

  private static void follow(int vehicles, Job job, Console console) {
    console.notice("Trying " + Words.count(vehicles, "vehicle"));
    JobProgress.follow(job, console);
  }

  private static TextTable table(FleetSizing.Result result) {
    TextTable table = new TextTable().row("vehicles", "cost", "travel", "late days", "status");
    for (FleetSizing.Row row : result.rows()) {
      Optional<Check> check = row.cheapest().map(Plan::check);
      table.row(
          String.valueOf(row.vehicles()),
          check.map(known -> Words.cost(known.objective())).orElse("-"),
          check.map(known -> Words.cost(known.travelCost())).orElse("-"),
          check.map(known -> Words.cost(known.lateDays())).orElse("-"),
          row.status());
    }
    return table;
  }
}
