package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.planner.Job;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.arguments.SolveArguments;
import pcarp.lib.notation.DueText;
import pcarp.lib.notation.InstanceFacts;
import pcarp.lib.text.Words;
import pcarp.shell.print.FleetText;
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
      "Of named vehicles, say what each is worth by planning without it.",
      "--time-limit covers all solves together. --vehicles adds that size to the table."
    })
final class FleetCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "A file, a saved plan, or one of pcarp:instances.")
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
      description =
          "Write the plan of the smallest fleet that is never late, or of all named vehicles. May repeat.")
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
    Findings found =
        FleetSizing.hasOwnVehicles(instance)
            ? Findings.of(
                sizing.value(
                    instance,
                    options,
                    (words, job) -> follow(words, job, console),
                    console::isInterrupted))
            : Findings.of(
                sizing.study(
                    question,
                    options,
                    (vehicles, job) -> follow(Words.count(vehicles, "vehicle"), job, console),
                    console::isInterrupted));
    List<String> written = new ArrayList<>();
    Optional<PcarpException> unwritten =
        found.toWrite.flatMap(plan -> targets.write(plan, written::add));
    console.print(found.text);
    long overdue =
        instance.requirements().stream()
            .filter(due -> due.period() > 0 && due.last() > due.period())
            .count();
    if (overdue > 0) {
      console.print(
          "Already overdue on day 1, whatever the fleet: "
              + new DueText(instance).count(overdue)
              + ". The late days count from then.");
    }
    InstanceFacts.calendar(instance).ifPresent(text -> console.print("Calendar: " + text));
    written.forEach(console::notice);
    if (unwritten.isPresent()) {
      throw unwritten.get();
    }
    if (found.failure.isPresent()) {
      throw noPlan(found.failure.get());
    }
    if (!out.isEmpty() && found.toWrite.isEmpty()) {
      throw noPlan("Nothing is written, since every plan is late. Use solve with --vehicles.");
    }
  }

  private static PcarpException noPlan(String message) {
    return new PcarpException(PcarpException.Kind.NO_PLAN, message, null);
  }

  private static void follow(String fleet, Job job, Console console) {
    console.notice("Trying " + fleet);
    JobProgress.follow(job, console);
  }

  /** What either kind of study leaves to print and to write. */
  private record Findings(String text, Optional<Plan> toWrite, Optional<String> failure) {
    static Findings of(FleetSizing.Result result) {
      boolean none = result.rows().stream().allMatch(row -> row.cheapest().isEmpty());
      return new Findings(
          FleetText.of(result),
          result.smallest(),
          none ? Optional.of("No plan was found for any size of fleet.") : Optional.empty());
    }

    static Findings of(FleetSizing.Valuation result) {
      Optional<Plan> plan = result.whole().cheapest();
      return new Findings(
          FleetText.of(result),
          plan,
          plan.isEmpty()
              ? Optional.of("No plan was found for the whole fleet.")
              : Optional.empty());
    }
  }
}
