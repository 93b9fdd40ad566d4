package pcarp.strategy.shiftsearch.move;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * 2-opt across nights: drives the part of a vehicle's tour between two near tasks backwards. Where
 * the shortest period divides the cycle into laps, it does so in every lap, so that the tasks in
 * that part keep their intervals.
 */
final class TwoOpt {
  /** The part to reverse, from a leg of the first day to a leg of the last. */
  private record Reversal(List<ScheduledDay> days, int firstLeg, int lastLeg) {
    ScheduledDay first() {
      return days.get(0);
    }

    ScheduledDay last() {
      return days.get(days.size() - 1);
    }
  }

  private final Solution solution;
  private final TaskGraph graph;
  private final PassCalendar calendar;
  private final SplittableRandom random;

  private final int lap;
  private final int laps;

  TwoOpt(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    graph = solution.graph();
    calendar = solution.calendar();

    int days = graph.instance().days();
    int shortest =
        IntStream.range(0, graph.tasks()).map(solution.problem()::interval).min().orElse(days);
    lap = days % shortest == 0 && !graph.instance().isOpen() ? shortest : days;
    laps = days / lap;
  }

  /** Reverses a part that starts at the task, unless that adds more travel than is allowed. */
  boolean apply(int task, double allowance) {
    int[] near = solution.problem().neighbours().nearTasks(task);
    int other = near[random.nextInt(Math.min(solution.parameters().twoOptNear, near.length))];
    if (other == task || calendar.count(task) < laps || calendar.count(other) == 0) {
      return false;
    }
    int node = graph.entry(Visits.of(task, random.nextInt(2) == 1));
    int number = random.nextInt(calendar.count(task));
    int length = 0;
    List<Reversal> reversals = new ArrayList<>();
    for (int round = 0; round < laps; round++) {
      ScheduledDay first =
          solution.at(calendar.pass(task, (number + round) % calendar.count(task)));
      if (round > 0 && (first.day() - reversals.get(0).first().day()) % lap != 0) {
        return false;
      }
      length = round == 0 ? daysUntil(first, other) : length;
      List<ScheduledDay> days = span(first, length);
      if (days.isEmpty() || (round > 0 && first.day() == reversals.get(round - 1).first().day())) {
        return false;
      }
      int firstLeg = legBeside(first, task, node);
      int lastLeg = legBeside(days.get(length - 1), other, node);
      Reversal reversal =
          length == 1
              ? new Reversal(days, Math.min(firstLeg, lastLeg), Math.max(firstLeg, lastLeg))
              : new Reversal(days, firstLeg, lastLeg);
      allowance -= addedTravel(reversal);
      if (allowance < 0 || (length > 1 && isFarTooLong(reversal))) {
        return false;
      }
      reversals.add(reversal);
    }
    reversals.forEach(this::reverse);
    return true;
  }

  /**
   * The days from this one to the next that visits a task, both included; 0 if none is in a lap.
   */
  private int daysUntil(ScheduledDay first, int task) {
    ScheduledDay day = first;
    for (int length = 1; length <= lap; length++, day = day.next()) {
      for (int number = 0; number < calendar.count(task); number++) {
        if (calendar.pass(task, number) == day.index()) {
          return length;
        }
      }
    }
    return 0;
  }

  /** So many days in a row; none if they outlast a lap, or a start or an end lies between them. */
  private List<ScheduledDay> span(ScheduledDay first, int length) {
    List<ScheduledDay> days = new ArrayList<>(length);
    int nights = 0;
    for (ScheduledDay day = first; days.size() < length; day = day.next()) {
      nights += days.isEmpty() ? 0 : day.nightsBefore();
      if (nights >= lap
          || day.isAfterHorizon()
          || day.isPinned()
          || (day != first && day.isAnchored())) {
        return List.of();
      }
      days.add(day);
    }
    return days;
  }

  /** The leg that comes nearest to a node, of those beside the task or, without it, of all. */
  private int legBeside(ScheduledDay day, int task, int node) {
    Distances distances = distances(day);
    int position = day.find(task);
    int best = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int leg = Math.max(0, position);
        leg <= (position < 0 ? day.size() : position + 1);
        leg++) {
      double detour =
          distances.cost(node, day.legStart(leg))
              + distances.cost(node, day.legEnd(leg))
              - day.legs().cost(leg);
      if (detour < nearest || (detour == nearest && random.nextBoolean())) {
        nearest = detour;
        best = leg;
      }
    }
    return best;
  }

  private Distances distances(ScheduledDay day) {
    return solution.paths().cheapest(day.vehicle(), Paths.NO_CLOSURES);
  }

  private double addedTravel(Reversal reversal) {
    ScheduledDay first = reversal.first();
    ScheduledDay last = reversal.last();
    Distances distances = distances(first);
    return distances.cost(first.legStart(reversal.firstLeg()), last.legStart(reversal.lastLeg()))
        + distances.cost(first.legEnd(reversal.firstLeg()), last.legEnd(reversal.lastLeg()))
        - first.legs().cost(reversal.firstLeg())
        - last.legs().cost(reversal.lastLeg());
  }

  private boolean isFarTooLong(Reversal reversal) {
    double heads =
        timeBefore(reversal.first(), reversal.firstLeg())
            + timeBefore(reversal.last(), reversal.lastLeg());
    double tails = reversal.first().legs().time() + reversal.last().legs().time() - heads;
    return !reversal
        .first()
        .range()
        .fits(Math.max(heads, tails) / (1 + solution.parameters().twoOptOvertime));
  }

  /** The time to the middle of a leg. */
  private double timeBefore(ScheduledDay day, int leg) {
    double time = day.legs().time(leg) / 2;
    for (int position = 0; position < leg; position++) {
      time += day.legs().time(position) + day.profile().time(Visits.task(day.visit(position)));
    }
    return time;
  }

  private void reverse(Reversal reversal) {
    List<ScheduledDay> days = reversal.days();
    int last = days.size() - 1;
    int[][] visits = days.stream().map(ScheduledDay::visits).toArray(int[][]::new);
    int[] mornings = days.stream().mapToInt(ScheduledDay::morning).toArray();
    for (int i = 0; i <= last; i++) {
      int[] mirrored = visits[last - i];
      int from = i == last ? reversal.firstLeg() : 0;
      int until = i == 0 ? reversal.lastLeg() : mirrored.length;
      int before = i == 0 ? reversal.firstLeg() : 0;
      int after = i == last ? visits[i].length - reversal.lastLeg() : 0;
      int[] changed = new int[before + until - from + after];
      System.arraycopy(visits[i], 0, changed, 0, before);
      for (int position = from; position < until; position++) {
        changed[before + until - 1 - position] = Visits.reversed(mirrored[position]);
      }
      System.arraycopy(visits[i], visits[i].length - after, changed, changed.length - after, after);
      solution.setVisits(days.get(i), changed);
      if (i > 0) {
        solution.setMorning(days.get(i), mornings[last + 1 - i]);
      }
    }
  }
}
