package pcarp.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Routes for an instance, with their check and where they came from. Immutable.
 *
 * <p>A plan from the planner is always valid. One read from a file need not be: ask its check.
 */
public final class Plan {
  private final Instance instance;
  private final Closing closing;
  private final List<Route> routes;
  private final Check check;
  private final Origin origin;
  private final OptionalDouble bound;

  private Plan(
      Instance instance,
      Closing closing,
      List<Route> routes,
      Check check,
      Origin origin,
      OptionalDouble bound) {
    this.instance = instance;
    this.closing = closing;
    this.routes = routes;
    this.check = check;
    this.origin = origin;
    this.bound = bound;
  }

  /** Checks routes, and wraps them with no bound and an unknown origin. */
  public static Plan of(Instance instance, Closing closing, List<Route> routes) {
    List<Route> copy = List.copyOf(routes);
    return new Plan(
        instance,
        closing,
        copy,
        Check.of(instance, closing, copy),
        Origin.unknown(),
        OptionalDouble.empty());
  }

  public Plan withOrigin(Origin origin) {
    return new Plan(instance, closing, routes, check, origin, bound);
  }

  /** This plan, with a cost below which the instance has no plan. */
  public Plan withBound(double bound) {
    return new Plan(instance, closing, routes, check, origin, OptionalDouble.of(bound));
  }

  public Instance instance() {
    return instance;
  }

  public Closing closing() {
    return closing;
  }

  public List<Route> routes() {
    return routes;
  }

  public Check check() {
    return check;
  }

  public Origin origin() {
    return origin;
  }

  public double objective() {
    return check.objective();
  }

  public OptionalDouble bound() {
    return bound;
  }

  /** (objective - bound) / objective; exactly 0 where the two differ only by rounding. */
  public OptionalDouble gap() {
    if (bound.isEmpty()) {
      return bound;
    }
    double excess = objective() - bound.getAsDouble();
    return OptionalDouble.of(excess <= 1e-11 * objective() ? 0 : excess / objective());
  }

  /** Whether the bound proves that no plan is cheaper. */
  public boolean isOptimal() {
    return check.isValid() && gap().orElse(1) == 0;
  }

  @Override
  public String toString() {
    return "Plan for " + instance.name() + " of cost " + objective();
  }
}
