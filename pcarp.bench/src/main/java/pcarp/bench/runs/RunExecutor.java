package pcarp.bench.runs;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.planner.Planner;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.RunResult;
import pcarp.bench.folder.CampaignFolder;
import pcarp.lib.text.Words;

/** Makes runs in this process, and puts each on disk as it ends. */
public final class RunExecutor {
  private static final int MOST_WARNINGS = 5;

  private final CampaignFolder folder;
  private final Campaign campaign;
  private final Planner planner;
  private final Documents documents;
  private final Map<String, CampaignRun> runs = new HashMap<>();
  private final String machine = Machine.describe();

  public RunExecutor(CampaignFolder folder, Planner planner, Documents documents) {
    this.folder = folder;
    this.planner = planner;
    this.documents = documents;
    campaign = folder.campaign();
    campaign.runs().forEach(run -> runs.put(run.id(), run));
  }

  /**
   * Makes a run, unless it has a result.
   *
   * @return whether this process is fit for another: after a failure, a plug-in may still hold
   *     threads or memory
   * @throws InterruptedException if the run was cut short; then nothing is recorded
   */
  public boolean run(String id) throws InterruptedException {
    CampaignRun run = runs.get(id);
    if (run == null) {
      throw PcarpException.badInput("The campaign in " + folder.root() + " has no run " + id + ".");
    }
    if (folder.hasResult(run)) {
      return true;
    }
    CampaignRun start = campaign.start(run).orElse(null);
    if (start != null) {
      Status status = result(start).status();
      if (!status.hasSolution()) {
        String note = "The run " + start.id() + " left no plan to start from.";
        save(run, without(status, OptionalDouble.empty(), Duration.ZERO, note));
        return true;
      }
    }
    Instance instance = instance(folder, run.instance(), documents);
    List<String> notes = new CopyOnWriteArrayList<>();
    Job job;
    try {
      job = planner.start(instance, options(run, instance), notes::add);
    } catch (PcarpException refusal) {
      checkNotStopping();
      save(run, without(Status.ERROR, OptionalDouble.empty(), Duration.ZERO, refusal.getMessage()));
      return true;
    }
    Outcome outcome = job.await();
    checkNotStopping();
    String note =
        Stream.concat(
                outcome.failure().map(PcarpException::getMessage).stream(),
                notes.stream().distinct().limit(MOST_WARNINGS))
            .collect(Collectors.joining(" "));
    keep(run, outcome, note);
    return outcome.status() != Status.ERROR && !failed(outcome) && !outcome.abandoned();
  }

  private Options options(CampaignRun run, Instance instance) {
    Options whole = run.method().options().withSeed(run.seed());
    Optional<CampaignRun> start = campaign.start(run);
    if (start.isEmpty()) {
      return whole;
    }
    // The defaults are those of the whole chain, which its last step alone might not get.
    return planner
        .resolve(instance, whole)
        .withStrategy(String.join("+", run.method().ownSteps()))
        .withFrom(documents.plan(folder.plan(start.get()), misstatement -> {}));
  }

  private RunResult result(CampaignRun start) {
    return folder
        .read(start)
        .orElseThrow(
            () -> PcarpException.badInput("The run " + start.id() + " must be made first."));
  }

  private void save(CampaignRun run, RunResult own) {
    folder.saveAfterStart(campaign, run, own);
  }

  /** An instance as the folder has it. */
  public static Instance instance(
      CampaignFolder folder, CampaignInstance stored, Documents documents) {
    return documents.instance(
        folder.instance(stored).toString(), folder.root(), InstanceOptions.none(), notice -> {});
  }

  /**
   * Saves an outcome. A plan with no result beside it is taken for a finished run, so the plan of a
   * failed run is saved last.
   */
  private void keep(CampaignRun run, Outcome outcome, String note) {
    Plan plan = outcome.plan().orElse(null);
    if (plan == null) {
      save(run, without(outcome.status(), outcome.bound(), outcome.elapsed(), note));
    } else if (failed(outcome)) {
      String kept = note + " Its best plan until then costs " + Words.cost(plan.objective()) + ".";
      save(run, without(Status.ERROR, outcome.bound(), outcome.elapsed(), kept));
      documents.save(plan, folder.plan(run));
    } else {
      documents.save(plan, folder.plan(run));
      save(run, RunResult.of(plan, note, machine));
    }
  }

  private static boolean failed(Outcome outcome) {
    return outcome.failure().filter(f -> f.kind() != PcarpException.Kind.NO_PLAN).isPresent();
  }

  private RunResult without(Status status, OptionalDouble bound, Duration time, String note) {
    return RunResult.without(status, bound, time, note, machine);
  }

  /** A job that ends because its process is ending looks like any other, so ask the process. */
  private static void checkNotStopping() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException(shuttingDown.getMessage());
    }
  }
}
