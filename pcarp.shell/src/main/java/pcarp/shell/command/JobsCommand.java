package pcarp.shell.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.lib.text.Words;
import pcarp.shell.print.PlanText;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.BackgroundJobs;
import pcarp.shell.session.Console;
import pcarp.shell.session.JobProgress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the background solves, or show the best plan of one.")
final class JobsCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "The job whose plan to show.")
  @Nullable Integer id;

  @Option(
      names = "--wait",
      description = "Wait for the end first. Ctrl-C ends the wait, not the job.")
  boolean wait;

  @Override
  public void run(Console console) {
    List<BackgroundJobs.BackgroundJob> entries =
        id == null ? console.shell().jobs().all() : List.of(console.shell().jobs().get(id));
    if (wait) {
      entries.forEach(entry -> entry.ending().join());
    }
    console.print(
        entries.isEmpty() ? "No jobs. pcarp:solve --background starts one." : table(entries));
    if (id != null) {
      entries.get(0).job().best().ifPresent(plan -> print(plan, console));
    }
  }

  private static void print(Plan plan, Console console) {
    Optional<String> rota = PlanText.rota(console.rota(plan), console.isOnScreen());
    console.print("\n" + rota.orElseGet(() -> PlanText.rotaLeftOut(plan)));
    console.print("\n" + PlanText.summary(plan));
  }

  static String table(List<BackgroundJobs.BackgroundJob> entries) {
    TextTable table =
        new TextTable()
            .row("job", "state", "instance", "strategy", "best", "bound", "time", "doing");
    for (BackgroundJobs.BackgroundJob entry : entries) {
      Job job = entry.job();
      table.row(
          String.valueOf(entry.id()),
          entry.ending().getNow("running"),
          entry.instance(),
          entry.strategy(),
          JobProgress.best(job),
          JobProgress.bound(job),
          Words.time(job.elapsed()),
          entry.ending().isDone() ? "" : job.activity());
    }
    return table.toString();
  }
}
