package pcarp.bench.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pcarp.api.PcarpException;

/** Slurm's own commands, as far as a campaign needs them. */
public final class Slurm {
  /** Options that would put the tasks where the campaign cannot follow them. */
  private static final Pattern OURS =
      Pattern.compile("(--(array|job-name|wrap|clusters?|wait|test-only)(=.*)?|-[aJMW].*)");

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:(?:MaxArraySize|MaxJobCount)\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  /** The limits on submitted jobs of a QOS or an association, and the controller's MaxJobCount. */
  private static final Pattern QUEUE_FULL =
      Pattern.compile("(Max|Grp)SubmitJob|temporarily (unable|unavailable)");

  /** The reasons to wait that last until somebody changes the job or the cluster's rules. */
  private static final Pattern FOR_EVER =
      Pattern.compile(
          "Partition(TimeLimit|NodeLimit|Config)|(QOS|Assoc)Max\\w+Per(Job|Node)\\w*|QOSMin\\w+"
              + "|MaxMemPerLimit|BadConstraints|DependencyNeverSatisfied"
              + "|Invalid(Account|QOS)|(Account|QOS)NotAllowed");

  /** Runs one of Slurm's commands. */
  @FunctionalInterface
  interface Commands {
    /** Its standard output. Throws a {@link PcarpException} with its complaint if it fails. */
    String run(List<String> command) throws InterruptedException;
  }

  /** A task that Slurm has not finished with, and why it waits, if it does. */
  record QueuedTask(String job, boolean running, String partitions, String reason) {
    /** With several partitions, the reason may be that of only one. */
    boolean canNeverStart() {
      return !running && !partitions.contains(",") && FOR_EVER.matcher(reason).matches();
    }
  }

  private final Commands commands;
  private final String jobName;

  /** A campaign's jobs are known by their name, so no list of them can be lost or go stale. */
  Slurm(Commands commands, String jobName) {
    this.commands = commands;
    this.jobName = jobName;
  }

  /** Refuses options for sbatch that cannot work. */
  public static void checkOptions(List<String> options) {
    for (String option : options) {
      if (!option.startsWith("-")) {
        throw PcarpException.badInput(
            "--sbatch " + option + " is not an option of sbatch. Try --sbatch=--mem=8G.");
      }
      if (OURS.matcher(option).matches()) {
        throw PcarpException.badInput(
            "bench could not follow its tasks with the sbatch option " + option + ". Drop it.");
      }
    }
  }

  /** Whether sbatch refused an array only for the number of tasks in the queue. */
  static boolean isQueueFull(PcarpException refusal) {
    return QUEUE_FULL.matcher(refusal.getMessage()).find();
  }

  String jobName() {
    return jobName;
  }

  /** The most tasks that one array may have. */
  int maxArraySize() throws InterruptedException {
    String configuration;
    try {
      configuration = commands.run(List.of("scontrol", "show", "config"));
    } catch (PcarpException e) {
      if (e.kind() == PcarpException.Kind.UNAVAILABLE) {
        throw e;
      }
      throw PcarpException.unavailable(
          "Slurm is installed, but no cluster answers: this machine has no Slurm configuration, or its controller is down. Try a login node, set SLURM_CONF to the cluster's slurm.conf, or drop --slurm.\n"
              + e.getMessage(),
          e);
    }
    int most =
        ARRAY_LIMIT
            .matcher(configuration)
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .min()
            .orElse(1001);
    if (most == 0) {
      throw PcarpException.unavailable("This cluster allows no job arrays: its MaxArraySize is 0.");
    }
    return most;
  }

  /** Submits an array, and gives its job's number. */
  String submit(List<String> options, Path script) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add("--job-name=" + jobName);
    command.add(script.toString());
    return commands.run(command).strip().replaceFirst("(?s).*\n", "").replaceFirst(";.*", "");
  }

  /** Takes those tasks of a job out of the queue that have not started. */
  void cancelWaiting(String job) throws InterruptedException {
    commands.run(List.of("scancel", "--state=PENDING", job));
  }

  /** The campaign's tasks that are waiting, running or ending. */
  List<QueuedTask> queue() throws InterruptedException {
    String command = "squeue --noheader --all --array --format=%F|%T|%P|%r --name=" + jobName;
    return commands
        .run(List.of(command.split(" ", -1)))
        .lines()
        .map(line -> line.strip().split("\\|", 4))
        .filter(fields -> fields.length == 4)
        .map(
            fields -> new QueuedTask(fields[0], !fields[1].equals("PENDING"), fields[2], fields[3]))
        .toList();
  }
}
