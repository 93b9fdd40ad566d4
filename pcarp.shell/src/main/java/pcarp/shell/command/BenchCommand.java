package pcarp.shell.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.bench.api.Campaigns;
import pcarp.bench.api.ExecutionOptions;
import pcarp.shell.campaign.BenchGrid;
import pcarp.shell.campaign.BenchPlugins;
import pcarp.shell.campaign.BenchProgress;
import pcarp.shell.campaign.BenchSlurm;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import pcarp.shell.session.Failures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(description = "Run a campaign of solves, and make its tables.")
final class BenchCommand implements Action {
  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      required = true,
      description = "The campaign's folder. With no grid, go on with the campaign that is there.")
  String out = "";

  @Mixin BenchGrid grid = new BenchGrid();

  @Option(
      names = "--reference",
      paramLabel = "METHOD",
      description = "Take deviations from this strategy. Default: from the best plan found.")
  @Nullable String reference;

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "The most runs at a time. Default: cores / --threads.")
  @Nullable Integer parallel;

  @Option(names = "--retry-errors", description = "Make the runs again that ended in an error.")
  boolean retryErrors;

  @Option(
      names = "--tables-only",
      description = "Make no runs, only the tables of those there are.")
  boolean tablesOnly;

  @Mixin BenchSlurm slurm = new BenchSlurm();

  @Option(names = "--worker", hidden = true)
  boolean worker;

  @Option(names = "--task", hidden = true)
  @Nullable String task;

  @Spec @Nullable CommandSpec spec;

  @Override
  public void run(Console console) {
    if (out.isBlank()) {
      throw PcarpException.badInput("--out is empty. Name a folder for the campaign.");
    }
    interruptOnce(console);
    try {
      if (worker || task != null) {
        work(console, console.path(out));
      } else {
        lead(console, console.path(out));
      }
    } finally {
      Thread.interrupted();
      if (console.isInterrupted()) {
        console.shell().noteExitCode(Failures.INTERRUPTED);
      }
    }
  }

  /** A second Ctrl-C must not break off the writing of the tables. */
  private static void interruptOnce(Console console) {
    Thread thread = Thread.currentThread();
    AtomicBoolean told = new AtomicBoolean();
    console.onInterrupt(
        () -> {
          if (!told.getAndSet(true)) {
            thread.interrupt();
          }
        });
  }

  private void work(Console console, Path folder) {
    new BenchPlugins(console.shell(), folder).adopt();
    Campaigns campaigns = console.shell().service(Campaigns.class);
    if (task == null) {
      campaigns.serve(folder);
    } else {
      campaigns.runOne(folder, task);
    }
  }

  private void lead(Console console, Path folder) {
    ParseResult parsed = requireNonNull(spec).commandLine().getParseResult();
    ExecutionOptions execution =
        new ExecutionOptions(
            folder,
            typed(parsed),
            scope(),
            parallel == null ? OptionalInt.empty() : OptionalInt.of(parallel),
            slurm.options(),
            Optional.ofNullable(reference),
            root -> new BenchPlugins(console.shell(), root).share());
    boolean hasGrid =
        requireNonNull(spec.mixins().get("grid")).options().stream()
            .anyMatch(option -> parsed.hasMatchedOption(option.longestName()));
    Campaigns campaigns = console.shell().service(Campaigns.class);
    Campaigns.CampaignSummary summary =
        campaigns.run(
            hasGrid ? Optional.of(grid.grid(console)) : Optional.empty(),
            execution,
            new BenchProgress(console));
    TextTable table = new TextTable();
    summary.methodTable().forEach(table::row);
    console.print(table.toString());
    summary.files().forEach(file -> console.notice("Wrote " + file));
    if (summary.unfinished().isPresent()) {
      throw new PcarpException(PcarpException.Kind.NO_PLAN, summary.unfinished().get(), null);
    }
  }

  private ExecutionOptions.Scope scope() {
    if (tablesOnly && retryErrors) {
      throw PcarpException.badInput("--tables-only makes no runs. Drop it, or --retry-errors.");
    }
    return tablesOnly
        ? ExecutionOptions.Scope.NONE
        : retryErrors ? ExecutionOptions.Scope.MISSING_AND_ERRORS : ExecutionOptions.Scope.MISSING;
  }

  /** The command, quoted so that it can be pasted into a Unix shell. */
  private static String typed(ParseResult parsed) {
    return parsed.originalArgs().stream()
        .map(
            word -> word.matches("[\\w.,:=+/%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "pcarp bench ", ""));
  }
}
