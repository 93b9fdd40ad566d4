package pcarp.strategy.search.state;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * How far an edge's passes fall short of its period, which is what the search charges a weight for.
 * An interval that is too long counts its late days, and the passes that are missing from it.
 */
public final class ShortfallMeasure {
  private final ArcNetwork network;
  private final Rates[] rates;

  /** By edge and by the days of an interval. Edges at the same rates share a table. */
  private final float[][] byInterval;

  private record Rates(int period, double lateDay, double missingPass) {}

  /** The late days and nothing else, as in a plan's cost. */
  public static ShortfallMeasure lateDays(ArcNetwork network) {
    return new ShortfallMeasure(network, edge -> 1, 0);
  }

  /**
   * As much for a pass that is left out, whatever the period: 1 for its late days, and a step. In
   * late days, a pass of a long period is worth so much that it is never given up for another
   * vehicle to make, and the last late day so little that it is never mended.
   */
  public static ShortfallMeasure passes(ArcNetwork network, double step) {
    return new ShortfallMeasure(network, edge -> 1.0 / network.period[edge], step);
  }

  /**
   * Late days, scaled down so that a whole period of them counts at most so much, and a step for
   * each missing pass. A must-cross edge still counts the days of the cycle.
   */
  public static ShortfallMeasure capped(ArcNetwork network, double most, double step) {
    return new ShortfallMeasure(
        network, edge -> network.must[edge] ? 1 : Math.min(1, most / network.period[edge]), step);
  }

  /** Only edges whose lateness is dear get the step, since it would outweigh a small penalty. */
  private ShortfallMeasure(ArcNetwork network, IntToDoubleFunction lateDay, double step) {
    this.network = network;
    rates = new Rates[network.edges + 1];
    byInterval = new float[rates.length][];
    Map<Rates, float[]> tables = new HashMap<>();
    for (int edge = 0; edge < rates.length; edge++) {
      rates[edge] =
          new Rates(
              network.period[edge],
              network.needed[edge] == 0 ? 0 : lateDay.applyAsDouble(edge),
              network.isLatenessDear(edge) ? step : 0);
      byInterval[edge] = tables.computeIfAbsent(rates[edge], this::tabulate);
    }
  }

  /** An edge with no pass has two intervals of a whole cycle on either side of any day. */
  private float[] tabulate(Rates rate) {
    int days = network.days;
    float[] table = new float[2 * days + 1];
    for (int interval = rate.period + 1; interval <= days; interval++) {
      int missing = (interval - 1) / rate.period;
      table[interval] =
          (float) (rate.lateDay * (interval - rate.period) + rate.missingPass * missing);
    }
    int needed = (days - 1) / rate.period + 1;
    table[2 * days] = table[days] + (float) (rate.lateDay * days + rate.missingPass * needed);
    return table;
  }

  /** The weight at which one more late day of the edge costs its true penalty. */
  public double trueWeight(int edge) {
    return network.penalty[edge] == 0 ? 0 : network.penalty[edge] / rates[edge].lateDay;
  }

  /** The least shortfall of an edge with so many passes. */
  double least(int edge, int passes) {
    Rates rate = rates[edge];
    return rate.lateDay * Math.max(0, network.days - (long) passes * rate.period)
        + rate.missingPass * Math.max(0, network.needed[edge] - passes);
  }

  /** What a pass saves so many days after the last one, and so many before the next. */
  double saving(int edge, int before, int after) {
    float[] table = byInterval[edge];
    return (double) table[before + after] - table[before] - table[after];
  }
}
