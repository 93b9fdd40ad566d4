package pcarp.bound.timing;

import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.plugin.Run;
import pcarp.bound.timing.sat.SatSolver;

/**
 * Proves that a plan which betters the best one is late on more than 0 days, then on more than 1,
 * and so on, by refuting a {@link TimetableFormula} for each limit. It works a conflict at a time,
 * and starts at the first limit that would raise the run's bound.
 */
final class LateDayBound {
  // Beyond these, the formula is large and the solver has no chance.
  private static final int MOST_EDGE_VEHICLE_DAYS = 8000;
  private static final int MOST_SLACK = 40;
  private static final int MOST_LATE_DAYS = 10;

  private final Run run;
  private final Instance instance;
  private final Incumbent incumbent;
  private final FrontierOrder order;
  private final SearchSteps budget;
  private int lateDays;
  private boolean ended;
  private @Nullable Question question;

  /** The cost of the cheapest timetable found, which may break a rule that the formula omits. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private record Question(TimetableFormula formula, SatSolver solver, double costBeyond) {}

  LateDayBound(Run run, FrontierOrder order, SearchSteps budget) {
    this.run = run;
    this.order = order;
    this.budget = budget;
    instance = run.instance();
    incumbent = new Incumbent(run);
    ended =
        instance.edges().size() * instance.vehicles() * instance.days() > MOST_EDGE_VEHICLE_DAYS;
  }

  /** Works for about so many conflicts, and says whether there is more to do. */
  boolean advance(int conflicts) {
    long until = budget.steps() + conflicts;
    while (!ended && budget.steps() < until && budget.step() && budget.lasts()) {
      ceiling = Math.min(ceiling, incumbent.cost());
      Question open = question;
      if (ceiling <= run.bound() || lateDays > MOST_LATE_DAYS) {
        ended = true;
      } else if (open == null) {
        ask(new LateDayLimit(instance, lateDays));
      } else if (open.costBeyond <= run.bound()) {
        conclude(open.costBeyond);
      } else {
        solve(open, until);
      }
    }
    return !ended && !budget.isSpent();
  }

  private void ask(LateDayLimit limit) {
    double costBeyond = limit.costBeyond();
    if (costBeyond <= run.bound() || limit.slack() < 0) {
      conclude(costBeyond);
    } else if (limit.slack() > MOST_SLACK) {
      ended = true;
    } else {
      TimetableFormula formula = new TimetableFormula(instance, order, limit, budget);
      question = new Question(formula, new SatSolver(formula.formula()), costBeyond);
    }
  }

  private void solve(Question open, long until) {
    double below = ceiling * (1 - CostBand.NOISE);
    switch (open.solver.solve(below, () -> budget.step() && budget.steps() < until)) {
      case UNSATISFIABLE -> conclude(open.costBeyond);
      case SATISFIABLE -> {
        ceiling = open.solver.cost();
        incumbent.offer(open.formula.moves(open.solver));
      }
      case STOPPED -> {}
    }
  }

  private void conclude(double costBeyond) {
    incumbent.prove(Math.min(ceiling, costBeyond));
    question = null;
    lateDays++;
  }
}
