package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/** Finds the cheapest route between two stations, and refuses to choose between two that tie. */
final class Sections {
  private static final double ROUNDING = 1e-9;

  private final Instance instance;
  private final TrackGraph graph;
  private final PathSearch search;
  private final BitSet wrongWay = new BitSet();

  Sections(Instance instance) {
    this.instance = instance;
    graph = TrackGraph.of(instance);
    search = new PathSearch(graph, Metric.COST, true);
    for (int edge = 0; edge < graph.links(); edge++) {
      wrongWay.set(TrackGraph.arc(edge, true), !graph.isTwoWay(edge));
    }
  }

  /**
   * The stations along the route, both ends included.
   *
   * @param driven whether it keeps to the direction of one-way track, where any route does
   */
  List<Integer> route(int from, int to, boolean driven) {
    return route(from, to, driven ? wrongWay : new BitSet())
        .or(() -> route(from, to, new BitSet()))
        .orElseThrow(
            () ->
                PcarpException.badInput(
                    "No track leads from %s to %s. Is a station spelled in two ways?"
                        .formatted(instance.label(from), instance.label(to))));
  }

  private Optional<List<Integer>> route(int from, int to, BitSet barred) {
    search.start(barred);
    search.addSource(from);
    if (!search.runTo(to)) {
      return Optional.empty();
    }
    // A rival's last station may be just as far away as the end itself.
    search.runWithin(search.cost(to) * (1 + ROUNDING));
    List<Integer> stations = stations(from, to);
    for (int at = 1; at < stations.size(); at++) {
      for (int leaving : graph.arcsFrom(stations.get(at))) {
        int rival = graph.head(leaving);
        if (rival != stations.get(at - 1)
            && !barred.get(TrackGraph.opposite(leaving))
            && search.cost(rival) + graph.cost(TrackGraph.link(leaving))
                <= search.cost(stations.get(at)) * (1 + ROUNDING)
            && !stations(from, rival).contains(stations.get(at))) {
          throw tie(stations, at, rival);
        }
      }
    }
    return Optional.of(stations);
  }

  private List<Integer> stations(int from, int to) {
    List<Integer> stations = new ArrayList<>(List.of(from));
    search.arcs(to).forEach(arc -> stations.add(graph.head(arc)));
    return stations;
  }

  /** One of the two may be a single edge, which has no station on the way. */
  private PcarpException tie(List<Integer> stations, int at, int rival) {
    String from = instance.label(stations.get(0));
    String to = instance.label(stations.get(stations.size() - 1));
    int own = stations.get(at - 1);
    int via = stations.contains(rival) ? own : rival;
    return PcarpException.badInput(
            "Two routes from %s to %s cost the same: they reach %s from %s and from %s. Give a station on the way, as in %s..%s..%s, or name its edges one by one."
                .formatted(
                    from,
                    to,
                    instance.label(stations.get(at)),
                    instance.label(own),
                    instance.label(rival),
                    from,
                    instance.label(via),
                    to))
        .withChoices(
            Stream.of(own, rival)
                .filter(
                    node ->
                        !node.equals(stations.get(0)) && (node == via || !stations.contains(rival)))
                .map(
                    node ->
                        new Choice(
                            "By way of " + instance.label(node), "via", instance.nodes().get(node)))
                .toList());
  }
}
