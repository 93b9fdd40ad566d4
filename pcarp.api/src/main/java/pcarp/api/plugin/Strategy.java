package pcarp.api.plugin;

import org.osgi.annotation.versioning.ConsumerType;

/** A way to make or improve a plan. One object serves all jobs, so it keeps no state. */
@ConsumerType
public interface Strategy extends Method {
  /** Offers plans to the run until it has no more to try, or {@link Run#stopRequested}. */
  void solve(Run run);
}
