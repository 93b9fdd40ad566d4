package pcarp.engine.compliance;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.io.Statement;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.lib.text.Words;

/** The track that is overdue or falls due, by a log that is up to date. */
record DueList(Instance instance, Railway railway, DayNames days, LocalDate today) {
  private static final List<String> HEADER =
      List.of("edge", "last", "due", "planned", "spare days", "from", "to", "period", "last is");

  private record Due(
      int edge, Optional<InspectionLog.Entry> last, LocalDate date, Optional<LocalDate> planned) {
    /** Track with no planned pass has the fewest. */
    long spareDays() {
      return planned.map(pass -> ChronoUnit.DAYS.between(pass, date)).orElse(Long.MIN_VALUE);
    }
  }

  Statement within(int span, Map<String, Integer> next) {
    Map<String, InspectionLog.Entry> latest = railway.log().latestBefore(today);
    Map<String, LocalDate> since = railway.dueSince();
    // On a day before the plan, what was to come is in the log by now.
    Map<String, LocalDate> planned = new HashMap<>();
    railway.log().entries().stream()
        .filter(entry -> !entry.date().isBefore(today))
        .forEach(entry -> entry.edges().forEach(edge -> planned.putIfAbsent(edge, entry.date())));
    next.forEach((edge, day) -> planned.putIfAbsent(edge, railway.timeline().date(day)));
    List<Due> all = new ArrayList<>();
    for (int index = 0; index < instance.edges().size(); index++) {
      Edge edge = instance.edges().get(index);
      if (edge.period().isPresent()) {
        Optional<InspectionLog.Entry> last = Optional.ofNullable(latest.get(edge.id()));
        all.add(
            new Due(
                index,
                last,
                last.map(entry -> railway.timeline().after(entry.date(), edge.period().getAsInt()))
                    .orElse(since.getOrDefault(edge.id(), railway.calendar().origin())),
                Optional.ofNullable(planned.get(edge.id()))));
      }
    }
    LocalDate until = today.plusDays(span);
    List<Due> due =
        all.stream()
            .filter(each -> !each.date.isAfter(until))
            .sorted(Comparator.comparing(Due::date).thenComparingLong(Due::spareDays))
            .toList();
    return new Statement(
        "Track due on %s: %s".formatted(days.inSentence(today), instance.name()),
        findings(due, until),
        List.of(new Statement.Table("Due", HEADER, due.stream().map(this::row).toList())));
  }

  private List<String> findings(List<Due> due, LocalDate until) {
    long overdue = due.stream().filter(each -> each.date.isBefore(today)).count();
    List<String> findings = new ArrayList<>();
    findings.add(
        "Overdue: %s. Falling due by %s: %s."
            .formatted(
                Words.count(overdue, "edge"),
                days.inSentence(until),
                Words.count(due.size() - overdue, "edge")));
    count(
        due,
        each -> each.planned.isPresent() && each.spareDays() < 0,
        "Planned too late",
        findings);
    count(due, each -> each.planned.isEmpty(), "With no pass planned", findings);
    count(
        due,
        each -> each.last.filter(entry -> !entry.recorded()).isPresent(),
        "With a last inspection that is only assumed, as it was planned",
        findings);
    return findings;
  }

  private static void count(
      List<Due> due, Predicate<Due> test, String words, List<String> findings) {
    long edges = due.stream().filter(test).count();
    if (edges > 0) {
      findings.add(words + ": " + Words.count(edges, "edge") + ".");
    }
  }

  private List<Object> row(Due due) {
    Edge edge = instance.edges().get(due.edge);
    return List.of(
        edge.id(),
        due.last.map(entry -> days.cell(entry.date())).orElse(""),
        days.cell(due.date),
        due.planned.map(days::cell).orElse(""),
        due.planned.isPresent() ? due.spareDays() : "",
        instance.label(instance.from(due.edge)),
        instance.label(instance.to(due.edge)),
        edge.period().orElseThrow(),
        due.last.map(entry -> entry.recorded() ? "recorded" : "assumed").orElse(""));
  }
}
