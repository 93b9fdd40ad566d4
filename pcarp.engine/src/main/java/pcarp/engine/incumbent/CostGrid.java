package pcarp.engine.incumbent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Turn;

/** The amount of which every plan's cost is a multiple, so that a bound can be rounded up to it. */
final class CostGrid {
  private static final int DECIMALS = 4;

  /** In units of the last decimal; 0 where the prices have more decimals than that. */
  private final long step;

  CostGrid(Instance instance) {
    BigInteger divisor = BigInteger.ZERO;
    for (BigDecimal price : prices(instance)) {
      BigDecimal units = price.movePointRight(DECIMALS).stripTrailingZeros();
      if (units.scale() > 0) {
        step = 0;
        return;
      }
      divisor = divisor.gcd(units.toBigInteger());
    }
    step = divisor.longValue();
  }

  /** Each plan's cost is a sum of these. */
  private static Set<BigDecimal> prices(Instance instance) {
    Set<BigDecimal> prices = new HashSet<>();
    DoubleConsumer add = price -> prices.add(BigDecimal.valueOf(price));
    int[] vehicles = IntStream.range(0, Math.max(1, instance.fleet().size())).toArray();
    for (double factor :
        IntStream.of(vehicles).mapToDouble(instance::costFactor).distinct().toArray()) {
      for (Edge edge : instance.edges()) {
        prices.add(BigDecimal.valueOf(edge.cost()).multiply(BigDecimal.valueOf(factor)));
      }
    }
    for (Requirement requirement : instance.requirements()) {
      add.accept(requirement.penalty());
      add.accept(requirement.target() > 0 ? instance.targetPenalty() : 0);
    }
    if (instance.inShifts()) {
      IntStream.of(vehicles).mapToDouble(instance::shiftCost).forEach(add);
    }
    add.accept(instance.baseline().isEmpty() ? 0 : instance.changeCost());
    add.accept(instance.turns().reverseCost());
    instance.turns().entries().stream().mapToDouble(Turn::cost).forEach(add);
    return prices;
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
