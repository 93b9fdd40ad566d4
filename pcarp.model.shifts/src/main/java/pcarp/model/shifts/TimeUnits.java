package pcarp.model.shifts;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * One vehicle's times as whole numbers. Decimals are counted in their greatest common unit. Where
 * they have none, they are rounded up to 1e-12 of the range, which is a thousandth of what the
 * check forgives.
 */
final class TimeUnits {
  private static final double FINEST = 1e12;
  private static final int MOST_DECIMALS = 9;

  /** Just short of the check's tolerance, so that the rounding of its sums cannot tip a shift. */
  private static final double RANGE_FACTOR = 1 + 0.9995e-9;

  private final Instance instance;
  private final int vehicle;
  private final DoubleToLongFunction units;
  private final long range;

  private TimeUnits(Instance instance, int vehicle, DoubleToLongFunction units, double range) {
    this.vehicle = vehicle;
    this.instance = instance;
    this.units = units;
    this.range = (long) (range * RANGE_FACTOR);
  }

  static TimeUnits of(Instance instance, int vehicle, List<ArcTurn> turns) {
    double range = instance.range(vehicle);
    DoubleStream ofEdges =
        IntStream.range(0, instance.edges().size())
            .boxed()
            .flatMapToDouble(
                edge ->
                    DoubleStream.of(
                        isQuickOnlyInAPass(instance, edge)
                            ? instance.transit(edge)
                            : quickest(instance, edge),
                        instance.time(edge)));
    double[] times =
        DoubleStream.concat(ofEdges, turns.stream().mapToDouble(ArcTurn::time))
            .filter(time -> instance.fitsRange(vehicle, time))
            .toArray();
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      double scale = Math.pow(10, decimals);
      if (range * scale <= FINEST && Arrays.stream(times).allMatch(time -> isWhole(time * scale))) {
        long unit = commonDivisor(times, scale);
        return new TimeUnits(
            instance,
            vehicle,
            time -> Math.round(time * scale) / unit,
            range * scale / (double) unit);
      }
    }
    return new TimeUnits(
        instance, vehicle, time -> (long) Math.ceil(time / range * FINEST), FINEST);
  }

  /** The least time that a crossing can take, since it is free to inspect. */
  static double quickest(Instance instance, int edge) {
    return Math.min(instance.time(edge), instance.transit(edge));
  }

  /** Whether it is quicker to inspect, but a least gap may forbid that. */
  static boolean isQuickOnlyInAPass(Instance instance, int edge) {
    return instance.time(edge) < instance.transit(edge) && !ArcWalk.isFreeToInspect(instance, edge);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= 4 * Math.ulp(value);
  }

  private static long commonDivisor(double[] times, double scale) {
    return Arrays.stream(times)
        .mapToObj(time -> BigInteger.valueOf(Math.round(time * scale)))
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .max(BigInteger.ONE)
        .longValueExact();
  }

  /** The most units that a shift may use. */
  long range() {
    return range;
  }

  /** The units of the quickest crossing; 0 if it fits no shift, and so is never made. */
  long crossing(int edge) {
    return count(quickest(instance, edge));
  }

  /** The units of a crossing that inspects; 0 if it fits no shift. */
  long inspection(int edge) {
    return count(instance.time(edge));
  }

  /**
   * The units of a crossing in transit, if the edge {@link #isQuickOnlyInAPass}; 0 if it fits no
   * shift.
   */
  long transit(int edge) {
    return count(instance.transit(edge));
  }

  /** The units of one of those times or of a turn; 0 if it fits no shift. */
  long count(double time) {
    return instance.fitsRange(vehicle, time) ? units.applyAsLong(time) : 0;
  }
}
