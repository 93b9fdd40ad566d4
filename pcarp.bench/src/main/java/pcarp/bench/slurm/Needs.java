package pcarp.bench.slurm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.bench.folder.Method;

/** What a task asks of Slurm. Runs with the same needs share an array. */
record Needs(long minutes, long megabytes, int threads) {
  private static final Duration START = Duration.ofMinutes(2);

  /** For a step with no limit: the longest that Oliveira (2017) allowed any. */
  private static final Duration OPEN_ENDED = Duration.ofHours(24);

  private static final long BYTES_A_VARIABLE = 4096;
  private static final long MOST_GIGABYTES = 32;

  /**
   * The needs of a run. Memory goes by its largest possible MIP, on each thread, and comes in
   * powers of two so that there are few arrays.
   *
   * @param setbacks how often it has been submitted in vain; each doubles its time
   */
  static Needs of(Method method, Instance instance, int setbacks) {
    Options options = method.options();
    Duration solve = options.timeLimit().orElse(OPEN_ENDED.multipliedBy(method.ownSteps().size()));
    long seconds = solve.plus(solve.dividedBy(20)).plus(START).toSeconds();
    double variables =
        (2.0 * instance.edges().size() + instance.nodes().size())
            * instance.days()
            * instance.vehicles();
    double wanted = 1 + variables * BYTES_A_VARIABLE * options.threads() / (1 << 30);
    long gigabytes = 2;
    while (gigabytes < Math.min(wanted, MOST_GIGABYTES)) {
      gigabytes *= 2;
    }
    return new Needs(((seconds + 59) / 60) << setbacks, 1024 * gigabytes, options.threads());
  }

  /** The options for sbatch. The user's come after them, and so prevail. */
  List<String> options(List<String> users) {
    List<String> options =
        new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=" + threads, "--time=" + minutes));
    if (users.stream().noneMatch(option -> option.startsWith("--mem-per-"))) {
      options.add("--mem=" + megabytes + "M");
    }
    options.addAll(users);
    return options;
  }
}
