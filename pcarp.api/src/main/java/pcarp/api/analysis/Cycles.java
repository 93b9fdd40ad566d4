package pcarp.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Dates;
import pcarp.api.Plan;

/** Follows a plan as it repeats. */
@ProviderType
public interface Cycles {
  /**
   * A valid plan as it is driven on its nth time round, counted from 1. The dates move on, and a
   * vehicle that ended away from its start takes over a route that starts where it stands.
   *
   * @throws pcarp.api.PcarpException if that round runs into a dated closure or day off. The
   *     message has the command that mends it, with {@code PLAN} for the plan's file
   */
  Plan nth(Plan plan, int cycle);

  /**
   * A plan with other dates on its days.
   *
   * @throws pcarp.api.PcarpException if that would change the meaning of what its railway holds
   */
  Plan startingOn(Plan plan, Dates dates);
}
