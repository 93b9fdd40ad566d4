package pcarp.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import pcarp.api.Feature;
import pcarp.api.analysis.ProgrammeTotal;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;

/** The programmes side by side: who measures each, and how near it comes to being late. */
record ProgrammeTable(RotaText text, Page page) {
  private record Figure(String heading, Function<ProgrammeTotal, String> cell) {
    static Figure count(String heading, ToLongFunction<ProgrammeTotal> number) {
      return new Figure(heading, total -> Words.cost((double) number.applyAsLong(total)));
    }
  }

  void write() throws IOException {
    List<Figure> figures = figures();
    page.add("<table id=\"programmes\" class=\"data\"><thead><tr><th>Programme</th>");
    for (Figure figure : figures) {
      page.add("<th class=\"n\">{}</th>", figure.heading);
    }
    page.add("</tr></thead><tbody>\n");
    for (ProgrammeTotal total : text.rota().programmes()) {
      page.add(
          "<tr class=\"{}\"><th scope=\"row\">{}",
          total.late() > 0 ? "late" : "",
          total.programme());
      page.note("measured by " + text.dues().measuredBy(total.programme()));
      page.add("</th>");
      for (Figure figure : figures) {
        page.add("<td class=\"n\">{}</td>", figure.cell.apply(total));
      }
      page.add("</tr>\n");
    }
    page.add("</tbody></table>");
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    figures.add(Figure.count("Passes", ProgrammeTotal::passes));
    figures.add(
        new Figure(
            "Late",
            total ->
                Words.cost((double) total.late()) + " of " + Words.cost(total.requirements())));
    figures.add(Figure.count("Late days", ProgrammeTotal::lateDays));
    if (text.has(Feature.WINDOWS)) {
      figures.add(Figure.count("Missing passes", ProgrammeTotal::missingPasses));
    }
    if (text.has(Feature.TARGETS)) {
      figures.add(Figure.count("Days beyond target", ProgrammeTotal::targetDays));
    }
    figures.add(
        new Figure("Fewest days to spare", total -> EdgesSection.number(total.leastSpareDays())));
    return figures;
  }
}
