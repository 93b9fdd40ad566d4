package pcarp.bench.runs;

import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.io.Documents;
import pcarp.bench.api.Campaigns;
import pcarp.bench.api.ExecutionOptions;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.RunResult;
import pcarp.bench.folder.CampaignFolder;
import pcarp.bench.tables.Comparison;
import pcarp.bench.tables.MethodTable;
import pcarp.bench.tables.ReferenceMethod;
import pcarp.bench.tables.ResultsCsv;
import pcarp.lib.text.Words;

/** Gathers a campaign's results as they come, and keeps the watcher and results.csv up to date. */
public final class ResultCollector {
  /** Rewriting results.csv may take one part in so many of the campaign's own thread. */
  private static final int TIME_PER_WRITE = 50;

  private final CampaignFolder folder;
  private final Campaign campaign;
  private final ReferenceMethod reference;
  private final Documents documents;
  private final Campaigns.Watcher watcher;
  private final List<CampaignRun> runs;
  private final Map<String, RunResult> results = new HashMap<>();
  private final TimeEstimate estimate;
  private int parallel;
  private String activity = "";
  private boolean unwritten;
  private long nextWrite = System.nanoTime();

  public ResultCollector(
      CampaignFolder folder,
      Campaign campaign,
      ReferenceMethod reference,
      Documents documents,
      Campaigns.Watcher watcher) {
    this.folder = folder;
    this.campaign = campaign;
    this.reference = reference;
    this.documents = documents;
    this.watcher = watcher;
    runs = campaign.runs();
    estimate = new TimeEstimate(runs);
  }

  /** Reads what earlier calls left. Unless the scope is none, it also mends the folder. */
  public synchronized void load(ExecutionOptions.Scope scope) {
    for (CampaignRun run : runs) {
      if (scope == ExecutionOptions.Scope.NONE) {
        folder.read(run).ifPresent(result -> enter(run, result));
      } else if (recover(run)) {
        review(run, scope);
      }
    }
  }

  private void review(CampaignRun run, ExecutionOptions.Scope scope) {
    RunResult result;
    try {
      result = folder.read(run).orElseThrow();
    } catch (PcarpException unreadable) {
      throw new PcarpException(
          unreadable.kind(),
          unreadable.getMessage() + " Delete that file to go on without it.",
          unreadable);
    }
    if (result.status().hasSolution() && !Files.exists(folder.plan(run))) {
      watcher.notice(folder.plan(run) + " is gone, so its run is made again.");
      folder.forget(run);
    } else if (result.status() == Status.ERROR
        && scope == ExecutionOptions.Scope.MISSING_AND_ERRORS) {
      folder.forget(run);
    } else {
      enter(run, result);
    }
  }

  /** Whether a run has a result, once one that was killed between its two files is given it. */
  public boolean recover(CampaignRun run) {
    if (!folder.hasResult(run) && Files.exists(folder.plan(run))) {
      Plan plan = documents.plan(folder.plan(run), misstatement -> {});
      if (plan.check().isValid()) {
        folder.saveAfterStart(campaign, run, RunResult.of(plan, "", ""));
      }
    }
    return folder.hasResult(run);
  }

  /**
   * Saves the result of a run whose process died under it.
   *
   * @param how to follow "Its process"
   */
  public void saveCrash(CampaignRun run, String how, Duration time, String log, String machine) {
    String note = "Its process " + how + ". See " + log + ".";
    folder.saveAfterStart(
        campaign,
        run,
        RunResult.without(Status.ERROR, OptionalDouble.empty(), time, note, machine));
  }

  private void enter(CampaignRun run, RunResult result) {
    results.put(run.id(), result);
    Optional<RunResult> start = campaign.start(run).map(earlier -> results.get(earlier.id()));
    estimate.ended(run, Math.max(0, result.seconds() - start.map(RunResult::seconds).orElse(0.0)));
  }

  /** Takes in a run whose result has just reached the disk. */
  public synchronized void collect(CampaignRun run) {
    RunResult result = folder.read(run).orElseThrow();
    enter(run, result);
    unwritten = true;
    tell(Duration.ZERO);
    watcher.finished(title(run) + ": " + ending(result));
    writeIfDue();
  }

  private static String ending(RunResult result) {
    String time = " in " + MethodTable.time(result.seconds());
    if (result.status().hasSolution()) {
      return result.status().word() + " " + Words.cost(result.cost()) + time;
    }
    return result.status().word()
        + time
        + (result.status() == Status.ERROR ? ". " + result.note() : "");
  }

  /**
   * Tells the watcher how far the campaign is.
   *
   * @param parallel how many runs go on at a time; 0 if none can
   * @param spent what the runs under way have had already
   */
  public synchronized void tick(int parallel, Duration spent, String activity) {
    this.parallel = parallel;
    this.activity = activity;
    tell(spent);
    writeIfDue();
  }

  private void tell(Duration spent) {
    Optional<Duration> left = estimate.left(parallel, spent).filter(time -> !time.isZero());
    watcher.progress(new Campaigns.Progress(results.size(), runs.size(), left, activity));
  }

  private void writeIfDue() {
    long start = System.nanoTime();
    if (unwritten && start - nextWrite >= 0) {
      ResultsCsv.write(folder, comparison());
      unwritten = false;
      nextWrite = start + TIME_PER_WRITE * (System.nanoTime() - start);
    }
  }

  public synchronized void notice(String text) {
    watcher.notice(text);
  }

  public String title(CampaignRun run) {
    return run.instance().name() + " " + campaign.label(run.method()) + " seed " + run.seed();
  }

  public synchronized List<CampaignRun> missing() {
    return runs.stream().filter(run -> !results.containsKey(run.id())).toList();
  }

  /** The missing runs that wait for no other. */
  public synchronized List<CampaignRun> ready() {
    return missing().stream()
        .filter(
            run -> campaign.start(run).map(start -> results.containsKey(start.id())).orElse(true))
        .toList();
  }

  public synchronized Comparison comparison() {
    return new Comparison(campaign, results, reference);
  }
}
