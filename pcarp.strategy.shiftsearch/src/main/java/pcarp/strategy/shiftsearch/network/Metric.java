package pcarp.strategy.shiftsearch.network;

import java.util.List;
import java.util.stream.IntStream;

/** What a shortest path minimises: a weighted sum of its cost and its time in transit. */
record Metric(double costWeight, double timeWeight) {
  /** The weight of the measure that only breaks ties. */
  private static final double TIE = 1e-6;

  /** Times this near to a multiple of the costs, as a share of the range, differ by rounding. */
  private static final double ROUNDING = 1e-4;

  /** The cheapest paths, and then ever quicker ones where the cheapest need not be the quickest. */
  static List<Metric> of(TaskGraph graph) {
    double cost = IntStream.range(0, graph.links()).mapToDouble(graph::cost).sum();
    double time = IntStream.range(0, graph.links()).mapToDouble(graph::transit).sum();
    if (cost == 0 || time == 0) {
      return List.of(new Metric(1, 1));
    }
    double rate = cost / time;
    double slack = ROUNDING * graph.ranges().min().orElseThrow();
    Metric cheapest = new Metric(1, TIE * rate);
    return IntStream.range(0, graph.links())
            .allMatch(link -> Math.abs(graph.transit(link) - graph.cost(link) / rate) <= slack)
        ? List.of(cheapest)
        : List.of(cheapest, new Metric(1, rate), new Metric(TIE, rate));
  }

  double weigh(double cost, double time) {
    return costWeight * cost + timeWeight * time;
  }
}
