package pcarp.strategy.search;

import java.util.Arrays;

/**
 * Steers what the search charges for lateness and for broken rules. At the true penalty no move
 * would pass, so each edge has a weight that rises while it is late and sinks while it is not.
 */
final class Weights {
  /** How many late days an uncovered must-cross edge is worth at least, and a breach. */
  private static final double HARD = 3;

  /** What a late day costs when plans are ranked, in temperatures. */
  private static final double RANKING = 3;

  private static final double FASTEST_RISE = 0.08;

  private final Network network;
  private final Ledger ledger;
  private final Rules rules;
  private final double unit;
  private final double forbidding;

  /** By edge, how much more than usual its lateness may weigh. */
  private final double[] importance;

  Weights(Workspace space) {
    network = space.network;
    ledger = space.ledger;
    rules = space.rules;
    unit = network.usualCost;
    double dearest = Arrays.stream(network.cost).max().orElseThrow();
    double harshest = Arrays.stream(network.penalty).max().orElseThrow();
    forbidding = 100 * (unit + dearest + harshest) * network.days;
    importance = new double[network.edges];
    for (int edge = 0; edge < network.edges; edge++) {
      if (network.penalty[edge] > 0) {
        double urgency = network.penalty[edge] / network.usualPenalty;
        importance[edge] =
            Math.max(Math.max(0.3, Math.min(urgency, 10)), network.cost[2 * edge] / unit / 3);
      }
    }
  }

  /** The climate's temperature, as a cost. */
  double temperature(Climate climate) {
    return climate.temperature() * unit;
  }

  /** Starts every late day at so many temperatures. */
  void reset(Climate climate, double temperatures) {
    setAll(Math.min(forbidding, temperatures * temperature(climate)));
  }

  /** The true penalties, and no way round a rule. */
  void makeTrue() {
    setAll(forbidding);
  }

  private void setAll(double weight) {
    for (int edge = 0; edge < network.edges; edge++) {
      ledger.weight[edge] =
          network.must[edge]
              ? HARD * weight / network.days
              : Math.min(weight, network.penalty[edge]);
    }
    rules.weight = HARD * weight;
    ledger.addUp();
  }

  /** Follows a sweep that was this share of the anneal. */
  void adapt(Climate climate, double share) {
    double rise = Math.min(FASTEST_RISE, climate.agility() * share);
    double floor = climate.floor() * temperature(climate);
    double ceiling = climate.ceiling() * temperature(climate);
    double up = 1 + rise;
    double down = 1 - rise * climate.lateShare();
    double hardDown = 1 - rise * climate.lateShare() * 0.65;
    double hardFloor = HARD * floor / network.days;
    double hardCeiling = Math.min(forbidding, 1e3 * ceiling) / network.days;
    for (int edge = 0; edge < network.edges; edge++) {
      boolean late = ledger.late[edge] > 0;
      double weight = ledger.weight[edge];
      ledger.weight[edge] =
          network.must[edge]
              ? clamp(weight * (late ? up : hardDown), hardFloor, hardCeiling)
              : clamp(
                  weight * (late ? up : down),
                  floor,
                  Math.min(network.penalty[edge], importance[edge] * ceiling));
    }
    rules.weight = clamp(rules.weight * (rules.breaches > 0 ? up : down), floor, forbidding);
    ledger.addUp();
  }

  /** The routes' cost at weights that are the same for every plan, so that plans can be ranked. */
  double score(Climate climate) {
    double lateDay = RANKING * temperature(climate);
    double score = ledger.travel + HARD * lateDay * (ledger.uncovered + rules.breaches);
    for (int edge = 0; edge < network.edges; edge++) {
      score += ledger.late[edge] * Math.min(network.penalty[edge], importance[edge] * lateDay);
    }
    return score;
  }

  private static double clamp(double value, double least, double most) {
    double raised = value < least ? least : value;
    return raised > most ? most : raised;
  }
}
