package pcarp.api.railway;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pcarp.api.Due;

/**
 * Track to inspect once from one date to another, as after a defect.
 *
 * @param name that of the requirement which it gives each of its edges
 * @param edges their ids
 * @param section the track as the user named it
 */
public record Job(
    String name,
    String programme,
    List<String> edges,
    String section,
    LocalDate first,
    LocalDate last) {
  public Job {
    edges = List.copyOf(edges);
  }

  /** Its requirement, before that has any days. */
  public Due due() {
    return Due.of(programme).withName(name);
  }

  public RequirementId on(String edge) {
    return new RequirementId(edge, programme, name);
  }

  public Job withEdges(List<String> others) {
    return new Job(name, programme, others, section, first, last);
  }

  /** Whether the two differ only in what they are called. */
  public boolean asksTheSameAs(Job other) {
    return programme.equals(other.programme)
        && first.equals(other.first)
        && last.equals(other.last)
        && Set.copyOf(edges).equals(Set.copyOf(other.edges));
  }

  /** By id, when each edge was done: by any inspection for its programme from its first date on. */
  public Map<String, LocalDate> done(InspectionLog log) {
    Map<String, LocalDate> dates = new HashMap<>();
    log.entries().stream()
        .filter(entry -> entry.programme().equals(programme) && !entry.date().isBefore(first))
        .forEach(entry -> entry.edges().forEach(edge -> dates.putIfAbsent(edge, entry.date())));
    dates.keySet().retainAll(Set.copyOf(edges));
    return dates;
  }
}
