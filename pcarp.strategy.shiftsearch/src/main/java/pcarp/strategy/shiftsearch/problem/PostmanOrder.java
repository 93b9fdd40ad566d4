package pcarp.strategy.shiftsearch.problem;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.lib.construction.PostmanTour;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.TrackGraph;
import pcarp.toolkit.Visits;

/**
 * The tasks in the order of a postman tour. Where there is one lap and the tasks hang together, no
 * master tour is shorter (Edmonds and Johnson 1973).
 */
public final class PostmanOrder {
  /** With more links, the matching takes longer than annealing gains. */
  private static final int MOST_LINKS = 20_000;

  private PostmanOrder() {}

  /** Whether the order is the best tour of one lap, and quick to find. */
  public static boolean isBest(TaskGraph graph) {
    TrackGraph track = graph.track();
    if (graph.tasks() == 0
        || track.links() > MOST_LINKS
        || track.isDirected()
        || track.hasTurns()
        || graph.instance().isOpen()) {
      return false;
    }
    BitSet travelOnly = new BitSet();
    IntStream.range(0, 2 * track.links())
        .filter(arc -> graph.on(TrackGraph.link(arc)).findAny().isEmpty())
        .forEach(travelOnly::set);
    BitSet joined = joinedToFirstTask(graph, travelOnly);
    return IntStream.range(0, graph.tasks()).map(graph::link).allMatch(joined::get);
  }

  private static BitSet joinedToFirstTask(TaskGraph graph, BitSet barredArcs) {
    TrackGraph track = graph.track();
    IntStream first = IntStream.of(track.tail(graph.arc(Visits.forwards(0))));
    PathSearch paths = track.quickest(first, barredArcs, true, Double.POSITIVE_INFINITY);
    BitSet links = new BitSet();
    for (int link = 0; link < track.links(); link++) {
      links.set(link, Double.isFinite(paths.time(track.tail(TrackGraph.arc(link, false)))));
    }
    return links;
  }

  /** The visits, for a graph for which {@link #isBest} holds. */
  static int[] visits(TaskGraph graph) {
    int[] links = joinedToFirstTask(graph, new BitSet()).stream().toArray();
    Instance network = asEdges(graph.track(), links);
    PostmanTour tour =
        PostmanTour.over(
            network, edge -> graph.on(links[edge]).findAny().isPresent(), network::cost);
    int[] crossed = tour.edges(0, tour.length());
    IntStream.Builder visits = IntStream.builder();
    Set<Integer> seen = new HashSet<>();
    for (int step = 0; step < crossed.length; step++) {
      boolean backwards = network.from(crossed[step]) != tour.node(step);
      graph
          .on(links[crossed[step]])
          .filter(seen::add)
          .forEach(task -> visits.add(Visits.of(task, backwards)));
    }
    return visits.build().toArray();
  }

  private static Instance asEdges(TrackGraph track, int[] links) {
    InstanceBuilder network = Instance.named("links").days(1).vehicles(1);
    double dearest = IntStream.range(0, track.links()).mapToDouble(track::cost).max().orElse(0);
    for (int link : links) {
      int arc = TrackGraph.arc(link, false);
      // A chain of edges may cost more than one edge is allowed to.
      double cost = dearest == 0 ? 0 : track.cost(link) / dearest;
      network.edge(Edge.of("" + link, "" + track.tail(arc), "" + track.head(arc), cost));
    }
    return network.build();
  }
}
