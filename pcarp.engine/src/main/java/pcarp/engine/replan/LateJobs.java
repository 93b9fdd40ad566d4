package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Window;
import pcarp.lib.graph.PossiblePasses;

/**
 * Has a job that misses its days done as soon as possible. Its window costs the same whether the
 * pass comes a day late or never, although later plans count each day. So the instance that is
 * solved has more windows from the same first day, each about twice as late as the one before. A
 * pass in time fills them all.
 */
final class LateJobs {
  private LateJobs() {}

  /** The jobs that have days of the horizon left after their own. */
  static List<Requirement> in(Instance instance) {
    return instance.requirements().stream()
        .filter(job -> job.isJob() && job.windows().size() == 1)
        .filter(job -> job.windows().get(0).last() < instance.days())
        .toList();
  }

  /** Any plan costs the same in both instances, or else at least this much in either. */
  static double cheapestMiss(Instance instance) {
    return in(instance).stream()
        .mapToDouble(job -> job.penalty() * job.windows().get(0).days())
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  static Instance hastened(Instance instance) {
    List<Requirement> jobs = in(instance);
    if (jobs.isEmpty()) {
      return instance;
    }
    PossiblePasses possible = new PossiblePasses(instance);
    List<Edge> edges = new ArrayList<>(instance.edges());
    for (Requirement job : jobs) {
      Edge edge = edges.get(job.edge());
      Due longer = job.stated().withWindows(windows(job, possible));
      edges.set(
          job.edge(),
          edge.withDues(
              edge.dues().stream().map(due -> due.equals(job.stated()) ? longer : due).toList()));
    }
    return instance.toBuilder().edges(edges).build();
  }

  /** None ends before a pass is possible, since the late days that every plan has are told. */
  private static List<Window> windows(Requirement job, PossiblePasses possible) {
    Window own = job.windows().get(0);
    int days = possible.instance().days();
    List<Window> windows = new ArrayList<>(List.of(own));
    int soonest =
        IntStream.range(own.start(), days)
            .filter(day -> possible.canPass(job, day))
            .findFirst()
            .orElse(days);
    int last = Math.max(own.last(), soonest);
    for (int step = 1; last < days; step *= 2) {
      last = Math.min(days, last + step);
      windows.add(new Window(own.first(), last, 1));
    }
    return windows;
  }
}
