package pcarp.solver.scip;

import static pcarp.solver.ortools.ScipApi.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.solver.ortools.ScipApi;

/** A MIP within a domain, written into SCIP. Fixed variables are folded in as constants. */
final class ScipProblem {
  private static final double TOLERANCE = 1e-6;

  private final ScipApi api;
  private final Pointer scip;
  private final Mip mip;
  private final Domain domain;
  private final PointerByReference created = new PointerByReference();
  private final int[] free;

  /** SCIP's variable for each of ours that is free. */
  private final long[] addresses;

  ScipProblem(ScipApi api, Pointer scip, Mip mip, Domain domain) {
    this.api = api;
    this.scip = scip;
    this.mip = mip;
    this.domain = domain;
    free = IntStream.range(0, domain.size()).filter(index -> !domain.isFixed(index)).toArray();
    addresses = new long[domain.size()];
  }

  /** Writes the problem, and says whether it got to the end before being told to stop. */
  boolean load(BooleanSupplier stop) {
    check(api.SCIPcreateProbBasic(scip, "pcarp"), "a new problem");
    for (int index = 0; index < free.length && !stop.getAsBoolean(); index++) {
      addVariable(free[index]);
    }
    check(api.SCIPaddOrigObjoffset(scip, mip.objective(fixedValues())), "the objective");
    for (int row = 0; row < mip.rows() && !stop.getAsBoolean(); row++) {
      addRow(row);
    }
    return !stop.getAsBoolean();
  }

  /** SCIP tries to complete a start that is no solution as it stands. */
  void addStart(double[] start, boolean isSolution) {
    int[] given = Arrays.stream(free).filter(variable -> !Double.isNaN(start[variable])).toArray();
    if (given.length == 0) {
      return;
    }
    check(
        isSolution
            ? api.SCIPcreateOrigSol(scip, created, null)
            : api.SCIPcreatePartialSol(scip, created, null),
        "a new start");
    for (int variable : given) {
      double value =
          Math.max(domain.lower(variable), Math.min(domain.upper(variable), start[variable]));
      check(
          api.SCIPsetSolVal(scip, created.getValue(), new Pointer(addresses[variable]), value),
          "the start");
    }
    check(api.SCIPaddSolFree(scip, created, new int[1]), "the start");
  }

  /** The best solution so far, with a value for each of our variables. */
  Optional<double[]> best() {
    Pointer solution = api.SCIPgetBestSol(scip);
    if (solution == null) {
      return Optional.empty();
    }
    long[] variables = Arrays.stream(free).mapToLong(variable -> addresses[variable]).toArray();
    double[] found = new double[free.length];
    check(api.SCIPgetSolVals(scip, solution, free.length, variables, found), "the solution");
    double[] values = fixedValues();
    for (int index = 0; index < free.length; index++) {
      values[free[index]] = found[index];
    }
    return Optional.of(values);
  }

  private double[] fixedValues() {
    return IntStream.range(0, domain.size())
        .mapToDouble(variable -> domain.isFixed(variable) ? domain.lower(variable) : 0)
        .toArray();
  }

  private void addVariable(int variable) {
    check(
        api.SCIPcreateVarBasic(
            scip,
            created,
            "x" + variable,
            finite(domain.lower(variable)),
            finite(domain.upper(variable)),
            mip.cost(variable),
            domain.isInteger(variable) ? ScipApi.INTEGER : ScipApi.CONTINUOUS),
        "a new variable");
    Pointer address = created.getValue();
    addresses[variable] = Pointer.nativeValue(address);
    check(api.SCIPaddVar(scip, address), "a variable");
    check(api.SCIPreleaseVar(scip, created), "a variable"); // the problem holds it now
  }

  private void addRow(int row) {
    int first = mip.firstTerm(row);
    long[] variables = new long[mip.firstTerm(row + 1) - first];
    double[] coefficients = new double[variables.length];
    int terms = 0;
    double constant = 0;
    for (int term = first; term < first + variables.length; term++) {
      int variable = mip.termVariable(term);
      if (domain.isFixed(variable)) {
        constant += mip.termCoefficient(term) * domain.lower(variable);
      } else {
        variables[terms] = addresses[variable];
        coefficients[terms++] = mip.termCoefficient(term);
      }
    }
    double lower = finite(mip.rowLower(row) - constant);
    double upper = finite(mip.rowUpper(row) - constant);
    if (terms > 0 || lower > TOLERANCE || upper < -TOLERANCE) {
      check(
          api.SCIPcreateConsBasicLinear(
              scip, created, "r" + row, terms, variables, coefficients, lower, upper),
          "a new row");
      check(api.SCIPaddCons(scip, created.getValue()), "a row");
      check(api.SCIPreleaseCons(scip, created), "a row");
    }
  }

  private static double finite(double value) {
    return Math.max(-ScipApi.INFINITY, Math.min(ScipApi.INFINITY, value));
  }
}
