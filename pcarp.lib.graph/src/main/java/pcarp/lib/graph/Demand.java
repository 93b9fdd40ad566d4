package pcarp.lib.graph;

/**
 * One way in which a requirement asks for passes: by its period, its target or its windows. With m
 * passes it has at least {@code max(forced, days - period * m)} late days.
 *
 * @param period the most late days that one pass spares; 0 where nothing is asked
 * @param recurs whether each of the days asks for a pass within the period that ends with it
 * @param firstDay the first of those days, counted from 0
 * @param days how many are late without a pass
 * @param forced how many are late in every plan
 * @param penalty the price of each
 * @param isMust whether a plan without a pass is invalid, rather than late
 */
public record Demand(
    int period,
    boolean recurs,
    int firstDay,
    int days,
    int forced,
    double penalty,
    boolean isMust) {
  /** That of an edge which is for travel only. */
  public static final Demand NONE = new Demand(0, false, 0, 0, 0, 0, false);

  /** The fewest passes that leave it no later than it must be. */
  public int passes() {
    return period == 0 ? 0 : -Math.floorDiv(forced - days, period);
  }

  /** The late days that only the last of those passes spares. */
  public int sparedByLastPass() {
    return days - forced - (passes() - 1) * period;
  }

  public double forcedCost() {
    return forced * penalty;
  }

  /** The least that passes at a price and late days cost together, besides the forced ones. */
  public double leastCost(double pass) {
    if (isMust || passes() == 0) {
      return passes() * pass;
    }
    return (passes() - 1) * Math.min(pass, period * penalty)
        + Math.min(pass, sparedByLastPass() * penalty);
  }
}
