package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.shell.print.PlanText;
import pcarp.shell.session.Console;
import pcarp.shell.session.JobProgress;
import pcarp.shell.session.PlanTargets;
import pcarp.shell.session.StopRequest;

/**
 * A solve as a command runs it: followed to its end and saved, or left in the background.
 *
 * @param start starts the job, given what takes its warnings
 */
record SolveJob(
    Console console,
    Instance instance,
    Options options,
    PlanTargets targets,
    Function<Consumer<String>, Job> start) {
  SolveJob(Console console, Instance instance, Options options, PlanTargets targets) {
    this(
        console,
        instance,
        options,
        targets,
        warnings -> console.planner().start(instance, options, warnings));
  }

  void startInBackground() {
    int id = console.shell().jobs().start(console, instance, options, targets, start);
    console.print("job " + id + " started on " + instance.name());
  }

  /**
   * Solves, writes the files, and prints the summary.
   *
   * @param details prints what comes before the summary, and says whether that held the whole rota
   */
  void run(Predicate<Plan> details) {
    Outcome outcome = JobProgress.follow(start.apply(console::notice), console);
    Plan plan = outcome.plan().orElseThrow(() -> outcome.failure().orElseThrow());
    // The files come first: standard output may be a pipe that nobody reads to its end.
    List<String> written = new ArrayList<>();
    Optional<PcarpException> unwritten = targets.write(plan, written::add);
    console.session().put("plan", plan);
    boolean whole = details.test(plan);
    console.print(PlanText.summary(plan));
    if (console.signal().equals(Optional.of(StopRequest.HUP))
        || console.shell().output().hasFailed()) {
      targets.keepIfUnsaved(plan).ifPresent(written::add);
    } else if (!whole && console.isOnScreen()) {
      targets.keepAsLastIfUnsaved(plan).ifPresent(written::add);
    }
    written.forEach(console::notice);
    if (unwritten.isPresent()) {
      outcome.failure().ifPresent(failure -> console.notice(failure.getMessage()));
      throw unwritten.get();
    }
    if (outcome.failure().isPresent()) {
      throw outcome.failure().get();
    }
  }
}
