package pcarp.api.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.planner.Job;

/** Turns a plan that is being driven, and what has happened to it, into the problem of today. */
@ProviderType
public interface Replanning {
  /** Today's problem, ready to be solved. */
  @ProviderType
  interface Replan {
    /**
     * A window on today's railway, with an open horizon whose day 1 is today. Its vehicles are
     * named, and its baseline is what stood for those days.
     */
    Instance instance();

    /** A sentence for each way in which the railway differs from the saved one. */
    List<String> differences();

    /** What stood, with the moves made and nothing planned anew. It may break rules. */
    Plan asItStands();

    /**
     * Solves it as a railway needs, which the planner alone does not: where nothing has gone wrong
     * or changed no shift changes, and where nothing stands after the horizon the search looks
     * beyond it. So the plan need not be the cheapest for its own days.
     *
     * @param warnings takes what the user should know, on any thread
     * @throws pcarp.api.PcarpException naming the rule, if a pin cannot hold
     */
    Job start(Options options, Consumer<String> warnings);
  }

  /**
   * Brings a plan's railway up to today.
   *
   * @param saved a valid plan: a cycle, or itself open
   * @param notices takes what was assumed
   * @throws pcarp.api.PcarpException if an option names a day, vehicle, edge or station that the
   *     railway lacks
   */
  Replan prepare(Plan saved, ReplanOptions options, Consumer<String> notices);

  /**
   * A plan that has come from another through any number of replans, as if crews had heard of none
   * in between: its baseline and its cancelled shifts are those of the plan that they were told.
   * Pins stay in its railway.
   *
   * @param told empty if crews have been told nothing
   */
  Plan against(Optional<Plan> told, Plan draft);

  /** Just the {@link Replan#instance}. */
  default Instance instance(Plan saved, ReplanOptions options, Consumer<String> notices) {
    return prepare(saved, options, notices).instance();
  }
}
