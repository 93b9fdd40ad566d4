package pcarp.toolkit;

/** What a shortest path minimises: a weighted sum of its cost and its time. */
public record Metric(double costWeight, double timeWeight) {
  public static final Metric COST = new Metric(1, 0);
  public static final Metric TIME = new Metric(0, 1);

  public double weigh(double cost, double time) {
    return costWeight * cost + timeWeight * time;
  }
}
