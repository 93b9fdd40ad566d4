package pcarp.bench.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.folder.CampaignFolder;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;

/**
 * Submits runs as job arrays, in portions that the queue has room for.
 *
 * <p>A site's {@code MaxSubmitJobs} counts each task of an array. It may be set on any QOS, account
 * or user, and other jobs count against it too, so the room is found by halving an array until
 * Slurm takes it.
 */
final class ArraySubmitter {
  private final CampaignFolder folder;
  private final Slurm slurm;
  private final SlurmRequest request;
  private final Consumer<String> notices;
  private final Map<CampaignRun, Integer> submissions = new HashMap<>();
  private final Map<TaskResources, List<CampaignRun>> backlog = new LinkedHashMap<>();
  private int maxArraySize;
  private String lastJob = "";
  private Slurm.@Nullable QueuedTask hopeless;

  /** How many of our tasks the queue held when it was last full. */
  private int room = Integer.MAX_VALUE;

  ArraySubmitter(
      CampaignFolder folder, Slurm slurm, SlurmRequest request, Consumer<String> notices) {
    this.folder = folder;
    this.slurm = slurm;
    this.request = request;
    this.notices = notices;
  }

  /** How often Slurm has accepted a run. */
  int submissions(CampaignRun run) {
    return submissions.getOrDefault(run, 0);
  }

  boolean hasBacklog() {
    return !backlog.isEmpty();
  }

  /** Puts runs in the backlog. */
  void add(List<CampaignRun> runs) throws InterruptedException {
    maxArraySize = slurm.maxArraySize();
    Map<CampaignInstance, Instance> instances = new HashMap<>();
    for (CampaignRun run : runs) {
      Instance instance = instances.computeIfAbsent(run.instance(), request.instances());
      TaskResources resources = TaskResources.of(run.method(), instance, submissions(run));
      backlog.computeIfAbsent(resources, same -> new ArrayList<>()).add(run);
    }
  }

  /**
   * Fills the queue from the backlog. One that was full is left until half of it is free, so that
   * the arrays stay few.
   *
   * @param queue the campaign's tasks that Slurm has now
   */
  void fill(List<Slurm.QueuedTask> queue) throws InterruptedException {
    int queued = queue.size();
    if (queued > room / 2) {
      return;
    }
    if (queue.stream().noneMatch(task -> task.job().equals(lastJob))) {
      lastJob = ""; // Slurm forgets a job soon after its end, and then refuses to wait for it
    }
    long size = Math.min(maxArraySize, 2L * room + 1);
    while (hasBacklog()) {
      TaskResources resources = backlog.keySet().iterator().next();
      List<CampaignRun> group = backlog.getOrDefault(resources, List.of());
      List<CampaignRun> array = group.subList(0, (int) Math.min(size, group.size()));
      try {
        submit(array, resources);
      } catch (PcarpException refusal) {
        if (!Slurm.isQueueFull(refusal)) {
          postpone(refusal, queued);
          return;
        }
        size = array.size() / 2;
        if (size == 0) {
          noteFull(refusal, queued);
          return;
        }
        continue;
      }
      queued += array.size();
      array.clear();
      backlog.values().removeIf(List::isEmpty);
    }
  }

  /** Slurm takes a job that is beyond its limits, and leaves it waiting. */
  void withdrawThoseThatCanNeverStart(List<Slurm.QueuedTask> queue) throws InterruptedException {
    for (Slurm.QueuedTask task :
        queue.stream().filter(Slurm.QueuedTask::canNeverStart).distinct().toList()) {
      hopeless = task;
      slurm.cancelWaiting(task.job());
    }
  }

  /** For when the other tasks have ended. */
  void failIfAnyCouldNeverStart() {
    if (hopeless != null) {
      throw PcarpException.badInput(
          "Slurm would never have started job %s on the partition %s (%s), so it was cancelled. Run the same command with another --partition, --qos or --account, or with less in --sbatch=--time=MINUTES or --sbatch=--mem=SIZE. sinfo shows the limits. A run that needs more time than they allow needs a new campaign, with a shorter --time-limit."
              .formatted(hopeless.job(), hopeless.partitions(), hopeless.reason()));
    }
  }

  /** Tasks that are under way are followed to their end before a refusal ends the campaign. */
  private void postpone(PcarpException refusal, int queued) {
    if (queued == 0) {
      throw refusal;
    }
    backlog.clear();
    notices.accept(refusal.getMessage() + "\nThe rest is tried again when these tasks have ended.");
  }

  private void noteFull(PcarpException refusal, int queued) {
    if (submissions.isEmpty()) {
      throw PcarpException.unavailable(
          "Slurm's queue has no room for even one task. Run the same command when some of your other jobs have ended, or try another --qos or --account.\n"
              + refusal.getMessage(),
          refusal);
    }
    if (room == Integer.MAX_VALUE) {
      notices.accept(
          "Slurm's queue has room for "
              + Words.count(queued, "task")
              + ". The rest is submitted as they end, so leave bench running.");
    }
    room = queued;
  }

  private void submit(List<CampaignRun> runs, TaskResources resources) throws InterruptedException {
    Path place = folder.part("slurm");
    Path script = place.resolve("array.sh"); // Slurm keeps its own copy
    String text = BatchScript.of(runs, folder.root(), request.program());
    WholeFile.write(script, out -> out.write(text.getBytes(UTF_8)));
    String log = place.toString().replace("%", "%%") + "/%A_%a.log";
    List<String> options =
        new ArrayList<>(List.of("--output=" + log, "--open-mode=append", "--requeue"));
    options.addAll(resources.options(request.options()));
    String tasks = "--array=0-" + (runs.size() - 1);
    options.add(
        request.parallel().isPresent() ? tasks + "%" + request.parallel().getAsInt() : tasks);
    if (request.parallel().isPresent() && !lastJob.isEmpty()) {
      options.add("--dependency=afterany:" + lastJob); // Slurm caps each array on its own
    }
    lastJob = slurm.submit(options, script);
    runs.forEach(run -> submissions.merge(run, 1, Integer::sum));
    notices.accept(
        "Submitted job %s: %s of %s."
            .formatted(
                lastJob,
                Words.count(runs.size(), "task"),
                Words.count(resources.threads(), "thread")));
  }
}
