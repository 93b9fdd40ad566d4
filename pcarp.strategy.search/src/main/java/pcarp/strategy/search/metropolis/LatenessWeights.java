package pcarp.strategy.search.metropolis;

import java.util.Arrays;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.BreachCount;
import pcarp.strategy.search.state.IncrementalCosts;
import pcarp.strategy.search.state.SearchState;
import pcarp.strategy.search.state.ShortfallMeasure;

/**
 * Steers what the search charges for lateness and for broken rules. At the true penalty no move
 * would pass, so each edge has a weight that rises while it is late and sinks while it is not.
 *
 * <p>These are the self-adjusting penalties of M. Gendreau, A. Hertz and G. Laporte, <i>A tabu
 * search heuristic for the vehicle routing problem</i> (1994), with a weight for each edge.
 */
public final class LatenessWeights {
  /** How many late days an uncovered must-cross edge is worth at least, and a breach. */
  private static final double HARD = 3;

  /** How fast the weight of a must-cross edge sinks, as a share of how fast the others do. */
  private static final double HARD_DECAY = 0.65;

  /** How many times the ceiling the weight of a missed must-cross edge may reach. */
  private static final double HARD_CEILING = 1e3;

  /** How many cycles of the dearest crossing and late day make a weight that forbids. */
  private static final double FORBIDDING = 100;

  /** What a late day costs when plans are ranked, in temperatures. */
  private static final double RANKING = 3;

  /** The greatest share by which a weight grows in one sweep. */
  private static final double FASTEST_RISE = 0.08;

  /** The least that an edge's penalty, against the usual one, scales its ceiling by. */
  private static final double LEAST_URGENCY = 0.3;

  /** The most that it does. */
  private static final double MOST_URGENCY = 10;

  /** Past so many usual crossings, an edge's own cost lifts its ceiling in proportion. */
  private static final double DEAR_EDGE = 3;

  /** Where travel decides, the late days that a whole period of them counts for at most. */
  private static final double TRAVEL_PERIOD = 5;

  /** The late days that a missing pass counts for besides. */
  private static final double TRAVEL_STEP = 1.1;

  /** As {@link #TRAVEL_PERIOD}, where lateness decides. */
  private static final double LATE_PERIOD = 20;

  /** As {@link #TRAVEL_STEP}, where lateness decides, for each day of the cycle. */
  private static final double LATE_STEP_PER_DAY = 0.02;

  /** The most that this comes to. */
  private static final double MOST_LATE_STEP = 1.4;

  private final SearchState state;
  private final ArcNetwork network;
  private final IncrementalCosts costs;
  private final BreachCount breaches;
  private final double unit;
  private final double forbidding;
  private final ShortfallMeasure lateDays;
  private final ShortfallMeasure forTravel;
  private final ShortfallMeasure forLateness;
  private ShortfallMeasure measure;

  /** By edge, how much more than usual its lateness may weigh. */
  private final double[] importance;

  public LatenessWeights(SearchState state) {
    this.state = state;
    network = state.network;
    costs = state.costs;
    breaches = state.breaches;
    unit = network.usualCost;
    double dearest = Arrays.stream(network.cost).max().orElseThrow();
    double harshest = Arrays.stream(network.penalty).max().orElseThrow();
    forbidding = FORBIDDING * (unit + dearest + harshest) * network.days;
    lateDays = ShortfallMeasure.lateDays(network);
    forTravel = ShortfallMeasure.capped(network, TRAVEL_PERIOD, TRAVEL_STEP);
    double lateStep = Math.min(MOST_LATE_STEP, LATE_STEP_PER_DAY * network.days);
    forLateness = ShortfallMeasure.capped(network, LATE_PERIOD, lateStep);
    measure = lateDays;
    importance = new double[network.edges];
    for (int edge = 0; edge < network.edges; edge++) {
      if (network.penalty[edge] > 0) {
        double urgency = network.penalty[edge] / network.usualPenalty;
        importance[edge] =
            Math.max(
                clamp(urgency, LEAST_URGENCY, MOST_URGENCY),
                network.cost[2 * edge] / unit / DEAR_EDGE);
      }
    }
  }

  /**
   * Starts every weight at so many temperatures.
   *
   * @param late whether lateness rather than travel decides which plan is best
   */
  public void reset(SamplingConditions conditions, double temperatures, boolean late) {
    setAll(
        late ? forLateness : forTravel,
        Math.min(forbidding, temperatures * temperature(conditions)));
  }

  /** The true penalties, and no way round a rule. */
  public void makeTrue() {
    setAll(lateDays, forbidding);
  }

  private void setAll(ShortfallMeasure next, double weight) {
    measure = next;
    for (int edge = 0; edge < network.edges; edge++) {
      costs.weight[edge] =
          network.must[edge]
              ? HARD * weight / network.days
              : Math.min(weight, measure.trueWeight(edge));
    }
    breaches.setWeight(HARD * weight);
    state.measureBy(measure);
  }

  /**
   * Follows a sweep.
   *
   * @param growth the share by which a late edge's weight rises. Quick weights shake a plan out of
   *     lateness, but act as noise on its travel.
   */
  public void adapt(SamplingConditions conditions, double growth) {
    double rise = Math.min(FASTEST_RISE, growth);
    double floor = conditions.floor() * temperature(conditions);
    double ceiling = conditions.ceiling() * temperature(conditions);
    double up = 1 + rise;
    double down = 1 - rise * conditions.lateShare();
    double hardDown = 1 - rise * conditions.lateShare() * HARD_DECAY;
    double hardFloor = HARD * floor / network.days;
    double hardCeiling = Math.min(forbidding, HARD_CEILING * ceiling) / network.days;
    for (int edge = 0; edge < network.edges; edge++) {
      boolean late = costs.lateDays(edge) > 0;
      double weight = costs.weight[edge];
      costs.weight[edge] =
          network.must[edge]
              ? clamp(weight * (late ? up : hardDown), hardFloor, hardCeiling)
              : clamp(
                  weight * (late ? up : down),
                  floor,
                  Math.min(measure.trueWeight(edge), importance[edge] * ceiling));
    }
    breaches.setWeight(
        clamp(breaches.weight() * (breaches.total() > 0 ? up : down), floor, forbidding));
    costs.addUp();
  }

  /** The routes' cost at weights that are the same for every plan, so that plans can be ranked. */
  public double score(SamplingConditions conditions) {
    double lateDay = RANKING * temperature(conditions);
    double score = costs.travel() + HARD * lateDay * state.violations();
    for (int edge = 0; edge < network.edges; edge++) {
      score +=
          costs.shortfall(edge) * Math.min(measure.trueWeight(edge), importance[edge] * lateDay);
    }
    return score;
  }

  /** The temperature as a cost. */
  private double temperature(SamplingConditions conditions) {
    return conditions.temperature() * unit;
  }

  private static double clamp(double value, double least, double most) {
    double raised = value < least ? least : value;
    return raised > most ? most : raised;
  }
}
