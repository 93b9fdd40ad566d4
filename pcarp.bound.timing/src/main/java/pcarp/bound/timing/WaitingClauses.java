package pcarp.bound.timing;

import static pcarp.bound.timing.sat.Formula.not;

import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.bound.timing.sat.Formula;
import pcarp.bound.timing.sat.Unary;
import pcarp.lib.graph.PassCounts;

/**
 * States the {@link WaitingBound} as clauses: with these passes and no more than these late days on
 * its edges, a node has at least so many rests. The solver would have to learn each of them again
 * for every turn of the cycle.
 */
final class WaitingClauses {
  /** The most passes beyond the fewest, on all of a node's edges. Fewer than are counted. */
  private static final int MOST_EXTRA = EdgeClauses.MOST_EXTRA / 2;

  /** The most cases that are tried at one node. */
  private static final int MOST_CASES = 2000;

  private final Formula formula;
  private final Instance instance;
  private final List<EdgeClauses> edges;
  private final LateDayLimit limit;
  private final PassCounts counts;
  private final PartialTimetable timetable;
  private final WaitingBound waiting;
  private final PeriodState.Automaton automaton;
  private final int[] passes;
  private final int[] late;
  private int cases;

  WaitingClauses(
      Formula formula,
      Instance instance,
      List<EdgeClauses> edges,
      LateDayLimit limit,
      SearchSteps budget) {
    this.formula = formula;
    this.instance = instance;
    this.edges = edges;
    this.limit = limit;
    counts = new PassCounts(instance);
    timetable = new PartialTimetable(instance);
    waiting = new WaitingBound(timetable, budget);
    automaton = new PeriodState.Automaton(instance);
    passes = edges.stream().mapToInt(edge -> edge.fewest).toArray();
    late = new int[passes.length];
  }

  void add(int node, Unary rests) {
    cases = 0;
    for (int extra = 0; extra <= MOST_EXTRA; extra++) {
      addPasses(node, rests, 0, extra);
    }
  }

  private void addPasses(int node, Unary rests, int first, int extra) {
    int[] around = timetable.edgesAt[node];
    if (extra == 0 && isEven(node)) {
      addLateDays(node, rests, 0, limit.lateDays());
    }
    for (int index = first; extra > 0 && index < around.length && cases < MOST_CASES; index++) {
      passes[around[index]]++;
      addPasses(node, rests, index, extra - 1);
      passes[around[index]]--;
    }
  }

  private boolean isEven(int node) {
    int degree = 0;
    for (int edge : timetable.edgesAt[node]) {
      degree += instance.otherEnd(edge, node) == node ? 0 : passes[edge];
    }
    return degree % 2 == 0;
  }

  /** Allows one more late day at a time, for as long as vehicles must still wait. */
  private void addLateDays(int node, Unary rests, int first, int lateDays) {
    int[] around = timetable.edgesAt[node];
    if (cases++ < MOST_CASES && addCase(node, rests) && lateDays > 0) {
      for (int index = first; index < around.length; index++) {
        int edge = around[index];
        if (late[edge] < edges.get(edge).late.most()) {
          late[edge]++;
          addLateDays(node, rests, index, lateDays - 1);
          late[edge]--;
        }
      }
    }
  }

  /** False if nobody need wait. */
  private boolean addCase(int node, Unary rests) {
    IntStream.Builder clause = IntStream.builder();
    for (int edge : timetable.edgesAt[node]) {
      int allowance = LateDayLimit.counts(instance, edge) ? late[edge] : instance.days();
      if (counts.leastLate(edge, passes[edge]) > allowance) {
        return true;
      }
      timetable.periods[edge] = automaton.atMost(edge, passes[edge], allowance);
      EdgeClauses clauses = edges.get(edge);
      clause.add(not(clauses.passes.atLeast(passes[edge])));
      clause.add(clauses.passes.atLeast(passes[edge] + 1));
      clause.add(clauses.late.atLeast(late[edge] + 1));
    }
    int least = waiting.least(node, limit.slack());
    formula.clause(clause.add(rests.atLeast(least)).build().toArray());
    return least > 0;
  }
}
