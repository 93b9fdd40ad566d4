package pcarp.solver.highs;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.lib.solver.Attempt;
import pcarp.lib.solver.Backend;
import pcarp.solver.ortools.HighsApi;

/** A MIP inside one HiGHS object. All calls come from one thread, to which HiGHS ties its state. */
final class HighsBackend implements Backend {
  private static final Map<Integer, String> FAILURES =
      Map.of(
          HighsApi.MODEL_NOT_SET, "it ended without a result",
          HighsApi.MODEL_LOAD_ERROR, "it could not load the model",
          HighsApi.MODEL_ERROR, "it found an error in the model",
          HighsApi.MODEL_PRESOLVE_ERROR, "it met an error in presolve",
          HighsApi.MODEL_SOLVE_ERROR, "it met an error while solving",
          HighsApi.MODEL_POSTSOLVE_ERROR, "it met an error in postsolve");

  /** A linear program this small takes milliseconds, and a callback at each pivot only slows it. */
  private static final int ROWS_SOLVED_AT_ONCE = 300;

  private final HighsApi api;
  private final Mip mip;
  private final int size;
  private final Pointer highs;
  // Held here, because native code does not keep it alive.
  private final HighsApi.HighsCallback listener = this::hear;
  private int @Nullable [] integrality;
  private @Nullable Attempt current;

  HighsBackend(HighsApi api, Mip mip) {
    this.api = api;
    this.mip = mip;
    size = mip.variables().size();
    highs = api.Highs_create();
  }

  @Override
  public MipResult solve(Attempt attempt) {
    current = attempt;
    Domain domain = attempt.task().domain();
    double[] lower = new double[size];
    double[] upper = new double[size];
    int[] integer = new int[size];
    Arrays.setAll(lower, domain::lower);
    Arrays.setAll(upper, domain::upper);
    Arrays.setAll(integer, variable -> domain.isInteger(variable) ? 1 : 0);
    boolean linear = Arrays.stream(integer).allMatch(flag -> flag == 0);

    setOptions(attempt, linear);
    if (integrality == null) {
      load(lower, upper, integer);
    } else {
      check(api.Highs_changeColsBoundsByRange(highs, 0, size - 1, lower, upper), "the bounds");
      // One linear program after another keeps the basis, which saves most of the work.
      if (!linear || !Arrays.equals(integer, integrality)) {
        check(
            api.Highs_changeColsIntegralityByRange(highs, 0, size - 1, integer), "the integrality");
        api.Highs_clearSolver(highs);
      }
    }
    integrality = integer;
    if (linear) {
      attempt.task().basis().ifPresent(basis -> Bases.set(api, highs, mip, basis));
    } else {
      attempt.task().start().ifPresent(start -> setStart(start, domain));
    }
    api.Highs_zeroAllClocks(highs);
    api.Highs_setDoubleOptionValue(highs, "time_limit", attempt.secondsLeft());
    if (attempt.isAbandoned()) {
      return attempt.soFar();
    }
    api.Highs_run(highs);
    return result(attempt, linear);
  }

  @Override
  public void destroy() {
    api.Highs_destroy(highs);
  }

  private void load(double[] lower, double[] upper, int[] integer) {
    check(
        api.Highs_passMip(
            highs,
            size,
            mip.rows(),
            mip.terms(),
            HighsApi.ROW_WISE,
            HighsApi.MINIMISE,
            0,
            IntStream.range(0, size).mapToDouble(mip::cost).toArray(),
            lower,
            upper,
            IntStream.range(0, mip.rows()).mapToDouble(mip::rowLower).toArray(),
            IntStream.range(0, mip.rows()).mapToDouble(mip::rowUpper).toArray(),
            IntStream.rangeClosed(0, mip.rows()).map(mip::firstTerm).toArray(),
            IntStream.range(0, mip.terms()).map(mip::termVariable).toArray(),
            IntStream.range(0, mip.terms()).mapToDouble(mip::termCoefficient).toArray(),
            integer),
        "the model");
    check(api.Highs_setCallback(highs, listener, null), "a callback");
    if (mip.rows() > ROWS_SOLVED_AT_ONCE) {
      api.Highs_startCallback(highs, HighsApi.ON_SIMPLEX_INTERRUPT);
    }
    api.Highs_startCallback(highs, HighsApi.ON_MIP_INTERRUPT);
    api.Highs_startCallback(highs, HighsApi.ON_IMPROVING_SOLUTION);
  }

  private void setOptions(Attempt attempt, boolean linear) {
    MipTask task = attempt.task();
    api.Highs_resetOptions(highs);
    set("output_flag", false);
    // Its tree search is serial, so further threads would only spin.
    set("threads", 1);
    set("random_seed", Math.floorMod(task.seed(), Integer.MAX_VALUE));
    check(api.Highs_setDoubleOptionValue(highs, "mip_rel_gap", task.gap()), "the gap");
    task.nodeLimit().ifPresent(nodes -> set("mip_max_nodes", Math.min(nodes, Integer.MAX_VALUE)));
    if (linear) {
      // Devex pricing: on these degenerate programs steepest edge costs more than it saves.
      set("simplex_dual_edge_weight_strategy", 1);
    } else if (task.feasibilityFirst()) {
      // Less time on cuts, strong branching and restarts, which serve the proof.
      set("mip_pool_soft_limit", 1);
      set("mip_lp_age_limit", 2);
      set("mip_pscost_minreliable", 0);
      set("mip_allow_restart", false);
      set("mip_detect_symmetry", false);
      set("mip_heuristic_run_feasibility_jump", !attempt.hasSolution());
    }
  }

  private void set(String option, Object value) {
    check(api.Highs_setStringOptionValue(highs, option, value.toString()), "the option " + option);
  }

  private void setStart(double[] start, Domain domain) {
    int[] given =
        IntStream.range(0, size).filter(variable -> !Double.isNaN(start[variable])).toArray();
    if (given.length > 0) {
      double[] values =
          Arrays.stream(given)
              .mapToDouble(v -> Math.max(domain.lower(v), Math.min(domain.upper(v), start[v])))
              .toArray();
      // A start is only a hint, so a refusal is no error.
      api.Highs_setSparseSolution(highs, given.length, given, values);
    }
  }

  private void hear(int event, Pointer message, Pointer out, Pointer in, Pointer user) {
    Attempt attempt = requireNonNull(current);
    if (event == HighsApi.ON_IMPROVING_SOLUTION) {
      attempt.found(api.Highs_getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, size));
    } else if (event == HighsApi.ON_MIP_INTERRUPT
        && (attempt.task().start().isEmpty() || attempt.startIsSolution())) {
      // HiGHS completes any other start in a smaller MIP, and reports that one's bounds as ours.
      attempt.proved(api.Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0));
    }
    in.setInt(0, event != HighsApi.ON_IMPROVING_SOLUTION && attempt.isAbandoned() ? 1 : 0);
  }

  private MipResult result(Attempt attempt, boolean linear) {
    int status = api.Highs_getModelStatus(highs);
    if (status == HighsApi.MODEL_INFEASIBLE || status == HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE) {
      return attempt.infeasible();
    }
    if (status == HighsApi.MODEL_UNBOUNDED) {
      throw new IllegalStateException("the objective has no lower bound");
    }
    if (status == HighsApi.MODEL_MEMORY_LIMIT) {
      return attempt.outOfMemory("HiGHS");
    }
    // A solve that is cut off may end with any status.
    if (!attempt.isOver()) {
      String failure = FAILURES.get(status);
      if (failure != null) {
        return attempt.failed("HiGHS", failure + " (model status " + status + ")");
      }
      if (status == HighsApi.MODEL_UNKNOWN) {
        attempt.warn("HiGHS could not meet its tolerances, and left a solve undecided.");
      }
    }
    int[] solution = new int[1];
    api.Highs_getIntInfoValue(highs, "primal_solution_status", solution);
    if (solution[0] != HighsApi.SOLUTION_FEASIBLE) {
      return attempt.soFar();
    }
    double[] values = new double[size];
    double[] duals = linear && mip.rows() > 0 ? new double[mip.rows()] : null;
    api.Highs_getSolution(highs, values, null, null, duals);
    double objective = mip.objective(values);
    if (duals != null && status == HighsApi.MODEL_OPTIMAL) {
      return MipResult.optimal(values, objective, objective)
          .withDuals(duals, Bases.get(api, highs, mip));
    }
    double[] bound = {status == HighsApi.MODEL_OPTIMAL ? objective : Double.NEGATIVE_INFINITY};
    if (!linear) {
      api.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
    }
    double least = Math.min(bound[0], objective);
    return status == HighsApi.MODEL_OPTIMAL
        ? MipResult.optimal(values, objective, least)
        : MipResult.feasible(values, objective, least);
  }

  private static void check(int status, String what) {
    if (status == HighsApi.ERROR) {
      throw new IllegalStateException("it refused " + what);
    }
  }
}
