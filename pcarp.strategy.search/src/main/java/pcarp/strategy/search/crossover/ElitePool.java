package pcarp.strategy.search.crossover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.RouteSnapshot;
import pcarp.strategy.search.state.SearchState;

/**
 * The best plans that one thread has seen, each of another cost, and their children by {@link
 * EdgeAssembly}. It prices routes in the thread's state, so it is used only between searches.
 */
public final class ElitePool {
  /** The most plans that are kept. */
  private static final int CAPACITY = 8;

  /** The fewest plans among which parents are drawn. */
  private static final int FEWEST_PARENTS = 4;

  /** A late edge counts 1 against a child, and up to so much more for a whole period of days. */
  private static final double LATE_PERIOD = 2;

  private record Elite(double objective, List<Route> routes) {}

  private final SearchState state;
  private final Instance instance;
  private final CongruentialRandom random;
  private final EdgeAssembly crossover;
  private final RouteSnapshot snapshot;
  private final List<Elite> elites = new ArrayList<>();

  public ElitePool(SearchState state, CongruentialRandom random) {
    this.state = state;
    this.random = random;
    instance = state.network.instance;
    crossover = new EdgeAssembly(instance, random);
    snapshot = new RouteSnapshot(state.network);
  }

  /** Not where each of several vehicles must come home, which a child's seldom do. */
  public boolean mayCross() {
    return state.network.mayTradePlaces || instance.vehicles() == 1;
  }

  /** Keeps routes that are valid, and among the best. */
  public void add(List<Route> routes) {
    load(routes);
    double objective = state.objective();
    if (state.isValid() && elites.stream().noneMatch(elite -> elite.objective == objective)) {
      elites.add(new Elite(objective, routes));
      elites.sort(Comparator.comparingDouble(Elite::objective));
      elites.subList(Math.min(CAPACITY, elites.size()), elites.size()).clear();
    }
  }

  /** The least late child of two plans, of which one is most often among the very best. */
  public Optional<List<Route>> child() {
    if (elites.size() < FEWEST_PARENTS || !mayCross()) {
      return Optional.empty();
    }
    int plan = random.small(elites.size());
    int mate = (plan + 1 + random.below(elites.size() - 1)) % elites.size();
    return crossover.children(elites.get(plan).routes, elites.get(mate).routes).stream()
        .map(child -> Map.entry(child, lateness(child)))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private double lateness(List<Route> routes) {
    load(routes);
    double lateness = state.breaches.total() + state.costs.lateEdges();
    for (int edge = 0; edge < state.network.edges; edge++) {
      int late = state.costs.lateDays(edge);
      lateness += late == 0 ? 0 : LATE_PERIOD * Math.min(1, (double) late / instance.period(edge));
    }
    return lateness;
  }

  private void load(List<Route> routes) {
    snapshot.take(routes);
    state.load(snapshot);
  }
}
