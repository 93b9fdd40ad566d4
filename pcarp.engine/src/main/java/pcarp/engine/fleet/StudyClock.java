package pcarp.engine.fleet;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import pcarp.api.Options;

/** Shares one time limit among the solves of a study. */
final class StudyClock {
  private static final Duration SHORTEST = Duration.ofMillis(10);
  private static final Duration NO_LIMIT = Duration.ofDays(3650);

  private final long started = System.nanoTime();
  private final Options options;
  private final BooleanSupplier stopped;

  StudyClock(Options options, BooleanSupplier stopped) {
    this.options = options;
    this.stopped = stopped;
  }

  boolean hasTime() {
    return !stopped.getAsBoolean() && left().compareTo(SHORTEST) > 0;
  }

  /** One of so many shares of the time that is left. */
  Duration share(int shares) {
    return Collections.max(List.of(left().dividedBy(shares), SHORTEST));
  }

  /** A solve that has stopped improving leaves its time to the others. */
  Options patient(Duration time) {
    Duration patience = time.dividedBy(2);
    return options.stallLimit().isPresent() || options.iterations().isPresent()
        ? options
        : options.withStallLimit(patience.toSeconds() < 1 ? time : patience);
  }

  private Duration left() {
    return options.timeLimit().orElse(NO_LIMIT).minusNanos(System.nanoTime() - started);
  }
}
