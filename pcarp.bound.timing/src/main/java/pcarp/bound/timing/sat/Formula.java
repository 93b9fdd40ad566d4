package pcarp.bound.timing.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A formula in conjunctive normal form, with a cost on some literals. Variable {@code v} has the
 * literals {@code 2v} and {@code 2v + 1}, its negation.
 */
public final class Formula {
  /** The literal that always holds. */
  public static final int TRUE = 0;

  /** The literal that never holds. */
  public static final int FALSE = 1;

  /** A literal that costs so much where it holds. */
  record Term(int literal, double cost) {}

  final List<int[]> clauses = new ArrayList<>();
  final List<Term> objective = new ArrayList<>();
  int literals = 2;

  /** The negation of a literal. */
  public static int not(int literal) {
    return literal ^ 1;
  }

  /** The literal of a new variable. */
  public int variable() {
    literals += 2;
    return literals - 2;
  }

  /** Requires that at least one of the literals holds. */
  public void clause(int... any) {
    int[] kept = any.clone();
    Arrays.sort(kept);
    int size = 0;
    int previous = FALSE;
    for (int literal : kept) {
      if (literal == not(previous)) {
        return;
      } else if (literal != previous) {
        kept[size++] = literal;
      }
      previous = literal;
    }
    clauses.add(size == kept.length ? kept : Arrays.copyOf(kept, size));
  }

  /** A literal that holds if and only if one of these does. */
  public int or(int... any) {
    int or = variable();
    int[] reasons = Arrays.copyOf(any, any.length + 1);
    reasons[any.length] = not(or);
    clause(reasons);
    for (int literal : any) {
      clause(not(literal), or);
    }
    return or;
  }

  /** A literal that holds if and only if just one of the two does. */
  public int xor(int one, int other) {
    if (one == FALSE) {
      return other;
    }
    int xor = variable();
    clause(not(one), not(other), not(xor));
    clause(one, other, not(xor));
    clause(one, not(other), xor);
    clause(not(one), other, xor);
    return xor;
  }

  /** Adds a cost, which is not negative, to the assignments in which the literal holds. */
  public void charge(int literal, double cost) {
    if (cost > 0) {
      objective.add(new Term(literal, cost));
    }
  }
}
