package pcarp.report.rota;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pcarp.api.Edge;

/**
 * What one vehicle does on one day. Days count from 1, as the crews do.
 *
 * @param crossings none on a day of rest, and at most one without a range
 * @param off whether the vehicle has to rest
 * @param changed whether the day differs from the baseline's
 */
public record Duty(
    VehicleName vehicle,
    int day,
    Optional<LocalDate> date,
    String from,
    String to,
    List<Crossing> crossings,
    boolean off,
    boolean changed) {
  /**
   * One edge, in the direction in which it is driven, with what that uses of the range.
   *
   * @param index of the edge in the instance
   * @param arrival the node that it leads to
   */
  public record Crossing(
      Edge edge, int index, int arrival, String from, String to, boolean inspects, double time) {
    public String action() {
      return inspects ? "inspect" : "transit";
    }

    public double cost() {
      return edge.cost();
    }
  }

  public boolean isRest() {
    return crossings.isEmpty();
  }

  /** Without a range, the track that it crosses; empty on a day of rest. */
  public Optional<Edge> edge() {
    return crossings.stream().findFirst().map(Crossing::edge);
  }

  /** Without a range, the word for the day. */
  public String action() {
    return isRest() ? "rest" : "cross";
  }

  /** The travel, without the price of a shift. */
  public double cost() {
    return sum(crossings, Crossing::cost);
  }

  /** How much of the range it uses. */
  public double time() {
    return sum(crossings, Crossing::time);
  }

  /** How many different edges it inspects. */
  public long inspectedEdges() {
    return crossings.stream()
        .filter(Crossing::inspects)
        .map(each -> each.edge().id())
        .distinct()
        .count();
  }

  /** The part of the travel on which it inspects. */
  public double inspectingCost() {
    return sum(crossings, each -> each.inspects() ? each.cost() : 0);
  }

  /** Adds as decimals, as the check does, so that 0.1 and 0.2 make 0.3. */
  static double sum(List<Crossing> crossings, ToDoubleFunction<Crossing> amount) {
    return crossings.stream()
        .map(each -> BigDecimal.valueOf(amount.applyAsDouble(each)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
