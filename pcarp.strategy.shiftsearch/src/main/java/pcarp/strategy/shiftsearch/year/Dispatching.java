package pcarp.strategy.shiftsearch.year;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.HomeNights;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/** Shares duties out among the vehicles of an open horizon, and routes them there. */
public final class Dispatching {
  private final Solution solution;
  private final RoutePool pool;
  private final Runnable checkpoint;
  private final int vehicles;

  /** The checkpoint is run often, and may throw to stop the work. */
  public Dispatching(Solution solution, RoutePool pool, Runnable checkpoint) {
    this.solution = solution;
    this.pool = pool;
    this.checkpoint = checkpoint;
    vehicles = solution.graph().instance().vehicles();
  }

  /**
   * Replaces the solution by one of these duties if that has a lower penalised cost, and commits.
   * Shifts may be too long, and duties be left out.
   */
  public void apply(List<Duty> duties) {
    Checkpoint best = new Checkpoint(solution);
    double least = solution.penalisedCost();
    double shiftPrice = solution.prices().overtimeWeight() / solution.parameters().routingWeight;
    DutyAssignment assignment = new DutyAssignment(solution, shiftPrice);
    int busiest =
        duties.stream().collect(Collectors.groupingBy(Duty::day)).values().stream()
            .mapToInt(List::size)
            .max()
            .orElse(0);
    // The estimates may be too kind to spare vehicles, so the fleet is tried without them too.
    for (int count : IntStream.of(Math.min(busiest, vehicles), vehicles).distinct().toArray()) {
      assign(duties, assignment.vehicles(duties, freest(count), checkpoint));
      pool.improve(false);
      pool.improve(true);
      if (solution.penalisedCost() < least) {
        least = solution.penalisedCost();
        best = new Checkpoint(solution);
      }
    }
    best.restore(solution);
  }

  /** The vehicles that may stay away from home longest. */
  private BitSet freest(int count) {
    HomeNights homes = solution.homeNights();
    BitSet chosen = new BitSet();
    IntStream.range(0, vehicles)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                vehicle ->
                    homes.node(vehicle) < 0
                        ? Integer.MIN_VALUE
                        : -homes.asFrequency(vehicle, 0).period()))
        .limit(count)
        .forEach(chosen::set);
    return chosen;
  }

  private void assign(List<Duty> duties, int[] vehicleOf) {
    for (int index = 0; index < solution.vehicleDays(); index++) {
      solution.setVisits(solution.at(index), new int[0]);
    }
    for (int i = 0; i < vehicleOf.length; i++) {
      if (vehicleOf[i] >= 0) {
        solution.setVisits(solution.at(vehicleOf[i], duties.get(i).day()), duties.get(i).visits());
      }
    }
    IntStream.range(0, vehicles).forEach(this::followWork);
    solution.commit();
  }

  /** The vehicle stays where its last shift has left off. */
  private void followWork(int vehicle) {
    for (ScheduledDay day = solution.first(vehicle); !day.isAfterHorizon(); day = day.next()) {
      solution.setMorning(
          day.next(),
          day.size() == 0
              ? day.morning()
              : solution.problem().neighbours().nearStabling(day.legStart(day.size()))[0]);
    }
  }
}
