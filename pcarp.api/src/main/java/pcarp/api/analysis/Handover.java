package pcarp.api.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import pcarp.api.Plan;
import pcarp.api.Route;

/** Which vehicle drives which route of a valid cycle, from one cycle to the next. */
public final class Handover {
  private final int[] starts;
  private final int[] ends;

  public Handover(Plan plan) {
    this(
        plan.routes().stream().mapToInt(Route::start).toArray(),
        plan.routes().stream()
            .mapToInt(route -> route.positions(plan.instance())[route.days()])
            .toArray());
  }

  /** Of routes that start and end at these nodes. */
  public Handover(int[] starts, int[] ends) {
    this.starts = starts.clone();
    this.ends = ends.clone();
  }

  /** The node at which a route ends. */
  public int end(int route) {
    return ends[route];
  }

  /**
   * For each vehicle, its route in a cycle counted from 1. It goes cycle by cycle, so that where
   * several routes start at one station, each cycle is the one that the last one's rota announced.
   */
  public int[] routesIn(int cycle) {
    int[] routes = IntStream.range(0, starts.length).toArray();
    for (int done = 1; done < cycle; done++) {
      routes = next(routes);
    }
    return routes;
  }

  /** For each vehicle, its route in the cycle after one in which they have these. */
  public int[] next(int[] routes) {
    Map<Integer, Queue<Integer>> vacant = new HashMap<>();
    for (int route : routes) {
      if (ends[route] != starts[route]) {
        vacant.computeIfAbsent(starts[route], node -> new ArrayDeque<>()).add(route);
      }
    }
    return Arrays.stream(routes)
        .map(
            route ->
                ends[route] == starts[route]
                    ? route
                    : requireNonNull(vacant.get(ends[route])).remove())
        .toArray();
  }
}
