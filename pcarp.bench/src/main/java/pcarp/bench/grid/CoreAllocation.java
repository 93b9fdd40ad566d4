package pcarp.bench.grid;

import java.util.OptionalInt;
import java.util.function.Consumer;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/** Shares a machine's cores among runs, so that together they never have more threads. */
public record CoreAllocation(int cores) {
  /** The threads for each run of a new campaign. As for one solve, the default is all there are. */
  public int threads(OptionalInt asked, OptionalInt parallel, Consumer<String> notices) {
    if (asked.isEmpty()) {
      return Math.max(1, cores / parallel.orElse(1));
    }
    if (asked.getAsInt() > cores) {
      notices.accept("With " + Words.count(cores, "core") + ", --threads is cut to " + cores + ".");
    }
    return Math.min(asked.getAsInt(), cores);
  }

  /** How many runs of so many threads go on at a time. */
  public int parallel(int threads, OptionalInt asked, Consumer<String> notices) {
    int room = cores / threads;
    if (room == 0) {
      throw PcarpException.badInput(
          "Each run of this campaign has %s, but this machine has %s. Go on with it on a larger one, or with --slurm."
              .formatted(Words.count(threads, "thread"), Words.count(cores, "core")));
    }
    if (asked.orElse(room) > room) {
      notices.accept(
          "With %s and %s a run, --parallel is cut to %s."
              .formatted(Words.count(cores, "core"), Words.count(threads, "thread"), room));
    }
    return Math.min(asked.orElse(room), room);
  }
}
