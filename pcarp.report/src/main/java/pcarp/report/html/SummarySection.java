package pcarp.report.html;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;
import pcarp.api.analysis.Work;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.Summary;

/** Lateness, cost and the use of the fleet, at a glance. */
record SummarySection(Plan plan, RotaText text, Page page) {
  private static final int LATE_EDGES_NAMED = 4;

  /** The standings come worst first. */
  void figures(List<Standing> standings) throws IOException {
    Check check = plan.check();
    Rota rota = text.rota();
    page.add("<section id=\"summary\" aria-label=\"Summary\">");
    verdict(standings);
    page.add("<div class=\"figures\">");
    figure(
        "Cost",
        Words.cost(plan.objective()),
        "Travel "
            + Words.cost(check.travelCost())
            + part("shift costs", check.shiftCosts())
            + part("changes", check.changeCosts())
            + part("targets", check.targetCost())
            + (check.lateDays() == 0
                ? ""
                : ", %s for %s"
                    .formatted(
                        Words.cost(check.penaltyCost()),
                        Words.count(check.lateDays(), "late day"))));
    Work work = rota.work();
    figure(
        "In transit",
        Words.percent(work.transitShare()),
        text.units().travel(work.travel() - work.inspecting())
            + " of the "
            + text.units().travel(work.travel())
            + " travelled");
    figure(
        "Fleet in use",
        Words.percent((double) check.shifts() / Math.max(1, rota.availableDays())),
        Words.count(check.shifts(), plan.instance().inShifts() ? "shift" : "move")
            + " on "
            + Words.count(rota.availableDays(), "available day"));
    if (text.hasBaseline()) {
      long crews = rota.crews().stream().filter(crew -> !crew.changes().isEmpty()).count();
      figure(
          "Changed days",
          Words.cost(check.changedShifts()),
          crews == 0 ? "Every crew carries on as told" : "For " + Words.count(crews, "crew"));
    }
    figure(
        "Gap",
        plan.gap().isPresent() ? Words.percent(plan.gap().getAsDouble()) : "unknown",
        new Summary(plan).quality());
    page.add("</div>");
    if (text.dues().hasTotals()) {
      new ProgrammeTable(text, page).write();
    }
    page.add("</section>\n");
  }

  private static String part(String name, double cost) {
    return cost > 0 ? ", " + name + " " + Words.cost(cost) : "";
  }

  private void verdict(List<Standing> standings) throws IOException {
    List<Standing> late = standings.stream().filter(Standing::isLate).toList();
    page.add(
        "<div class=\"verdict {}\"><strong>{}</strong>",
        late.isEmpty() ? "good" : "bad",
        PlanWords.lateness(late));
    for (Standing each : late.subList(0, Math.min(LATE_EDGES_NAMED, late.size()))) {
      page.add(
          "<p><b>{}</b> is late from {}, on {} in all.{}</p>",
          text.dues().label(each),
          text.day(each.lateFrom().orElseThrow()),
          Words.count(each.allLateDays(), "day"),
          (text.dues().missing(each).map(passes -> " It lacks " + passes + ".").orElse("")
                  + " "
                  + text.cause(each))
              .stripTrailing());
    }
    OptionalInt least = standings.get(0).spareDays();
    if (late.size() > LATE_EDGES_NAMED) {
      page.add("<p><a href=\"#edges\">All {}, worst first</a></p>", text.dues().count(late.size()));
    } else if (late.isEmpty() && least.isPresent()) {
      List<String> tightest =
          standings.stream()
              .takeWhile(edge -> edge.spareDays().equals(least))
              .map(text.dues()::label)
              .toList();
      page.add(
          "<p><a href=\"#edges\">Fewest days to spare</a>: {}, on {}.</p>",
          least.getAsInt(),
          Words.some(tightest, 2));
    }
    page.add("</div>");
  }

  void facts() throws IOException {
    page.add("<section id=\"facts\"><h2>Rules and method</h2><dl>");
    for (Map.Entry<String, String> fact : new Summary(plan).facts(text.units()).entrySet()) {
      page.add("<dt>{}</dt><dd>{}</dd>", fact.getKey(), fact.getValue());
    }
    page.add("</dl></section>\n");
  }

  private void figure(String label, String value, String note) throws IOException {
    page.add("<div><span>{}</span><strong>{}</strong><span>{}</span></div>", label, value, note);
  }
}
