package pcarp.report.html;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;

/**
 * For each vehicle a calendar, a week to a row, or with a range a {@link ShiftTable}. Each prints
 * as that crew's own sheet.
 */
record VehiclesSection(Instance instance, RotaText text, Page page) {
  private static final int MOST_UNFOLDED = 60;
  private static final int MOST_CELLS = 200_000;

  void write() throws IOException {
    int cells = instance.vehicles() * instance.days();
    page.add("<section id=\"vehicles\"><h2>Rotas</h2>");
    if (cells > MOST_CELLS) {
      page.add("<p>The rota is too long for a page. Write it as .xlsx or .csv.</p></section>\n");
      return;
    }
    ShiftTable shifts = new ShiftTable(text, page, text.rota().crossings());
    List<String> notes = text.vehicleNotes();
    for (Crew crew : text.rota().crews()) {
      int changed = crew.changes().size();
      page.add(
          """
          <details class="crew" id="crew{}" {}><summary><h3>{}</h3> <span>{}{}</span></summary>\
          <p class="controls"><button class="print">Print this rota</button></p><p class="note">{}</p>
          """,
          crew.vehicle(),
          instance.vehicles() == 1 || cells <= MOST_UNFOLDED ? "open" : "",
          crew.title(),
          Words.count(crew.shifts().size(), instance.inShifts() ? "shift" : "move"),
          changed == 0 ? "" : ", " + Words.count(changed, "day") + " changed",
          notes.get(crew.vehicle()));
      String heading = crew.title() + ", " + instance.name();
      if (instance.inShifts()) {
        shifts.write(heading, instance.range(crew.vehicle()), crew);
      } else {
        calendar(heading, crew.duties());
      }
      page.add("</details>\n");
    }
    page.add("</section>\n");
  }

  private void calendar(String heading, List<Duty> duties) throws IOException {
    List<DayOfWeek> week = List.copyOf(instance.dates().workdays());
    int blanks = duties.get(0).date().map(date -> week.indexOf(date.getDayOfWeek())).orElse(0);
    page.add(
        "<table class=\"calendar\"><thead><tr class=\"running\"><th colspan=\"{}\">{}</th></tr></thead>",
        week.size(),
        heading);
    page.add("<tr>" + "<td class=\"none\"></td>".repeat(blanks));
    for (Duty duty : duties) {
      if (duty.day() > 0 && (blanks + duty.day()) % week.size() == 0) {
        page.add("</tr>\n<tr>");
      }
      page.add(
          "<td class=\"{}\"><small><b>Day {}</b> {}</small>",
          duty.isRest() ? "rest" : "cross",
          duty.day() + 1,
          duty.date().map(RotaText::date).orElse(""));
      if (duty.isRest()) {
        page.add("Rest at {}</td>", duty.from());
      } else {
        page.add("{} <br>→ {}</td>", duty.from(), duty.crossings().get(0).destination());
      }
    }
    page.add("</tr></table>");
  }
}
