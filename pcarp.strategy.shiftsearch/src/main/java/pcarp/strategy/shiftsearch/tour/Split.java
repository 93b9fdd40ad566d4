package pcarp.strategy.shiftsearch.tour;

import java.util.Arrays;
import pcarp.strategy.shiftsearch.state.ShiftPrices;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * Cuts the master tour into days by a shortest path, as in route first, cluster second (Beasley
 * 1983; Ulusoy 1985). A day is a shift in each lap that has work in it, and overtime has its price.
 */
public final class Split {
  private final MasterTour tour;
  private final ShiftPrices prices;
  final Sections sections;
  private final double longest;
  private final Cuts cuts;
  private final double[] costs;
  private final int[] previousCut;
  private int[] order = {};

  /** Takes the prices of a solution, which it does not change. */
  public Split(MasterTour tour, Solution solution) {
    this.tour = tour;
    prices = solution.prices();
    sections = new Sections(tour, solution);
    longest = solution.parameters().longestDay * sections.range().time();
    cuts = new Cuts(solution.problem(), tour);
    costs = new double[tour.graph.tasks() + 1];
    previousCut = new int[costs.length];
  }

  /**
   * Finds the best cuts, of which one lies before a given task.
   *
   * @param dayPrice added for each day, to make them fewer
   * @return the travel and the charges of all shifts
   */
  public double cut(int first, double dayPrice) {
    order = tour.order(first);
    cuts.measure(order);
    int laps = tour.laps.count();
    for (int to = 1; to <= order.length; to++) {
      costs[to] = Double.POSITIVE_INFINITY;
      boolean tooLong = false;
      for (int from = to - 1; from >= 0 && !tooLong; from--) {
        double cost = costs[from] + dayPrice;
        for (int lap = 0; lap < laps; lap++) {
          if (cuts.hasWork(from, to, lap)) {
            double time = cuts.time(from, to, lap);
            cost +=
                cuts.detour(to, lap) + prices.charge(sections.range(), sections.shiftCost(), time);
            tooLong |= time > longest;
          }
        }
        if (cost < costs[to]) {
          costs[to] = cost;
          previousCut[to] = from;
        }
      }
    }
    return cuts.travel() + cuts.lapChange(0) + costs[order.length] - dayPrice * days();
  }

  public int days() {
    int days = 0;
    for (int cut = order.length; cut > 0; cut = previousCut[cut]) {
      days++;
    }
    return days;
  }

  /** The cuts in order, from 0 to the number of tasks. */
  int[] chosenCuts() {
    int[] chosen = new int[days() + 1];
    for (int cut = order.length, day = chosen.length - 1; cut > 0; cut = previousCut[cut]) {
      chosen[day--] = cut;
    }
    return chosen;
  }

  /** The task that starts a day, or the next day at whose start one lap best joins the next. */
  public int openingFrom(int day) {
    int[] chosen = chosenCuts();
    int days = chosen.length - 1;
    int best = chosen[day];
    for (int later = 1; later < days; later++) {
      int cut = chosen[(day + later) % days];
      best = cuts.lapChange(cut) < cuts.lapChange(best) ? cut : best;
    }
    return order[best];
  }

  int station(int cut, int lap) {
    return cuts.station(cut, lap);
  }

  int[] visits(int from, int to, int lap) {
    return Arrays.stream(order, from, to)
        .filter(task -> tour.isIn(task, lap))
        .map(task -> tour.visit(task, lap))
        .toArray();
  }
}
