package pcarp.strategy.search.state;

/** The routes that one thread is changing, with what they cost and which rules they break. */
public final class SearchState {
  public final ArcNetwork network;
  public final LinkedRoutes routes;
  public final IncrementalCosts costs;
  public final BreachCount breaches;

  /** Holds no routes until the first {@link #load}. */
  public SearchState(ArcNetwork network) {
    this.network = network;
    routes = new LinkedRoutes(network);
    costs = new IncrementalCosts(network);
    breaches = new BreachCount(network, routes);
  }

  public void load(RouteSnapshot snapshot) {
    routes.load(snapshot.arcs, snapshot.links);
    costs.load(routes);
    breaches.load();
  }

  /** Changes what the weights are charged for. At first that is the late days. */
  public void measureBy(ShortfallMeasure measure) {
    costs.measure = measure;
    costs.load(routes);
  }

  /** The must-cross edges that are missed, plus the breaches of the other rules. */
  public int violations() {
    return costs.uncovered + breaches.total();
  }

  public boolean isValid() {
    return violations() == 0;
  }

  /** Travel plus the true penalties. */
  public double objective() {
    return costs.travel + costs.penalties;
  }
}
