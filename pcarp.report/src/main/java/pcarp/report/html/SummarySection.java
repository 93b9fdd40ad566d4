package pcarp.report.html;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.lib.text.Words;
import pcarp.report.rota.Rota;
import pcarp.report.rota.Summary;

/** Cost, gap, lateness and the use of the fleet, at a glance. */
record SummarySection(Plan plan, Rota rota, Page page) {
  private static final int LATE_EDGES_NAMED = 5;

  void figures() throws IOException {
    Summary summary = new Summary(plan);
    Check check = plan.check();
    List<Integer> late = summary.lateEdges();
    page.add("<section id=\"summary\" aria-label=\"Summary\"><div class=\"figures\">");
    figure(
        "Cost",
        Words.cost(plan.objective()),
        "Travel "
            + Words.cost(check.travelCost())
            + (check.shiftCosts() > 0 ? ", shift costs " + Words.cost(check.shiftCosts()) : "")
            + (check.changeCosts() > 0 ? ", changes " + Words.cost(check.changeCosts()) : "")
            + ", penalties "
            + Words.cost(check.penaltyCost())
            + ".");
    figure(
        "Gap",
        plan.gap().isPresent() ? Words.percent(plan.gap().getAsDouble()) : "unknown",
        summary.quality());
    figure(
        "Late days",
        Words.cost(check.lateDays()),
        late.isEmpty()
            ? "All track is inspected in time."
            : "On " + Words.count(late.size(), "edge") + ".");
    if (rota.hasBaseline()) {
      long crews =
          IntStream.range(0, plan.routes().size())
              .filter(vehicle -> rota.changedDays(vehicle).findAny().isPresent())
              .count();
      figure(
          "Changed days",
          Words.cost(check.changedShifts()),
          crews == 0
              ? "Every crew carries on as told."
              : "For " + Words.count(crews, "crew") + ".");
    }
    long working = check.shifts();
    long all = (long) plan.instance().vehicles() * plan.instance().days();
    figure(
        "Fleet in use",
        Words.percent((double) working / all),
        Words.count(working, plan.instance().inShifts() ? "shift" : "move")
            + " and "
            + Words.count(all - working, "rest day")
            + ".");
    page.add("</div>");
    if (!late.isEmpty()) {
      page.add("<dl><dt class=\"late\">▲ Late</dt><dd>{}</dd></dl>", worst(late));
    }
    page.add("</section>\n");
  }

  void facts() throws IOException {
    page.add("<section id=\"facts\" aria-label=\"Rules and method\"><dl>");
    for (Summary.Fact fact : new Summary(plan).facts(rota.units())) {
      page.add("<dt>{}</dt><dd>{}</dd>", fact.label(), fact.text());
    }
    page.add("</dl></section>\n");
  }

  private void figure(String label, String value, String note) throws IOException {
    page.add("<div><span>{}</span><strong>{}</strong><span>{}</span></div>", label, value, note);
  }

  private String worst(List<Integer> late) {
    return late.stream()
            .limit(LATE_EDGES_NAMED)
            .map(
                edge ->
                    plan.instance().edgeLabel(edge)
                        + " by "
                        + Words.count(plan.check().lateDays(edge), "day"))
            .collect(Collectors.joining("; "))
        + (late.size() > LATE_EDGES_NAMED
            ? "; and " + (late.size() - LATE_EDGES_NAMED) + " more"
            : "");
  }
}
