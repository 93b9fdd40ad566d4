package pcarp.toolkit;

import java.util.List;

/** What a shortest path minimises: a weighted sum of its cost and its time. */
public record Metric(double costWeight, double timeWeight) {
  public static final Metric COST = new Metric(1, 0);
  public static final Metric TIME = new Metric(0, 1);

  /** The weight of the measure that only breaks ties. */
  private static final double TIE = 1e-6;

  /** Times this near to a multiple of the costs, as a share of the range, differ by rounding. */
  private static final double ROUNDING = 1e-4;

  /** The cheapest paths, and then ever quicker ones where the cheapest need not be the quickest. */
  static List<Metric> of(MoveGraph graph) {
    double cost = graph.distinctMoves().mapToDouble(move -> graph.cost[move]).sum();
    double time = graph.distinctMoves().mapToDouble(move -> graph.time[move]).sum();
    if (cost == 0 || time == 0) {
      return List.of(new Metric(1, 1));
    }
    double rate = cost / time;
    double slack = ROUNDING * graph.track.ranges().min().orElseThrow();
    Metric cheapest = new Metric(1, TIE * rate);
    return graph
            .distinctMoves()
            .allMatch(move -> Math.abs(graph.time[move] - graph.cost[move] / rate) <= slack)
        ? List.of(cheapest)
        : List.of(cheapest, new Metric(1, rate), new Metric(TIE, rate));
  }

  public double weigh(double cost, double time) {
    return costWeight * cost + timeWeight * time;
  }
}
