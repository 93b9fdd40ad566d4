package pcarp.report.html;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.lib.text.Words;
import pcarp.report.rota.Days;
import pcarp.report.rota.Duty;
import pcarp.report.rota.Rota;

/**
 * For each vehicle a calendar, a week to a row, or with a range a {@link ShiftTable}. Each prints
 * as that crew's own sheet.
 */
final class VehiclesSection {
  private static final int MOST_UNFOLDED = 200;
  private static final int MOST_CELLS = 200_000;

  private final Instance instance;
  private final Rota rota;
  private final Page page;
  private final List<DayOfWeek> week;

  VehiclesSection(Plan plan, Rota rota, Page page) {
    this.rota = rota;
    this.page = page;
    instance = plan.instance();
    week = List.copyOf(instance.dates().workdays());
  }

  void write() throws IOException {
    int cells = instance.vehicles() * instance.days();
    page.add("<section id=\"vehicles\"><h2>Vehicles</h2>");
    if (cells > MOST_CELLS) {
      page.add("<p>The rota is too long for a page. Write it as .xlsx or .csv.</p></section>\n");
      return;
    }
    ShiftTable shifts = instance.inShifts() ? new ShiftTable(rota, page) : null;
    List<String> sequels = rota.sequels();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      long changed = rota.changedDays(vehicle).count();
      long working = rota.workingDays(vehicle);
      page.add(
          "<details class=\"crew\" {}><summary><h3>{}</h3> <span>{}, {}{}. {}</span></summary>"
              + "<p class=\"controls\"><button class=\"print\">Print this rota</button></p>",
          vehicle == 0 || cells <= MOST_UNFOLDED ? "open" : "",
          rota.name(vehicle).title(),
          Words.count(working, instance.inShifts() ? "shift" : "move"),
          Words.count(instance.days() - working, "rest day"),
          changed == 0 ? "" : "; " + Words.count(changed, "day") + " changed",
          sequels.get(vehicle) + rota.rules(vehicle));
      String heading = rota.name(vehicle).title() + ", " + instance.name();
      if (shifts != null) {
        shifts.write(heading, instance.range(vehicle), rota.duties(vehicle));
      } else {
        calendar(heading, rota.duties(vehicle));
      }
      page.add("</details>\n");
    }
    page.add("</section>\n");
  }

  private void calendar(String heading, List<Duty> duties) throws IOException {
    int blanks = duties.get(0).date().map(date -> week.indexOf(date.getDayOfWeek())).orElse(0);
    page.add(
        "<table class=\"calendar\"><thead><tr class=\"running\"><th colspan=\"{}\">{}</th></tr></thead>",
        week.size(),
        heading);
    page.add("<tr>" + "<td class=\"none\"></td>".repeat(blanks));
    for (Duty duty : duties) {
      if (duty.day() > 1 && (blanks + duty.day() - 1) % week.size() == 0) {
        page.add("</tr>\n<tr>");
      }
      page.add(
          "<td class=\"{}\"><small><b>Day {}</b> {}</small>",
          duty.action(),
          duty.day(),
          duty.date().map(Days::date).orElse(""));
      if (duty.edge().isEmpty()) {
        page.add("Rest at {}</td>", duty.from());
      } else {
        page.add(
            "{} <br>→ {}{}</td>",
            duty.from(),
            duty.to(),
            rota.itineraries().idIfParallel(duty.crossings().get(0)));
      }
    }
    page.add("</tr></table>");
  }
}
