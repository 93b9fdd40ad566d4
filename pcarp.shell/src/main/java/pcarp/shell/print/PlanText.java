package pcarp.shell.print;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Check;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.lib.notation.RuleText;
import pcarp.lib.text.Words;

/** A plan, as a person reads it in a terminal. */
public final class PlanText {
  private static final int PAGE_WIDTH = 120;
  private static final int MOST_CELLS = 2_000;
  private static final int MOST_SHIFTS = 1_000;

  /** The most lines of a rota that leave room for the summary on a screen. */
  private static final int MOST_LINES_ON_SCREEN = 40;

  private PlanText() {}

  /** The size of an instance, in one line. */
  public static String headline(Instance instance) {
    return instance.name()
        + ": "
        + Words.count(instance.nodes().size(), "node")
        + ", "
        + Words.count(instance.edges().size(), "edge")
        + ", "
        + Words.count(instance.vehicles(), "vehicle")
        + ", "
        + Words.count(instance.days(), "day")
        + (instance.isOpen() ? " with an open horizon" : "")
        + (instance.inShifts() ? ", range " + new RuleText(instance).range(Words::cost) : "");
  }

  /** A vehicle's name, or else its number. */
  static String vehicle(Instance instance, int vehicle) {
    return instance.fleet().isEmpty()
        ? String.valueOf(vehicle + 1)
        : instance.fleet().get(vehicle).name();
  }

  /** What the days of the cycle stand for, where that needs saying. */
  public static Optional<String> calendar(Instance instance) {
    Dates dates = instance.dates();
    List<String> parts = new ArrayList<>();
    dates
        .firstDay()
        .ifPresent(
            first -> parts.add(first + " to " + dates.dateOf(instance.days() - 1).orElseThrow()));
    if (dates.workdays().size() < DayOfWeek.values().length) {
      parts.add(
          "days and periods count workdays only ("
              + dates.workdays().stream().map(PlanText::weekday).collect(Collectors.joining(", "))
              + ")");
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }

  public static String summary(Plan plan) {
    Origin origin = plan.origin();
    TextTable table = new TextTable().row("status", plan.isOptimal() ? "optimal" : "feasible");
    costs(plan, table);
    table
        .row(
            "bound",
            plan.bound().isPresent()
                ? Words.cost(plan.bound().getAsDouble())
                    + " (gap "
                    + Words.percent(plan.gap().orElseThrow())
                    + ")"
                : "none")
        .row("found by", origin.foundBy())
        .row(
            "method",
            origin.strategy()
                + ", model "
                + origin.model()
                + origin.solver().map(solver -> ", solver " + solver).orElse("")
                + ", seed "
                + origin.seed())
        .row(
            "time",
            Words.time(Duration.ofMillis(Math.round(origin.seconds() * 1000)))
                + (origin.stages().isEmpty()
                    ? ""
                    : ", " + Words.count(origin.stages().size(), "sub-MIP")));
    calendar(plan.instance()).ifPresent(text -> table.row("calendar", text));
    return headline(plan.instance()) + "\n" + table;
  }

  public static void costs(Plan plan, TextTable table) {
    Check check = plan.check();
    table.row("cost", Words.cost(check.objective())).row("travel", Words.cost(check.travelCost()));
    if (plan.instance().inShifts()) {
      table.row(
          "shift cost",
          Words.cost(check.shiftCosts()) + " (" + Words.count(check.shifts(), "shift") + ")");
    }
    if (!plan.instance().baseline().isEmpty()) {
      table.row(
          "change cost",
          "%s (%s at %s)"
              .formatted(
                  Words.cost(check.changeCosts()),
                  Words.count(check.changedShifts(), "changed day"),
                  Words.cost(plan.instance().changeCost())));
    }
    table.row(
        "penalties",
        Words.cost(check.penaltyCost()) + " (" + Words.count(check.lateDays(), "late day") + ")");
  }

  /** The edges that are late, worst first; empty if none is. */
  public static Optional<String> lateEdges(Plan plan, int most) {
    Instance instance = plan.instance();
    Check check = plan.check();
    List<Integer> late =
        IntStream.range(0, instance.edges().size())
            .filter(edge -> check.lateDays(edge) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(edge -> -check.lateDays(edge)))
            .toList();
    TextTable table =
        new TextTable()
            .row(
                "late edge",
                "id",
                "period",
                "longest interval",
                "late days",
                "penalties",
                instance.isOpen() ? "late from" : "");
    for (int edge : late.subList(0, Math.min(most, late.size()))) {
      OptionalInt interval = check.longestGap(edge);
      table.row(
          instance.edgeLabel(edge),
          instance.edges().get(edge).id(),
          String.valueOf(instance.period(edge)),
          interval.isPresent()
              ? String.valueOf(interval.getAsInt())
              : instance.inShifts() ? "never inspected" : "never crossed",
          String.valueOf(check.lateDays(edge)),
          Words.cost(check.lateDays(edge) * instance.penalty(edge)),
          instance.isOpen() ? lateFrom(plan, edge) : "");
    }
    String rest =
        late.size() > most
            ? "\nand " + (late.size() - most) + " more; pcarp:check lists them all"
            : "";
    return late.isEmpty() ? Optional.empty() : Optional.of(table + rest);
  }

  private static String lateFrom(Plan plan, int edge) {
    int day = plan.check().overdueDays(edge).get(0);
    return "day "
        + (day + 1)
        + date(plan.instance(), day)
        + (day < plan.instance().days() ? "" : ", after the horizon");
  }

  /** The rota, unless it is too long to print, or on a screen to take in. */
  public static Optional<String> rota(Plan plan, boolean onScreen) {
    Instance instance = plan.instance();
    if (instance.inShifts()
        ? plan.check().shifts() > MOST_SHIFTS
        : instance.days() * instance.vehicles() > MOST_CELLS) {
      return Optional.empty();
    }
    return Optional.of(instance.inShifts() ? new ShiftRota(plan).toString() : moves(plan))
        .filter(text -> !onScreen || text.lines().count() <= MOST_LINES_ON_SCREEN);
  }

  /** What stands in for a {@link #rota} that is too long. */
  public static String rotaLeftOut(Plan plan) {
    Instance instance = plan.instance();
    return "The rota has "
        + (instance.inShifts()
            ? Words.count(plan.check().shifts(), "shift")
            : Words.count((long) instance.days() * instance.vehicles(), "vehicle-day"))
        + ", too many for a terminal. --out writes it as .html, .xlsx or .csv.";
  }

  /** A row for each day and a column for each vehicle, in blocks that fit a page. */
  private static String moves(Plan plan) {
    Instance instance = plan.instance();
    List<List<String>> block = new ArrayList<>();
    List<String> blocks = new ArrayList<>();
    List<String> days = dayColumn(instance);
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      List<String> column = vehicleColumn(instance, vehicle, plan.routes().get(vehicle));
      if (!block.isEmpty()
          && width(days) + block.stream().mapToInt(PlanText::width).sum() + width(column)
              > PAGE_WIDTH) {
        blocks.add(table(days, block));
        block.clear();
      }
      block.add(column);
    }
    blocks.add(table(days, block));
    return String.join("\n\n", blocks);
  }

  private static List<String> dayColumn(Instance instance) {
    List<String> column = new ArrayList<>(List.of("day"));
    for (int day = 0; day < instance.days(); day++) {
      column.add(String.format(Locale.ROOT, "%3d", day + 1) + date(instance, day));
    }
    return column;
  }

  private static List<String> vehicleColumn(Instance instance, int vehicle, Route route) {
    int[] at = route.positions(instance);
    List<String> column = new ArrayList<>(List.of("vehicle " + (vehicle + 1)));
    for (int day = 0; day < instance.days(); day++) {
      String from = instance.label(at[day]);
      int edge = route.move(day);
      column.add(
          edge == Route.REST
              ? "rest at " + from
              : from + " > " + instance.label(at[day + 1]) + idIfParallel(instance, edge));
    }
    return column;
  }

  /** The two edges of double track leave no doubt about which is meant. */
  static String idIfParallel(Instance instance, int edge) {
    int from = instance.from(edge);
    boolean oneWay = instance.edges().get(edge).isOneWay();
    boolean parallel =
        instance.edgesAt(from).stream()
            .filter(other -> other != edge && instance.otherEnd(other, from) == instance.to(edge))
            .anyMatch(
                other ->
                    !oneWay
                        || !instance.edges().get(other).isOneWay()
                        || instance.from(other) == from);
    return parallel ? " (" + instance.edges().get(edge).id() + ")" : "";
  }

  private static int width(List<String> column) {
    return column.stream().mapToInt(String::length).max().orElse(0) + 2;
  }

  private static String table(List<String> days, List<List<String>> columns) {
    TextTable table = new TextTable();
    IntStream.range(0, days.size())
        .forEach(
            row ->
                table.row(
                    Stream.concat(Stream.of(days), columns.stream())
                        .map(column -> column.get(row))
                        .toList()));
    return table.toString();
  }

  private static String weekday(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  /** A day's weekday and date after a space, or nothing where the days have no dates. */
  public static String date(Instance instance, int day) {
    return instance
        .dates()
        .dateOf(day)
        .map(date -> " " + weekday(date.getDayOfWeek()) + " " + date)
        .orElse("");
  }
}
