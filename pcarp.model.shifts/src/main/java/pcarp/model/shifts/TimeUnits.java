package pcarp.model.shifts;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

  private final VehicleTrack track;
  private final DoubleToLongFunction units;
  private final long range;

  private TimeUnits(VehicleTrack track, DoubleToLongFunction units, double range) {
    this.track = track;
    this.units = units;
    this.range = (long) (range * RANGE_FACTOR);
  }

  static TimeUnits of(VehicleTrack track, List<ArcTurn> turns) {
    double range = track.instance().range(track.vehicle());
    DoubleStream ofEdges =
        IntStream.range(0, track.instance().edges().size())
            .boxed()
            .flatMapToDouble(
                edge ->
                    DoubleStream.of(
                        track.isQuickOnlyInAPass(edge) ? track.transit(edge) : track.quickest(edge),
                        track.time(edge)));
    double[] times =
        DoubleStream.concat(ofEdges, turns.stream().mapToDouble(ArcTurn::time))
            .filter(track::fits)
            .toArray();
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      double scale = Math.pow(10, decimals);
      if (range * scale <= FINEST && Arrays.stream(times).allMatch(time -> isWhole(time * scale))) {
        long unit = commonDivisor(times, scale);
        return new TimeUnits(
            track, time -> Math.round(time * scale) / unit, range * scale / (double) unit);
      }
    }
    return new TimeUnits(track, time -> (long) Math.ceil(time / range * FINEST), FINEST);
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
    return count(track.quickest(edge));
  }

  /** The units of a crossing that inspects; 0 if it fits no shift. */
  long inspection(int edge) {
    return count(track.time(edge));
  }

  /**
   * The units of a crossing in transit, if the edge {@link VehicleTrack#isQuickOnlyInAPass}; 0 if
   * it fits no shift.
   */
  long transit(int edge) {
    return count(track.transit(edge));
  }

  /** The units of one of those times or of a turn; 0 if it fits no shift. */
  long count(double time) {
    return track.fits(time) ? units.applyAsLong(time) : 0;
  }
}
