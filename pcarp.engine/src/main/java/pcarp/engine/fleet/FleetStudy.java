package pcarp.engine.fleet;

import java.time.Duration;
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

    /** The same, where only the want of a plan is a finding, and any other failure is thrown. */
    default Outcome solveOrThrow(Instance instance, Options options) {
      Outcome outcome = solve(instance, options);
      if (outcome.failure().filter(e -> e.kind() != PcarpException.Kind.NO_PLAN).isPresent()) {
        throw outcome.failure().get();
      }
      return outcome;
    }

    /** A quick lower bound on an instance's cost, within the options' time limit. */
    default double bound(Instance instance, Options options) {
      return 0;
    }
  }

  private static final int SIZES_BELOW = 3;
  private static final int SEARCH_SHARES = 4;
  private static final int BOUND_SHARES = 8;

  private final Instance instance;
  private final Closing closing;
  private final Options options;
  private final StudyClock clock;
  private final FleetTrials trials;
  private final int fewest;

  FleetStudy(
      Instance instance,
      Closing closing,
      Options options,
      Solving solving,
      BooleanSupplier stopped) {
    if (FleetSizing.hasOwnVehicles(instance)) {
      throw PcarpException.badInput(
          "A fleet study varies the number of like vehicles, but "
              + instance.name()
              + " has vehicles of its own, with names or a baseline. Ask for their worth instead.");
    }
    this.instance = instance;
    this.closing = closing;
    this.options = options;
    clock = new StudyClock(options, stopped);
    FleetCounting counting =
        new FleetCounting(
            instance,
            priced -> solving.bound(priced, options.withTimeLimit(clock.share(BOUND_SHARES))));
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
    for (int step = 1;
        clock.hasTime() && !isPunctual(size, SEARCH_SHARES) && size < most;
        step *= 2) {
      size = Math.min(most, size + Math.max(step / 2, 1) * Math.max(1, trials.least / 12));
    }
  }

  private void descend() {
    int high = found().orElse(0);
    int low = Optional.ofNullable(trials.bySize.lowerKey(high)).orElse(high);
    while (high - low > 1 && clock.hasTime()) {
      int middle = (low + high) / 2;
      if (isPunctual(middle, SEARCH_SHARES)) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }

  private boolean isPunctual(int vehicles, int shares) {
    Duration time = clock.share(shares);
    return trials.solve(vehicles, clock.patient(time), time).punctual().isPresent();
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
    for (int index = 0; index < sizes.size() && clock.hasTime(); index++) {
      Duration time = clock.share(sizes.size() - index + kept);
      trials.solve(sizes.get(index), clock.patient(time), time);
    }
  }

  /** Gives the time that is left to the one size that is still in doubt, with another seed. */
  private void tryOneFewer() {
    int size = found().orElse(0);
    while (!trials.allLateBelow(size) && !trials.of(size - 1).mustBeLate() && clock.hasTime()) {
      size--;
      if (trials
          .solve(size, options.withSeed(options.seed() + 1), clock.share(1))
          .punctual()
          .isEmpty()) {
        return;
      }
    }
  }

  private Optional<Integer> found() {
    return trials.smallestPunctual().map(plan -> plan.instance().vehicles());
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
