package pcarp.report.html;

import java.io.IOException;
import java.util.List;
import pcarp.lib.text.Words;
import pcarp.report.rota.Days;
import pcarp.report.rota.Duty;
import pcarp.report.rota.EdgeRun;
import pcarp.report.rota.Itineraries;
import pcarp.report.rota.Rota;
import pcarp.report.rota.Units;

/** One vehicle's days, with a row for each shift: its ends, time, travel and itinerary. */
final class ShiftTable {
  /** Up to so many crossings in the plan, every itinerary starts unfolded. */
  private static final int MOST_UNFOLDED = 600;

  /** Past so many, the page has no itineraries. */
  private static final int MOST_CROSSINGS = 500_000;

  private final Rota rota;
  private final Itineraries itineraries;
  private final Units units;
  private final Page page;
  private final long crossings;

  ShiftTable(Rota rota, Page page) {
    this.rota = rota;
    itineraries = rota.itineraries();
    units = rota.units();
    this.page = page;
    crossings = rota.crossings();
  }

  void write(String heading, double range, List<Duty> duties) throws IOException {
    if (crossings > MOST_CROSSINGS) {
      page.add(
          "<p class=\"note\">The itineraries are too long for a page. Write them as .csv.</p>");
    }
    page.add(
        """
        <table class="shifts"><thead><tr class="running"><th colspan="6">{}</th></tr>\
        <tr><th>Day</th><th>From</th><th>Night at</th>\
        <th class="n">Time (of {})</th><th class="n">Travel</th><th>Itinerary</th></tr></thead><tbody>
        """,
        heading,
        units.time(range));
    int first = 0;
    for (int day = 0; day < duties.size(); day++) {
      Duty duty = duties.get(day);
      if (day + 1 == duties.size() || !shareARow(duty, duties.get(day + 1))) {
        row(duties.get(first), duty);
        first = day + 1;
      }
    }
    page.add("</tbody></table>");
  }

  private static boolean shareARow(Duty one, Duty next) {
    return one.isRest()
        && next.isRest()
        && one.off() == next.off()
        && !one.changed()
        && !next.changed();
  }

  /** One shift, or the rests from one day to another. */
  private void row(Duty first, Duty last) throws IOException {
    boolean several = last.day() > first.day();
    page.add(
        "<tr class=\"{}\" data-day=\"{}\"><th scope=\"row\">{}"
            + (first.changed() ? " <mark>changed</mark>" : "")
            + "<small>{}</small></th><td>{}</td><td>{}</td>",
        (first.isRest() ? "rest" : "shift") + (first.changed() ? " changed" : ""),
        first.day(),
        several ? "Days " + first.day() + "-" + last.day() : "Day " + first.day(),
        first.date().map(Days::date).orElse(""),
        first.from(),
        last.to());
    if (first.isRest()) {
      page.add(
          "<td></td><td></td><td>{}{}",
          first.off() ? "Off" : "Rest",
          last.date()
              .filter(date -> several)
              .map(date -> " through " + Days.date(date))
              .orElse(""));
    } else {
      page.add(
          "<td class=\"n\">{}</td><td class=\"n\">{}</td><td>",
          units.time(first.time()),
          units.travel(first.cost()));
      itinerary(first);
    }
    if (first.changed()) {
      page.add("<small>Was {}</small>", rota.before(first));
    }
    page.add("</td></tr>\n");
  }

  private void itinerary(Duty duty) throws IOException {
    String inspects =
        duty.inspectedEdges() == 0
            ? "Only in transit"
            : "Inspects %s, %s"
                .formatted(
                    Words.count(duty.inspectedEdges(), "edge"),
                    units.travelInSentence(duty.inspectingCost()));
    if (crossings > MOST_CROSSINGS) {
      page.add("{}", inspects);
      return;
    }
    page.add(
        "<details{}><summary>{}</summary><ol class=\"itinerary\">",
        crossings <= MOST_UNFOLDED ? " open" : "",
        inspects);
    for (EdgeRun run : itineraries.runs(duty)) {
      page.add("<li class=\"{}\">{}", run.inspects() ? "inspect" : "pass", run.text(units));
      if (!run.via().isEmpty()) {
        page.add(" <small>{}</small>", run.way());
      }
      page.add("</li>");
    }
    page.add("<li class=\"night\">Night at {}</li></ol></details>", duty.to());
  }
}
