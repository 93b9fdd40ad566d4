package pcarp.api.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a crossing, a run, a day, a crew or the fleet does.
 *
 * @param travel in the edges' units of cost, whoever drives
 * @param inspecting the part of that on which it inspects
 * @param time what it uses of the range, at the vehicle's own speeds
 * @param cost of the travel at the vehicle's own rate, without the price of any shift
 */
public record Work(double travel, double inspecting, double time, double cost) {
  /** The later digits of a sum are only rounding: without them, 0.1 and 0.2 make 0.3. */
  private static final MathContext DIGITS = new MathContext(14);

  static Work of(List<Crossing> crossings) {
    return sum(
        crossings.stream()
            .flatMap(each -> Stream.concat(each.reversal().stream(), Stream.of(each.work())))
            .toList());
  }

  static Work sum(List<Work> parts) {
    return new Work(
        sum(parts, Work::travel),
        sum(parts, Work::inspecting),
        sum(parts, Work::time),
        sum(parts, Work::cost));
  }

  private static double sum(List<Work> parts, ToDoubleFunction<Work> amount) {
    return rounded(parts.stream().mapToDouble(amount).sum());
  }

  static double rounded(double amount) {
    return amount == Math.rint(amount) ? amount : new BigDecimal(amount, DIGITS).doubleValue();
  }

  /** The share of the travel that is transit, from 0 to 1. */
  public double transitShare() {
    return travel == 0 ? 0 : 1 - inspecting / travel;
  }
}
