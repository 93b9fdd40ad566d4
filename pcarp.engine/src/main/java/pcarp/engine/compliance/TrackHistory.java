package pcarp.engine.compliance;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Instance;
import pcarp.api.railway.DatedWindow;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Job;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;

/** One requirement over the years: its rules, each for as long as it held, and its passes. */
final class TrackHistory {
  /** An edge, whose length is its cost, by the names of its stations. */
  record Track(String from, String to, double length) {}

  /** What held from one date up to the day before another. */
  private record Term(LocalDate since, LocalDate until, Due due) {
    int period() {
      return due.period().orElse(0);
    }
  }

  /**
   * A time for which it went uninspected too long, or a window that lacks passes.
   *
   * @param rule a period, or the words for any other
   * @param lateDays as far as they lie between the dates that were asked for
   */
  record Exceedance(
      TrackHistory history,
      Object rule,
      LocalDate due,
      Optional<LocalDate> inspected,
      long lateDays) {}

  final RequirementId id;
  final Track track;
  private final Railway railway;
  private final List<LocalDate> passes;
  private final Optional<Job> job;
  private final List<Term> terms = new ArrayList<>();

  private TrackHistory(
      RequirementId id, Track track, Railway railway, List<LocalDate> passes, Optional<Job> job) {
    this.id = id;
    this.track = track;
    this.railway = railway;
    this.passes = passes;
    this.job = job;
  }

  /** Of today's requirements, then of those that are gone, and of jobs, by a railway's log. */
  static List<TrackHistory> of(Instance instance, Railway railway) {
    Map<String, Track> tracks = new HashMap<>();
    for (FormerTrack old : railway.log().formerTrack()) {
      tracks.put(old.id(), new Track(old.from(), old.to(), old.cost()));
    }
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      tracks.put(
          instance.edges().get(edge).id(),
          new Track(
              instance.label(instance.from(edge)),
              instance.label(instance.to(edge)),
              instance.cost(edge)));
    }
    Map<RequirementId, List<LocalDate>> dates = railway.log().dates();
    Map<RequirementId, Due> dues =
        RequirementId.dues(railway.orders().withoutJobs(instance.edges()));
    Map<RequirementId, TrackHistory> all = new LinkedHashMap<>();
    Function<RequirementId, TrackHistory> blank =
        id ->
            new TrackHistory(
                id,
                requireNonNull(tracks.get(id.edge())),
                railway,
                dates.getOrDefault(id, List.of()),
                Optional.empty());
    dues.keySet().forEach(id -> all.computeIfAbsent(id, blank));
    for (FormerTrack old : railway.log().formerTrack()) {
      all.computeIfAbsent(old.requirement(), blank).hold(old.due(), old.until());
    }
    dues.forEach((id, due) -> all.computeIfAbsent(id, blank).hold(due, LocalDate.MAX));
    for (Job job : railway.orders().jobs()) {
      Map<String, LocalDate> done = job.done(railway.log());
      for (String edge : job.edges()) {
        List<LocalDate> pass = Stream.ofNullable(done.get(edge)).toList();
        // Nothing is owed to track that was lifted before its job was done.
        if (tracks.containsKey(edge) && (!pass.isEmpty() || instance.edgeIndex(edge).isPresent())) {
          all.put(
              job.on(edge),
              new TrackHistory(job.on(edge), tracks.get(edge), railway, pass, Optional.of(job)));
        }
      }
    }
    return List.copyOf(all.values());
  }

  private void hold(Due due, LocalDate until) {
    terms.add(
        new Term(terms.isEmpty() ? LocalDate.MIN : terms.get(terms.size() - 1).until, until, due));
  }

  /** The last rule that it had between two dates; empty if it needed no inspection then. */
  Optional<Object> rule(LocalDate first, LocalDate last) {
    if (job.isPresent()) {
      LocalDate end = passes.isEmpty() ? LocalDate.MAX : latest(passes.get(0), job.get().last());
      return job.filter(each -> !each.first().isAfter(last) && !end.isBefore(first))
          .map(any -> RuleWords.JOB);
    }
    return terms.stream()
        .filter(term -> term.until.isAfter(first) && !term.since.isAfter(last))
        .flatMap(term -> RuleWords.of(id, term.due, railway).stream())
        .reduce((earlier, later) -> later);
  }

  /** Whether nothing shows when its period began on a date, although it had one by then. */
  boolean isUnknownOn(LocalDate date) {
    return !terms.isEmpty()
        && terms.get(0).period() > 0
        && (passes.isEmpty() || passes.get(0).isAfter(date));
  }

  /** Those with a late day between two dates. */
  List<Exceedance> exceedances(LocalDate first, LocalDate last) {
    if (job.isPresent()) {
      LocalDate due = job.get().last();
      Optional<LocalDate> done = passes.stream().findFirst();
      long late =
          daysBetween(latest(due, first), earliest(done.orElse(LocalDate.MAX), last.plusDays(1)));
      return late > 0 ? List.of(new Exceedance(this, RuleWords.JOB, due, done, late)) : List.of();
    }
    List<Exceedance> found = ofPeriods(terms, first, last);
    terms.forEach(term -> found.addAll(ofWindows(term, first, last)));
    return found;
  }

  /** The dates between two that would be late if today's target were its period. */
  long daysPastTarget(LocalDate first, LocalDate last) {
    List<Term> aimed = new ArrayList<>();
    for (Term term : terms) {
      aimed.add(
          new Term(
              term.since,
              term.until,
              term.due
                  .get(Due.TARGET)
                  .map(term.due::withPeriod)
                  .orElse(term.due.without(Due.PERIOD))));
    }
    return ofPeriods(aimed, first, last).stream().mapToLong(Exceedance::lateDays).sum();
  }

  private List<Exceedance> ofPeriods(List<Term> rules, LocalDate first, LocalDate last) {
    List<Exceedance> found = new ArrayList<>();
    for (int next = firstPassAfter(first);
        next <= passes.size() && (next == 0 || passes.get(next - 1).isBefore(last));
        next++) {
      Optional<LocalDate> inspected = pass(next);
      LocalDate end = earliest(inspected.orElse(LocalDate.MAX), last.plusDays(1));
      Exceedance whole = null;
      for (Term term : rules) {
        if (term.period() > 0) {
          LocalDate due = due(next, term);
          long late =
              daysBetween(latest(due, latest(first, term.since)), earliest(end, term.until));
          if (late > 0) {
            whole =
                whole == null
                    ? new Exceedance(this, term.period(), due, inspected, late)
                    : new Exceedance(this, whole.rule, whole.due, inspected, whole.lateDays + late);
          }
        }
      }
      Optional.ofNullable(whole).ifPresent(found::add);
    }
    return found;
  }

  /**
   * Before its first inspection, a period that came later is due at once. Any other is due at the
   * latest a period after the eve of the railway's first day.
   */
  private LocalDate due(int nextPass, Term term) {
    if (nextPass > 0) {
      return railway.timeline().after(passes.get(nextPass - 1), term.period());
    }
    return terms.get(0).period() == 0
        ? terms.get(0).until
        : railway.timeline().after(railway.calendar().origin().minusDays(1), term.period());
  }

  /**
   * Of the windows that end between two dates, each by the rule of its last date. Those that ended
   * before the railway was first read count only where the log reaches back to their first dates.
   */
  private List<Exceedance> ofWindows(Term term, LocalDate first, LocalDate last) {
    LocalDate origin = railway.calendar().origin();
    List<Exceedance> found = new ArrayList<>();
    for (DatedWindow window : railway.windows(id, term.due, first, last)) {
      LocalDate end = window.last();
      boolean held = !end.isAfter(last) && !end.isBefore(term.since) && end.isBefore(term.until);
      boolean known =
          !end.isBefore(origin)
              || pass(0).filter(date -> !date.isAfter(window.first())).isPresent();
      int lacking =
          held && known ? window.lacking(passes, term.due.minGap(), railway.timeline()) : 0;
      if (lacking > 0) {
        long days = daysBetween(latest(window.first(), first), end.plusDays(1));
        found.add(
            new Exceedance(this, window.rule(), end, pass(firstPassAfter(end)), lacking * days));
      }
    }
    return found;
  }

  private int firstPassAfter(LocalDate date) {
    int at = Collections.binarySearch(passes, date);
    return at < 0 ? -at - 1 : at + 1;
  }

  private Optional<LocalDate> pass(int index) {
    return index < passes.size() ? Optional.of(passes.get(index)) : Optional.empty();
  }

  private static long daysBetween(LocalDate first, LocalDate end) {
    return ChronoUnit.DAYS.between(first, end);
  }

  private static LocalDate earliest(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }

  private static LocalDate latest(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
