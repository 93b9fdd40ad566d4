package pcarp.strategy.search.anneal;

import java.util.List;
import pcarp.api.Route;
import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.Metaheuristic;
import pcarp.strategy.search.metropolis.SamplingConditions;
import pcarp.strategy.search.metropolis.SearchContext;

/**
 * Simulated annealing with geometric cooling: S. Kirkpatrick, C. D. Gelatt and M. P. Vecchi,
 * <i>Optimization by simulated annealing</i> (1983). As the temperature falls the weights of
 * lateness may rise, until they are the true penalties.
 */
public final class SimulatedAnnealing extends Metaheuristic {
  /** The most moves between two looks at the budget and two steps of the temperature. */
  private static final int MOVES_BETWEEN_STEPS = 1024;

  /** About the fewest steps that the temperature takes in one anneal. */
  private static final int FEWEST_STEPS = 100;

  /** The share of an anneal after which routes from near its start are forgotten. */
  private static final double LEFT_START = 0.3;

  /** The share after which the schedule has run, and the weights only climb. */
  private static final double COOLED = 0.93;

  /** The share after which the best routes are quenched. */
  private static final double SETTLED = 0.97;

  /** The temperature that is reached while the weights climb, in usual crossings. */
  private static final double SETTLED_TEMPERATURE = 0.08;

  /** How fast they climb, in factors of e over the whole anneal. */
  private static final double STRICT_GROWTH = 600;

  /** The share of its price that a pass of the T-join costs if it is left out. */
  private static final double JOIN_SHARE = 0.55;

  /** The same where lateness decides. Plans that are on time may then need other passes. */
  private static final double LATE_JOIN_SHARE = 0.35;

  private long firstMove;
  private double length;
  private double usedAtStart;
  private double usedAtEnd;

  public SimulatedAnnealing(SearchContext context) {
    super(context);
  }

  /** Takes so many moves, but ends once this share of the budget is used. */
  public void run(List<Route> start, AnnealingSchedule schedule, double moves, double share) {
    best.startFrom(start);
    state.costs.priceDeadheading(
        schedule.late() ? 1 : 0, schedule.late() ? LATE_JOIN_SHARE : JOIN_SHARE, random);
    firstMove = budget.moves();
    length = Math.max(1, moves);
    usedAtStart = budget.used();
    usedAtEnd = Math.max(share, usedAtStart + 1e-9);
    SamplingConditions opening = schedule.opening();
    SamplingConditions closing = schedule.closing();
    SamplingConditions leaving = opening.towards(closing, LEFT_START / COOLED);
    weights.reset(opening, Math.sqrt(opening.floor() * opening.ceiling()), schedule.late());
    AnnealingPopulation plans = new AnnealingPopulation(state, schedule.plans(), random);
    cool(plans, new CoolingPhase(0, LEFT_START, opening, leaving, schedule.growth()));
    best.forget();
    cool(plans, new CoolingPhase(LEFT_START, COOLED, leaving, closing, schedule.growth()));
    plans.finish();
    AnnealingPopulation winner = new AnnealingPopulation(state, 1, random);
    GeometricScale settling = new GeometricScale(closing.temperature(), SETTLED_TEMPERATURE);
    cool(winner, CoolingPhase.strict(COOLED, SETTLED, settling));
    best.keep();
    state.costs.flattenPrices(0);
    quench(quenching -> cool(winner, CoolingPhase.strict(SETTLED, 1, quenching)));
  }

  /** The part of an anneal between two shares of it, with the conditions at either end. */
  private record CoolingPhase(
      double begin, double end, SamplingConditions from, SamplingConditions to, double growth) {
    static CoolingPhase strict(double begin, double end, GeometricScale temperature) {
      return new CoolingPhase(
          begin,
          end,
          SamplingConditions.strict(temperature.from()),
          SamplingConditions.strict(temperature.to()),
          STRICT_GROWTH);
    }

    SamplingConditions at(double progress) {
      return from.towards(to, Math.max(0, progress - begin) / (end - begin));
    }
  }

  private double progress() {
    return Math.max(
        (budget.moves() - firstMove) / length,
        (budget.used() - usedAtStart) / (usedAtEnd - usedAtStart));
  }

  private void cool(AnnealingPopulation plans, CoolingPhase phase) {
    int sweep = sampler.sweep();
    int sinceAdapted = 0;
    double growthPerSweep = phase.growth() * (sweep / length * Math.sqrt(plans.size()));
    for (double now = progress(); now < phase.end() && !budget.isSpent(); now = progress()) {
      SamplingConditions conditions = phase.at(now);
      int left = (int) Math.min(MOVES_BETWEEN_STEPS, length / FEWEST_STEPS) + 1;
      while (left > 0) {
        int tried = sampler.sample(Math.min(left, sweep - sinceAdapted), conditions.temperature());
        left -= tried;
        sinceAdapted += tried;
        if (sinceAdapted >= sweep) {
          weights.adapt(conditions, growthPerSweep);
          if (plans.size() > 1) {
            plans.observe(weights.score(conditions), now / COOLED);
          }
          sinceAdapted = 0;
        }
      }
      best.offerIfDue(budget.moves());
    }
  }
}
