package pcarp.api.plugin;

import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Closing;
import pcarp.api.Instance;

/** Proves that no plan costs less than some amount. Infinity proves that there is no plan. */
@ConsumerType
public interface LowerBound extends Plugin {
  /** A bound that takes next to no time, or 0. Every job starts with it. */
  double quick(Instance instance, Closing closing);

  /**
   * Works for a better bound until {@link Run#stopRequested} or it has nothing left to try, and
   * reports each with {@link Run#proveBound}. A strategy asks for it by {@link Run#tightenBound}.
   */
  default void tighten(Run run) {}
}
