package pcarp.api.mip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** A linear objective to minimise, under linear rows, over bounded variables. Immutable. */
public final class Mip {
  private final List<Variable> variables;
  private final double[] costs;
  private final Domain domain;
  private final List<String> families;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] rowStart;
  private final int[] columns;
  private final double[] coefficients;

  Mip(MipBuilder draft) {
    variables = List.copyOf(draft.variables);
    families = List.copyOf(draft.families);
    int n = variables.size();
    costs = Arrays.copyOf(draft.costs, n);
    domain =
        new Domain(
            Arrays.copyOf(draft.lower, n),
            Arrays.copyOf(draft.upper, n),
            (BitSet) draft.integer.clone());
    rowLower = Arrays.copyOf(draft.rowLower, families.size());
    rowUpper = Arrays.copyOf(draft.rowUpper, families.size());
    rowStart = Arrays.copyOf(draft.rowStart, families.size() + 1);
    columns = Arrays.copyOf(draft.columns, draft.terms);
    coefficients = Arrays.copyOf(draft.coefficients, draft.terms);
  }

  public static MipBuilder builder() {
    return new MipBuilder();
  }

  /** What each variable stands for, by index. */
  public List<Variable> variables() {
    return variables;
  }

  public double cost(int variable) {
    return costs[variable];
  }

  /** The model's own bounds and integrality, as a copy that the caller may change. */
  public Domain domain() {
    return domain.copy();
  }

  public int rows() {
    return families.size();
  }

  /** The name of the family of rows that this one belongs to. */
  public String family(int row) {
    return families.get(row);
  }

  /** The row's least value, which may be minus infinity. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** The row's greatest value, which may be infinity. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** How many nonzero terms all rows have. */
  public int terms() {
    return columns.length;
  }

  /** A row's terms run from {@code firstTerm(row)} up to {@code firstTerm(row + 1)}. */
  public int firstTerm(int row) {
    return rowStart[row];
  }

  /** The variable of a term. No row has a variable twice. */
  public int termVariable(int term) {
    return columns[term];
  }

  public double termCoefficient(int term) {
    return coefficients[term];
  }

  /** The objective at a point. */
  public double objective(double[] values) {
    double sum = 0;
    for (int variable = 0; variable < costs.length; variable++) {
      sum += costs[variable] * values[variable];
    }
    return sum;
  }

  /** The first row that a point breaks by more than 1e-6. */
  public OptionalInt brokenRow(double[] values) {
    for (int row = 0; row < rows(); row++) {
      double sum = 0;
      for (int term = rowStart[row]; term < rowStart[row + 1]; term++) {
        sum += coefficients[term] * values[columns[term]];
      }
      if (!(sum >= rowLower[row] - 1e-6 && sum <= rowUpper[row] + 1e-6)) {
        return OptionalInt.of(row);
      }
    }
    return OptionalInt.empty();
  }
}
