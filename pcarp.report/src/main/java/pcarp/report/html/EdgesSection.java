package pcarp.report.html;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.lib.notation.RuleText;
import pcarp.lib.page.Html;
import pcarp.lib.text.Words;
import pcarp.report.rota.EdgeDays;
import pcarp.report.rota.Rota;
import pcarp.report.rota.Summary;

/** A row for each edge: when it is inspected, its longest interval, and its late days. */
record EdgesSection(Plan plan, Rota rota, Page page) {
  private static final int MOST_STRIPS = 6_000;
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /**
   * A browser leaves later rows as text until the script needs them, and so opens the page sooner.
   */
  private static final int MOST_PARSED = 600;

  void write() throws IOException {
    page.add(
        """
        <section id="edges" class="{}"><h2>Edges</h2>
        <p class="controls"><input id="edge-filter" type="search" placeholder="Filter by station" \
        aria-label="Filter by station"><label><input id="late-only" type="checkbox"> Late only</label></p>
        <p class="note cycle">{}, a tall bar is an inspection, a low bar is overdue time, and a \
        line along the top is a closure.</p>
        <table class="edges" data-rows="{}"><thead><tr><th>Id</th><th>Track</th><th class="n">Cost</th>\
        <th class="n">Period</th><th class="cycle">{}</th><th>{}</th><th>Closed</th>\
        <th class="n">Longest {}</th><th class="n">Late days</th></tr></thead><tbody>
        """,
        hasStrips() ? "" : "no-strips",
        plan.instance().isOpen() ? "Over the horizon" : "In each cycle",
        plan.instance().edges().size(),
        plan.instance().isOpen() ? "Horizon" : "Cycle",
        rota.hasDates() ? "Inspection dates" : "Inspection days",
        new Summary(plan).interval());
    int edges = plan.instance().edges().size();
    rows(0, Math.min(edges, MOST_PARSED));
    page.add("</tbody></table>");
    if (edges > MOST_PARSED) {
      page.add("<noscript id=\"later-rows\"><table class=\"edges\"><tbody>");
      rows(MOST_PARSED, edges);
      page.add("</tbody></table></noscript>");
    }
    page.add(
        "<p class=\"controls\"><output id=\"edge-count\"></output><button id=\"more-edges\">Show more</button></p></section>\n");
  }

  private void rows(int first, int end) throws IOException {
    for (int edge = first; edge < end; edge++) {
      row(edge);
    }
  }

  private boolean hasStrips() {
    return plan.instance().edges().size() <= MOST_STRIPS;
  }

  private void row(int index) throws IOException {
    Edge edge = plan.instance().edges().get(index);
    int late = plan.check().lateDays(index);
    EdgeDays days = rota.edgeDays();
    OptionalInt interval = days.longestInterval(index);
    page.add(
        "<tr class=\"{}\"><td>{}</td><th scope=\"row\">{}",
        late > 0 ? "late" : "",
        edge.id(),
        plan.instance().edgeLabel(index));
    note(new RuleText(plan.instance()).track(index));
    page.add(
        "</th><td class=\"n\">{}</td><td class=\"n\">{}</td><td class=\"cycle\">",
        Words.cost(edge.cost()),
        edge.period().isPresent() ? String.valueOf(edge.period().getAsInt()) : "none");
    if (hasStrips()) {
      strip(index);
    }
    page.add("</td><td>");
    if (!days.inspected(index).isEmpty()) {
      list(days.inspected(index));
    } else if (edge.period().isEmpty()) {
      page.add("travel only");
    } else {
      page.add(plan.instance().isOpen() ? "not in this plan" : "never");
    }
    if (plan.instance().isOpen() && edge.period().isPresent()) {
      note(beyondTheHorizon(index));
    }
    page.add("</td><td>");
    list(edge.closedDays());
    page.add(
        "</td><td class=\"n\">{}</td><td class=\"n\">{}</td></tr>\n",
        interval.isPresent() ? String.valueOf(interval.getAsInt()) : "",
        late > 0 ? "▲ " + late : "0");
  }

  private void note(String text) throws IOException {
    if (!text.isEmpty()) {
      page.add(" <small>{}</small>", text);
    }
  }

  /** A next inspection on the first day after is only the default, and so is left out. */
  private String beyondTheHorizon(int index) {
    Edge edge = plan.instance().edges().get(index);
    EdgeDays days = rota.edgeDays();
    String next =
        rota.hasDates()
            ? days.next(index).toString()
            : "on day " + (plan.instance().days() + edge.next());
    return "last "
        + (rota.hasDates()
            ? days.last(index)
            : Words.count(edge.last().orElseThrow(), "day") + " before day 1")
        + (edge.next() > 1 ? ", next " + next : "");
  }

  /** Each date has an element of its own, so that no line breaks at one of its hyphens. */
  private void list(List<Integer> days) throws IOException {
    page.add(DATE.matcher(Html.text(rota.edgeDays().text(days))).replaceAll("<time>$0</time>"));
  }

  private void strip(int edge) throws IOException {
    Instance instance = plan.instance();
    BitSet inspected = new BitSet();
    rota.edgeDays().inspected(edge).forEach(day -> inspected.set(day - 1));
    BitSet closed = new BitSet();
    instance.edges().get(edge).closedDays().forEach(day -> closed.set(day - 1));
    page.add(
        "<svg class=\"strip\" aria-hidden=\"true\" viewBox=\"0 0 {} 10\" preserveAspectRatio=\"none\">",
        instance.days());
    bars("overdue", overdue(edge), 6, 4);
    bars("closed", closed, 0, 2);
    bars("inspected", inspected, 0, 10);
    page.add("</svg>");
  }

  private BitSet overdue(int edge) {
    BitSet overdue = new BitSet();
    plan.check().overdueDays(edge).stream()
        .filter(day -> day < plan.instance().days())
        .forEach(overdue::set);
    return overdue;
  }

  private void bars(String kind, BitSet days, int top, int height) throws IOException {
    StringBuilder path = new StringBuilder();
    for (int first = days.nextSetBit(0);
        first >= 0;
        first = days.nextSetBit(days.nextClearBit(first))) {
      int length = days.nextClearBit(first) - first;
      path.append("M" + first + " " + top + "h" + length + "v" + height + "h-" + length + "z");
    }
    if (!path.isEmpty()) {
      page.add("<path class=\"{}\" d=\"{}\"/>", kind, path);
    }
  }
}
