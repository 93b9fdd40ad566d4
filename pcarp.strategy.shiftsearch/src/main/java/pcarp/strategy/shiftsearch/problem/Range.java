package pcarp.strategy.shiftsearch.problem;

import java.util.stream.IntStream;
import pcarp.api.Instance;

/** A vehicle's range, and how the search measures a shift's time against it. Immutable. */
public final class Range {
  /**
   * Any overtime counts for this share of the range more, so that a little is never nearly free.
   */
  public static final double OVERTIME_STEP = 0.005;

  /** How much dearer overtime is in one shift than spread over many, where it is easier shed. */
  private static final double CONVEXITY = 4;

  private final double time;
  private final double limit;
  private final double inverse;

  public Range(double time) {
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

  /** The overtime of a shift that does not fit, in ranges. */
  public double overtime(double used) {
    double share = (used - time) * inverse;
    return OVERTIME_STEP + share * (1 + CONVEXITY * Math.min(1, share));
  }

  /** The square of the unused share of the range. */
  public double slack(double used) {
    double unused = 1 - used * inverse;
    return unused > 0 ? unused * unused : 0;
  }
}
