package pcarp.engine.rota;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.io.RotaReader.Leg;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/** How one vehicle gets from place to place. A place is as in {@link TrackGraph}. */
final class Transit {
  private static final double TIE = 1e-9;
  static final Metric CHEAPEST = new Metric(1, TIE);
  static final Metric QUICKEST = new Metric(TIE, 1);

  private record Kind(Metric metric, boolean leaving) {}

  final TrackGraph track;
  final Instance instance;
  final int vehicle;
  private final Map<Kind, PathSearch> searches = new HashMap<>();

  /** Made on need, since a vehicle whose days all join takes no search. */
  private @Nullable PathSearch first;

  Transit(TrackGraph track, int vehicle) {
    this.track = track;
    this.vehicle = vehicle;
    instance = track.instance();
  }

  /** It ends the tree before it that has the same metric and direction. */
  PathTree tree(Metric metric, boolean leaving, BitSet barred, IntStream roots, IntPredicate goal) {
    first = first == null ? PathSearch.withTurns(track, vehicle, CHEAPEST) : first;
    PathSearch pattern = first;
    PathSearch search =
        searches.computeIfAbsent(new Kind(metric, leaving), kind -> pattern.like(metric, leaving));
    return new PathTree(search, barred, roots, node -> isNode(node) && goal.test(node));
  }

  private boolean isNode(int place) {
    return place >= 0 && place < track.nodes();
  }

  BitSet barred(int day) {
    return track.barredArcs(vehicle, day);
  }

  Optional<Way> way(Metric metric, BitSet barred, int from, int to) {
    PathTree tree = tree(metric, true, barred, IntStream.of(from), node -> false);
    return tree.reaches(to) ? Optional.of(tree.way(to)) : Optional.empty();
  }

  /**
   * The way from one leg of a shift to the next. Where none keeps the rules it takes one that does
   * not, so that the check can name the rule and price the rest.
   */
  Way between(Metric metric, int day, Leg before, Leg after) {
    int exit = track.after(arc(before));
    int entry = track.before(arc(after));
    boolean touch = end(before) == after.from();
    if (touch && !instance.turns().isForbidden(before.edge(), after.from(), after.edge())) {
      return Way.NONE;
    }
    return way(metric, barred(day), exit, entry)
        .or(() -> touch ? Optional.of(Way.NONE) : way(metric, new BitSet(), exit, entry))
        .or(() -> way(metric, new BitSet(), end(before), after.from()))
        .orElse(Way.NONE);
  }

  int arc(Leg leg) {
    return TrackGraph.arc(leg.edge(), leg.from() != instance.from(leg.edge()));
  }

  int end(Leg leg) {
    return instance.otherEnd(leg.edge(), leg.from());
  }

  List<Leg> legs(Way way) {
    return way.arcs().stream()
        .map(arc -> new Leg(TrackGraph.link(arc), track.tail(arc), false, Optional.empty()))
        .toList();
  }

  /** What some legs in a row use of the range. */
  double time(List<Leg> legs) {
    double time = 0;
    Leg last = null;
    for (Leg leg : legs) {
      int edge = leg.edge();
      time += leg.inspects() ? instance.time(vehicle, edge) : instance.transit(vehicle, edge);
      time += last == null ? 0 : instance.turns().time(vehicle, last.edge(), leg.from(), edge);
      last = leg;
    }
    return time;
  }

  boolean fits(double time) {
    return instance.fitsRange(vehicle, time);
  }
}
