package pcarp.strategy.enhanced.segments;

import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.lib.submip.Allowance;
import pcarp.lib.submip.Solutions;
import pcarp.lib.submip.SubMips;

/**
 * Fix-and-optimize over segments of routes. Every change to the plan is the solution of a {@link
 * WalkModel}. A round first explores under guided {@link Prices}, and then descends from the best
 * plan that it passed, under the exact ones.
 */
public final class SegmentImprovement {
  /** The sub-MIPs of a round that explore, for each vehicle-day. */
  private static final double EXPLORING_PER_SLOT = 5;

  /** A descent ends after so many sub-MIPs in vain, for each vehicle-day. */
  private static final double DESCENDING_PER_SLOT = 0.5;

  private static final int ROUNDS_IN_VAIN = 100;

  /** Random costs, up to this share of a mean crossing, make equal plans take turns. */
  private static final double EXPLORING_NOISE = 0.6;

  private static final double DESCENDING_NOISE = 0.05;

  private final Run run;
  private final Instance instance;
  private final Arcs arcs;
  private final SubMips mips;
  private final Allowance allowance;
  private final Consumer<List<Route>> onBetter;
  private final Prices guided;
  private final Prices exact;
  private List<Route> best = List.of();
  private double bestCost;

  /**
   * Prepares for an instance at one edge a day.
   *
   * @param onBetter told of each plan that is cheaper than all before it
   */
  public SegmentImprovement(
      Run run, SubMips mips, Allowance allowance, Consumer<List<Route>> onBetter) {
    this.run = run;
    this.mips = mips;
    this.allowance = allowance;
    this.onBetter = onBetter;
    instance = run.instance();
    arcs = new Arcs(instance);
    guided = Prices.guided(instance);
    exact = Prices.exact(instance);
  }

  /** The best plan, once the allowance is spent or many rounds have gained nothing. */
  public List<Route> improve(List<Route> start) {
    Timetable plan = timetable(start);
    best = start;
    bestCost = plan.cost();
    for (int inVain = 0; inVain < ROUNDS_IN_VAIN && !allowance.isSpent(); inVain++) {
      double before = bestCost;
      guided.aimAtLateness(Check.of(instance, run.closing(), best).penaltyCost() > 0);
      List<Route> passed = explore(plan);
      if (passed.isEmpty()) {
        plan = timetable(best);
      }
      descend(timetable(passed.isEmpty() ? best : passed));
      inVain = bestCost < before ? -1 : inVain;
    }
    return best;
  }

  private Timetable timetable(List<Route> routes) {
    return new Timetable(instance, run.closing(), arcs, routes);
  }

  /** Returns the cheapest valid routes on the way, or none. */
  private List<Route> explore(Timetable plan) {
    Neighbourhoods neighbourhoods = new Neighbourhoods(plan, mips.random());
    List<Route> cheapest = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < EXPLORING_PER_SLOT * plan.slots() && !allowance.isSpent(); step++) {
      WalkModel model = optimize(plan, neighbourhoods.next(), guided, EXPLORING_NOISE);
      model.edgesInReach().stream().forEach(edge -> guided.adapt(edge, plan.lateDays(edge) > 0));
      if (plan.cost() < least) {
        least = plan.cost();
        cheapest = plan.routes();
      }
    }
    return cheapest;
  }

  private void descend(Timetable plan) {
    Neighbourhoods neighbourhoods = new Neighbourhoods(plan, mips.random());
    double least = plan.cost();
    for (int inVain = 0;
        inVain < DESCENDING_PER_SLOT * plan.slots() && !allowance.isSpent();
        inVain++) {
      optimize(plan, neighbourhoods.next(), exact, DESCENDING_NOISE);
      if (Solutions.isCheaper(plan.cost(), least)) {
        least = plan.cost();
        inVain = -1;
      }
    }
  }

  private WalkModel optimize(Timetable plan, List<Segment> free, Prices prices, double noise) {
    WalkModel model = new WalkModel(plan, free, prices, noise, mips.random());
    BranchAndBound.solve(mips, model.mip(), model.currentCost(), allowance).ifPresent(model::apply);
    if (Solutions.isCheaper(plan.cost(), bestCost)) {
      bestCost = plan.cost();
      best = plan.routes();
      onBetter.accept(best);
    }
    return model;
  }
}
