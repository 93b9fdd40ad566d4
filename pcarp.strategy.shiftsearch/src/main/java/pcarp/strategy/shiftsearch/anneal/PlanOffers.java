package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.strategy.shiftsearch.move.ShiftJoining;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.Score;
import pcarp.strategy.shiftsearch.state.Solution;

/** Hands good solutions to the run, as often as costs the search little. */
final class PlanOffers {
  /** Between two offers the search works so many times as long as the last took. */
  private static final int WORK_PER_OFFER = 30;

  private final Incumbent incumbent;
  private final boolean timed;
  private long nextDue = System.nanoTime();

  PlanOffers(Incumbent incumbent, Options options) {
    this.incumbent = incumbent;
    timed = options.iterations().isEmpty();
  }

  private boolean beatsBest(Solution valid) {
    Problem problem = valid.problem();
    double forced = problem.forcedPenalties() + problem.forcedTargetCost();
    return valid
        .score(valid.objective())
        .plus(
            Score.of(
                problem.graph().instance(),
                forced,
                problem.forcedPenalties(),
                problem.forcedTargetCost()))
        .beats(incumbent.best().map(Score::of).orElse(Score.INVALID));
  }

  boolean hasPunctualPlan() {
    return incumbent.best().filter(plan -> plan.check().lateDays() == 0).isPresent();
  }

  /** Under an iteration limit the clock must not decide which of equal plans is kept. */
  void offerIfDue(Solution valid) {
    if (timed && (System.nanoTime() - nextDue >= 0 || valid.objective() <= incumbent.bound())) {
      offer(valid);
    }
  }

  void offer(Solution valid) {
    offer(valid, Optional.empty());
  }

  private static boolean fits(Instance instance, int vehicle, Route route) {
    int[] mornings = route.positions(instance);
    return IntStream.range(0, route.days())
        .allMatch(
            day -> {
              Shift shift = route.shift(day);
              double turning = instance.turns().time(vehicle, shift, mornings[day]);
              return instance.fitsRange(vehicle, shift.time(instance, vehicle) + turning);
            });
  }

  /** The same, with credit to another strategy, if one is named. */
  void offer(Solution valid, Optional<String> credit) {
    if (!beatsBest(valid)) {
      return;
    }
    long started = System.nanoTime();
    valid.commit();
    ShiftJoining.apply(valid);
    List<Route> routes = RouteConversion.routes(valid);
    // Of two paths that tie, the one spelled out may be a hair slower than the one priced.
    if (IntStream.range(0, routes.size())
        .allMatch(vehicle -> fits(valid.graph().instance(), vehicle, routes.get(vehicle)))) {
      incumbent.offer(routes, credit);
    }
    long now = System.nanoTime();
    nextDue = now + WORK_PER_OFFER * (now - started);
  }
}
