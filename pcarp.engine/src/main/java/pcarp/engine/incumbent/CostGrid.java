package pcarp.engine.incumbent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Turn;

/** The amount of which every plan's cost is a multiple, so that a bound can be rounded up to it. */
final class CostGrid {
  private static final int DECIMALS = 4;

  /** In units of the last decimal; 0 where the prices have more decimals than that. */
  private final long step;

  CostGrid(Instance instance) {
    DoubleStream ofEdges =
        IntStream.range(0, instance.edges().size())
            .boxed()
            .flatMapToDouble(edge -> DoubleStream.of(instance.cost(edge), instance.penalty(edge)));
    DoubleStream ofShifts =
        DoubleStream.of(
            instance.inShifts() ? instance.shiftCost() : 0,
            instance.baseline().isEmpty() ? 0 : instance.changeCost());
    DoubleStream ofTurns =
        DoubleStream.concat(
            DoubleStream.of(instance.turns().reverseCost()),
            instance.turns().entries().stream().mapToDouble(Turn::cost));
    BigInteger divisor = BigInteger.ZERO;
    for (double price :
        DoubleStream.concat(ofEdges, DoubleStream.concat(ofShifts, ofTurns)).distinct().toArray()) {
      BigDecimal units = BigDecimal.valueOf(price).movePointRight(DECIMALS).stripTrailingZeros();
      if (units.scale() > 0) {
        step = 0;
        return;
      }
      divisor = divisor.gcd(units.toBigInteger());
    }
    step = divisor.longValue();
  }

  /** The least possible cost at or above a bound, allowing for the noise of a solver's figure. */
  double roundUp(double bound) {
    if (step == 0 || Double.isInfinite(bound)) {
      return bound;
    }
    BigDecimal size = BigDecimal.valueOf(step, DECIMALS);
    double noise = 1e-5 + 1e-9 * bound;
    double steps = Math.ceil((bound - noise) / size.doubleValue());
    // On a grid finer than the noise, rounding would only lower the bound.
    return noise >= size.doubleValue()
        ? bound
        : size.multiply(BigDecimal.valueOf(steps)).doubleValue();
  }
}
