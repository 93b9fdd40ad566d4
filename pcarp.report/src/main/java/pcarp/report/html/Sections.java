package pcarp.report.html;

import java.io.IOException;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.io.ReportParts;
import pcarp.report.layout.Drawings;
import pcarp.report.rota.RotaText;

/** Writes a plan's sections by their names, for the report and for any other page. */
record Sections(RotaText text, Drawings drawings, Page page) {
  /** One of {@link ReportParts#SECTIONS}. */
  void write(String name) throws IOException {
    Plan plan = text.rota().plan();
    Instance instance = plan.instance();
    switch (name) {
      case "summary" -> new SummarySection(plan, text, page).figures(text.rota().standings());
      case "network" ->
          new NetworkSection(instance, Optional.of(text.rota()), page).write(drawings);
      case "fleet" -> new FleetSection(plan, text, page).write();
      case "rotas" -> new VehiclesSection(instance, text, page).write();
      case "track" -> new EdgesSection(instance, text, page).write(text.rota().standings());
      case "facts" -> new SummarySection(plan, text, page).facts();
      case "progress" -> new ProgressSection(plan, page).write();
      default -> throw new IllegalArgumentException("The report has no section " + name + ".");
    }
  }

  /** The rows that the rotas have for one day. Without a range there are no itineraries. */
  void writeDay(int day) throws IOException {
    if (text.rota().plan().instance().inShifts()) {
      page.add("<table>");
      for (Crew crew : text.rota().crews()) {
        new ShiftTable(text, page, 0).row(crew.duties().get(day), day);
      }
      page.add("</table>");
    }
  }
}
