package pcarp.strategy.shiftsearch.tour;

import java.util.Arrays;
import java.util.Comparator;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.TaskGraph;

/**
 * Shares the days of a master tour out among the fleet. Each vehicle that is needed drives one
 * section of the tour in a lap. Under the fleet's closing rule it goes on to the next section in
 * the next lap; under the other, it returns to the start of its own.
 */
public final class Dispatch {
  /** How often the price of a day is doubled to make the days fit the fleet. */
  private static final int MOST_SPLITS = 12;

  private final Solution solution;
  private final Laps laps;
  private final Split split;
  private final Sections sections;
  private final int[] cuts;

  /** The days that the vehicles in use have in a lap. */
  private final long room;

  private Dispatch(Solution solution, Laps laps, Split split, int used) {
    this.solution = solution;
    this.laps = laps;
    this.split = split;
    sections = split.sections;
    cuts = split.chosenCuts();
    room = sections.days(used);
  }

  /** The task before which the tour is best opened: that nearest to the first start station. */
  public static int opening(MasterTour tour, Solution solution) {
    Split split = new Split(tour, solution);
    ScheduledDay first = solution.first(split.sections.vehicle(0));
    TaskGraph graph = tour.graph;
    int[] order = tour.order(tour.anchor);
    if (!first.isAnchored()) {
      split.cut(tour.anchor, 0);
      return split.openingFrom(split.days() / 2);
    }
    return Arrays.stream(order)
        .boxed()
        .min(
            Comparator.comparingDouble(
                task -> tour.distances.cost(first.morning(), graph.entry(tour.visit(task, 0)))))
        .orElseThrow();
  }

  /** Whether all vehicles together have the time for the tour. */
  public static boolean fitsFleet(MasterTour tour, Solution solution) {
    return new Sections(tour, solution).suffice();
  }

  /** Replaces all that the solution holds, and does not commit. Tasks may fall on closed days. */
  public static void apply(MasterTour tour, int opening, Solution solution) {
    Instance instance = tour.graph.instance();
    Split split = new Split(tour, solution);
    Sections sections = split.sections;
    double dayPrice = split.cut(opening, 0) / split.days() / 64;
    // Of cuts that cost the same, those with fewer days leave the search more room.
    split.cut(opening, dayPrice / 1000);
    for (int i = 0; i < MOST_SPLITS && split.days() > sections.days(instance.vehicles()); i++) {
      split.cut(opening, dayPrice * (1 << i));
    }
    boolean rotate = solution.closing() == Closing.FLEET;
    int used = sections.needed(split.days() * (rotate ? solution.parameters().spareDays : 1));
    Dispatch dispatch = new Dispatch(solution, tour.laps, split, used);
    for (int rank = 0; rank < instance.vehicles(); rank++) {
      int vehicle = sections.vehicle(rank);
      solution.setSuccessor(
          vehicle, rank < used && rotate ? (vehicle + tour.laps.count()) % used : vehicle);
      if (rank >= used) {
        dispatch.rest(vehicle);
      }
      for (int lap = 0; rank < used && lap < tour.laps.count(); lap++) {
        int section = rotate ? (rank + lap) % used : rank;
        dispatch.drive(
            rank, lap, section, rotate ? Math.floorMod(lap - section, tour.laps.count()) : lap);
      }
    }
  }

  private void rest(int vehicle) {
    int home = solution.homeNights().node(vehicle);
    ScheduledDay first = solution.first(vehicle);
    int station =
        first.isAnchored() || home < 0 || !solution.graph().track().isStabling(home)
            ? first.morning()
            : home;
    ScheduledDay day = first;
    do {
      solution.setMorning(day, station);
      solution.setVisits(day, new int[0]);
      day = day.next();
    } while (day.vehicle() == vehicle && day != first);
  }

  /** Spreads a section evenly over a vehicle's days of a lap, or merges days if it has too many. */
  private void drive(int rank, int lap, int section, int round) {
    int days = sections.daysIn(rank, lap);
    int offset = 0;
    for (int day = laps.firstDay(lap); day < laps.firstDay(lap + 1); day++) {
      ScheduledDay target = solution.at(sections.vehicle(rank), day);
      if (!target.isOff()) {
        int from = cut(section, offset, days);
        int to = cut(section, ++offset, days);
        solution.setMorning(target, split.station(from, round));
        solution.setVisits(target, split.visits(from, to, round));
      }
    }
  }

  /** The cut that is reached after some of the days over which a section is spread. */
  private int cut(int section, int done, int days) {
    long place =
        sections.days(section) * days + (long) sections.daysOf(section) * Math.min(done, days);
    return cuts[(int) (place * (cuts.length - 1) / (room * days))];
  }
}
