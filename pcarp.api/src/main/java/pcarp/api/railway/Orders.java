package pcarp.api.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Window;

/**
 * What a planner has asked for on certain days.
 *
 * @param pins by vehicle, the dates to come on which its shift or its rest stays as planned
 * @param jobs all that were ever given, done or not
 * @param windows those that were stated as days' numbers, which count as the calendar's do
 */
public record Orders(
    Map<String, Days> pins, List<Job> jobs, Map<RequirementId, List<Window>> windows) {
  public static final Orders NONE = new Orders(Map.of(), List.of(), Map.of());

  public Orders {
    pins = Map.copyOf(pins);
    jobs = List.copyOf(jobs);
    windows = Map.copyOf(windows);
  }

  /** The windows of some edges, but for those that quotas have made. */
  public static Map<RequirementId, List<Window>> statedWindows(List<Edge> edges) {
    Map<RequirementId, List<Window>> stated = new HashMap<>();
    for (Edge edge : edges) {
      edge.dues().stream()
          .filter(due -> due.quotas().isEmpty() && !due.windows().isEmpty())
          .forEach(due -> stated.put(RequirementId.of(edge, due), due.windows()));
    }
    return stated;
  }

  /** Whether the requirements with this name are a job's. */
  public boolean isJob(String name) {
    return jobs.stream().anyMatch(job -> job.name().equals(name));
  }

  /** Some edges with only the requirements that are their own. */
  public List<Edge> withoutJobs(List<Edge> edges) {
    return jobs.isEmpty() ? edges : edges.stream().map(this::withoutJobs).toList();
  }

  private Edge withoutJobs(Edge edge) {
    return edge.withDues(edge.dues().stream().filter(due -> !isJob(due.name())).toList());
  }

  /** Some edges with a requirement, which has no days, for each job that a log leaves to do. */
  public List<Edge> withOpenJobs(List<Edge> edges, InspectionLog log) {
    Map<String, List<Due>> open = new HashMap<>();
    for (Job job : jobs) {
      Map<String, LocalDate> done = job.done(log);
      job.edges().stream()
          .filter(edge -> !done.containsKey(edge))
          .forEach(edge -> open.computeIfAbsent(edge, any -> new ArrayList<>()).add(job.due()));
    }
    return withoutJobs(edges).stream()
        .map(edge -> open.containsKey(edge.id()) ? plus(edge, open.get(edge.id())) : edge)
        .toList();
  }

  private static Edge plus(Edge edge, List<Due> more) {
    return edge.withDues(Stream.concat(edge.dues().stream(), more.stream()).toList());
  }

  Orders moved(UnaryOperator<LocalDate> move) {
    Map<String, Days> moved = new HashMap<>();
    pins.forEach((vehicle, days) -> moved.put(vehicle, days.moved(move)));
    return new Orders(
        moved,
        jobs.stream()
            .map(
                job ->
                    new Job(
                        job.name(),
                        job.programme(),
                        job.edges(),
                        job.section(),
                        move.apply(job.first()),
                        move.apply(job.last())))
            .toList(),
        windows);
  }
}
