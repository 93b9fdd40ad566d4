package pcarp.strategy.search;

import java.util.List;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;

/**
 * Keeps the best valid routes that an anneal or a ramble comes by, and hands good ones to the run.
 */
final class Keeper {
  private final Run run;
  private final Workspace space;
  private final Snapshot snapshot;
  private double objective = Double.POSITIVE_INFINITY;
  private boolean offered = true;
  private boolean onTime;
  private long keptAt;
  private long offeredAt;

  Keeper(Run run, Workspace space) {
    this.run = run;
    this.space = space;
    snapshot = new Snapshot(space.network);
  }

  /** Puts routes in the workspace, without keeping them. */
  void startFrom(List<Route> routes) {
    forget();
    snapshot.take(routes);
    space.load(snapshot);
  }

  /** Looks at the routes after a move. Copying takes time, so on a large plan it skips a few. */
  void notice(long moves) {
    if (space.objective() < objective && moves - keptAt >= space.table.slots / 256) {
      keep();
      keptAt = moves;
    }
  }

  void keep() {
    if (space.isValid() && space.objective() < objective * (1 - 1e-12)) {
      objective = space.objective();
      onTime = space.ledger.lateEdges == 0;
      snapshot.take(space.table);
      offered = false;
    }
  }

  /** Offers the routes if the check that this causes has been earned, or they may end the run. */
  void offerIfDue(long moves) {
    if (!offered
        && (moves - offeredAt > 50L * (space.table.slots + space.network.edges)
            || objective <= run.bound() * (1 + 1e-9))) {
      offer();
      offeredAt = moves;
    }
  }

  void offer() {
    if (!offered
        && objective
            < run.best().map(Plan::objective).orElse(Double.POSITIVE_INFINITY) * (1 - 1e-12)) {
      run.offer(snapshot.routes());
    }
    offered = true;
  }

  /** Lets go of the routes, so that worse ones from elsewhere get their turn to be polished. */
  void forget() {
    offer();
    objective = Double.POSITIVE_INFINITY;
  }

  /** Whether it holds routes, and they are never late. */
  boolean isOnTime() {
    return Double.isFinite(objective) && onTime;
  }

  /** Puts the routes back in the workspace; false if there are none. */
  boolean restore() {
    if (Double.isFinite(objective)) {
      space.load(snapshot);
    }
    return Double.isFinite(objective);
  }
}
