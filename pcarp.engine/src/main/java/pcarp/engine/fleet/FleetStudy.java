package pcarp.engine.fleet;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.analysis.Diagnostic;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.planner.Outcome;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.lib.text.Words;

/**
 * Looks for the smallest fleet that is never late, within one time limit. It goes up from what
 * counting allows in growing steps, halves its way back, and then prices the sizes around the find.
 */
final class FleetStudy {
  /** What a study asks of the planner. */
  @FunctionalInterface
  interface Solving {
    /** Solves one instance to its end. */
    Outcome solve(Instance instance, Options options);

    /** A quick lower bound on an instance's cost, within the options' time limit. */
    default double bound(Instance instance, Options options) {
      return 0;
    }
  }

  private static final int SIZES_BELOW = 3;
  private static final int SEARCH_SHARES = 4;
  private static final int BOUND_SHARES = 8;
  private static final Duration SHORTEST = Duration.ofMillis(10);
  private static final Duration NO_LIMIT = Duration.ofDays(3650);

  private final long started = System.nanoTime();
  private final Instance instance;
  private final Closing closing;
  private final Options options;
  private final BooleanSupplier stopped;
  private final FleetTrials trials;
  private final int fewest;

  FleetStudy(
      Instance instance,
      Closing closing,
      Options options,
      Solving solving,
      BooleanSupplier stopped) {
    if (!instance.fleet().isEmpty() || !instance.baseline().isEmpty()) {
      throw PcarpException.badInput(
          "A fleet study varies the number of like vehicles, but "
              + instance.name()
              + (instance.fleet().isEmpty()
                  ? " has a baseline, with a route for each of its own. Leave the baseline out."
                  : " names its own. Solve it with each fleet that you have in mind, or leave the named vehicles out."));
    }
    this.instance = instance;
    this.closing = closing;
    this.options = options;
    this.stopped = stopped;
    FleetCounting counting =
        new FleetCounting(
            instance, priced -> solving.bound(priced, options.withTimeLimit(share(BOUND_SHARES))));
    trials = new FleetTrials(instance, closing, solving, counting);
    fewest = Math.max(1, instance.starts().size());
  }

  /** Runs the study, with a row for the fleet that the user has now, if that is known. */
  FleetSizing.Result run(OptionalInt current) {
    if (trials.least <= Limits.maxVehicles()) {
      climb();
      descend();
    }
    priceNeighbours(current);
    tryOneFewer();
    trials.passPlansUpwards();
    return new FleetSizing.Result(
        List.copyOf(trials.bySize.values()),
        trials.smallestPunctual(),
        found().map(trials::allLateBelow).orElse(trials.least == Integer.MAX_VALUE),
        conclusion());
  }

  private void climb() {
    // Two vehicles can see to any edge every day, so more than that for each would only rest.
    int most =
        Math.min(Limits.maxVehicles(), instance.starts().size() + 2 * instance.edges().size());
    int size = trials.least;
    for (int step = 1; hasTime() && !isPunctual(size, SEARCH_SHARES) && size < most; step *= 2) {
      size = Math.min(most, size + Math.max(step / 2, 1) * Math.max(1, trials.least / 12));
    }
  }

  private void descend() {
    int high = found().orElse(0);
    int low = Optional.ofNullable(trials.bySize.lowerKey(high)).orElse(high);
    while (high - low > 1 && hasTime()) {
      int middle = (low + high) / 2;
      if (isPunctual(middle, SEARCH_SHARES)) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }

  private boolean isPunctual(int vehicles, int shares) {
    Duration time = share(shares);
    return trials.solve(vehicles, patient(time), time).punctual().isPresent();
  }

  private void priceNeighbours(OptionalInt current) {
    int centre = found().orElse(trials.firstGuess());
    List<Integer> sizes =
        IntStream.concat(IntStream.rangeClosed(centre - SIZES_BELOW, centre + 1), current.stream())
            .filter(size -> size >= fewest && size <= Limits.maxVehicles())
            .distinct()
            .filter(size -> !trials.bySize.containsKey(size) && trials.admit(size))
            .boxed()
            .toList();
    int kept = found().isPresent() && !trials.allLateBelow(centre) ? sizes.size() : 0;
    for (int index = 0; index < sizes.size() && hasTime(); index++) {
      Duration time = share(sizes.size() - index + kept);
      trials.solve(sizes.get(index), patient(time), time);
    }
  }

  /** Gives the time that is left to the one size that is still in doubt, with another seed. */
  private void tryOneFewer() {
    int size = found().orElse(0);
    while (!trials.allLateBelow(size) && !trials.of(size - 1).mustBeLate() && hasTime()) {
      size--;
      if (trials.solve(size, options.withSeed(options.seed() + 1), share(1)).punctual().isEmpty()) {
        return;
      }
    }
  }

  /** A solve that has stopped improving leaves its time to the others. */
  private Options patient(Duration time) {
    Duration patience = time.dividedBy(2);
    return options.stallLimit().isPresent() || options.iterations().isPresent()
        ? options
        : options.withStallLimit(patience.toSeconds() < 1 ? time : patience);
  }

  private Optional<Integer> found() {
    return trials.smallestPunctual().map(plan -> plan.instance().vehicles());
  }

  private Duration left() {
    return options.timeLimit().orElse(NO_LIMIT).minusNanos(System.nanoTime() - started);
  }

  private boolean hasTime() {
    return !stopped.getAsBoolean() && left().compareTo(SHORTEST) > 0;
  }

  private Duration share(int shares) {
    return Collections.max(List.of(left().dividedBy(shares), SHORTEST));
  }

  private String conclusion() {
    if (trials.least == Integer.MAX_VALUE) {
      return "No fleet is never late (proved): the rules leave some track without a pass in time.\n"
          + Diagnosis.of(trials.sized(Limits.maxVehicles()), closing).stream()
              .map(Diagnostic::text)
              .collect(Collectors.joining("\n"));
    }
    int size = found().orElse(0);
    if (size == 0) {
      return "No fleet was found that is never late. It takes %s or more.%s"
          .formatted(
              Words.count(trials.least, "vehicle"),
              trials.least <= Limits.maxVehicles() ? " Try a longer --time-limit." : "");
    }
    return trials.allLateBelow(size)
        ? "The smallest fleet that is never late has %s (proved)."
            .formatted(Words.count(size, "vehicle"))
        : "The smallest fleet found that is never late has %s (only found: as few as %d may do)."
            .formatted(Words.count(size, "vehicle"), firstInDoubt());
  }

  private int firstInDoubt() {
    return IntStream.rangeClosed(trials.least, found().orElseThrow())
        .filter(trials::allLateBelow)
        .max()
        .orElseThrow();
  }
}
