package pcarp.api.planner;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Plan;

/** A solve under way, which can be watched and cancelled. */
@ProviderType
public interface Job {
  /** What the job is doing, such as {@code e-rf-na: root 7, stage 2/5}. */
  String activity();

  Duration elapsed();

  /** The best plan so far. */
  Optional<Plan> best();

  /** The best lower bound so far. */
  OptionalDouble bound();

  /** Asks the job to end. It does so within 2 s, with its best plan. */
  void cancel();

  /** Waits for the end for so long at most. An interrupt cancels the job. */
  Optional<Outcome> await(Duration patience);

  /** Waits for the end. An interrupt cancels the job. */
  Outcome await();
}
