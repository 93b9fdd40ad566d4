package pcarp.solver.gurobi.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.lib.solver.Attempt;
import pcarp.lib.solver.Backend;

/**
 * A MIP in one of Gurobi's environments. Each task gets a new model in it, and so starts from
 * default parameters with no earlier solution.
 */
final class GurobiBackend implements Backend {
  private final Mip mip;
  private final GRBEnv environment;
  private @Nullable GRBModel solving;

  GurobiBackend(GRBEnv environment, Mip mip) {
    this.environment = environment;
    this.mip = mip;
  }

  @Override
  public MipResult solve(Attempt attempt) {
    try {

      GRBModel model = new GRBModel(environment);
      try {
        return solve(model, attempt);
      } finally {
        setSolving(null);
        model.dispose();
      }
    } catch (GRBException failure) {
      throw Environments.explain(failure);
    }
  }

  private MipResult solve(GRBModel model, Attempt attempt) throws GRBException {
    // A gurobi.env in the working folder may hold a cutoff, a gap or a tolerance that spoils a
    // proof.
    model.getEnv().resetParams();
    model.set(GRB.IntParam.OutputFlag, 0);
    GRBVar[] variables = addVariables(model, attempt.task().domain());
    addRows(model, variables, attempt);
    if (attempt.isAbandoned()) {
      return attempt.soFar();
    }
    model.update();
    Optional<double[]> start = attempt.task().start();
    if (start.isPresent()) {
      double[] values =
          Arrays.stream(start.get())
              .map(value -> Double.isNaN(value) ? GRB.UNDEFINED : value)
              .toArray();
      model.set(GRB.DoubleAttr.Start, variables, values);
    }
    configure(model, attempt);
    model.setCallback(new GurobiCallback(model, attempt, variables));
    setSolving(model);
    if (attempt.isAbandoned()) {
      return attempt.soFar();
    }
    model.optimize();
    return result(model, variables, attempt);
  }

  @Override
  public synchronized void interrupt() {
    if (solving != null) {
      solving.terminate();
    }
  }

  private synchronized void setSolving(@Nullable GRBModel model) {
    solving = model;
  }

  private GRBVar[] addVariables(GRBModel model, Domain domain) throws GRBException {
    int size = domain.size();
    double[] lower = new double[size];
    double[] upper = new double[size];
    double[] costs = new double[size];
    char[] types = new char[size];
    for (int variable = 0; variable < size; variable++) {
      lower[variable] = Math.max(-GRB.INFINITY, domain.lower(variable));
      upper[variable] = Math.min(GRB.INFINITY, domain.upper(variable));
      costs[variable] = mip.cost(variable);
      types[variable] = domain.isInteger(variable) ? GRB.INTEGER : GRB.CONTINUOUS;
    }
    return model.addVars(lower, upper, costs, types, null);
  }

  /** A range is written as two rows, since Gurobi's own ranges add a variable each. */
  private void addRows(GRBModel model, GRBVar[] variables, Attempt attempt) throws GRBException {
    for (int row = 0; row < mip.rows() && !attempt.isAbandoned(); row++) {
      GRBLinExpr sum = new GRBLinExpr();
      for (int term = mip.firstTerm(row); term < mip.firstTerm(row + 1); term++) {
        sum.addTerm(mip.termCoefficient(term), variables[mip.termVariable(term)]);
      }
      double lower = mip.rowLower(row);
      double upper = mip.rowUpper(row);
      if (Double.isFinite(lower)) {
        model.addConstr(sum, lower == upper ? GRB.EQUAL : GRB.GREATER_EQUAL, lower, "");
      }
      if (Double.isFinite(upper) && lower != upper) {
        model.addConstr(sum, GRB.LESS_EQUAL, upper, "");
      }
    }
  }

  private static void configure(GRBModel model, Attempt attempt) throws GRBException {
    MipTask task = attempt.task();
    model.set(GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, attempt.secondsLeft()));
    model.set(GRB.DoubleParam.MIPGap, task.gap());
    model.set(GRB.IntParam.Threads, task.threads());
    model.set(GRB.IntParam.Seed, Math.floorMod(task.seed(), GRB.MAXINT));
    if (task.nodeLimit().isPresent()) {
      model.set(GRB.DoubleParam.NodeLimit, (double) task.nodeLimit().getAsLong());
    }
    if (task.feasibilityFirst()) {
      model.set(GRB.IntParam.MIPFocus, 1);
    }
    Optional<MipTask.Rins> rins = task.rins();
    if (rins.isPresent()) {
      model.set(GRB.IntParam.RINS, Math.min(GRB.MAXINT, rins.get().frequency()));
      model.set(GRB.IntParam.SubMIPNodes, Math.min(GRB.MAXINT, rins.get().nodes()));
    }
  }

  private static MipResult result(GRBModel model, GRBVar[] variables, Attempt attempt)
      throws GRBException {
    int status = model.get(GRB.IntAttr.Status);
    if (status == GRB.Status.INFEASIBLE || status == GRB.Status.INF_OR_UNBD) {
      return attempt.infeasible();
    }
    if (status == GRB.Status.UNBOUNDED) {
      throw new IllegalStateException("the objective has no lower bound");
    }
    boolean integer = model.get(GRB.IntAttr.IsMIP) != 0;
    boolean optimal = status == GRB.Status.OPTIMAL;
    // A linear program that was cut short holds an iterate, which need not be feasible.
    if (model.get(GRB.IntAttr.SolCount) > 0 && (integer || optimal)) {
      attempt.found(model.get(GRB.DoubleAttr.X, variables));
      if (status != GRB.Status.NUMERIC) {
        passBound(attempt, model.get(integer ? GRB.DoubleAttr.ObjBound : GRB.DoubleAttr.ObjVal));
      }
    }
    return switch (status) {
      case GRB.Status.OPTIMAL -> attempt.optimal();
      case GRB.Status.NUMERIC ->
          attempt.failed("Gurobi", "it ran into numerical trouble (status NUMERIC)");
      case GRB.Status.SUBOPTIMAL ->
          attempt.failed("Gurobi", "it could not meet its tolerances (status SUBOPTIMAL)");
      case GRB.Status.MEM_LIMIT -> attempt.outOfMemory("Gurobi (status MEM_LIMIT)");
      default -> attempt.soFar();
    };
  }

  private static void passBound(Attempt attempt, double bound) {
    if (Math.abs(bound) < GRB.INFINITY) {
      attempt.proved(bound);
    }
  }

  private static final class GurobiCallback extends GRBCallback {
    private final GRBModel model;
    private final Attempt attempt;
    private final GRBVar[] variables;

    GurobiCallback(GRBModel model, Attempt attempt, GRBVar[] variables) {
      this.model = model;
      this.attempt = attempt;
      this.variables = variables;
    }

    @Override
    protected void callback() {
      if (attempt.isAbandoned()) {
        model.terminate(); // a request just before optimize is lost, and others wait
      }
      try {
        if (where == GRB.CB_MIPSOL) {
          attempt.found(getSolution(variables));
        } else if (where == GRB.CB_MIP) {
          passBound(attempt, getDoubleInfo(GRB.CB_MIP_OBJBND));
        }
      } catch (GRBException failure) {
        throw Environments.explain(failure);
      }
    }
  }
}
