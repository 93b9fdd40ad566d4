package pcarp.strategy.search;

/** Tries random moves on a workspace, and charges them to the budget. */
final class Stirrer {
  /** Moves of one kind are drawn in a row, which the processor predicts better. */
  private static final int BATCH = 8;

  /** The moves after which the weights should be adapted. */
  final int sweep;

  private final Workspace space;
  private final Budget budget;
  private final Keeper keeper;
  private final Repertoire repertoire;

  Stirrer(Workspace space, Budget budget, Keeper keeper) {
    this.space = space;
    this.budget = budget;
    this.keeper = keeper;
    repertoire = new Repertoire(space);
    sweep = Math.max(5 * space.table.slots, space.network.edges);
  }

  /** Tries at least so many moves at a temperature, which is a cost. Returns how many it tried. */
  int stir(int moves, double temperature, Runnable afterEachChange) {
    int tried = 0;
    for (; tried < moves; tried += BATCH) {
      Move move = repertoire.draw();
      for (int i = 0; i < BATCH; i++) {
        if (space.attempt(move, temperature * space.dice.exponential())) {
          keeper.notice(budget.moves());
          afterEachChange.run();
        }
      }
      budget.spend(BATCH);
    }
    return tried;
  }

  int stir(int moves, double temperature) {
    return stir(moves, temperature, () -> {});
  }
}
