package pcarp.bound.window.horizon;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.Backlog;
import pcarp.lib.graph.PassCounts;
import pcarp.lib.graph.PossiblePasses;

/**
 * The variables of the linear program of an open horizon, and its lasting rows. They are counted
 * from a plan that makes just the passes that are due, and changes every shift. Each {@code add}
 * method adds a multiple of one count to a sum.
 */
final class HorizonCounts {
  private static final int NONE = -1;

  final Instance instance;
  final LooseEnds ends;

  /** By edge, the fewest passes that leave it no later than it must be. */
  final int[] passes;

  private final LinearProgram program;

  /** Costs are divided by this, since a solver's tolerances are absolute. */
  private final double unit;

  private final int[] extraCrossings;
  private final int[] firstMissedPass;
  private final int[] otherMissedPasses;
  private final int[] freeEnds;

  /** The penalties of the passes that are missed. */
  private final LinearSum penalties = new LinearSum();

  private double fixedCost;

  HorizonCounts(Instance instance, PossiblePasses possible, LinearProgram program) {
    this.instance = instance;
    this.program = program;
    ends = LooseEnds.of(instance, possible);
    int edges = instance.edges().size();
    double travel =
        IntStream.range(0, edges).mapToDouble(instance::cost).sum() + instance.shiftCost();
    unit = travel > 0 ? travel / edges : 1;
    passes = new int[edges];
    extraCrossings = new int[edges];
    firstMissedPass = new int[edges];
    otherMissedPasses = new int[edges];
    // No row asks for this many crossings, so counting no more of them leaves every row valid.
    double plenty =
        2.0 * (instance.days() + 1)
            + instance.baseline().stream()
                .flatMap(route -> route.shifts().stream())
                .mapToDouble(Shift::crossings)
                .sum();
    PassCounts counts = new PassCounts(possible);
    IntStream.range(0, edges).forEach(edge -> declare(edge, counts, plenty));
    freeEnds = new int[instance.nodes().size()];
    Arrays.setAll(
        freeEnds, node -> ends.places().get(node) ? program.column(0, ends.free()) : NONE);
    LinearSum endsLeft = new LinearSum().plus(ends.free());
    ends.places().stream().forEach(node -> addFreeEnds(endsLeft, node, -1));
    program.require(endsLeft);
    int shifts = shiftsHoldTheTime(possible);
    keptShiftsAreDriven(possible, shifts);
    Backlog.of(possible).ifPresent(this::backlogIsPaidFor);
  }

  /** The cost of a plan whose counts have this objective in the program, rounded down. */
  double cost(double objective) {
    double variable = unit * objective;
    return fixedCost + variable - 1e-12 * (fixedCost + Math.abs(variable));
  }

  LinearSum addCrossings(LinearSum sum, int edge, double factor) {
    return addMissedPasses(
        addExtraCrossings(sum, edge, factor).plus(factor * passes[edge]), edge, -factor);
  }

  /** The crossings that make none of the passes that are due. */
  LinearSum addExtraCrossings(LinearSum sum, int edge, double factor) {
    return sum.add(extraCrossings[edge], factor);
  }

  LinearSum addMissedPasses(LinearSum sum, int edge, double factor) {
    return passes[edge] == 0
        ? sum
        : sum.add(firstMissedPass[edge], factor).add(otherMissedPasses[edge], factor);
  }

  LinearSum addFreeEnds(LinearSum sum, int node, double factor) {
    return freeEnds[node] == NONE ? sum : sum.add(freeEnds[node], factor);
  }

  private void declare(int edge, PassCounts counts, double plenty) {
    int period = counts.period(edge);
    passes[edge] = counts.enough(edge);
    fixedCost += passes[edge] * instance.cost(edge) + counts.leastLate(edge) * counts.penalty(edge);
    double pass = instance.cost(edge) / unit;
    extraCrossings[edge] = program.column(pass, plenty);
    if (passes[edge] > 0) {
      double day = counts.penalty(edge) / unit;
      double first = (counts.avoidable(edge) - (passes[edge] - 1) * period) * day;
      firstMissedPass[edge] = program.deferredColumn(first - pass, 1);
      otherMissedPasses[edge] = program.deferredColumn(period * day - pass, passes[edge] - 1);
      penalties.add(firstMissedPass[edge], first).add(otherMissedPasses[edge], period * day);
    }
  }

  /** By missed passes, or by passes that come too late. */
  private void backlogIsPaidFor(Backlog backlog) {
    double least = backlog.penalties() / unit;
    program.require(penalties.add(program.column(1, least), 1).plus(-least));
  }

  /** Returns the column of the number of shifts. */
  private int shiftsHoldTheTime(PossiblePasses possible) {
    int shifts = program.column(instance.shiftCost() / unit, possible.mostShifts());
    double range = possible.longestRange() * (1 + 2e-9);
    LinearSum row = new LinearSum().add(shifts, 1);
    for (int edge = 0; edge < passes.length; edge++) {
      double share = instance.time(edge) / range;
      addExtraCrossings(row, edge, -Math.min(share, instance.transit(edge) / range));
      addMissedPasses(row.plus(-share * passes[edge]), edge, share);
    }
    program.require(row);
    return shifts;
  }

  /** A shift that is kept saves the price of a change, but brings all its crossings with it. */
  private void keptShiftsAreDriven(PossiblePasses possible, int shifts) {
    LinearSum driven = new LinearSum().add(shifts, 1);
    Map<Integer, LinearSum> crossed = new TreeMap<>();
    Map<Integer, LinearSum> withoutPass = new TreeMap<>();
    for (int vehicle = 0;
        vehicle < instance.baseline().size() && instance.changeCost() > 0;
        vehicle++) {
      Route route = instance.baseline().get(vehicle);
      for (int day = 0; day < Math.min(route.days(), instance.days()); day++) {
        Shift shift = route.shift(day);
        boolean canKeep = possible.canKeep(vehicle, day);
        fixedCost += canKeep && shift.isRest() ? 0 : instance.changeCost();
        if (canKeep && !shift.isRest()) {
          int kept = program.column(-instance.changeCost() / unit, 1);
          driven.add(kept, -1);
          Set<Integer> inspected = new HashSet<>();
          for (int crossing = 0; crossing < shift.crossings(); crossing++) {
            int edge = shift.edge(crossing);
            crossed
                .computeIfAbsent(edge, key -> addCrossings(new LinearSum(), edge, 1))
                .add(kept, -1);
            if (!shift.inspects(crossing) || !inspected.add(edge)) {
              withoutPass
                  .computeIfAbsent(edge, key -> addExtraCrossings(new LinearSum(), edge, 1))
                  .add(kept, -1);
            }
          }
        }
      }
    }
    program.require(driven);
    crossed.values().forEach(program::require);
    withoutPass.values().forEach(program::require);
  }
}
