package pcarp.strategy.search;

/** Cools a workspace's routes once: from a given climate down to the true penalties. */
final class Annealer {
  /** Moves of one kind are drawn in a row, which the processor predicts better. */
  private static final int BATCH = 8;

  private static final int MOVES_BETWEEN_CHECKS = 4096;

  // The shares of an anneal after which its start is forgotten, and its first two phases end.
  private static final double LEFT_START = 0.3;
  private static final double COOLED = 0.9;
  private static final double SETTLED = 0.96;

  private final Workspace space;
  private final Budget budget;
  private final Keeper keeper;
  private final Repertoire repertoire;
  private final Weights weights;
  private final int sweep;

  private long firstMove;
  private double length;
  private double usedAtStart;

  Annealer(Workspace space, Budget budget, Keeper keeper) {
    this.space = space;
    this.budget = budget;
    this.keeper = keeper;
    repertoire = new Repertoire(space);
    weights = new Weights(space);
    sweep = Math.max(5 * space.table.slots, space.network.edges);
  }

  /**
   * @param moves how long to take, unless the budget ends sooner; it may be infinite
   * @param skipped the share of the cooling to leave out, so that more of the start survives
   */
  void anneal(double moves, double heat, double skipped) {
    firstMove = budget.moves();
    length = moves;
    usedAtStart = budget.used();
    Climate closing = Climate.closing(heat);
    Climate opening = Climate.opening(heat).towards(closing, skipped);
    Climate leaving = opening.towards(closing, LEFT_START / COOLED);
    keeper.forget();
    weights.reset(opening, 1 + skipped * opening.ceiling());
    cool(opening, leaving, 0, LEFT_START);
    keeper.forget();
    cool(leaving, closing, LEFT_START, COOLED);
    cool(Climate.strict(closing.temperature()), Climate.strict(0.08), COOLED, SETTLED);
    keeper.keep();
    if (keeper.restore()) {
      weights.makeTrue();
    }
    cool(Climate.strict(0.3), Climate.strict(0.01), SETTLED, 1);
    keeper.keep();
    keeper.offer();
  }

  private double progress() {
    return Math.max(
        (budget.moves() - firstMove) / length, (budget.used() - usedAtStart) / (1 - usedAtStart));
  }

  private void cool(Climate from, Climate to, double begin, double end) {
    int sinceAdapted = 0;
    for (double now = progress(); now < end && !budget.isSpent(); now = progress()) {
      Climate climate = from.towards(to, Math.max(0, now - begin) / (end - begin));
      double temperature = weights.temperature(climate);
      int batches = (int) Math.min(MOVES_BETWEEN_CHECKS, length / 100) / BATCH + 1;
      for (int i = 0; i < batches; i++) {
        attemptBatch(temperature);
        sinceAdapted += BATCH;
        if (sinceAdapted >= sweep) {
          weights.adapt(climate);
          sinceAdapted = 0;
        }
      }
      keeper.offerIfDue(budget.moves());
    }
  }

  private void attemptBatch(double temperature) {
    Move move = repertoire.draw();
    for (int i = 0; i < BATCH; i++) {
      if (space.attempt(move, temperature * space.dice.exponential())) {
        keeper.notice(budget.moves());
      }
    }
    budget.spend(BATCH);
  }
}
