package pcarp.strategy.shiftsearch.move;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.Legs;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Segment;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * The cheapest place for one task in each vehicle-day that is asked about. At either end of a
 * shift, the night may move to the task's own stabling station.
 */
final class Placements {
  private static final class Placement {
    int pricedIn;
    double price;
    int position;
    int visit;
    int morning;
    int evening;
  }

  private final Parameters parameters;
  private final Solution solution;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final Placement[] placements;
  private final int[] nearIn;
  private boolean optimistic;
  private int round;
  private int task;
  private BitSet vehicles = new BitSet();
  private boolean shared;
  private int untilBlink;

  Placements(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    parameters = solution.parameters();
    graph = solution.graph();
    placements = new Placement[solution.vehicleDays()];
    Arrays.setAll(placements, index -> new Placement());
    nearIn = new int[graph.tasks()];
  }

  /** Forgets all prices, and turns to a task that has so many near tasks, and to some vehicles. */
  void begin(int newTask, BitSet newVehicles, int nearCount) {
    task = newTask;
    vehicles = newVehicles;
    shared = solution.problem().isShared(task);
    round++;
    int[] near = solution.problem().neighbours().nearTasks(task);
    for (int i = Math.min(nearCount, near.length) - 1; i >= 0; i--) {
      nearIn[near[i]] = round;
    }
  }

  /**
   * Whether prices take no detour round closed track, which makes them quick, and maybe too low.
   */
  void setOptimistic(boolean value) {
    optimistic = value;
  }

  private Distances distances(ScheduledDay day) {
    Distances exact = solution.pricingLegs(day).distances();
    return optimistic ? exact.floor() : exact;
  }

  boolean isPriced(ScheduledDay day) {
    return placements[day.index()].pricedIn == round;
  }

  double price(ScheduledDay day) {
    return price(day, Double.POSITIVE_INFINITY);
  }

  /** The price of the best place in a day; infinite if none is below a ceiling. */
  double price(ScheduledDay day, double ceiling) {
    Placement best = placements[day.index()];
    best.pricedIn = round;
    best.price = ceiling;
    best.visit = -1;
    if (!day.isClosed(task) && (!shared || (vehicles.get(day.vehicle()) && day.find(task) < 0))) {
      if (graph.track().isStabling(day.evening())) {
        priceBetweenVisits(day, best);
      }
      if (solution.nightsMove()) {
        priceWithOtherNights(day, best);
      }
    }
    best.price = best.visit < 0 ? Double.POSITIVE_INFINITY : best.price;
    return best.price;
  }

  /** As {@link #price}, with no work for a rest that is just like the priced rest beside it. */
  double priceLike(ScheduledDay day, ScheduledDay beside, double ceiling) {
    if (!day.isRest()) {
      return price(day, ceiling);
    }
    Placement known = placements[beside.index()];
    if (known.pricedIn != round
        || !beside.isRest()
        || day.isAnchored()
        || beside.isAnchored()
        || day.vehicle() != beside.vehicle()
        || day.baseline() != null
        || beside.baseline() != null
        || day.morning() == solution.homeNights().node(day.vehicle())
        || distances(day) != distances(beside)
        || day.isClosed(task) != beside.isClosed(task)) {
      return price(day);
    }
    Placement same = placements[day.index()];
    same.pricedIn = round;
    keep(same, known.price, 0, known.visit, known.morning, known.evening);
    return same.price;
  }

  private static void keep(
      Placement into, double price, int position, int visit, int morning, int evening) {
    into.price = price;
    into.position = position;
    into.visit = visit;
    into.morning = morning;
    into.evening = evening;
  }

  private void priceBetweenVisits(ScheduledDay day, Placement best) {
    Legs legs = solution.pricingLegs(day);
    Distances distances = distances(day);
    Distances inbound = distances.reversed();
    Distances floor = distances.floor();
    int size = day.size();
    int from = graph.entry(Visits.forwards(task));
    int to = graph.exit(Visits.forwards(task));
    boolean twoWay = graph.isTwoWay(task);
    double own = day.profile().cost(task);
    double time = legs.time() + day.profile().time(task);
    double charge = solution.charge(day);
    // Even on its way, the task adds the time that inspecting takes over transit.
    double leastRise =
        solution
                .prices()
                .charge(day, task, time - graph.track().transit(day.vehicle(), graph.link(task)))
            - charge;
    if (leastRise > best.price) {
      return;
    }
    for (int leg = 0; leg <= size; leg++) {
      if (size > parameters.shortShift
          && leg > 0
          && leg < size
          && legs.cost(leg) < own
          && nearIn[Visits.task(day.visit(leg - 1))] != round
          && nearIn[Visits.task(day.visit(leg))] != round) {
        continue;
      }
      if (--untilBlink < 0) {
        untilBlink = random.nextInt(2 * parameters.blinkOneIn);
        if (size > 0) {
          continue;
        }
      }
      int start = day.legStart(leg);
      int end = day.legEnd(leg);
      if (floor != distances
          && leastDetour(floor, start, end) + own - legs.cost(leg) + leastRise > best.price) {
        continue;
      }
      double forwards = inbound.cost(from, start) + distances.cost(to, end);
      double backwards =
          twoWay ? inbound.cost(to, start) + distances.cost(from, end) : Double.POSITIVE_INFINITY;
      double travel = Math.min(forwards, backwards) + own - legs.cost(leg);
      if (travel + leastRise <= best.price + 1e-9) {
        boolean ahead = forwards < backwards || (forwards == backwards && random.nextBoolean());
        int visit = Visits.of(task, !ahead);
        double longer =
            time
                - legs.time(leg)
                + inbound.time(graph.entry(visit), start)
                + distances.time(graph.exit(visit), end);
        double price = travel + solution.prices().charge(day, task, longer) - charge;
        if (price < best.price - 1e-9 || (price <= best.price + 1e-9 && random.nextBoolean())) {
          keep(best, price, leg, visit, day.morning(), day.evening());
        }
      }
    }
  }

  private double leastDetour(Distances distances, int start, int end) {
    int from = graph.entry(Visits.forwards(task));
    int to = graph.exit(Visits.forwards(task));
    return Math.min(
        distances.reversed().cost(from, start) + distances.cost(to, end),
        distances.reversed().cost(to, start) + distances.cost(from, end));
  }

  private void priceWithOtherNights(ScheduledDay day, Placement best) {
    Distances distances = solution.pricingLegs(day).distances().floor();
    int forwards = Visits.forwards(task);
    int directions = graph.isTwoWay(task) && graph.entry(forwards) != graph.exit(forwards) ? 2 : 1;
    for (int direction = 0; direction < directions; direction++) {
      int visit = Visits.of(task, direction > 0);
      int entry = graph.entry(visit);
      int exit = graph.exit(visit);
      int morning = solution.problem().neighbours().nearStabling(entry)[0];
      int evening = solution.problem().neighbours().nearStabling(exit)[0];
      double early = Double.POSITIVE_INFINITY;
      double late = Double.POSITIVE_INFINITY;
      // Most shifts end far from the task, and are ruled out before their neighbours are sought.
      if (morning != day.morning()
          && (day.size() == 0
              || distances.cost(exit, day.legEnd(0)) - solution.pricingLegs(day).cost(0)
                  < best.price)) {
        ScheduledDay before = Nights.shiftBefore(solution, day);
        if (before == day && day.isRest()) {
          consider(day, best, 0, visit, morning, morning, 0);
          continue;
        }
        if (before != null) {
          early = Nights.priceOfEnding(solution, before, morning);
          consider(day, best, 0, visit, morning, day.evening(), early);
        }
      }
      int last = day.size();
      if (evening != day.evening()
          && (last == 0
              || distances.reversed().cost(entry, day.legStart(last))
                      - solution.pricingLegs(day).cost(last)
                  < best.price)) {
        ScheduledDay after = Nights.shiftAfter(solution, day);
        if (after != null && !after.isRest()) {
          late = Nights.priceOfStarting(solution, after, evening);
          consider(day, best, last, visit, day.morning(), evening, late);
        }
      }
      if (last == 0 && early + late < best.price) {
        consider(day, best, 0, visit, morning, evening, early + late);
      }
    }
  }

  private void consider(
      ScheduledDay day,
      Placement best,
      int leg,
      int visit,
      int morning,
      int evening,
      double toOthers) {
    Legs legs = solution.pricingLegs(day);
    Segment start = Segment.at(leg == 0 ? morning : day.legStart(leg));
    Segment end = Segment.at(leg == day.size() ? evening : day.legEnd(leg));
    Segment way = distances(day).join(start, graph.segment(day.vehicle(), visit), end);
    double charge = solution.prices().charge(day, task, legs.timeWith(leg, way));
    double price = toOthers + legs.addedCost(leg, way) + charge - solution.charge(day);
    if (price < best.price) {
      keep(best, price, leg, visit, morning, evening);
    }
  }

  /** Puts the task where it was priced, and says whether a night moved. */
  boolean place(ScheduledDay day) {
    Placement placement = placements[day.index()];
    if (placement.visit < 0) {
      return false;
    }
    ScheduledDay before =
        placement.morning == day.morning() ? null : Nights.shiftBefore(solution, day);
    ScheduledDay after =
        placement.evening == day.evening() ? null : Nights.shiftAfter(solution, day);
    solution.insert(day, placement.position, placement.visit);
    if (before != null) {
      Nights.move(solution, before, day, placement.morning);
    }
    if (after != null) {
      Nights.move(solution, day, after, placement.evening);
    }
    return before != null || after != null;
  }
}
