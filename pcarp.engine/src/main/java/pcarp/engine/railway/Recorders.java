package pcarp.engine.railway;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Roster;

/**
 * Tells what a shift's crossings are passes for, on some track and with some fleet.
 *
 * @param dues by the id of their edge, with those of open jobs
 * @param jobs by name, the first date of each job
 */
record Recorders(
    Map<String, List<Due>> dues, Map<String, Vehicle> fleet, Map<String, LocalDate> jobs) {
  /** Track that needs no inspection may be given a period later, and then has a last one. */
  private static final List<Due> PLAIN = List.of(Due.of(Requirement.INSPECTION));

  static Recorders of(List<Edge> edges, List<Vehicle> fleet, Railway railway) {
    Recorders recorders = new Recorders(new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (Edge edge : railway.orders().withOpenJobs(edges, railway.log())) {
      recorders.dues.put(edge.id(), edge.dues().isEmpty() ? PLAIN : edge.dues());
    }
    fleet.forEach(vehicle -> recorders.fleet.put(vehicle.name(), vehicle));
    railway.orders().jobs().forEach(job -> recorders.jobs.put(job.name(), job.first()));
    return recorders;
  }

  Recorders renamed(UnaryOperator<String> id) {
    Map<String, List<Due>> renamed = new HashMap<>();
    dues.forEach((edge, ofEdge) -> renamed.put(id.apply(edge), ofEdge));
    return new Recorders(renamed, fleet, jobs);
  }

  /** With the requirements that some edges have besides, and those of track that is gone. */
  Recorders and(List<Edge> edges, List<FormerTrack> former) {
    Map<String, List<Due>> all = new HashMap<>(dues);
    edges.forEach(edge -> all.merge(edge.id(), edge.dues(), Recorders::both));
    Set<String> laid = Set.copyOf(all.keySet());
    former.stream()
        .filter(old -> !laid.contains(old.id()))
        .forEach(old -> all.merge(old.id(), List.of(old.due()), Recorders::both));
    all.values().removeIf(List::isEmpty);
    return new Recorders(all, fleet, jobs);
  }

  private static List<Due> both(List<Due> some, List<Due> more) {
    List<String> names = some.stream().map(Due::name).toList();
    return Stream.concat(some.stream(), more.stream().filter(due -> !names.contains(due.name())))
        .toList();
  }

  Set<RequirementId> passes(String vehicle, Roster.Day shift, LocalDate date) {
    Set<RequirementId> passes = new LinkedHashSet<>();
    for (Roster.Crossing crossing : shift.crossings()) {
      for (Due due : crossing.recorded(duesOf(crossing.edge()), jobs::containsKey)) {
        if (measures(vehicle, due.programme()) && hasBegun(due, date)) {
          passes.add(new RequirementId(crossing.edge(), due.programme(), due.name()));
        }
      }
    }
    return passes;
  }

  List<Due> duesOf(String edge) {
    return dues.getOrDefault(edge, PLAIN);
  }

  /** A vehicle that is not of the fleet may measure anything. */
  boolean measures(String vehicle, String programme) {
    Vehicle known = fleet.get(vehicle);
    return known == null || known.measures(programme);
  }

  /** Only a job has a date before which no pass counts. */
  boolean hasBegun(Due due, LocalDate date) {
    return !date.isBefore(jobs.getOrDefault(due.name(), LocalDate.MIN));
  }
}
