package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Segment;

/**
 * Chooses together all of one vehicle's nights in an open horizon, its shifts in transit, and for
 * each day one of some walks: a shortest path through the days, whose labels count the nights away
 * from home (Desrochers and Soumis 1988).
 */
final class NightPath {
  /** The cheapest way to a station's morning with so many nights away. */
  private record Label(int station, int away, double cost, @Nullable Label before, int walk) {}

  /** No shift that takes so many ranges is tried, unless it is driven now. */
  private static final double LONGEST = 1.5;

  private final Solution solution;
  private final int home;
  private final Frequency returns;
  private final double breachPrice;
  private final Function<ScheduledDay, List<Walk>> walks;
  private final List<ScheduledDay> days;

  /**
   * Takes a vehicle's working days in order, and the walks of each; none where it has no visits.
   */
  NightPath(Solution solution, List<ScheduledDay> days, Function<ScheduledDay, List<Walk>> walks) {
    this.solution = solution;
    this.days = days;
    this.walks = walks;
    int vehicle = days.get(0).vehicle();
    home = solution.homeNights().node(vehicle);
    returns = solution.homeNights().asFrequency(vehicle, 0);
    breachPrice = solution.prices().overtimeWeight() * solution.parameters().breachWeight;
  }

  /**
   * Changes the solution, and does not commit.
   *
   * @param stations for each morning and for the last evening, those to choose from, with the
   *     present one
   */
  void apply(List<int[]> stations) {
    List<List<Label>> labels = new ArrayList<>();
    for (int station : stations.get(0)) {
      labels.add(new ArrayList<>());
      Label start = new Label(station, -1 - returns.lastDay(), 0, null, -1);
      add(start, days.get(0), station, 0, -1, labels.get(labels.size() - 1));
    }
    for (int i = 0; i < days.size(); i++) {
      labels = advance(days.get(i), stations.get(i), labels, stations.get(i + 1));
    }
    Label best = null;
    for (List<Label> ofStation : labels) {
      for (Label label : ofStation) {
        best = best == null || finalCost(label) < finalCost(best) ? label : best;
      }
    }
    for (int i = days.size() - 1; i >= 0 && best != null && best.before != null; i--) {
      ScheduledDay day = days.get(i);
      solution.setMorning(day.next(), best.station);
      solution.setMorning(day, best.before.station);
      if (best.walk >= 0) {
        solution.setVisits(day, walks.apply(day).get(best.walk).visits);
      }
      best = best.before;
    }
  }

  private double finalCost(Label label) {
    int after = returns.nextDay() - solution.graph().instance().days();
    return label.cost + (home < 0 ? 0 : breaches(label.away + after, after));
  }

  private double breaches(int away, int nights) {
    return breachPrice * Math.max(0, Math.min(nights, away - returns.period() + 1));
  }

  private List<List<Label>> advance(
      ScheduledDay day, int[] mornings, List<List<Label>> labels, int[] evenings) {
    List<List<Label>> next = new ArrayList<>();
    Arrays.stream(evenings).forEach(station -> next.add(new ArrayList<>()));
    List<Walk> choice = walks.apply(day);
    Segment[][] ends = ends(day, choice, evenings);
    double[] costs = new double[evenings.length];
    int[] chosen = new int[evenings.length];
    for (int from = 0; from < mornings.length; from++) {
      if (!labels.get(from).isEmpty()) {
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        Arrays.fill(chosen, -1);
        if (choice.isEmpty()) {
          priceTransit(day, mornings[from], evenings, costs);
        }
        for (int walk = 0; walk < choice.size(); walk++) {
          priceWalk(day, mornings[from], evenings, ends[walk], walk, costs, chosen);
        }
        for (int to = 0; to < evenings.length; to++) {
          for (int i = 0;
              costs[to] < Double.POSITIVE_INFINITY && i < labels.get(from).size();
              i++) {
            add(
                labels.get(from).get(i),
                day.next(),
                evenings[to],
                costs[to],
                chosen[to],
                next.get(to));
          }
        }
      }
    }
    return next;
  }

  /** Each walk with its way to each evening. */
  private static Segment[][] ends(ScheduledDay day, List<Walk> choice, int[] evenings) {
    Distances distances = day.legs().distances();
    Segment[][] ends = new Segment[choice.size()][evenings.length];
    for (int walk = 0; walk < ends.length; walk++) {
      for (int to = 0; to < evenings.length; to++) {
        ends[walk][to] = distances.join(choice.get(walk).segment, Segment.at(evenings[to]));
      }
    }
    return ends;
  }

  private void priceWalk(
      ScheduledDay day,
      int morning,
      int[] evenings,
      Segment[] ends,
      int walk,
      double[] costs,
      int[] chosen) {
    Distances distances = day.legs().distances();
    double cost = distances.cost(morning, ends[0].from());
    double time = distances.time(morning, ends[0].from());
    for (int to = 0; to < ends.length; to++) {
      double travel = cost + ends[to].cost();
      if (travel < costs[to] && isTried(day, morning, evenings[to], time + ends[to].time())) {
        double price = travel + solution.prices().charge(day, time + ends[to].time());
        if (price < costs[to]) {
          costs[to] = price;
          chosen[to] = walk;
        }
      }
    }
  }

  private void priceTransit(ScheduledDay day, int morning, int[] evenings, double[] costs) {
    Distances distances = day.legs().distances();
    for (int to = 0; to < evenings.length; to++) {
      if (evenings[to] == morning) {
        costs[to] = solution.restCharge(day);
      } else if (isTried(
          day, morning, evenings[to], distances.floor().time(morning, evenings[to]))) {
        costs[to] =
            distances.cost(morning, evenings[to])
                + solution.prices().charge(day, distances.time(morning, evenings[to]));
      }
    }
  }

  private static boolean isTried(ScheduledDay day, int morning, int evening, double time) {
    return time <= LONGEST * day.range().time()
        || morning == day.morning()
        || evening == day.evening();
  }

  /** Extends a label to the morning of a day, unless another is as cheap and has been away less. */
  private void add(
      Label from, ScheduledDay day, int station, double price, int walk, List<Label> labels) {
    int nights = day.nightsBefore();
    int away = home < 0 || (station == home && nights > 0) ? 0 : from.away + nights;
    double cost = from.cost + price + (home < 0 ? 0 : breaches(away, nights));
    int counted = Math.min(away, returns.period());
    for (int i = 0; i < labels.size(); i++) {
      if (labels.get(i).cost <= cost && labels.get(i).away <= counted) {
        return;
      }
    }
    labels.removeIf(other -> cost <= other.cost && counted <= other.away);
    labels.add(new Label(station, counted, cost, from, walk));
  }
}
