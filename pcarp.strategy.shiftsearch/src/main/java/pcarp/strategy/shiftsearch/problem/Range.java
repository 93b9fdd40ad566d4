package pcarp.strategy.shiftsearch.problem;

import java.util.stream.IntStream;
import pcarp.api.Instance;

/** A vehicle's range, and how the search measures a shift's time against it. Immutable. */
public final class Range {
  private final double time;
  private final double limit;
  private final double inverse;
  private final double step;
  private final double convexity;

  public Range(double time, Parameters parameters) {
    step = parameters.overtimeStep;
    convexity = parameters.overtimeConvexity;
    this.time = time;
    // Half the check's tolerance, which leaves the other half to the rounding of sums.
    limit = time * (1 + 5e-10);
    inverse = 1 / time;
  }

  /** The longest range of any vehicle. */
  public static double longest(Instance instance) {
    return IntStream.range(0, instance.vehicles()).mapToDouble(instance::range).max().orElseThrow();
  }

  public double time() {
    return time;
  }

  public boolean fits(double used) {
    return used <= limit;
  }

  /**
   * The overtime of a shift that does not fit, in ranges. A little is never nearly free, and much
   * is dearer in one shift than spread over many, where it is easier shed.
   */
  public double overtime(double used) {
    double share = (used - time) * inverse;
    return step + share * (1 + convexity * Math.min(1, share));
  }

  /** The square of the unused share of the range. */
  public double slack(double used) {
    double unused = 1 - used * inverse;
    return unused > 0 ? unused * unused : 0;
  }
}
