package pcarp.bound.timing;

import java.util.List;
import pcarp.api.Instance;
import pcarp.lib.graph.PassCounts;

/**
 * Lists the count vectors in a band of cost that give each node an even degree, and whose passes
 * and certain rests, by the {@link WaitingBound}, fit in the fleet's days. It is a depth-first
 * branch and bound along the {@link FrontierOrder}, pruned by the {@link CompletionBounds}.
 */
final class CountEnumeration {
  private final Instance instance;
  private final PassCounts counts;
  private final List<FrontierOrder.FrontierStep> steps;
  private final CompletionBounds completions;
  private final PartialTimetable timetable;
  private final WaitingBound waiting;
  private final PeriodState.Automaton automaton;
  private final SearchSteps budget;
  private final int[] passes;
  private final int[] late;

  CountEnumeration(Instance instance, FrontierOrder order, SearchSteps budget) {
    this.instance = instance;
    this.budget = budget;
    counts = new PassCounts(instance);
    steps = order.steps();
    completions = new CompletionBounds(instance, counts, order);
    timetable = new PartialTimetable(instance);
    waiting = new WaitingBound(timetable, budget);
    automaton = new PeriodState.Automaton(instance);
    passes = new int[steps.size()];
    late = new int[steps.size()];
  }

  /** Gives the band all its count vectors, unless it closes or the budget is spent first. */
  void fill(CostBand band) {
    extend(band, 0, 0, 0, instance.vehicles() * instance.days());
  }

  private void extend(CostBand band, int index, int parities, double cost, int days) {
    if (!band.isOpen() || !budget.step()) {
      return;
    }
    if (index == steps.size()) {
      band.add(new CountVector(cost, passes.clone(), late.clone()));
      return;
    }
    int edge = steps.get(index).edge();
    for (int parity = 0; parity < 2; parity++) {
      int after = steps.get(index).after(parities, parity);
      int first = parity < counts.fewest(edge) ? 2 : parity;
      for (int count = first; after >= 0 && count <= days; count += 2) {
        // Past the passes that the period asks for, more can only cost more.
        if (!cross(band, index, count, after, cost, days - count)
            && count >= instance.passes(edge)) {
          break;
        }
      }
    }
  }

  /** Goes on with each lateness of an edge that is crossed so often; false if all are too dear. */
  private boolean cross(
      CostBand band, int index, int count, int parities, double before, int days) {
    int edge = steps.get(index).edge();
    int least = counts.leastLate(edge, count);
    int most =
        count == 0 || instance.period(edge) == 0
            ? least
            : Math.max(least, instance.days() - instance.period(edge));
    double ahead = completions.from(index + 1, parities, days);
    int first = instance.penalty(edge) == 0 ? most : least;
    for (int allowance = first; allowance <= most; allowance++) {
      double cost = before + count * instance.cost(edge) + allowance * instance.penalty(edge);
      if (!band.admits(cost + ahead)) {
        return allowance > first;
      }
      passes[edge] = count;
      late[edge] = allowance;
      timetable.periods[edge] = automaton.exactly(edge, count, allowance);
      int left = days;
      for (int node : steps.get(index).finished()) {
        left -= waiting.least(node, left);
      }
      if (left >= 0 && band.admits(cost + completions.from(index + 1, parities, left))) {
        extend(band, index + 1, parities, cost, left);
      }
    }
    return true;
  }
}
