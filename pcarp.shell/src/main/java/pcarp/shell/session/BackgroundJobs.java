package pcarp.shell.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.lib.text.Words;
import pcarp.lib.threads.Daemons;

/** The solves that run while the shell goes on. Each writes its files when it ends. */
public final class BackgroundJobs {
  /** A job, and its last word once its files are written. */
  public record BackgroundJob(
      int id, String instance, String strategy, Job job, CompletableFuture<String> ending) {}

  private final List<BackgroundJob> entries = new CopyOnWriteArrayList<>();

  private volatile @Nullable StopRequest signal;

  public synchronized int start(
      Console console,
      Instance instance,
      Options options,
      PlanTargets targets,
      Function<Consumer<String>, Job> start) {
    ShellState shell = console.shell();
    int id = entries.size() + 1;
    Consumer<String> announcer = message -> shell.announce("job " + id + ": " + message);
    String strategy = console.planner().resolve(instance, options).strategy().orElseThrow();
    BackgroundJob entry =
        new BackgroundJob(
            id, instance.name(), strategy, start.apply(announcer), new CompletableFuture<>());
    entries.add(entry);
    Daemons.start(
        "background",
        () -> {
          try {
            entry.ending().complete(finish(entry, targets, shell, announcer));
          } finally {
            entry.ending().complete("error");
          }
        });
    return id;
  }

  private String finish(
      BackgroundJob entry, PlanTargets targets, ShellState shell, Consumer<String> announcer) {
    Outcome outcome = entry.job().await();
    Optional<StopRequest> cut = Optional.ofNullable(signal);
    Optional<PcarpException> unwritten =
        outcome.plan().flatMap(plan -> targets.write(plan, announcer));
    if (cut.isPresent()) {
      outcome.plan().flatMap(targets::keepIfUnsaved).ifPresent(announcer);
      announcer.accept(cut.get().cutShort("The solve"));
    }
    for (PcarpException failure :
        Stream.concat(outcome.failure().stream(), unwritten.stream()).toList()) {
      announcer.accept(failure.getMessage());
      shell.noteExitCode(Failures.exitCode(failure));
    }
    if (outcome.plan().isPresent()) {
      Plan plan = outcome.plan().get();
      String ended = entry.instance() + " ended " + outcome.status().word();
      announcer.accept(
          ended
              + " at cost "
              + Words.cost(plan.objective())
              + ", found by "
              + plan.origin().foundBy());
    }
    return outcome.status().word();
  }

  public List<BackgroundJob> all() {
    return List.copyOf(entries);
  }

  public BackgroundJob get(int id) {
    if (id < 1 || id > entries.size()) {
      throw PcarpException.badInput("There is no job " + id + ". pcarp:jobs lists them.");
    }
    return entries.get(id - 1);
  }

  public void cancelAll() {
    entries.forEach(entry -> entry.job().cancel());
  }

  /** Ends every job, because a signal ends the process. */
  public void cutShort(StopRequest cause) {
    signal = cause;
    cancelAll();
  }

  /** Waits until every job has ended and written its files. */
  public void awaitAll() {
    entries.forEach(entry -> entry.ending().join());
  }
}
