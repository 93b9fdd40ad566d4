package pcarp.api.mip;

import java.util.BitSet;

/** The bounds and integrality of a MIP's variables: all that changes between stages. Mutable. */
public final class Domain {
  private static final double TOLERANCE = 1e-6;

  private final double[] lower;
  private final double[] upper;
  private final BitSet integer;

  Domain(double[] lower, double[] upper, BitSet integer) {
    this.lower = lower;
    this.upper = upper;
    this.integer = integer;
  }

  public Domain copy() {
    return new Domain(lower.clone(), upper.clone(), (BitSet) integer.clone());
  }

  public int size() {
    return lower.length;
  }

  public double lower(int variable) {
    return lower[variable];
  }

  public double upper(int variable) {
    return upper[variable];
  }

  public boolean isInteger(int variable) {
    return integer.get(variable);
  }

  public boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  public void fix(int variable, double value) {
    bound(variable, value, value);
  }

  public void bound(int variable, double least, double most) {
    lower[variable] = least;
    upper[variable] = most;
  }

  /** Lets a variable take fractional values. */
  public void relax(int variable) {
    integer.clear(variable);
  }

  /** Whether values keep the bounds and the integrality, within a solver's tolerance. */
  public boolean contains(double[] values) {
    for (int variable = 0; variable < values.length; variable++) {
      double value = values[variable];
      if (!(value >= lower(variable) - TOLERANCE && value <= upper(variable) + TOLERANCE)
          || (isInteger(variable) && Math.abs(value - Math.rint(value)) > TOLERANCE)) {
        return false;
      }
    }
    return true;
  }
}
