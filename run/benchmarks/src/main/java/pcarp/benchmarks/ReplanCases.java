package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.io.json.JsonPlanReader;

/** What {@code replan} makes of a saved cycle when things go wrong, and when nothing does. */
public final class ReplanCases {
  private static final int HORIZON = 28;
  private static final int WEEK = 7;
  private static final int WEEKS = 52;

  private final Path file;
  private final Plan cycle;
  private final Instance instance;
  private final int today;

  private ReplanCases(Path file, int today) throws IOException {
    this.file = file;
    this.today = today;
    cycle = new JsonPlanReader().read(file, System.out::println);
    instance = cycle.instance();
  }

  /** The arguments are a case, a saved cycle, some days between commas, and further options. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String options = arguments[3];
    for (String day : arguments[2].split(",", -1)) {
      ReplanCases bench = new ReplanCases(Path.of(arguments[1]), Integer.parseInt(day));
      switch (arguments[0]) {
        case "steady" -> bench.measure(bench.today, options);
        case "missed" -> bench.missOneShift(options);
        case "closure" -> bench.breakDownAndClose(options);
        case "breakdown" -> bench.breakDown(options);
        case "year" -> bench.rollForAYear(HORIZON, options);
        case "weeks" -> bench.rollForAYear(WEEK, options);
        default ->
            throw new IllegalArgumentException(
                "The cases are steady, missed, closure, breakdown, year and weeks.");
      }
    }
  }

  /** The first shift from today on is missed, which is noticed on the next morning. */
  private void missOneShift(String options) throws IOException, InterruptedException {
    int day = today;
    while (shift(cycle.routes().get(0), day).isRest()) {
      day++;
    }
    measure(day + 1, "--missed 1:" + day + " " + options);
  }

  /** Of the track with the shortest period, closes the edge that the week's shifts cross most. */
  private void breakDownAndClose(String options) throws IOException, InterruptedException {
    int[] crossings = new int[instance.edges().size()];
    for (int day = today; day < today + WEEK; day++) {
      Shift shift = shift(cycle.routes().get(0), day);
      IntStream.range(0, shift.crossings()).forEach(crossing -> crossings[shift.edge(crossing)]++);
    }
    int line =
        IntStream.range(0, crossings.length)
            .filter(this::hasShortestPeriod)
            .boxed()
            .max(
                Comparator.<Integer>comparingInt(edge -> crossings[edge])
                    .thenComparingDouble(instance::cost))
            .orElseThrow();
    String closure = "'" + instance.edges().get(line).id() + ":" + fromToday(WEEK) + "'";
    measure(today, "--off 1:" + fromToday(3) + " --close " + closure + " " + options);
  }

  private boolean hasShortestPeriod(int edge) {
    int period = instance.period(edge);
    return period > 0
        && IntStream.range(0, instance.edges().size())
            .map(instance::period)
            .noneMatch(other -> other > 0 && other < period);
  }

  private void breakDown(String options) throws IOException, InterruptedException {
    measure(today, "--off 1:" + fromToday(WEEK) + " " + options);
  }

  private String fromToday(int days) {
    return today + "-" + (today + days - 1);
  }

  private Shift shift(Route route, int day) {
    return route.shift((day - 1) % instance.days());
  }

  private void measure(int day, String options) throws IOException, InterruptedException {
    String all = "--today " + day + " --days " + HORIZON + " " + options;
    try (MeasuredShell shell = new MeasuredShell()) {
      Plan plan = shell.replan(file, all).orElseThrow();
      Check check = plan.check();
      Check carryingOn = Check.of(plan.instance(), plan.closing(), plan.instance().baseline());
      System.out.printf(
          Locale.ROOT,
          "%s %s: cost %.1f, bound %.1f, %d late days, %d of %d shifts changed, %.1f s, %d MB;"
              + " carrying on %s%n",
          instance.name(),
          all,
          plan.objective(),
          plan.bound().orElse(0),
          check.lateDays(),
          check.changedShifts(),
          carryingOn.shifts(),
          plan.origin().seconds(),
          shell.peakMegabytes(),
          carryingOn.isValid()
              ? String.format(Locale.ROOT, "costs %.1f", carryingOn.objective())
              : "breaks a rule");
    }
  }

  /** Drives the first week of each plan, and replans from its end. */
  private void rollForAYear(int days, String options) throws IOException, InterruptedException {
    String rolling = " --days " + days + " --free-end " + options;
    double driven = 0;
    int lateDays = 0;
    int changed = 0;
    try (MeasuredShell shell = new MeasuredShell()) {
      Plan plan = shell.replan(file, "--today " + today + rolling).orElseThrow();
      for (int week = 1; week <= WEEKS; week++) {
        driven += costOfFirstWeek(plan);
        lateDays += plan.check().lateDays();
        changed += plan.check().changedShifts();
        if (week < WEEKS) {
          plan = shell.replanLast("--today " + (WEEK + 1) + rolling).orElseThrow();
        }
      }
    }
    double daily = driven / (WEEKS * WEEK);
    double cycleDaily = cycle.objective() / instance.days();
    System.out.printf(
        Locale.ROOT,
        "%s, %d weeks%s: %.1f a day, %.3f times the cycle's %.1f; %d late days and %d changed"
            + " shifts in all plans%n",
        instance.name(),
        WEEKS,
        rolling,
        daily,
        daily / cycleDaily,
        cycleDaily,
        lateDays,
        changed);
  }

  private static double costOfFirstWeek(Plan plan) {
    return plan.routes().stream()
        .flatMap(route -> route.shifts().stream().limit(WEEK))
        .filter(shift -> !shift.isRest())
        .mapToDouble(shift -> shift.travelCost(plan.instance()) + plan.instance().shiftCost())
        .sum();
  }
}
