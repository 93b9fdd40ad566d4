package pcarp.engine.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pcarp.api.Due;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.Entry;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Timeline;

/**
 * The passes for which a record's rows stand. A row confirms what the log or the plan has for its
 * edge and its date. Where they have nothing, it is for its programmes, or else for all that its
 * vehicle measures.
 */
final class RecordedRuns {
  final List<Entry> made = new ArrayList<>();
  final List<Entry> failed = new ArrayList<>();

  /** The places of the rows that could only be taken to be for several programmes. */
  final List<String> unspecific = new ArrayList<>();

  /** An unplanned pass on track with a job, and the least gap that it must keep to count. */
  private record BesideJob(RequirementId id, LocalDate date, int minGap) {}

  private final List<BesideJob> besideJobs = new ArrayList<>();
  private final Recorders recorders;
  private final Map<LocalDate, Map<String, List<Entry>>> expected = new HashMap<>();

  RecordedRuns(List<Run> runs, InspectionLog withPlanned, Recorders recorders) {
    this.recorders = recorders;
    runs.forEach(run -> expected.computeIfAbsent(run.date(), any -> new HashMap<>()));
    for (Entry entry : withPlanned.entries()) {
      Map<String, List<Entry>> ofDate = expected.get(entry.date());
      if (ofDate != null) {
        entry
            .edges()
            .forEach(id -> ofDate.computeIfAbsent(id, any -> new ArrayList<>()).add(entry));
      }
    }
    for (Run run : runs) {
      Set<RequirementId> passes = new LinkedHashSet<>();
      for (String edge : run.edges()) {
        if (run.programmes().isEmpty()) {
          passes.addAll(ofVehicle(run, edge));
        }
        run.programmes().forEach(word -> passes.addAll(named(run, edge, word)));
      }
      (run.failed() ? failed : made).addAll(Entry.of(run.date(), run.vehicle(), true, passes));
    }
  }

  private List<RequirementId> ofVehicle(Run run, String edge) {
    String vehicle = run.vehicle();
    List<RequirementId> known =
        expected(
            run,
            edge,
            entry ->
                recorders.measures(vehicle, entry.programme())
                    && (vehicle.isEmpty() || List.of("", vehicle).contains(entry.vehicle())));
    if (!known.isEmpty()) {
      return known;
    }
    List<RequirementId> all =
        unexpected(run, edge, due -> recorders.measures(vehicle, due.programme()));
    if (!recorders.fleet().containsKey(vehicle)
        && all.stream().map(RequirementId::programme).distinct().count() > 1) {
      unspecific.add(run.place());
    }
    return all;
  }

  /** The word is a programme, or the name of a requirement. */
  private List<RequirementId> named(Run run, String edge, String word) {
    List<RequirementId> passes =
        expected(run, edge, entry -> entry.programme().equals(word) || entry.name().equals(word));
    if (passes.isEmpty()) {
      passes =
          unexpected(run, edge, due -> due.programme().equals(word) || due.name().equals(word));
    }
    return passes.isEmpty() ? List.of(new RequirementId(edge, word, word)) : passes;
  }

  private List<RequirementId> expected(Run run, String edge, Predicate<Entry> meant) {
    return expected.getOrDefault(run.date(), Map.of()).getOrDefault(edge, List.of()).stream()
        .filter(meant)
        .map(entry -> new RequirementId(edge, entry.programme(), entry.name()))
        .toList();
  }

  private List<RequirementId> unexpected(Run run, String edge, Predicate<Due> meant) {
    List<Due> dues =
        recorders.duesOf(edge).stream()
            .filter(meant)
            .filter(due -> recorders.hasBegun(due, run.date()))
            .toList();
    Set<String> ofJobs =
        dues.stream()
            .filter(due -> recorders.jobs().containsKey(due.name()))
            .map(Due::programme)
            .collect(Collectors.toSet());
    List<RequirementId> passes = new ArrayList<>();
    for (Due due : dues) {
      RequirementId id = new RequirementId(edge, due.programme(), due.name());
      passes.add(id);
      if (due.minGap() > 1 && ofJobs.contains(due.programme())) {
        besideJobs.add(new BesideJob(id, run.date(), due.minGap()));
      }
    }
    return passes;
  }

  /** A job's run counts for its programme too, but for these, where the least gap forbids that. */
  List<Entry> tooSoon(InspectionLog log, Timeline timeline) {
    Map<RequirementId, List<LocalDate>> dates = besideJobs.isEmpty() ? Map.of() : log.dates();
    return besideJobs.stream()
        .filter(
            pass ->
                dates.getOrDefault(pass.id, List.of()).stream()
                    .map(date -> timeline.onOrBefore(pass.date) - timeline.onOrBefore(date))
                    .anyMatch(gap -> gap > 0 && gap < pass.minGap))
        .flatMap(pass -> Entry.of(pass.date, "", true, List.of(pass.id)).stream())
        .toList();
  }
}
