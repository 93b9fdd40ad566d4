package pcarp.report.rota;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.analysis.Rota;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.notation.RuleText;
import pcarp.lib.notation.Units;
import pcarp.lib.text.Words;

/** What the report and the workbook both say of a plan as a whole. */
public record Summary(Plan plan) {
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
    if (!plan.check().isValid()) {
      return "It breaks " + Words.count(plan.check().violations().size(), "rule") + ".";
    }
    if (plan.isOptimal()) {
      return "Optimal: no plan costs less.";
    }
    return plan.bound().isPresent()
        ? "Feasible. No plan costs less than " + Words.cost(plan.bound().getAsDouble()) + "."
        : "Feasible. There is no bound to compare it with.";
  }

  /** The calendar, the rules, and how the plan was made, each under its label. */
  public Map<String, String> facts(Units units) {
    Instance instance = plan.instance();
    Dates dates = instance.dates();
    Map<String, String> facts = new LinkedHashMap<>();
    dates
        .dateOf(instance.days() - 1)
        .map(last -> RotaText.date(dates.firstDay().orElseThrow()) + " to " + RotaText.date(last))
        .ifPresent(text -> facts.put("Dates", text));
    PlanWords.workdays(dates)
        .map(days -> days + ". Periods, intervals and late days count these days only.")
        .ifPresent(text -> facts.put("Workdays", text));
    if (instance.isOpen()) {
      facts.put(
          "Horizon",
          "The plan does not repeat. Late days count from each edge's last inspection up to its next.");
    }
    if (instance.inShifts()) {
      facts.put("Range", range(units));
    }
    PlanWords.rules(instance).forEach((label, text) -> facts.put(Words.capitalised(label), text));
    units.note().ifPresent(note -> facts.put("Units", note));
    if (!plan.origin().strategy().equals(Origin.unknown().strategy())) {
      facts.put("Method", method(plan.origin()));
    }
    return facts;
  }

  private String range(Units units) {
    DoubleSummaryStatistics times =
        Rota.of(plan).asDraft().crews().stream()
            .flatMap(crew -> crew.shifts().stream())
            .mapToDouble(duty -> duty.work().time())
            .summaryStatistics();
    return "%s a shift. The mean shift uses %s, and the longest %s."
        .formatted(
            new RuleText(plan.instance()).range(units::time),
            units.time(times.getAverage()),
            units.time(Math.max(0, times.getMax())));
  }

  private static String method(Origin origin) {
    return PlanWords.method(origin)
        + ", "
        + Words.seconds(origin.seconds())
        + (origin.foundBy().equals(origin.strategy()) ? "" : "; found by " + origin.foundBy());
  }
}
