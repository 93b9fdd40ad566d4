package pcarp.report.rota;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.notation.RuleText;
import pcarp.lib.text.Words;

/** What the report and the workbook both say of a plan as a whole. */
public record Summary(Plan plan) {
  /** A line of the summary. */
  public record Fact(String label, String text) {}

  public String size() {
    Instance instance = plan.instance();
    return "%s on %s of %s, over %s between %s"
        .formatted(
            Words.count(instance.vehicles(), "vehicle"),
            instance.isOpen() ? "an open horizon" : "a cycle",
            Words.count(instance.days(), "day"),
            Words.count(instance.edges().size(), "edge"),
            Words.count(instance.nodes().size(), "station"));
  }

  /** How near the plan is to the best possible. */
  public String quality() {
    if (plan.isOptimal()) {
      return "Optimal: no plan costs less.";
    }
    return plan.bound().isPresent()
        ? "Feasible. No plan costs less than " + Words.cost(plan.bound().getAsDouble()) + "."
        : "Feasible. There is no bound to compare it with.";
  }

  /** The calendar, the optional rules, and how the plan was made. */
  public List<Fact> facts(Units units) {
    Instance instance = plan.instance();
    Dates dates = instance.dates();
    List<Fact> facts = new ArrayList<>();
    if (dates.firstDay().isPresent()) {
      String last = RotaText.date(dates.dateOf(instance.days() - 1).orElseThrow());
      facts.add(new Fact("Dates", RotaText.date(dates.firstDay().get()) + " to " + last));
    }
    PlanWords.workdays(dates)
        .map(days -> days + ". Periods, intervals and late days count these days only.")
        .ifPresent(text -> facts.add(new Fact("Workdays", text)));
    if (instance.inShifts()) {
      facts.addAll(shiftFacts(units));
    }
    if (!instance.starts().isEmpty()) {
      facts.add(new Fact("Start stations", PlanWords.stations(instance, instance.starts())));
    }
    if (instance.maxRest().isPresent()) {
      String days = Words.count(instance.maxRest().getAsInt(), "day");
      facts.add(
          new Fact(
              "Rest",
              "At most " + days + (instance.isOpen() ? "" : " a cycle") + " for each vehicle"));
    }
    facts.addAll(operatingFacts());
    units.note().ifPresent(note -> facts.add(new Fact("Units", note)));
    if (!plan.origin().strategy().equals(Origin.unknown().strategy())) {
      facts.add(new Fact("Method", method(plan.origin())));
    }
    return facts;
  }

  private List<Fact> shiftFacts(Units units) {
    Instance instance = plan.instance();
    DoubleSummaryStatistics times =
        plan.routes().stream()
            .flatMap(route -> route.shifts().stream())
            .filter(shift -> !shift.isRest())
            .mapToDouble(shift -> shift.time(instance))
            .summaryStatistics();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Range",
            "%s a shift. The mean shift uses %s, and the longest %s."
                .formatted(
                    new RuleText(instance).range(units::time),
                    units.time(times.getAverage()),
                    units.time(Math.max(0, times.getMax())))));
    if (instance.shiftCost() > 0) {
      facts.add(
          new Fact(
              "Shift cost",
              Words.cost(instance.shiftCost())
                  + " for each of "
                  + Words.count(times.getCount(), "shift")));
    }
    facts.add(
        new Fact(
            "Stabling",
            instance.stabling().isEmpty()
                ? "Any station"
                : PlanWords.stations(instance, instance.stabling())));
    return facts;
  }

  private List<Fact> operatingFacts() {
    Instance instance = plan.instance();
    RuleText words = new RuleText(instance);
    List<Fact> facts = new ArrayList<>();
    if (!instance.daysOff().isEmpty()) {
      facts.add(new Fact("Days off", "Everybody is off " + words.daysOff(instance.daysOff())));
    }
    words.track().ifPresent(text -> facts.add(new Fact("Track", text)));
    if (instance.isOpen()) {
      facts.add(
          new Fact(
              "Horizon",
              "The plan does not repeat. Late days count from each edge's last inspection up to its next."));
    }
    if (!instance.baseline().isEmpty()) {
      int told = instance.baseline().stream().mapToInt(Route::days).max().orElseThrow();
      facts.add(
          new Fact(
              "Change cost",
              Words.cost(instance.changeCost())
                  + " for each vehicle-day that differs from what the crews were told"
                  + (told < instance.days() ? ". The days after day " + told + " are new." : "")));
    }
    return facts;
  }

  private static String method(Origin origin) {
    return PlanWords.method(origin)
        + ", "
        + Words.seconds(origin.seconds())
        + (origin.foundBy().equals(origin.strategy()) ? "" : "; found by " + origin.foundBy());
  }
}
