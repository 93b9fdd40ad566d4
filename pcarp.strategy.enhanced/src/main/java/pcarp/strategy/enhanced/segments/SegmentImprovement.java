package pcarp.strategy.enhanced.segments;

import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.lib.graph.DayArcs;
import pcarp.lib.submip.Allowance;
import pcarp.lib.submip.Solutions;
import pcarp.lib.submip.SubMips;

/**
 * Fix-and-optimize over segments of routes. Every change to the plan is the solution of a {@link
 * WalkModel}. A round first explores under guided {@link Prices}, and then descends from the best
 * plan that it passed, under the exact ones. Rounds start from the best plan, and each that gains
 * nothing is followed by a bolder one, which goes on from where the last such round ended.
 */
public final class SegmentImprovement {

  /** A descent ends after so many sub-MIPs in vain, for each vehicle-day. */
  private static final double DESCENDING_PER_SLOT = 0.3;

  private static final double DESCENDING_NOISE = 0.03;
  private static final int ROUNDS_IN_VAIN = 60;

  private final Run run;
  private final Instance instance;
  private final DayArcs arcs;
  private final SubMips mips;
  private final Allowance allowance;
  private final Consumer<List<Route>> onBetter;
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
    arcs = new DayArcs(instance);
    exact = Prices.exact(instance, DESCENDING_NOISE);
  }

  /** The best plan, once the allowance is spent or many rounds have gained nothing. */
  public List<Route> improve(List<Route> start) {
    best = start;
    bestCost = timetable(start).cost();
    Prices nearPrices = Prices.guided(instance);
    Prices farPrices = Prices.guided(instance);
    Timetable far = timetable(start);
    for (int inVain = 0; inVain < ROUNDS_IN_VAIN && !allowance.isSpent(); inVain++) {
      double before = bestCost;
      round(timetable(best), nearPrices, Phase.INTENSIFY);
      if (bestCost < before) {
        far = timetable(best);
      } else {
        round(far, farPrices, Phase.DIVERSIFY);
      }
      inVain = bestCost < before ? -1 : inVain;
    }
    return best;
  }

  private void round(Timetable plan, Prices guided, Phase phase) {
    guided.startRound(phase, timetable(best).penalties() > 0, mips.random());
    List<Route> passed = explore(plan, guided, phase.stepsPerSlot() * plan.slots());
    descend(timetable(passed.isEmpty() ? best : passed));
  }

  private Timetable timetable(List<Route> routes) {
    return new Timetable(instance, run.closing(), arcs, routes);
  }

  /** Returns the cheapest valid routes on the way, other than the best so far, or none. */
  private List<Route> explore(Timetable plan, Prices guided, int steps) {
    Neighbourhoods neighbourhoods = new Neighbourhoods(plan, mips.random());
    List<Route> cheapest = List.of();
    double least = Double.POSITIVE_INFINITY;
    double known = bestCost;
    for (int step = 0; step < steps && !allowance.isSpent(); step++) {
      WalkModel model = optimize(plan, neighbourhoods.next(), guided);
      model.edgesInReach().stream().forEach(edge -> guided.adapt(edge, plan.lateDays(edge) > 0));
      if (plan.cost() < least && plan.cost() != known) {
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
      optimize(plan, neighbourhoods.next(), exact);
      if (Solutions.isCheaper(plan.cost(), least)) {
        least = plan.cost();
        inVain = -1;
      }
    }
  }

  private WalkModel optimize(Timetable plan, List<Segment> free, Prices prices) {
    WalkModel model = new WalkModel(plan, free, prices, mips.random());
    BranchAndBound.solve(mips, model.mip(), model.currentCost(), allowance).ifPresent(model::apply);
    if (Solutions.isCheaper(plan.cost(), bestCost)) {
      bestCost = plan.cost();
      best = plan.routes();
      onBetter.accept(best);
    }
    return model;
  }
}
