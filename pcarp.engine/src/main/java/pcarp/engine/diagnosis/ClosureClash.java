package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.engine.clash.DayWords;
import pcarp.engine.clash.MinimalSubset;
import pcarp.engine.clash.Restriction;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.TravelTimes;
import pcarp.lib.graph.WorkLimit;
import pcarp.lib.text.Words;

/**
 * Finds a few edges whose closed days leave a cycle of like vehicles no way to see to them all.
 *
 * @param eachReturns whether each vehicle ends the cycle where it began
 */
record ClosureClash(TravelTimes travel, Goal goal, boolean eachReturns) {
  private static final long STEPS = 500_000;
  private static final long STEPS_PER_EDGE = 60;
  private static final int NAMED = 8;

  static Optional<Obstacle> find(TravelTimes travel, Closing closing, Goal goal) {
    Instance instance = travel.instance();
    List<ForcedPass> due =
        Workload.appliesTo(instance) ? ForcedPass.tightestFirst(instance, goal) : List.of();
    if (due.isEmpty()) {
      return Optional.empty();
    }
    List<ForcedPass> tightest = due.subList(0, Math.min(due.size(), PassRouting.MOST_PASSES));
    boolean eachReturns = closing == Closing.VEHICLE || instance.vehicles() == 1;
    ClosureClash clash = new ClosureClash(travel, goal, eachReturns);
    // Vehicles that swap places need not be back by the cycle's end, so one cut hides a clash
    // there.
    return clash
        .tooFar(tightest, 0)
        .or(() -> eachReturns ? Optional.empty() : clash.tooFar(tightest, instance.days() / 2))
        .or(() -> clash.tooMany(tightest, due));
  }

  /** Counts, for fleets too large to search. */
  private Optional<Obstacle> tooMany(List<ForcedPass> tightest, List<ForcedPass> due) {
    for (ForcedPass widest : tightest) {
      List<ForcedPass> within =
          due.stream().filter(pass -> pass.liesWithin(widest.days())).toList();
      double time = within.stream().mapToDouble(pass -> travel.inspecting(pass.edge())).sum();
      if (time > travel.allowed(0) * travel.instance().vehicles() * widest.days().cardinality()) {
        return Optional.of(
            obstacle(within, "That is more than %s can do on those days", any -> true));
      }
    }
    return Optional.empty();
  }

  /** Cuts the cycle open before one of its days. */
  private Optional<Obstacle> tooFar(List<ForcedPass> passes, int origin) {
    List<ForcedPass> found = fewest(travel, passes, origin);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // Distance alone is the plainer reason, where it is one.
    List<Edge> open = travel.instance().edges().stream().map(e -> e.without(Edge.CLOSED)).toList();
    List<ForcedPass> apart =
        fewest(new TravelTimes(travel.instance().toBuilder().edges(open).build()), passes, origin);
    List<ForcedPass> clash = apart.isEmpty() ? found : apart;
    WorkLimit forCauses = work(4);
    return Optional.of(
        obstacle(
            clash,
            clash.size() == 1
                ? "No vehicle can get there then, and back"
                : "They lie too far apart for %s to do that",
            eased ->
                !new PassRouting(eased.travel(), clash, eachReturns, origin, forCauses)
                    .canMake(clash)));
  }

  /** A few of some passes that the fleet cannot make; none if there is no proof of that. */
  private List<ForcedPass> fewest(TravelTimes track, List<ForcedPass> passes, int origin) {
    PassRouting search = new PassRouting(track, passes, eachReturns, origin, work(1));
    if (search.canMake(passes)) {
      return List.of();
    }
    PassRouting filter = new PassRouting(track, passes, eachReturns, origin, work(1));
    return MinimalSubset.of(search.reached(), some -> !filter.canMake(some));
  }

  private WorkLimit work(int searches) {
    return new WorkLimit(searches * (STEPS + STEPS_PER_EDGE * travel.graph().links()));
  }

  private Obstacle obstacle(List<ForcedPass> passes, String why, Predicate<PossiblePasses> holds) {
    Instance instance = travel.instance();
    List<String> each = new ArrayList<>();
    for (ForcedPass pass : passes.subList(0, Math.min(NAMED, passes.size()))) {
      String days = DayWords.on(instance, pass.days(), "or", "on one of ");
      each.add(instance.edgeLabel(pass.edge()) + " (" + days + ")");
    }
    if (passes.size() > NAMED) {
      each.add(passes.size() - NAMED + " more");
    }
    boolean one = passes.size() == 1;
    String need =
        goal == Goal.VALID
            ? "%s must be inspected, and %s open only then. "
                .formatted(Words.list(each, "and"), one ? "is" : "are")
            : "Some track will be late. Closures and periods call for %s on %s. "
                .formatted(one ? "a pass" : "passes", Words.list(each, "and"));
    return new Obstacle(
        need + why.formatted(Words.count(instance.vehicles(), "vehicle")),
        Restriction.NO_EDGE,
        holds,
        " Close " + (one ? "it" : "them") + " on fewer days.");
  }
}
