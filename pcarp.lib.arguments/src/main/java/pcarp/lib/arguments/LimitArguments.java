package pcarp.lib.arguments;

import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;
import picocli.CommandLine.Option;

/** The options that say how long and how a strategy works, for one solve or a whole campaign. */
public final class LimitArguments {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For the whole solve: 500ms, 90s, 10m, 2h. Default 60s.")
  @Nullable Duration timeLimit;

  @Option(names = "--stage-limit", paramLabel = "TIME", description = "For each sub-MIP.")
  @Nullable Duration stageLimit;

  @Option(
      names = "--stall-limit",
      paramLabel = "TIME",
      description = "End a step this long after the last improvement.")
  @Nullable Duration stallLimit;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description = "Stop this near the bound: 0.01 or 1%%.")
  @Nullable String gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads a solve uses. Default: all cores.")
  @Nullable Integer threads;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "A limit on work. With --threads 1 a run repeats exactly.")
  @Nullable Long iterations;

  @Option(names = "--root", paramLabel = "NODE", description = "Try this one root, for na and nd.")
  @Nullable String root;

  @Option(
      names = "--as-published",
      description = "The thesis's method and limits, with no starts, extra rows or repair.")
  boolean asPublished;

  public Options over(Options base) {
    return new Given<>(base.withAsPublished(asPublished))
        .with(timeLimit, Options::withTimeLimit)
        .with(stageLimit, Options::withStageLimit)
        .with(stallLimit, Options::withStallLimit)
        .with(gap, (options, text) -> options.withGap(Values.fraction("--gap", text)))
        .with(threads, Options::withThreads)
        .with(iterations, Options::withIterations)
        .with(root, Options::withRoot)
        .value();
  }

  public boolean asPublished() {
    return asPublished;
  }

  public OptionalInt threads() {
    return threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
  }
}
