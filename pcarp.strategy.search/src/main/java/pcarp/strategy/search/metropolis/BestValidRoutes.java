package pcarp.strategy.search.metropolis;

import java.util.List;
import java.util.Optional;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.strategy.search.state.RouteSnapshot;
import pcarp.strategy.search.state.SearchState;

/** Keeps the best valid routes that one thread comes by, and hands good ones to the run. */
public final class BestValidRoutes {
  /** A copy of the routes is made at most once in a move for each so many vehicle-days. */
  private static final int SLOTS_COPIED_PER_MOVE = 256;

  /** The moves between two offers, for each vehicle-day and edge that their check goes through. */
  private static final long MOVES_PER_CHECKED_ITEM = 50;

  /** The share by which a cost must fall to count as lower, and not as rounding. */
  private static final double ROUNDING = 1e-12;

  /** Routes within this share of the bound may end the run, and are offered at once. */
  private static final double NEAR_BOUND = 1e-9;

  private final Run run;
  private final SearchState state;
  private final RouteSnapshot snapshot;
  private double objective = Double.POSITIVE_INFINITY;
  private boolean offered = true;
  private boolean onTime;
  private long keptAt;
  private long offeredAt;

  public BestValidRoutes(Run run, SearchState state) {
    this.run = run;
    this.state = state;
    snapshot = new RouteSnapshot(state.network);
  }

  /** Puts routes in the state, without keeping them. */
  public void startFrom(List<Route> routes) {
    forget();
    snapshot.take(routes);
    state.load(snapshot);
  }

  /** Looks at the routes after a move. Copying takes time, so on a large plan it skips a few. */
  void notice(long moves) {
    if (state.objective() < objective
        && moves - keptAt >= state.routes.slots / SLOTS_COPIED_PER_MOVE) {
      keep();
      keptAt = moves;
    }
  }

  public void keep() {
    if (state.isValid() && state.objective() < objective * (1 - ROUNDING)) {
      objective = state.objective();
      onTime = state.costs.lateEdges() == 0;
      snapshot.take(state.routes);
      offered = false;
    }
  }

  /** Offers the routes if the check that this causes has been earned, or they may end the run. */
  public void offerIfDue(long moves) {
    long earned = MOVES_PER_CHECKED_ITEM * (state.routes.slots + state.network.edges);
    if (!offered && (moves - offeredAt > earned || objective <= run.bound() * (1 + NEAR_BOUND))) {
      offer();
      offeredAt = moves;
    }
  }

  void offer() {
    if (!offered
        && objective
            < run.best().map(Plan::objective).orElse(Double.POSITIVE_INFINITY) * (1 - ROUNDING)) {
      run.offer(snapshot.routes());
    }
    offered = true;
  }

  /** Lets go of the routes, so that worse ones from elsewhere get their turn to be quenched. */
  public void forget() {
    offer();
    objective = Double.POSITIVE_INFINITY;
  }

  public boolean exist() {
    return Double.isFinite(objective);
  }

  public Optional<List<Route>> routes() {
    return exist() ? Optional.of(snapshot.routes()) : Optional.empty();
  }

  /** Whether it holds routes, and they are never late. */
  public boolean areOnTime() {
    return exist() && onTime;
  }

  /** Puts the routes back in the state, unless it holds valid ones that are as good. */
  public void restoreIfBetter() {
    if (exist() && (!state.isValid() || objective < state.objective())) {
      restore();
    }
  }

  /** Puts the routes, which must exist, back in the state. */
  void restore() {
    state.load(snapshot);
  }
}
