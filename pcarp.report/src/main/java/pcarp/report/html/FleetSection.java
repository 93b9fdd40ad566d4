package pcarp.report.html;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import pcarp.api.Feature;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;

/** The vehicles side by side, the one that travels most first. */
record FleetSection(Plan plan, RotaText text, Page page) {
  private record Row(Crew crew, Work work) {}

  void write() throws IOException {
    Rota rota = text.rota();
    boolean inShifts = plan.instance().inShifts();
    page.add(
        """
        <section id="fleet" class="{}"><h2>Fleet</h2><table class="data"><thead><tr><th>Vehicle</th>\
        <th class="n">{}</th><th class="n">In use</th><th class="n time">{}</th>\
        <th class="n" aria-sort="descending">Travel</th><th class="n">In transit</th>\
        """,
        inShifts ? "" : "no-time",
        inShifts ? "Shifts" : "Moves",
        text.units().timeHeading());
    page.add((isPriced() ? "<th class=\"n\">Cost</th>" : "") + "</tr></thead><tbody>\n");
    List<Row> rows =
        rota.crews().stream()
            .map(crew -> new Row(crew, crew.work()))
            .sorted(Comparator.comparingDouble(row -> -row.work().travel()))
            .toList();
    for (Row row : rows) {
      Crew crew = row.crew();
      page.add(
          "<tr><th scope=\"row\"><a href=\"#crew{}\">{}</a></th>", crew.vehicle(), crew.title());
      cells(crew.shifts().size(), crew.availableDays(), row.work(), crew.cost());
    }
    page.add("</tbody>");
    if (rows.size() > 1) {
      page.add("<tfoot><tr><th scope=\"row\">All</th>");
      cells(
          plan.check().shifts(),
          rota.availableDays(),
          rota.work(),
          plan.check().travelCost() + plan.check().shiftCosts());
      page.add("</tfoot>");
    }
    page.add("</table></section>\n");
  }

  /** Where all vehicles cost alike, their travel and shifts say as much. */
  private boolean isPriced() {
    return text.has(Feature.VEHICLE_RATES);
  }

  private void cells(int shifts, long available, Work work, double cost) throws IOException {
    page.add(
        """
        <td class="n">{}</td><td class="n">{}</td><td class="n time" data-key="{}">{}</td>\
        <td class="n">{}</td><td class="n" data-key="{}">{}</td>\
        """,
        Words.cost(shifts),
        available == 0 ? "" : Words.percent((double) shifts / available),
        work.time(),
        text.units().time(work.time()),
        text.units().travel(work.travel()),
        work.transitShare(),
        shifts == 0 ? "" : Words.percent(work.transitShare()));
    if (isPriced()) {
      page.add("<td class=\"n\">{}</td>", Words.cost(cost));
    }
    page.add("</tr>\n");
  }
}
