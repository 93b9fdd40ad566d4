package pcarp.shell.print;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Check;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.ProgrammeTotal;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DueText;
import pcarp.lib.notation.InstanceFacts;
import pcarp.lib.notation.PlanWords;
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
        .row("method", PlanWords.method(origin))
        .row(
            "time",
            Words.seconds(origin.seconds())
                + (origin.stages().isEmpty()
                    ? ""
                    : ", " + Words.count(origin.stages().size(), "sub-MIP")));
    new RuleText(plan.instance()).turns().ifPresent(text -> table.row("turns", text));
    InstanceFacts.calendar(plan.instance()).ifPresent(text -> table.row("calendar", text));
    return InstanceFacts.headline(plan.instance()) + "\n" + table;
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
    if (plan.instance().features().contains(Feature.TARGETS)) {
      table.row(
          "target cost",
          "%s (%s beyond a target)"
              .formatted(Words.cost(check.targetCost()), Words.count(check.targetDays(), "day")));
    }
    table.row(
        "penalties",
        Words.cost(check.penaltyCost()) + " (" + Words.count(check.lateDays(), "late day") + ")");
    if (new DueText(plan.instance()).hasTotals()) {
      Rota.of(plan).programmes().forEach(total -> table.row("programme", inWords(total)));
    }
  }

  private static String inWords(ProgrammeTotal total) {
    StringJoiner parts = new StringJoiner(", ", total.programme() + ": ", "");
    parts.add(Words.count(total.passes(), "pass")).add(Words.count(total.lateDays(), "late day"));
    if (total.missingPasses() > 0) {
      parts.add(Words.count(total.missingPasses(), "missing pass"));
    }
    if (total.targetDays() > 0) {
      parts.add(Words.count(total.targetDays(), "day") + " beyond a target");
    }
    total.leastSpareDays().stream()
        .filter(days -> days >= 0)
        .forEach(days -> parts.add(Words.count(days, "day") + " to spare"));
    return parts.toString();
  }

  /** What is overdue on day 1 or will be late, worst first, and why; empty if nothing is. */
  public static Optional<String> lateEdges(Rota rota, int most) {
    List<Standing> late = rota.late();
    return late.isEmpty() ? Optional.empty() : Optional.of(new LateText(rota).of(late, most));
  }

  /** The rota, unless it is too long to print, or on a screen to take in. */
  public static Optional<String> rota(Rota rota, boolean onScreen) {
    Plan plan = rota.plan();
    Instance instance = plan.instance();
    if (instance.inShifts()
        ? plan.check().shifts() > MOST_SHIFTS
        : instance.days() * instance.vehicles() > MOST_CELLS) {
      return Optional.empty();
    }
    return Optional.of(instance.inShifts() ? new ShiftRota(rota).toString() : moves(rota))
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
  private static String moves(Rota rota) {
    List<List<String>> block = new ArrayList<>();
    List<String> blocks = new ArrayList<>();
    List<String> days = dayColumn(rota.plan().instance());
    for (Crew crew : rota.crews()) {
      List<String> column = new ArrayList<>(List.of("vehicle " + (crew.vehicle() + 1)));
      crew.duties().forEach(duty -> column.add(move(duty)));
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

  private static String move(Duty duty) {
    return duty.isRest()
        ? "rest at " + duty.from()
        : duty.from() + " > " + duty.crossings().get(0).destination();
  }

  /** Where a shift ends, or why there is none. */
  static String destination(Duty duty) {
    return duty.isOff() ? "off" : duty.isRest() ? "rest" : duty.to();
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

  /** A duty's day from 1, with its date. */
  static String day(Duty duty) {
    return (duty.day() + 1) + date(duty.date());
  }

  /** A day's weekday and date after a space, or nothing where the days have no dates. */
  public static String date(Instance instance, int day) {
    return date(instance.dates().dateOf(day));
  }

  static String date(Optional<LocalDate> date) {
    return date.map(known -> " " + PlanWords.weekday(known.getDayOfWeek()) + " " + known)
        .orElse("");
  }
}
