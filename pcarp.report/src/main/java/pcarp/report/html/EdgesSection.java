package pcarp.report.html;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DayText;
import pcarp.lib.notation.DueText;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.notation.RuleText;
import pcarp.lib.text.Words;
import pcarp.report.rota.EdgeColumn;
import pcarp.report.rota.RotaText;

/**
 * A row for each edge and requirement, worst first: who inspects it and when, and how near it comes
 * to being late.
 */
record EdgesSection(Instance instance, RotaText text, Page page) {
  private static final int MOST_STRIPS = 6_000;
  private static final DateTimeFormatter WITHIN_A_YEAR =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  /**
   * A browser leaves later rows as text until the script needs them, and so opens the page sooner.
   */
  private static final int MOST_PARSED = 50;

  void write(List<Standing> standings) throws IOException {
    page.add(
        Page.resources("edges.html"),
        hasStrips() ? "" : "no-strips",
        standings.size(),
        instance.isOpen() ? "Horizon" : "Cycle");
    List<String> days = IntStream.range(0, instance.days()).mapToObj(this::day).toList();
    for (int row = 0; row < standings.size(); row++) {
      if (row == MOST_PARSED) {
        page.add("</tbody></table><noscript id=\"later-rows\"><table class=\"data edges\"><tbody>");
      }
      row(standings.get(row), days);
    }
    page.add("</tbody></table>" + (standings.size() > MOST_PARSED ? "</noscript>" : ""));
    page.add("<p class=\"controls\"><button id=\"more-edges\">Show more</button></p></section>\n");
  }

  private boolean hasStrips() {
    return Math.max(instance.edges().size(), instance.requirements().size()) <= MOST_STRIPS;
  }

  /** With the year only where two days of the plan could be taken for each other. */
  private String day(int day) {
    Dates dates = instance.dates();
    boolean withYear = instance.days() > 52 * dates.workdays().size();
    return dates
        .dateOf(day)
        .map(date -> WITHIN_A_YEAR.format(date) + (withYear ? " " + date.getYear() : ""))
        .orElse(PlanWords.day(day));
  }

  private void row(Standing standing, List<String> days) throws IOException {
    int index = standing.edge();
    Edge edge = instance.edges().get(index);
    page.add("<tr data-edge=\"{}\"" + (standing.isLate() ? " class=\"late\"" : ""), index);
    if (!edge.label().equals(instance.edgeLabel(index))) {
      page.add(" data-ids=\"{}\"", edge.label());
    }
    Optional<Requirement> named = standing.requirement().filter(any -> text.dues().hasProgrammes());
    if (named.isPresent()) {
      page.add(" data-programme=\"{}\"", named.get().programme());
    }
    page.add("><th scope=\"row\">{}", instance.edgeLabel(index));
    if (named.isPresent()) {
      page.add(" <small class=\"programme\">{}</small>", DueText.name(named.get()));
    }
    List<String> rules = new ArrayList<>(new RuleText(instance).track(index));
    standing.requirement().map(text.dues()::terms).ifPresent(rules::addAll);
    page.note(String.join("; ", rules));
    if (!edge.closedDays().isEmpty()) {
      page.note("closed " + DayText.of(edge.closedDays(), day -> days.get(day - 1), " to "));
    }
    page.add(
        "</th><td>{}</td><td class=\"n\">{}</td><td class=\"n\">{}</td><td class=\"cycle\">",
        edge.id(),
        Words.cost(edge.cost()),
        EdgeColumn.stated(standing, Due.PERIOD).map(String::valueOf).orElse(""));
    if (hasStrips()) {
      strip(standing);
    }
    page.add("</td><td>");
    inspections(standing, days);
    page.add(
        "</td><td class=\"n\">{}</td><td class=\"n\">{}</td><td>",
        number(standing.longestInterval()),
        number(standing.spareDays()));
    lateness(standing);
    page.add("</td></tr>\n");
  }

  private void lateness(Standing standing) throws IOException {
    if (standing.isLate()) {
      page.add("<b>{}</b>", Words.count(standing.allLateDays(), "day"));
      page.note("from " + text.day(standing.lateFrom().orElseThrow()));
      page.note(text.dues().missing(standing).map(passes -> "lacks " + passes).orElse(""));
      if (!text.cause(standing).isEmpty()) {
        page.add(" <small class=\"why\">{}</small>", text.cause(standing));
      }
    } else if (standing.targetDays() > 0) {
      page.add(
          "<small>Not late, but {} beyond its target</small>",
          Words.count(standing.targetDays(), "day"));
    }
  }

  static String number(OptionalInt number) {
    return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
  }

  /** A line for each vehicle, whose days lead to the map. */
  private void inspections(Standing standing, List<String> days) throws IOException {
    Map<Crew, List<Integer>> passes = text.rota().passes(standing);
    IntFunction<String> link =
        day -> "<a href=\"#network\" data-day=\"" + day + "\">" + days.get(day) + "</a>";
    for (Map.Entry<Crew, List<Integer>> crew : passes.entrySet()) {
      page.add(
          "<p>{}: " + DayText.of(crew.getValue(), link, " to ") + "</p>", crew.getKey().title());
    }
    Optional<Requirement> due = standing.requirement().filter(Requirement::asksForPasses);
    if (due.isEmpty()) {
      page.add(
          EdgeColumn.stated(standing, Due.QUOTAS).isPresent()
              ? "not due in this plan"
              : "travel only");
    } else if (passes.isEmpty()) {
      page.add(instance.isOpen() ? "not in this plan" : "never");
    }
    if (instance.isOpen() && due.isPresent() && due.get().asked().last().isPresent()) {
      int next = due.get().next();
      // A next inspection on the first day after is only the default, and so is left out.
      page.note(
          "last "
              + text.day(-due.get().last())
              + (next > 1 ? ", next " + text.day(instance.days() + next - 1) : ""));
    }
  }

  private void strip(Standing standing) throws IOException {
    int edge = standing.edge();
    page.add(
        "<svg class=\"strip\" aria-hidden=\"true\" viewBox=\"0 0 {} 10\" preserveAspectRatio=\"none\">",
        instance.days());
    bars(
        "overdue",
        standing.lateSpells().stream()
            .map(
                spell ->
                    "M"
                        + spell.first()
                        + " 6H"
                        + (spell.last() + 1)
                        + "v4H"
                        + spell.first()
                        + "z"));
    bars(
        "closed",
        instance.edges().get(edge).closedDays().stream().map(day -> "M" + day + " 0h-1v2h1z"));
    bars("inspected", standing.passDays().stream().map(day -> "M" + day + " 0h1v10h-1z"));
    page.add("</svg>");
  }

  private void bars(String kind, Stream<String> bars) throws IOException {
    String path = bars.collect(Collectors.joining());
    if (!path.isEmpty()) {
      page.add("<path class=\"{}\" d=\"{}\"/>", kind, path);
    }
  }
}
