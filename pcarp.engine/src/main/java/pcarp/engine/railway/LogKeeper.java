package pcarp.engine.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.Entry;
import pcarp.api.railway.Railway;
import pcarp.api.railway.Timeline;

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
        if (!duty.vehicle().isEmpty() && !duty.day().passes().isEmpty()) {
          planned.add(new Entry(timeline.date(day), duty.vehicle(), false, duty.day().passes()));
        }
      }
    }
    CalendarWindow past = railway.calendar().window(timeline, Math.max(0, today), false);
    drop((entry, edge) -> !past.allows(entry.vehicle(), edge, timeline.onOrAfter(entry.date())));
  }

  /** Of the time round before a cycle's first, only each edge's last pass matters. */
  private List<Entry> runBefore() {
    Set<String> seen = new HashSet<>();
    List<Entry> before = new ArrayList<>();
    for (int day = -1; day >= -standing.daysRunBefore(); day--) {
      List<String> edges =
          standing.duties(day).stream()
              .flatMap(duty -> duty.day().passes().stream())
              .filter(seen::add)
              .toList();
      before.add(new Entry(timeline.date(day), "", false, edges));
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
              (dropped ? lost : kept).add(new Entry(entry.date(), entry.vehicle(), false, some));
            }
          });
    }
    planned = kept;
    return lost.size() > before;
  }

  /** Takes a record as the whole truth about the planned days: a pass without a row is dropped. */
  public void keepOnly(List<Run> record) {
    Map<LocalDate, Set<String>> done = new HashMap<>();
    record.stream()
        .filter(run -> !run.failed())
        .forEach(
            run -> done.computeIfAbsent(run.date(), any -> new HashSet<>()).addAll(run.edges()));
    drop((entry, edge) -> !done.getOrDefault(entry.date(), Set.of()).contains(edge));
  }

  /**
   * Adds records. A run that failed takes back what the log held for its date, and a record from
   * before the first plan takes the place of the pass that a cycle was only taken to have had.
   */
  public void record(List<Run> runs) {
    LocalDate origin = railway.calendar().origin();
    Set<String> known =
        runs.stream()
            .filter(run -> !run.failed() && run.date().isBefore(origin))
            .flatMap(run -> run.edges().stream())
            .collect(Collectors.toSet());
    List<Entry> supposed =
        log.entries().stream()
            .filter(entry -> !entry.recorded() && entry.date().isBefore(origin))
            .filter(entry -> railway.calendar().cycle() > 0)
            .map(
                entry ->
                    new Entry(
                        entry.date(),
                        "",
                        false,
                        entry.edges().stream().filter(known::contains).toList()))
            .toList();
    log = log.without(supposed).without(entries(runs, true)).with(entries(runs, false));
  }

  private static List<Entry> entries(List<Run> runs, boolean failed) {
    return runs.stream()
        .filter(run -> run.failed() == failed)
        .map(run -> new Entry(run.date(), run.vehicle(), true, run.edges()))
        .toList();
  }

  /** The planned passes that were dropped, in the order of their dropping. */
  public List<Entry> lost() {
    return lost;
  }

  public InspectionLog log() {
    return log.with(planned);
  }
}
