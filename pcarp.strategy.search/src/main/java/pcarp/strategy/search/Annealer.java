package pcarp.strategy.search;

import java.util.List;
import pcarp.api.Route;

/** Cools a workspace's routes once: from a given climate down to the true penalties. */
final class Annealer {
  private static final int MOVES_BETWEEN_CHECKS = 1024;

  // The shares of an anneal after which its start is forgotten, and its first two phases end.
  private static final double LEFT_START = 0.3;
  private static final double COOLED = 0.93;
  private static final double SETTLED = 0.97;

  private final Workspace space;
  private final Budget budget;
  private final Keeper keeper;
  private final Stirrer stirrer;
  private final Weights weights;

  private long firstMove;
  private double length;
  private double usedAtStart;
  private double usedAtEnd;

  Annealer(Workspace space, Budget budget, Keeper keeper, Stirrer stirrer) {
    this.space = space;
    this.budget = budget;
    this.keeper = keeper;
    this.stirrer = stirrer;
    weights = new Weights(space);
  }

  /** Takes so many moves, but ends once this share of the budget is used. */
  void anneal(List<Route> start, Cooling cooling, double moves, double share) {
    keeper.startFrom(start);
    firstMove = budget.moves();
    length = Math.max(1, moves);
    usedAtStart = budget.used();
    usedAtEnd = Math.max(share, usedAtStart + 1e-9);
    Climate opening = cooling.opening();
    Climate closing = cooling.closing();
    Climate leaving = opening.towards(closing, LEFT_START / COOLED);
    weights.reset(opening, Math.sqrt(opening.floor() * opening.ceiling()));
    Population plans = new Population(space, cooling.plans());
    cool(plans, opening, leaving, 0, LEFT_START);
    keeper.forget();
    cool(plans, leaving, closing, LEFT_START, COOLED);
    plans.finish();
    polish(closing.temperature());
  }

  /** Lets the weights climb until the routes are valid, and then descends from the best seen. */
  private void polish(double temperature) {
    Population alone = new Population(space, 1);
    cool(alone, Climate.strict(temperature), Climate.strict(0.08), COOLED, SETTLED);
    keeper.keep();
    if (keeper.restore()) {
      weights.makeTrue();
    }
    cool(alone, Climate.strict(0.3), Climate.strict(0.01), SETTLED, 1);
    keeper.keep();
    keeper.offer();
  }

  private double progress() {
    return Math.max(
        (budget.moves() - firstMove) / length,
        (budget.used() - usedAtStart) / (usedAtEnd - usedAtStart));
  }

  private void cool(Population plans, Climate from, Climate to, double begin, double end) {
    int sinceAdapted = 0;
    double share = stirrer.sweep / length * Math.sqrt(plans.size());
    for (double now = progress(); now < end && !budget.isSpent(); now = progress()) {
      Climate climate = from.towards(to, Math.max(0, now - begin) / (end - begin));
      double temperature = weights.temperature(climate);
      int left = (int) Math.min(MOVES_BETWEEN_CHECKS, length / 100) + 1;
      while (left > 0) {
        int tried = stirrer.stir(Math.min(left, stirrer.sweep - sinceAdapted), temperature);
        left -= tried;
        sinceAdapted += tried;
        if (sinceAdapted >= stirrer.sweep) {
          weights.adapt(climate, share);
          if (plans.size() > 1) {
            plans.observe(weights.score(climate), now / COOLED);
          }
          sinceAdapted = 0;
        }
      }
      keeper.offerIfDue(budget.moves());
    }
  }
}
