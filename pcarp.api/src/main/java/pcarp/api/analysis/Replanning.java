package pcarp.api.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.Plan;

/** Turns a plan that is being driven, and what has happened to it, into the problem of today. */
@ProviderType
public interface Replanning {
  /**
   * An instance with an open horizon whose day 1 is today, for the planner to solve. Its vehicles
   * are named, and its baseline is the saved plan from today on. Where nothing has gone wrong, that
   * baseline breaks no rule on the days that it covers.
   *
   * @param saved a valid plan in shifts: a cycle, or itself open
   * @param notices takes what was assumed
   * @throws pcarp.api.PcarpException if an option names a day, vehicle, edge or station that the
   *     plan lacks
   */
  Instance instance(Plan saved, ReplanOptions options, Consumer<String> notices);

  /**
   * A sentence for each vehicle that the new plan keeps from its home for too long, if the nights
   * before today are counted. No rule forbids that, since an open horizon knows only its own
   * nights.
   */
  List<String> lateHomecomings(Plan saved, ReplanOptions options, Plan replanned);
}
