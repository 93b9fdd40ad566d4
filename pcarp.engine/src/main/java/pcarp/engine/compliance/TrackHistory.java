package pcarp.engine.compliance;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;

/** One edge over the years: its periods, each for as long as it held, and its inspections. */
final class TrackHistory {
  /** A period, which is 0 for none, from one date up to the day before another. */
  private record Term(LocalDate since, LocalDate until, int period) {}

  /**
   * A time for which the edge went uninspected too long.
   *
   * @param lateDays as far as they lie between the dates that were asked for
   */
  record Exceedance(
      TrackHistory track,
      int period,
      LocalDate due,
      Optional<LocalDate> inspected,
      long lateDays) {}

  final String id;
  final String from;
  final String to;
  final double length;
  private final List<Term> terms = new ArrayList<>();
  private final List<LocalDate> passes = new ArrayList<>();

  private TrackHistory(String id, String from, String to, double length) {
    this.id = id;
    this.from = from;
    this.to = to;
    this.length = length;
  }

  /** Of today's track, and then of that which is gone. */
  static List<TrackHistory> of(Instance instance, InspectionLog log, boolean assumedToo) {
    Map<String, TrackHistory> all = new LinkedHashMap<>();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      String id = instance.edges().get(edge).id();
      all.put(
          id,
          new TrackHistory(
              id,
              instance.label(instance.from(edge)),
              instance.label(instance.to(edge)),
              instance.cost(edge)));
    }
    for (InspectionLog.FormerTrack old : log.formerTrack()) {
      all.computeIfAbsent(old.id(), id -> new TrackHistory(id, old.from(), old.to(), old.cost()))
          .hold(old.period(), old.until());
    }
    List<TrackHistory> tracks = List.copyOf(all.values());
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      tracks.get(edge).hold(instance.edges().get(edge).period().orElse(0), LocalDate.MAX);
    }
    for (InspectionLog.Entry entry : log.entries()) {
      for (String edge : entry.recorded() || assumedToo ? entry.edges() : List.<String>of()) {
        TrackHistory track = all.get(edge);
        if (track != null) {
          track.passes.add(entry.date());
        }
      }
    }
    return tracks;
  }

  private void hold(int period, LocalDate until) {
    terms.add(
        new Term(
            terms.isEmpty() ? LocalDate.MIN : terms.get(terms.size() - 1).until, until, period));
  }

  /** The last period that it had between two dates; 0 if it needed no inspection then. */
  int period(LocalDate first, LocalDate last) {
    return terms.stream()
        .filter(term -> term.period > 0 && term.until.isAfter(first) && !term.since.isAfter(last))
        .mapToInt(Term::period)
        .reduce(0, (earlier, later) -> later);
  }

  /** Whether nothing shows when it was inspected before a date, although it was there by then. */
  boolean isUnknownOn(LocalDate date) {
    return terms.get(0).period > 0 && (passes.isEmpty() || passes.get(0).isAfter(date));
  }

  /** Those with a late day between two dates, in their order. */
  List<Exceedance> exceedances(LocalDate first, LocalDate last, Railway railway) {
    List<Exceedance> found = new ArrayList<>();
    int at = Collections.binarySearch(passes, first);
    for (int next = at < 0 ? -at - 1 : at + 1;
        next <= passes.size() && (next == 0 || passes.get(next - 1).isBefore(last));
        next++) {
      Optional<LocalDate> inspected =
          next < passes.size() ? Optional.of(passes.get(next)) : Optional.empty();
      LocalDate end = earliest(inspected.orElse(LocalDate.MAX), last.plusDays(1));
      Exceedance whole = null;
      for (Term term : terms) {
        if (term.period > 0) {
          LocalDate due = due(next, term, railway);
          long late =
              ChronoUnit.DAYS.between(
                  Collections.max(List.of(due, first, term.since)), earliest(end, term.until));
          if (late > 0) {
            whole =
                whole == null
                    ? new Exceedance(this, term.period, due, inspected, late)
                    : new Exceedance(
                        this, whole.period, whole.due, inspected, whole.lateDays + late);
          }
        }
      }
      Optional.ofNullable(whole).ifPresent(found::add);
    }
    return found;
  }

  /**
   * Before its first inspection, track that was laid later is due at once. Any other is due at the
   * latest a period after the eve of the railway's first day.
   */
  private LocalDate due(int nextPass, Term term, Railway railway) {
    if (nextPass > 0) {
      return railway.timeline().after(passes.get(nextPass - 1), term.period);
    }
    return terms.get(0).period == 0
        ? terms.get(0).until
        : railway.timeline().after(railway.calendar().origin().minusDays(1), term.period);
  }

  private static LocalDate earliest(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }
}
