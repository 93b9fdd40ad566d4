package pcarp.api.planner;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Status;

/** How a job ended. A job that failed part-way has both its best plan and the failure. */
@ProviderType
public interface Outcome {
  Status status();

  /** The best plan, checked. */
  Optional<Plan> plan();

  /** The best lower bound, with or without a plan. */
  OptionalDouble bound();

  Duration elapsed();

  /** What went wrong, or why there is no plan. Always present without a plan. */
  Optional<PcarpException> failure();

  /** Whether a plug-in would not stop, and was abandoned. It may still take a core and memory. */
  boolean abandoned();
}
