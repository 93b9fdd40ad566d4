package pcarp.bound.timing.sat;

import static pcarp.bound.timing.sat.Formula.not;

import java.util.Arrays;
import java.util.List;

/**
 * A whole number from 0 up, as one literal for each value that it reaches. Sums are the totalizer
 * of O. Bailleux and Y. Boufkhad, <i>Efficient CNF encoding of Boolean cardinality constraints</i>
 * (2003).
 */
public final class Unary {
  private final int[] reaches;

  private Unary(int[] reaches) {
    this.reaches = reaches;
  }

  /**
   * The number that reaches 1 where the first literal holds, 2 where the second does, and so on.
   */
  public static Unary of(int... reaches) {
    return new Unary(reaches.clone());
  }

  /** A number that is known. */
  public static Unary constant(int value) {
    int[] reaches = new int[value];
    Arrays.fill(reaches, Formula.TRUE);
    return new Unary(reaches);
  }

  /** A new number from 0 to {@code most}. */
  public static Unary upTo(Formula formula, int most) {
    int[] reaches = new int[most];
    Arrays.setAll(reaches, value -> formula.variable());
    for (int value = 1; value < most; value++) {
      formula.clause(not(reaches[value]), reaches[value - 1]);
    }
    return new Unary(reaches);
  }

  /** The lesser of the terms' sum and the cap. */
  public static Unary cappedSum(Formula formula, List<Unary> terms, int cap) {
    return sum(formula, terms, cap, false);
  }

  /** The terms' sum, which is required to be no more than {@code most}. */
  public static Unary sumAtMost(Formula formula, List<Unary> terms, int most) {
    return sum(formula, terms, most, true);
  }

  /** Requires that the terms add up to this number. */
  public void equalSum(Formula formula, List<Unary> terms) {
    int half = terms.size() / 2;
    equalSum(
        formula,
        sumAtMost(formula, terms.subList(0, half), most()),
        sumAtMost(formula, terms.subList(half, terms.size()), most()),
        true);
  }

  /** The largest value that it can take. */
  public int most() {
    return reaches.length;
  }

  /** The literal that says so. */
  public int atLeast(int value) {
    return value <= 0 ? Formula.TRUE : value > most() ? Formula.FALSE : reaches[value - 1];
  }

  /** Its value in the assignment that the solver has just found. */
  public int value(SatSolver solver) {
    return (int) Arrays.stream(reaches).filter(solver::holds).count();
  }

  /** Makes each unit cost so much. */
  public void charge(Formula formula, double cost) {
    Arrays.stream(reaches).forEach(literal -> formula.charge(literal, cost));
  }

  /** By how much it exceeds a value, if at all. */
  public Unary above(int value) {
    return new Unary(Arrays.copyOfRange(reaches, Math.min(value, most()), most()));
  }

  private static Unary sum(Formula formula, List<Unary> terms, int most, boolean strict) {
    if (terms.size() <= 1) {
      Unary only = terms.isEmpty() ? of() : terms.get(0);
      if (strict) {
        formula.clause(not(only.atLeast(most + 1)));
      }
      return new Unary(Arrays.copyOf(only.reaches, Math.min(most, only.most())));
    }
    Unary left = sum(formula, terms.subList(0, terms.size() / 2), most, strict);
    Unary right = sum(formula, terms.subList(terms.size() / 2, terms.size()), most, strict);
    if (left.most() == 0 || right.most() == 0) {
      return left.most() == 0 ? right : left;
    }
    Unary sum = upTo(formula, Math.min(most, left.most() + right.most()));
    sum.equalSum(formula, left, right, strict);
    return sum;
  }

  private void equalSum(Formula formula, Unary left, Unary right, boolean strict) {
    for (int one = 0; one <= left.most(); one++) {
      for (int other = 0; other <= right.most(); other++) {
        int both = one + other;
        if (both <= most() + (strict ? 1 : 0)) {
          formula.clause(not(left.atLeast(one)), not(right.atLeast(other)), atLeast(both));
        }
        formula.clause(left.atLeast(one + 1), right.atLeast(other + 1), not(atLeast(both + 1)));
      }
    }
  }
}
