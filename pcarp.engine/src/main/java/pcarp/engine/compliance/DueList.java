package pcarp.engine.compliance;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Instance;
import pcarp.api.io.Statement;
import pcarp.api.railway.DatedWindow;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Job;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Timeline;
import pcarp.engine.railway.NextPasses;
import pcarp.lib.text.Words;

/** The requirements and jobs that are overdue or fall due, by a log that is up to date. */
final class DueList {
  private static final List<String> HEADER =
      List.of(
          "edge",
          "last",
          "due",
          "planned",
          "spare days",
          "programme",
          "requirement",
          "from",
          "to",
          "period",
          "target",
          "last is");

  /**
   * The last date for a pass by one rule.
   *
   * @param from the first date on which a pass counts for that
   */
  private record Deadline(LocalDate date, LocalDate from, Object rule) {}

  private record Row(
      RequirementId id,
      Optional<LocalDate> last,
      Deadline due,
      Optional<LocalDate> planned,
      Optional<LocalDate> target) {
    /** Track with no planned pass has the fewest. */
    long spareDays() {
      return planned.map(pass -> ChronoUnit.DAYS.between(pass, due.date)).orElse(Long.MIN_VALUE);
    }
  }

  private final Instance instance;
  private final Railway railway;
  private final Timeline timeline;
  private final DayNames days;
  private final LocalDate today;
  private final NextPasses next;
  private final InspectionLog past;
  private final Map<RequirementId, List<LocalDate>> made;
  private final Map<RequirementId, List<LocalDate>> recorded;
  private final Map<RequirementId, LocalDate> since;

  /** On a day before the plan, what was to come is in the log by now. */
  private final Map<RequirementId, List<LocalDate>> logged;

  DueList(Instance instance, Railway railway, DayNames days, LocalDate today, NextPasses next) {
    this.instance = instance;
    this.railway = railway;
    this.days = days;
    this.today = today;
    this.next = next;
    timeline = railway.timeline();
    past = railway.log().only(entry -> entry.date().isBefore(today));
    made = past.dates();
    recorded = past.only(InspectionLog.Entry::recorded).dates();
    logged = railway.log().only(entry -> !entry.date().isBefore(today)).dates();
    since = railway.dueSince();
  }

  Statement within(int span) {
    LocalDate until = today.plusDays(span);
    Map<String, Job> jobs = new HashMap<>();
    railway.orders().jobs().forEach(job -> jobs.put(job.name(), job));
    List<Row> all = new ArrayList<>();
    RequirementId.dues(railway.orders().withOpenJobs(instance.edges(), past))
        .forEach(
            (id, due) ->
                Optional.ofNullable(jobs.get(id.name()))
                    .map(job -> new Deadline(job.last(), job.first(), RuleWords.JOB))
                    .or(() -> deadline(id, due, until))
                    .ifPresent(deadline -> all.add(row(id, due, deadline))));
    List<Row> due =
        all.stream()
            .filter(row -> !row.due.date.isAfter(until))
            .sorted(
                Comparator.comparing((Row row) -> row.due.date).thenComparingLong(Row::spareDays))
            .toList();
    return new Statement(
        "Track due on %s: %s".formatted(days.inSentence(today), instance.name()),
        findings(due, all, until),
        List.of(
            Columns.table(
                "Due",
                HEADER,
                due.stream().map(this::cells).toList(),
                Set.of("requirement", "target"))));
  }

  /** The earliest by its period and its windows, as far as those have begun by a date. */
  private Optional<Deadline> deadline(RequirementId id, Due due, LocalDate until) {
    Stream<Deadline> ofPeriod =
        due.period().stream().mapToObj(period -> new Deadline(after(id, period), today, period));
    Stream<Deadline> ofWindows =
        railway.windows(id, due, today, until).stream()
            .flatMap(window -> deadline(id, due, window).stream());
    return Stream.concat(ofPeriod, ofWindows).min(Comparator.comparing(Deadline::date));
  }

  /**
   * The first of the passes that a window lacks must leave the least gap for each of the others.
   */
  private Optional<Deadline> deadline(RequirementId id, Due due, DatedWindow window) {
    int lacking = window.lacking(made.getOrDefault(id, List.of()), due.minGap(), timeline);
    if (lacking == 0) {
      return Optional.empty();
    }
    long day = timeline.onOrBefore(window.last()) - (lacking - 1L) * due.minGap();
    LocalDate date = timeline.date((int) Math.max(day, timeline.onOrAfter(window.first())));
    return Optional.of(new Deadline(date, window.first(), window.rule()));
  }

  /** So many days after its last pass. Without one, it has been due since it was first known. */
  private LocalDate after(RequirementId id, int interval) {
    return last(id)
        .map(date -> timeline.after(date, interval))
        .orElse(since.getOrDefault(id, railway.calendar().origin()));
  }

  private Optional<LocalDate> last(RequirementId id) {
    return Optional.ofNullable(made.get(id)).map(dates -> dates.get(dates.size() - 1));
  }

  private Row row(RequirementId id, Due due, Deadline deadline) {
    Optional<LocalDate> planned =
        logged.getOrDefault(id, List.of()).stream()
            .filter(date -> !date.isBefore(deadline.from))
            .findFirst()
            .or(() -> next.first(id, timeline.onOrAfter(deadline.from)).map(timeline::date));
    return new Row(
        id, last(id), deadline, planned, due.get(Due.TARGET).map(target -> after(id, target)));
  }

  private List<String> findings(List<Row> due, List<Row> all, LocalDate until) {
    String noun = Columns.noun(all.stream().map(Row::id).toList());
    long overdue = due.stream().filter(row -> row.due.date.isBefore(today)).count();
    List<String> findings = new ArrayList<>();
    findings.add(
        "Overdue: %s. Falling due by %s: %s."
            .formatted(
                Words.count(overdue, noun),
                days.inSentence(until),
                Words.count(due.size() - overdue, noun)));
    BiConsumer<String, Stream<Row>> count =
        (words, rows) -> {
          long found = rows.count();
          if (found > 0) {
            findings.add(words + ": " + Words.count(found, noun) + ".");
          }
        };
    count.accept(
        "Planned too late",
        due.stream().filter(row -> row.planned.isPresent() && row.spareDays() < 0));
    count.accept("With no pass planned", due.stream().filter(row -> row.planned.isEmpty()));
    count.accept(
        "Past the target, but not overdue",
        all.stream()
            .filter(
                row ->
                    !row.due.date.isBefore(today)
                        && row.target.filter(today::isAfter).isPresent()));
    count.accept(
        "With a last inspection that is only assumed, as it was planned",
        due.stream().filter(this::isAssumed));
    return findings;
  }

  private boolean isAssumed(Row row) {
    return row.last
        .filter(date -> !recorded.getOrDefault(row.id, List.of()).contains(date))
        .isPresent();
  }

  private List<Object> cells(Row row) {
    int edge = instance.edgeIndex(row.id.edge()).orElseThrow();
    return List.of(
        row.id.edge(),
        row.last.map(days::cell).orElse(""),
        days.cell(row.due.date),
        row.planned.map(days::cell).orElse(""),
        row.planned.isPresent() ? row.spareDays() : "",
        row.id.programme(),
        Columns.name(row.id),
        instance.label(instance.from(edge)),
        instance.label(instance.to(edge)),
        row.due.rule,
        row.target.map(days::cell).orElse(""),
        row.last.map(date -> isAssumed(row) ? "assumed" : "recorded").orElse(""));
  }
}
