package pcarp.bench.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static pcarp.lib.page.Html.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pcarp.api.Status;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.RunResult;
import pcarp.bench.folder.CampaignFolder;
import pcarp.lib.files.WholeFile;
import pcarp.lib.page.Html;
import pcarp.lib.text.Words;

/** A campaign as one page, which needs neither scripts nor a network. */
public final class CampaignReport {
  private static final int MOST_PLOTS = 100;
  private static final int MOST_ERRORS = 200;

  private final Comparison comparison;
  private final Campaign campaign;
  private final List<CampaignRun> finished;
  private final StringBuilder page = new StringBuilder();

  private CampaignReport(Comparison comparison) {
    this.comparison = comparison;
    this.campaign = comparison.campaign();
    this.finished = comparison.finished();
  }

  /** Writes {@code report.html}, and gives its path. */
  public static Path write(CampaignFolder folder, Comparison comparison) {
    Path file = folder.root().resolve("report.html");
    String name = String.valueOf(folder.root().normalize().getFileName());
    WholeFile.write(
        file, out -> out.write(new CampaignReport(comparison).html(name).getBytes(UTF_8)));
    return file;
  }

  private String html(String name) throws IOException {
    head("Campaign " + name);
    methodTable();
    results();
    errors();
    plots();
    setup();
    return page + "</body></html>\n";
  }

  private void head(String title) throws IOException {
    try (InputStream style =
        requireNonNull(CampaignReport.class.getResourceAsStream("report.css"))) {
      page.append(
          """
          <!DOCTYPE html>
          <html lang="en"><head><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <title>%s</title><style>%s</style></head><body><h1>%s</h1>
          """
              .formatted(text(title), new String(style.readAllBytes(), UTF_8), text(title)));
    }
    int runs = campaign.instances().size() * campaign.methods().size() * campaign.seeds().size();
    element(
        "p",
        "%s × %s × %s. Deviations are from %s."
            .formatted(
                Words.count(campaign.instances().size(), "instance"),
                Words.count(campaign.methods().size(), "method"),
                Words.count(campaign.seeds().size(), "seed"),
                comparison.reference().describe()));
    if (finished.size() < runs) {
      element(
          "strong",
          "Unfinished: " + finished.size() + " of " + Words.count(runs, "run") + " have a result.");
    }
  }

  private void methodTable() {
    element("h2", "Methods");
    table("methods", MethodTable.of(comparison));
    element(
        "p",
        """
        Each count is of instances, going by the method's median seed. Best: no run found a cheaper \
        plan under the same closing rule. Proved: the plan meets its bound. Repaired: relax-and-fix \
        ran out of time, and its plan was completed by other means. Deviation, gap and spread are \
        means over the instances that have one, so read them with the counts.""");
  }

  private void results() {
    element("h2", "Results");
    element(
        "p",
        """
        The cost, time, gap to the run's own bound, and deviation of the median seed (the better of \
        the middle two), then the range of costs where seeds differ. Bold is best. "By" names the \
        step that made the plan, where that is not the strategy as a whole. A - is infeasible and \
        a * is out of time: neither says that the instance has no plan. results.csv has every run.""");
    markedUpTable("results", new InstanceTable(comparison).rows());
  }

  private void errors() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("run", "what happened")));
    for (CampaignRun run : finished) {
      comparison
          .result(run)
          .filter(result -> result.status() == Status.ERROR)
          .ifPresent(result -> rows.add(List.of(run.id(), result.note())));
    }
    if (rows.size() > 1) {
      element("h2", Words.count(rows.size() - 1, "error"));
      table("errors", rows.subList(0, Math.min(rows.size(), MOST_ERRORS + 1)));
      cutShort(rows.size() - 1, MOST_ERRORS, "results.csv has them all.");
    }
  }

  private void plots() {
    Plots plots = new Plots(comparison);
    element("h2", "Performance profile");
    element("p", "The share of each method's runs that come within a factor of the best cost.");
    page.append(plots.profile());
    element("h2", "Cost against time");
    cutShort(campaign.instances().size(), MOST_PLOTS, "The files in runs/ have every history.");
    page.append("<div class=\"plots\">\n");
    for (CampaignInstance instance : campaign.instances().stream().limit(MOST_PLOTS).toList()) {
      String svg = plots.costAgainstTime(instance);
      if (!svg.isEmpty()) {
        page.append("<figure>");
        element("figcaption", instance.name());
        page.append(svg + "</figure>\n");
      }
    }
    page.append("</div>\n");
  }

  private void cutShort(int count, int most, String where) {
    if (count > most) {
      element("p", "Only the first " + most + " are shown. " + where);
    }
  }

  private void setup() {
    element("h2", "How it was run");
    page.append("<dl>");
    fact("Command", List.of(campaign.command()));
    fact("Started", List.of(campaign.started()));
    fact(
        "Hardware",
        finished.stream()
            .flatMap(run -> comparison.result(run).stream())
            .map(RunResult::machine)
            .filter(machine -> !machine.isEmpty())
            .distinct()
            .toList());
    fact("Versions", List.of(String.join(", ", campaign.software())));
    page.append("</dl>\n");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("strategy", "model", "solver", "settings", "limits"));
    for (CampaignMethod method : campaign.methods()) {
      List<String> limits = new ArrayList<>();
      method.limits().forEach((name, value) -> limits.add(name + " " + value));
      rows.add(
          List.of(
              method.strategy(),
              method.model(),
              method.solver(),
              String.join(", ", method.assignments()),
              String.join(", ", limits)));
    }
    table("setup", rows);
  }

  private void fact(String name, List<String> values) {
    element("dt", name);
    for (String value : values.isEmpty() ? List.of("not known") : values) {
      element("dd", value);
    }
  }

  private void table(String id, List<List<String>> rows) {
    markedUpTable(id, rows.stream().map(row -> row.stream().map(Html::text).toList()).toList());
  }

  /** The first row heads the columns, and the first cell of each other heads its row. */
  private void markedUpTable(String id, List<List<String>> rows) {
    page.append("<div class=\"wide\"><table id=\"" + id + "\"><thead><tr>");
    rows.get(0).forEach(heading -> page.append("<th>" + heading + "</th>"));
    page.append("</tr></thead><tbody>\n");
    for (List<String> row : rows.subList(1, rows.size())) {
      page.append("<tr><th scope=\"row\">" + row.get(0) + "</th>");
      row.stream().skip(1).forEach(cell -> page.append("<td>" + cell + "</td>"));
      page.append("</tr>\n");
    }
    page.append("</tbody></table></div>\n");
  }

  private void element(String tag, String words) {
    page.append("<" + tag + ">" + text(words) + "</" + tag + ">\n");
  }
}
