package pcarp.engine.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcarp.api.Edge;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.Entry;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Timeline;
import pcarp.lib.text.Words;

/** Brings a railway's log from the first day of its saved plan up to a later one. */
public final class LogKeeper {
  private final Railway railway;
  private final Timeline timeline;
  private final StandingPlan standing;
  private final List<Entry> lost = new ArrayList<>();
  private List<Entry> planned = new ArrayList<>();
  private InspectionLog log;

  /**
   * Assumes the passes that were planned before a day, but for those that the calendar rules out.
   */
  public LogKeeper(Railway railway, StandingPlan standing, int today) {
    this.railway = railway;
    this.standing = standing;
    timeline = railway.timeline();
    log = railway.log().with(runBefore());
    for (int day = 0; day < today && standing.covers(day); day++) {
      for (StandingPlan.Duty duty : standing.duties(day)) {
        if (!duty.vehicle().isEmpty()) {
          planned.addAll(
              Entry.of(timeline.date(day), duty.vehicle(), false, standing.passes(duty, day)));
        }
      }
    }
    CalendarWindow past = railway.calendar().window(timeline, Math.max(0, today), false);
    drop((entry, edge) -> !past.allows(entry.vehicle(), edge, timeline.onOrAfter(entry.date())));
  }

  /** Of the time round before a cycle's first, only each requirement's last pass matters. */
  private List<Entry> runBefore() {
    Set<RequirementId> seen = new HashSet<>();
    List<Entry> before = new ArrayList<>();
    for (int day = -1; day >= -standing.daysRunBefore(); day--) {
      for (StandingPlan.Duty duty : standing.duties(day)) {
        List<RequirementId> last = standing.passes(duty, day).stream().filter(seen::add).toList();
        before.addAll(Entry.of(timeline.date(day), "", false, last));
      }
    }
    return before;
  }

  /**
   * Drops planned passes, each given as its shift and its edge's id. Says whether there was one.
   */
  public boolean drop(BiPredicate<Entry, String> notDone) {
    int before = lost.size();
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : planned) {
      Map<Boolean, List<String>> edges =
          entry.edges().stream()
              .collect(Collectors.partitioningBy(edge -> notDone.test(entry, edge)));
      edges.forEach(
          (dropped, some) -> {
            if (!some.isEmpty()) {
              (dropped ? lost : kept).add(entry.withEdges(some));
            }
          });
    }
    planned = kept;
    return lost.size() > before;
  }

  /**
   * Takes a record as the whole truth about the planned days: a pass without a row is dropped. A
   * run that failed takes back what the log held for its date.
   *
   * @param later edges whose requirements a row may be for, besides those of the saved plan
   */
  public void confirm(List<Run> runs, List<Edge> later, Consumer<String> notices) {
    RecordedRuns passes =
        new RecordedRuns(runs, log(), standing.recorders().and(later, log.formerTrack()));
    Map<LocalDate, Set<RequirementId>> made = new HashMap<>();
    passes.made.forEach(
        entry ->
            entry
                .passes()
                .forEach(made.computeIfAbsent(entry.date(), any -> new HashSet<>())::add));
    drop(
        (entry, edge) ->
            !made.getOrDefault(entry.date(), Set.of())
                .contains(new RequirementId(edge, entry.programme(), entry.name())));
    log = log.without(passes.failed);
    record(passes.made);
    log = log.without(passes.tooSoon(log, timeline));
    if (!passes.unspecific.isEmpty()) {
      notices.accept(
          "%s: nothing was planned there, and the row names no programme, so it counts for all of the edge's. So do %s in all. A column programme or vehicle says which."
              .formatted(passes.unspecific.get(0), Words.count(passes.unspecific.size(), "row")));
    }
  }

  /**
   * Adds records. One from before the first plan takes the place of the pass that a cycle was only
   * taken to have had.
   */
  public void record(List<Entry> records) {
    LocalDate origin = railway.calendar().origin();
    Set<RequirementId> known =
        records.stream()
            .filter(entry -> entry.date().isBefore(origin))
            .flatMap(Entry::passes)
            .collect(Collectors.toSet());
    List<Entry> supposed =
        log.entries().stream()
            .filter(entry -> !entry.recorded() && entry.date().isBefore(origin))
            .filter(entry -> railway.calendar().cycle() > 0)
            .map(
                entry ->
                    entry.withEdges(
                        entry.passes().filter(known::contains).map(RequirementId::edge).toList()))
            .toList();
    log = log.without(supposed).with(records);
  }

  /** The planned passes that were dropped, in the order of their dropping. */
  public List<Entry> lost() {
    return lost;
  }

  public InspectionLog log() {
    return log.with(planned);
  }
}
