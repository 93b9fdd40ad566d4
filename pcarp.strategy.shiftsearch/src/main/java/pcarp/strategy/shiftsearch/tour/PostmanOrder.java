package pcarp.strategy.shiftsearch.tour;

import java.util.BitSet;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.lib.construction.PostmanTour;
import pcarp.strategy.shiftsearch.network.TaskGraph;
import pcarp.strategy.shiftsearch.state.IntList;

/**
 * The tasks in the order of a postman tour. Where there is one lap and the tasks hang together, no
 * master tour is shorter (Edmonds and Johnson 1973).
 */
public final class PostmanOrder {
  /** With more links, the matching takes longer than annealing gains. */
  private static final int MOST_LINKS = 20_000;

  private PostmanOrder() {}

  /** Whether the order is the best master tour, and quick to find. */
  public static boolean isBest(TaskGraph graph, Laps laps) {
    if (laps.count() > 1
        || graph.tasks() == 0
        || graph.links() > MOST_LINKS
        || graph.isDirected()
        || graph.instance().isOpen()) {
      return false;
    }
    int[] parts = graph.parts(link -> link < graph.tasks());
    return IntStream.range(0, graph.tasks())
        .allMatch(
            task ->
                laps.choices(task).length > 0
                    && parts[graph.tail(2 * task)] == parts[graph.tail(0)]);
  }

  /** The arcs of a graph for which {@link #isBest} holds. */
  public static int[] arcs(TaskGraph graph) {
    Instance links = linksJoinedToTheTasks(graph);
    PostmanTour tour = PostmanTour.over(links, link -> link < graph.tasks(), links::cost);
    int[] crossed = tour.edges(0, tour.length());
    IntList arcs = new IntList();
    BitSet seen = new BitSet();
    for (int step = 0; step < crossed.length; step++) {
      int link = crossed[step];
      if (link < graph.tasks() && !seen.get(link)) {
        seen.set(link);
        arcs.add(links.from(link) == tour.node(step) ? 2 * link : 2 * link + 1);
      }
    }
    return arcs.toArray();
  }

  /** The tasks keep their numbers, since they come first. */
  private static Instance linksJoinedToTheTasks(TaskGraph graph) {
    int[] parts = graph.parts(link -> true);
    InstanceBuilder links = Instance.named("links").days(1).vehicles(1);
    double dearest = IntStream.range(0, graph.links()).mapToDouble(graph::cost).max().orElse(0);
    for (int link = 0; link < graph.links(); link++) {
      if (parts[graph.tail(2 * link)] == parts[graph.tail(0)]) {
        // A chain of edges may cost more than one edge is allowed to.
        double cost = dearest == 0 ? 0 : graph.cost(link) / dearest;
        links.edge(Edge.of("" + link, "" + graph.tail(2 * link), "" + graph.head(2 * link), cost));
      }
    }
    return links.build();
  }
}
