package pcarp.report.html;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.EdgeRun;
import pcarp.api.analysis.Work;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;

/**
 * One vehicle's days, with a row for each shift: its ends, time, travel and itinerary.
 *
 * @param crossings of the whole plan
 */
record ShiftTable(RotaText text, Page page, long crossings) {
  /** Up to so many crossings in the plan, every itinerary starts unfolded. */
  private static final int MOST_UNFOLDED = 600;

  /** Past so many, the page has no itineraries. */
  private static final int MOST_CROSSINGS = 500_000;

  void write(String heading, double range, Crew crew) throws IOException {
    if (crossings > MOST_CROSSINGS) {
      page.add(
          "<p class=\"note\">The itineraries are too long for a page. Write them as .csv.</p>");
    }
    page.add(
        """
        <table class="shifts"><thead><tr class="running"><th colspan="5">{}</th></tr>\
        <tr><th>Day</th><th>Shift</th>\
        <th class="n">Time (of {})</th><th class="n">Travel</th><th>Itinerary</th></tr></thead><tbody>
        """,
        heading,
        text.units().time(range));
    for (List<Duty> days : crew.rows()) {
      row(days.get(0), days.get(days.size() - 1).day());
    }
    page.add("</tbody></table>");
  }

  /** One shift, or the rests from its day up to a last one. */
  void row(Duty duty, int last) throws IOException {
    int day = duty.day();
    String number = last > day ? "Days " + (day + 1) + "-" + (last + 1) : "Day " + (day + 1);
    page.add(
        "<tr class=\"{}\" id=\"duty{}-{}\"><th scope=\"row\"><a href=\"#network\" data-day=\"{}\">{}</a>"
            + (duty.isChanged() ? " <mark>changed</mark>" : "")
            + (duty.isPinned() ? " <mark class=\"pin\">pinned</mark>" : ""),
        (duty.isRest() ? "rest" : "shift")
            + (duty.isChanged() ? " changed" : "")
            + (duty.isPinned() ? " pinned" : ""),
        duty.crew().vehicle(),
        day,
        day,
        text.hasDates() ? text.day(day) : number);
    page.note(text.hasDates() ? number : "");
    if (duty.isRest()) {
      page.add(
          "</th><td colspan=\"4\">{} at {}{}",
          duty.isOff() ? "Off" : "Rest",
          duty.from(),
          last > day && text.hasDates() ? ", through " + text.day(last) : "");
    } else {
      Work work = duty.work();
      page.add(
          "</th><td>{} → {}</td><td class=\"n\">{}</td><td class=\"n\">{}</td><td>",
          duty.from(),
          duty.to(),
          text.units().time(work.time()),
          text.units().travel(work.travel()));
      itinerary(duty, work);
    }
    Optional<String> was = text.was(duty);
    if (was.isPresent()) {
      page.add("<p class=\"was\">Was {}.</p>", was.get());
    }
    page.add("</td></tr>\n");
  }

  private void itinerary(Duty duty, Work work) throws IOException {
    int edges = duty.inspectedEdges().size();
    String inspects =
        edges == 0
            ? "Only in transit"
            : "Inspects %s%s, %s"
                .formatted(
                    Words.count(edges, "edge"),
                    RotaText.purpose(duty.records()),
                    text.units().travelInSentence(work.inspecting()));
    if (crossings > MOST_CROSSINGS) {
      page.add("{}", inspects);
      return;
    }
    page.add(
        "<details{}><summary>{}</summary><ol class=\"itinerary\">",
        crossings <= MOST_UNFOLDED ? " open" : "",
        inspects);
    for (EdgeRun run : duty.runs()) {
      for (String reversal : text.reversal(run).stream().toList()) {
        page.add("<li class=\"reverse\">{}</li>", reversal);
      }
      page.add("<li class=\"{}\">{}", run.inspects() ? "inspect" : "pass", text.run(run));
      page.note(RotaText.via(run));
      page.add("</li>");
    }
    page.add("<li class=\"night\">Night at {}</li></ol></details>", duty.to());
  }
}
