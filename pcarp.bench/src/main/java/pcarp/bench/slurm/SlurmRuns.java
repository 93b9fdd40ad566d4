package pcarp.bench.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.folder.CampaignFolder;
import pcarp.bench.folder.Sha256;
import pcarp.bench.runs.Crash;
import pcarp.bench.runs.ResultCollector;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;

/**
 * Makes runs as the tasks of Slurm job arrays. Tasks write their own results to the shared folder,
 * and skip a run that has one, so any of them may be requeued, and this process may come and go.
 */
public final class SlurmRuns {
  private static final int MOST_SUBMISSIONS = 3;
  private static final int MOST_SILENCES = 10;
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  /** The exit code, the task, and its seconds. */
  private static final Pattern CRASH_MARK =
      Pattern.compile("(\\d{1,3}) (\\d+_\\d+) (\\d{1,9})\\s*");

  private final CampaignFolder folder;
  private final ResultCollector collector;
  private final Slurm slurm;
  private final Duration tick;

  public SlurmRuns(CampaignFolder folder, ResultCollector collector) {
    this(folder, collector, new InstalledSlurm(), Duration.ofMillis(500));
  }

  SlurmRuns(
      CampaignFolder folder, ResultCollector collector, Slurm.Commands commands, Duration tick) {
    this.folder = folder;
    this.collector = collector;
    this.tick = tick;
    String place = folder.use(folder.root()::toRealPath).toString();
    slurm = new Slurm(commands, "pcarp-" + Sha256.of(place.getBytes(UTF_8)).substring(0, 10));
  }

  /** Refuses a machine from which no array can be submitted. */
  public static void checkCluster() {
    try {
      new Slurm(new InstalledSlurm(), "").maxArraySize();
    } catch (InterruptedException e) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN, "The campaign was stopped before it began.", e);
    }
  }

  /** Whether tasks may still be writing to the folder: none has been seen to its end. */
  public static boolean mayBeActive(CampaignFolder folder) {
    return Files.exists(flag(folder));
  }

  private static Path flag(CampaignFolder folder) {
    return folder.root().resolve("slurm").resolve("submitted");
  }

  /** Refuses to work on the folder in any other way while Slurm has tasks for it. */
  public void checkIdle() throws InterruptedException {
    boolean idle;
    try {
      idle = !mayBeActive(folder) || slurm.queue().isEmpty();
    } catch (PcarpException e) {
      if (e.kind() != PcarpException.Kind.UNAVAILABLE) {
        String advice = "\nIf Slurm has no task of this campaign, delete " + flag(folder) + ".";
        throw new PcarpException(e.kind(), e.getMessage() + advice, e);
      }
      idle = true; // the folder has been carried to a machine without Slurm
    }
    if (!idle) {
      throw PcarpException.badInput("Slurm still has tasks of this campaign. " + advice() + ".");
    }
    folder.delete(flag(folder));
  }

  /** What to do about tasks that are left in the queue. */
  public String advice() {
    return "Stop them with scancel --name " + slurm.jobName() + " or follow them with --slurm";
  }

  /**
   * Follows any earlier tasks, and then submits what is missing, until nothing is or it is vain.
   */
  public void run(SlurmRequest request) throws InterruptedException {
    ArraySubmitter submitter = new ArraySubmitter(folder, slurm, request, collector::notice);
    while (true) {
      if (mayBeActive(folder)) {
        follow(submitter);
      }
      collectCrashes();
      submitter.failIfAnyCouldNeverStart();
      List<CampaignRun> runs =
          collector.ready().stream()
              .filter(run -> submitter.submissions(run) < MOST_SUBMISSIONS)
              .toList();
      if (runs.isEmpty()) {
        return;
      }
      if (runs.stream().anyMatch(run -> submitter.submissions(run) > 0)) {
        collector.notice("Submitting again what has no result: " + Words.count(runs.size(), "run"));
      }
      submitter.add(runs);
      folder.part("slurm");
      WholeFile.write(flag(folder), out -> out.write((slurm.jobName() + "\n").getBytes(UTF_8)));
      submitter.fill(List.of());
    }
  }

  /**
   * Collects results until the backlog and the queue are empty. It asks Slurm ever less often, to
   * spare it.
   */
  private void follow(ArraySubmitter submitter) throws InterruptedException {
    Instant start = Instant.now();
    int silences = 0;
    List<Slurm.QueuedTask> tasks = List.of();
    while (true) {
      try {
        tasks = slurm.queue();
        submitter.withdrawThoseThatCanNeverStart(tasks);
        silences = 0;
      } catch (PcarpException silence) {
        if (++silences == MOST_SILENCES || silence.kind() == PcarpException.Kind.UNAVAILABLE) {
          throw silence;
        }
      }
      folder.finished(collector.missing()).forEach(collector::collect);
      if (silences == 0 && submitter.hasBacklog()) {
        submitter.fill(tasks);
      } else if (silences == 0 && tasks.isEmpty()) {
        folder.delete(flag(folder));
        return;
      }
      Duration pause = Duration.between(start, Instant.now()).dividedBy(20);
      pause(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE, tasks);
    }
  }

  private void pause(Duration least, List<Slurm.QueuedTask> tasks) throws InterruptedException {
    int running = (int) tasks.stream().filter(Slurm.QueuedTask::running).count();
    String activity =
        running
            + " running, "
            + (tasks.size() - running)
            + " waiting"
            + (running == 0 && !tasks.isEmpty() ? " (" + tasks.get(0).reason() + ")" : "");
    for (long ticks = Math.max(2, least.dividedBy(tick)); ticks > 0; ticks--) {
      collector.tick(running, Duration.ZERO, activity);
      Thread.sleep(tick.toMillis());
    }
  }

  private void collectCrashes() {
    for (CampaignRun run : collector.missing()) {
      Path mark = folder.root().resolve("slurm").resolve(run.id() + BatchScript.CRASHED);
      if (!collector.recover(run) && Files.exists(mark)) {
        Matcher crash = CRASH_MARK.matcher(folder.use(() -> Files.readString(mark)));
        if (crash.matches()) {
          String how = Crash.describe(Integer.parseInt(crash.group(1)));
          Duration time = Duration.ofSeconds(Long.parseLong(crash.group(3)));
          collector.saveCrash(run, how, time, "slurm/" + crash.group(2) + ".log", "");
        }
      }
      folder.delete(mark);
      if (folder.hasResult(run)) {
        collector.collect(run);
      }
    }
  }
}
