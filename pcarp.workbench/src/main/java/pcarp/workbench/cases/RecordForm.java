package pcarp.workbench.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.io.Statement;
import pcarp.api.railway.InspectionLog.Entry;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Timeline;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.Manifest;

/**
 * A table for {@code --done}, ready to be ticked off. It has each pass that was planned or recorded
 * from the current plan's first day until today, and whether it counts as the changes stand.
 */
public final class RecordForm {
  private static final List<String> HEADER =
      List.of("vehicle", "date", "edge", "from", "to", "requirement", "result");

  private record Pass(LocalDate date, RequirementId requirement) {}

  private RecordForm() {}

  public static Statement.Table of(Case owner, Consumer<String> notices) {
    Manifest manifest = owner.folder().manifest();
    CaseState state = manifest.state();
    Instance saved = owner.plans().current(manifest).instance();
    Timeline timeline = Railway.of(saved).timeline();
    List<String> unrecorded =
        FileRoles.replacing(
            state.changes(), word -> word.matches("(?s)--(done|missed)=.*"), List.of());
    Instance asPlanned = today(owner, manifest.after("", state.withChanges(unrecorded)), notices);
    Instance asDone = today(owner, manifest, notices);
    Map<Pass, String> vehicles = passes(asPlanned, timeline.date(0));
    Map<Pass, String> done = passes(asDone, timeline.date(0));
    vehicles.putAll(done);
    List<List<Object>> rows = new ArrayList<>();
    vehicles.forEach(
        (pass, vehicle) -> {
          String edge = pass.requirement.edge();
          List<String> ends = ends(asDone, edge);
          Object date =
              saved.dates().firstDay().isPresent() ? pass.date : timeline.onOrBefore(pass.date) + 1;
          String result = done.containsKey(pass) ? "ok" : "failed";
          rows.add(
              List.of(
                  vehicle, date, edge, ends.get(0), ends.get(1), pass.requirement.name(), result));
        });
    return new Statement.Table("done", HEADER, rows);
  }

  private static Instance today(Case owner, Manifest manifest, Consumer<String> notices) {
    return owner.plans().preview(manifest, notices).instance();
  }

  /** Each with its vehicle, in the log's order. */
  private static Map<Pass, String> passes(Instance instance, LocalDate since) {
    Map<Pass, String> passes = new LinkedHashMap<>();
    for (Entry entry : Railway.of(instance).log().entries()) {
      if (!entry.date().isBefore(since)) {
        entry.passes().forEach(id -> passes.put(new Pass(entry.date(), id), entry.vehicle()));
      }
    }
    return passes;
  }

  /** Blank for track that has been lifted since. */
  private static List<String> ends(Instance instance, String id) {
    return instance.edgeIndex(id).stream()
        .mapToObj(
            edge -> List.of(instance.label(instance.from(edge)), instance.label(instance.to(edge))))
        .findFirst()
        .orElse(List.of("", ""));
  }
}
