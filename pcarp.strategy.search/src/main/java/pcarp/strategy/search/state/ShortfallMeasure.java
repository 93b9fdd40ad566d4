package pcarp.strategy.search.state;

import java.util.HashMap;
import java.util.Map;

/**
 * How far an edge's passes fall short of its period, which is what the search charges a weight for.
 * An interval that is too long counts its late days, and the passes that are missing from it.
 */
public final class ShortfallMeasure {
  /** What a missing pass counts beside its late days, which count 1 for a whole period. */
  private static final double MISSING_PASS = 0.4;

  private final ArcNetwork network;
  private final Rates[] rates;

  /** By edge and by the days of an interval. Edges at the same rates share a table. */
  private final float[][] byInterval;

  private record Rates(int period, double lateDay, double missingPass) {}

  /** The late days and nothing else, as in a plan's cost. */
  public static ShortfallMeasure lateDays(ArcNetwork network) {
    return new ShortfallMeasure(network, false);
  }

  /**
   * About 1 for a pass that is left out, whatever the period. In late days, a pass of a long period
   * is worth so much that it is never given up for another vehicle to make, and the last late day
   * so little that it is never mended.
   */
  public static ShortfallMeasure passes(ArcNetwork network) {
    return new ShortfallMeasure(network, true);
  }

  private ShortfallMeasure(ArcNetwork network, boolean inPasses) {
    this.network = network;
    rates = new Rates[network.edges + 1];
    byInterval = new float[rates.length][];
    Map<Rates, float[]> tables = new HashMap<>();
    for (int edge = 0; edge < rates.length; edge++) {
      int period = network.period[edge];
      double lateDay = network.needed[edge] == 0 ? 0 : inPasses ? 1.0 / period : 1;
      boolean stepped = inPasses && network.isLatenessDear(edge);
      rates[edge] = new Rates(period, lateDay, stepped ? MISSING_PASS : 0);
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

  /** What one late day of the edge counts, apart from the pass that is missing. */
  public double lateDay(int edge) {
    return rates[edge].lateDay;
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
