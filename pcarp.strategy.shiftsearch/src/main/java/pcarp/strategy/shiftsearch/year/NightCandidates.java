package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Paths;

/** The stations that are worth trying for each of a vehicle's nights. */
final class NightCandidates {
  private static final int MOST_NEAR_WORK = 16;

  /** So many places along a way lend their nearest stations. */
  private static final int ALONG = 12;

  private final Solution solution;
  private final Function<ScheduledDay, List<Walk>> walks;

  NightCandidates(Solution solution, Function<ScheduledDay, List<Walk>> walks) {
    this.solution = solution;
    this.walks = walks;
  }

  /** For the morning of each working day, and for the last evening. */
  List<int[]> of(List<ScheduledDay> days) {
    List<int[]> stations = new ArrayList<>();
    Set<Integer> between = Set.of();
    for (int i = 0; i <= days.size(); i++) {
      ScheduledDay day = i < days.size() ? days.get(i) : days.get(i - 1).next();
      if (i == 0 || days.get(i - 1).size() > 0) {
        int next = i;
        while (next < days.size() && days.get(next).size() == 0) {
          next++;
        }
        between =
            between(
                day,
                i == 0 ? List.of() : walks.apply(days.get(i - 1)),
                next == days.size() ? List.of() : walks.apply(days.get(next)),
                next == days.size() ? days.get(next - 1).next() : days.get(next));
      }
      Set<Integer> own = new LinkedHashSet<>(List.of(day.morning()));
      if (!day.isAnchored()) {
        own.addAll(between);
      }
      stations.add(own.stream().mapToInt(Integer::intValue).toArray());
    }
    return stations;
  }

  /** Those near the work on either side of some nights, on the way between, and on the way home. */
  private Set<Integer> between(
      ScheduledDay first, List<Walk> before, List<Walk> after, ScheduledDay last) {
    Set<Integer> stations = new LinkedHashSet<>();
    for (int rank = 0; rank < 3; rank++) {
      for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
        if (i < before.size() && stations.size() < MOST_NEAR_WORK) {
          addNear(before.get(i).segment.to(), rank, stations);
        }
        if (i < after.size() && stations.size() < MOST_NEAR_WORK) {
          addNear(after.get(i).segment.from(), rank, stations);
        }
      }
    }
    int from = before.isEmpty() ? first.morning() : before.get(0).segment.to();
    int to = after.isEmpty() ? last.morning() : after.get(0).segment.from();
    addAlong(first.vehicle(), from, to, stations);
    int home = solution.homeNights().node(first.vehicle());
    if (home >= 0 && first != last) {
      addAlong(first.vehicle(), from, home, stations);
      addAlong(first.vehicle(), home, to, stations);
    }
    stations.addAll(List.of(home, first.morning(), last.morning()));
    stations.removeIf(node -> node < 0 || !solution.graph().track().isStabling(node));
    return stations;
  }

  private void addAlong(int vehicle, int from, int to, Set<Integer> stations) {
    List<Integer> arcs = solution.paths().arcs(vehicle, Paths.NO_CLOSURES, 0, from, to);
    for (int i = 0; i < arcs.size(); i += 1 + arcs.size() / ALONG) {
      addNear(solution.graph().track().head(arcs.get(i)), 0, stations);
    }
  }

  private void addNear(int place, int rank, Set<Integer> stations) {
    int[] near = solution.problem().neighbours().nearStabling(place);
    if (rank < near.length) {
      stations.add(near[rank]);
    }
  }
}
