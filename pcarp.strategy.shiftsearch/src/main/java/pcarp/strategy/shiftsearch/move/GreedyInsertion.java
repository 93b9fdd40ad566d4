package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Need;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.PassDays;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;

/**
 * Gives a task all the passes of one {@link Need} at once: prices its best place on each day, and
 * lets {@link PassDays} choose among the days. Only the shifts that serve near tasks, and the rests
 * beside them, are priced, unless that leaves the task late or in overtime. Passes that it has
 * already are kept.
 */
final class GreedyInsertion {
  private final Parameters parameters;
  private final Solution solution;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final Placements placements;
  private final PassDays passDays;
  private final ScheduledDay[] bestOfDay;
  private final int days;
  private final int vehicles;
  private final boolean small;
  private final double allDaysRate;

  /** Whether closures are priced only on the days that are chosen. */
  private final boolean optimistic;

  private final int[] exactIn;

  /** The days that have a pass of the task already, or lie within its least gap of one. */
  private final int[] takenIn;

  private int round;
  private boolean justInTime;
  private boolean aiming = true;
  private boolean once;
  private double least;
  private final Gaps gaps;

  GreedyInsertion(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    parameters = solution.parameters();
    graph = solution.graph();
    days = graph.instance().days();
    vehicles = graph.instance().vehicles();
    placements = new Placements(solution, random);
    passDays = new PassDays(days, graph.instance().isOpen());
    bestOfDay = new ScheduledDay[days];
    small = graph.tasks() <= parameters.fewTasks;
    allDaysRate = parameters.allDaysRate * Math.min(1, parameters.allDaysTasks / graph.tasks());
    optimistic = !small && days > 1 && IntStream.range(0, days).anyMatch(this::hasSlowDetours);
    gaps = new Gaps(solution);
    exactIn = new int[days];
    takenIn = new int[days];
  }

  private boolean hasSlowDetours(int day) {
    Distances exact = solution.at(0, day).legs().distances();
    return exact.floor() != exact;
  }

  /** Whether each pass in an open horizon comes as late as it may, at whatever price. */
  void setJustInTime(boolean value) {
    justInTime = value;
  }

  /** Whether the days are chosen to meet the targets too. */
  void setAiming(boolean value) {
    aiming = value;
  }

  void insert(int task, Need need, double agePrice) {
    Frequency due = aiming ? need.due() : need.due().withoutTarget();
    once = due.isOnce() && !optimistic;
    placements.setOptimistic(optimistic);
    round++;
    least = Double.POSITIVE_INFINITY;
    placements.begin(task, need.vehicles(), parameters.nearTasks);
    passDays.clear();
    keepPasses(task, need);
    gaps.find(task, due, agePrice);
    boolean everywhere = small || random.nextDouble() < allDaysRate;
    if (justInTime && !due.hasWindows()) {
      priceDueDays(due);
      passDays.choose(due);
      everywhere = passDays.isLate();
    } else if (!everywhere) {
      priceNearShifts(task);
      if (!graph.instance().isOpen()) {
        completeCheapestSeries(due.aim());
      }
      passDays.choose(due, agePrice);
      everywhere = passDays.isLate() || (days == 1 && makesOvertime(task));
    }
    if (everywhere) {
      priceDays(gaps.firstClosing(), gaps.lastClosing());
      passDays.choose(due, agePrice);
      if (passDays.isLate() && gaps.isNarrowed()) {
        priceDays(gaps.first(), gaps.last());
        passDays.choose(due, agePrice);
      }
    }
    placements.setOptimistic(false);
    while (optimistic && priceChosenDaysExactly()) {
      passDays.choose(due, agePrice);
    }
    IntList chosen = passDays.chosen();
    boolean nightMoved = false;
    for (int i = 0; i < chosen.size(); i++) {
      if (takenIn[chosen.get(i)] != round) {
        ScheduledDay day = bestOfDay[chosen.get(i)];
        if (nightMoved) {
          placements.price(day);
        }
        nightMoved |= placements.place(day);
      }
    }
  }

  private void priceDueDays(Frequency due) {
    for (int last = due.lastDay(); Math.max(0, last + due.aim()) < due.nextDay(); ) {
      int day = Math.min(days, Math.max(0, last + due.aim()) + 1);
      int earliest = Math.max(0, due.earliestAfter(last));
      do {
        if (--day < earliest) {
          return;
        }
        priceDay(day);
      } while (passDays.price(day) == Double.POSITIVE_INFINITY);
      last = day;
    }
  }

  /**
   * The visits that can record the need are free. Those that must record it bar the days around.
   */
  private void keepPasses(int task, Need need) {
    PassCalendar calendar = solution.calendar();
    boolean shared = solution.problem().isShared(task);
    for (int number = 0; number < calendar.count(task); number++) {
      ScheduledDay visited = solution.at(calendar.pass(task, number));
      if (shared && !visited.mayRecord(need)) {
        continue;
      }
      int kept = visited.day();
      int reach =
          shared && !visited.followsBaseline() ? 0 : Math.min(need.due().minGap(), days) - 1;
      passDays.setPrice(kept, 0);
      for (int day = kept - reach; day <= kept + reach; day++) {
        if (!graph.instance().isOpen() || (day >= 0 && day < days)) {
          takenIn[Math.floorMod(day, days)] = round;
        }
      }
    }
  }

  /** Returns whether a price has risen. */
  private boolean priceChosenDaysExactly() {
    boolean risen = false;
    IntList chosen = passDays.chosen();
    for (int i = 0; i < chosen.size(); i++) {
      int number = chosen.get(i);
      if (exactIn[number] != round && takenIn[number] != round && hasSlowDetours(number)) {
        exactIn[number] = round;
        double before = passDays.price(number);
        passDays.setPrice(number, Double.POSITIVE_INFINITY);
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
          ScheduledDay day = solution.at(vehicle, number);
          if (placements.isPriced(day)) {
            offer(day, placements.price(day));
          }
        }
        risen |= passDays.price(number) > before + 1e-6;
      }
    }
    return risen;
  }

  private boolean makesOvertime(int task) {
    ScheduledDay day = bestOfDay[0];
    return passDays.chosen().size() > 0
        && takenIn[0] != round
        && !day.range().fits(day.legs().time() + day.profile().time(task));
  }

  private void priceNearShifts(int task) {
    PassCalendar calendar = solution.calendar();
    int[] near = solution.problem().neighbours().nearTasks(task);
    for (int i = 1, served = 0; i < near.length && served < parameters.nearTasks; i++) {
      int count = calendar.count(near[i]);
      served += Integer.signum(count);
      for (int number = 0; number < count; number++) {
        ScheduledDay day = solution.at(calendar.pass(near[i], number));
        if (gaps.holds(day.day()) && !placements.isPriced(day)) {
          offer(day, placements.price(day, ceiling(day)));
          priceFreeDaysBeside(day);
        }
      }
    }
  }

  private void priceFreeDaysBeside(ScheduledDay shift) {
    for (ScheduledDay day = shift.next();
        day.isFree() && gaps.closes(day.day()) && !placements.isPriced(day);
        day = day.next()) {
      offer(day, placements.priceLike(day, day.previous(), ceiling(day)));
    }
    for (ScheduledDay day = shift.previous();
        day.isFree() && gaps.closes(day.day()) && !placements.isPriced(day);
        day = day.previous()) {
      offer(day, placements.priceLike(day, day.next(), ceiling(day)));
    }
  }

  /** Prices the days that lie whole periods from the cheapest. */
  private void completeCheapestSeries(int period) {
    int cheapest = passDays.cheapest();
    for (int offset = period; offset < days; offset += period) {
      if (passDays.price((cheapest + offset) % days) == Double.POSITIVE_INFINITY) {
        priceDay((cheapest + offset) % days);
      }
    }
  }

  private void priceDays(int first, int last) {
    for (int day = first; day <= last; day++) {
      priceDay(day);
    }
  }

  private void priceDay(int number) {
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      ScheduledDay day = solution.at(vehicle, number);
      if (!placements.isPriced(day)) {
        offer(day, placements.priceLike(day, day.previous(), ceiling(day)));
      }
    }
  }

  /** The price above which a place in this day cannot be chosen. */
  private double ceiling(ScheduledDay day) {
    return once ? least : passDays.price(day.day());
  }

  private void offer(ScheduledDay day, double exact) {
    if (exact == Double.POSITIVE_INFINITY || takenIn[day.day()] == round) {
      return;
    }
    // A gain on a night may be priced into several days, and must not buy needless passes. A little
    // noise breaks ties by chance, and makes fewer passes better than more.
    double price = (once ? exact : Math.max(0, exact)) + 1e-7 * (1 + random.nextDouble());
    least = Math.min(least, price);
    if (price < passDays.price(day.day())) {
      passDays.setPrice(day.day(), price);
      bestOfDay[day.day()] = day;
    }
  }
}
