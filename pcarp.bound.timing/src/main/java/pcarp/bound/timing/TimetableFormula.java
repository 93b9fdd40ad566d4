package pcarp.bound.timing;

import static pcarp.bound.timing.sat.Formula.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.bound.timing.sat.Formula;
import pcarp.bound.timing.sat.SatSolver;
import pcarp.bound.timing.sat.Unary;
import pcarp.lib.construction.Departure;

/**
 * The plans within a limit on late days, as a formula. The flow of vehicles through nodes and days
 * defines them. Parity, the fleet's days and the waiting follow from it, and are stated as well,
 * since clause learning is poor at counting.
 */
final class TimetableFormula {
  private final Formula formula = new Formula();
  private final Instance instance;
  private final List<EdgeClauses> edges = new ArrayList<>();

  /** By node and day. */
  private final Unary[][] rests;

  /** The limit must leave a slack of 0 or more. */
  TimetableFormula(Instance instance, FrontierOrder order, LateDayLimit limit, SearchSteps budget) {
    this.instance = instance;
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      edges.add(new EdgeClauses(formula, instance, edge, limit));
    }
    // Sums follow the frontier order, so that a partial sum belongs to one part of the network.
    int[] nodes = order.steps().stream().flatMapToInt(s -> Arrays.stream(s.finished())).toArray();
    rests = new Unary[instance.nodes().size()][instance.days()];
    for (Unary[] byDay : rests) {
      Arrays.setAll(byDay, day -> Unary.upTo(formula, instance.vehicles()));
    }
    for (int day = 0; day < instance.days(); day++) {
      vehiclesLeaveAsTheyArrive(nodes, day);
    }
    Arrays.stream(nodes).forEach(this::degreeIsEven);
    Unary.sumAtMost(
        formula,
        order.steps().stream().map(step -> edges.get(step.edge()).late).toList(),
        limit.lateDays());
    extraPassesAndRestsFitTheSlack(order, limit, budget);
    fixOnePass();
  }

  Formula formula() {
    return formula;
  }

  /** The moves of the assignment that the solver has just found. */
  List<Departure> moves(SatSolver solver) {
    List<Departure> moves = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      for (int edge = 0; edge < edges.size(); edge++) {
        for (boolean forward : new boolean[] {true, false}) {
          int vehicles = edges.get(edge).crossings(day, forward).value(solver);
          int from = forward ? instance.from(edge) : instance.to(edge);
          moves.addAll(Collections.nCopies(vehicles, new Departure(edge, from, day)));
        }
      }
      for (int node = 0; node < rests.length; node++) {
        int vehicles = rests[node][day].value(solver);
        moves.addAll(Collections.nCopies(vehicles, new Departure(Route.REST, node, day)));
      }
    }
    return moves;
  }

  private void vehiclesLeaveAsTheyArrive(int[] nodes, int day) {
    int before = (day == 0 ? instance.days() : day) - 1;
    List<Unary> fleet = new ArrayList<>();
    for (int node : nodes) {
      List<Unary> leaving = new ArrayList<>(List.of(rests[node][day]));
      List<Unary> arriving = new ArrayList<>(List.of(rests[node][before]));
      for (int edge : instance.edgesAt(node)) {
        leaving.add(edges.get(edge).crossings(day, instance.from(edge) == node));
        arriving.add(edges.get(edge).crossings(before, instance.to(edge) == node));
      }
      Unary present = Unary.upTo(formula, instance.vehicles());
      present.equalSum(formula, leaving);
      present.equalSum(formula, arriving);
      fleet.add(present);
    }
    Unary.constant(instance.vehicles()).equalSum(formula, fleet);
  }

  private void degreeIsEven(int node) {
    int odd = Formula.FALSE;
    for (int edge : instance.edgesAt(node)) {
      odd = instance.otherEnd(edge, node) == node ? odd : formula.xor(odd, edges.get(edge).odd);
    }
    formula.clause(not(odd));
  }

  private void extraPassesAndRestsFitTheSlack(
      FrontierOrder order, LateDayLimit limit, SearchSteps budget) {
    WaitingClauses waiting = new WaitingClauses(formula, instance, edges, limit, budget);
    Unary used = Unary.of();
    for (FrontierOrder.FrontierStep step : order.steps()) {
      EdgeClauses edge = edges.get(step.edge());
      used = Unary.sumAtMost(formula, List.of(used, edge.passes.above(edge.fewest)), limit.slack());
      for (int node : step.finished()) {
        Unary waited = Unary.sumAtMost(formula, List.of(rests[node]), limit.slack());
        waiting.add(node, waited);
        used = Unary.sumAtMost(formula, List.of(used, waited), limit.slack());
      }
    }
  }

  /** Turning and mirroring the cycle brings any one pass to the first day, in one direction. */
  private void fixOnePass() {
    if (!instance.rules().contains(Rule.CLOSED_DAYS)) {
      IntStream.range(0, edges.size())
          .boxed()
          .filter(edge -> edges.get(edge).fewest > 0)
          .max(Comparator.comparingDouble(this::tightness))
          .ifPresent(edge -> formula.clause(edges.get(edge).crossings(0, true).atLeast(1)));
    }
  }

  /** High for an edge with many passes among others with many. */
  private double tightness(int edge) {
    return edges.get(edge).fewest * (repeats(instance.from(edge)) + repeats(instance.to(edge)));
  }

  private double repeats(int node) {
    return instance.edgesAt(node).stream()
        .mapToInt(edge -> Math.max(0, edges.get(edge).fewest - 1))
        .average()
        .orElse(0);
  }
}
