package pcarp.model.shifts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;
import pcarp.toolkit.TrackGraph;

/**
 * A shift as the model holds it: without an order, unless it {@link #isOrdered}.
 *
 * @param start the station that it sets out from
 * @param crossed its arcs, each as often as it is crossed; none for a rest
 * @param inspected the {@link VehicleTrack#watchedEdges} that it inspects
 */
record ArcWalk(int start, List<Integer> crossed, BitSet inspected) {
  /** Whether the order of a shift matters, as it does where turns do. */
  static boolean isOrdered(Instance instance) {
    return instance.features().contains(Feature.TURNS);
  }

  /** The arc that crosses an edge from one of its ends. */
  static int arcFrom(Instance instance, int node, int edge) {
    return TrackGraph.arc(edge, instance.from(edge) != node);
  }

  /**
   * A walk with the ends and the passes of a shift, at no more cost or time. It inspects whatever
   * it can at no extra time, where no least gap is at stake.
   */
  static ArcWalk of(VehicleTrack track, TrackGraph graph, int start, Shift shift) {
    Instance instance = track.instance();
    List<Integer> crossed =
        graph.isDirected() || isOrdered(instance)
            ? withoutIdleCircuits(track, graph, start, shift)
            : withNoArcTwice(instance, graph, start, shift);
    BitSet inspected = new BitSet();
    IntStream.concat(
            IntStream.range(0, shift.crossings()).filter(shift::inspects).map(shift::edge),
            crossed.stream()
                .mapToInt(TrackGraph::link)
                .filter(
                    edge -> track.time(edge) <= track.transit(edge) && track.isFreeToInspect(edge)))
        .filter(track::watches)
        .forEach(inspected::set);
    return new ArcWalk(start, crossed, inspected);
  }

  /**
   * Keeps the first crossing, the first inspection of each watched edge, and a path without a
   * circuit after each of those. So no arc is left more often than there are watched edges, plus
   * one. Where turns matter, a circuit must lead back to the same arc, and not only to its station.
   */
  private static List<Integer> withoutIdleCircuits(
      VehicleTrack track, TrackGraph graph, int start, Shift shift) {
    Instance instance = track.instance();
    List<Integer> kept = new ArrayList<>();
    BitSet inspected = new BitSet();
    int pathStart = 0;
    int at = start;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      kept.add(arcFrom(instance, at, edge));
      at = instance.otherEnd(edge, at);
      boolean isNew = shift.inspects(crossing) && track.watches(edge) && !inspected.get(edge);
      if (isNew) {
        inspected.set(edge);
      }
      if (isNew || crossing == 0) {
        pathStart = kept.size();
      }
      for (int index = pathStart; index < kept.size(); index++) {
        boolean isCircuit =
            isOrdered(instance)
                ? kept.get(index - 1).equals(kept.get(kept.size() - 1))
                : graph.tail(kept.get(index)) == at;
        if (isCircuit) {
          kept.subList(index, kept.size()).clear();
        }
      }
    }
    return kept;
  }

  /**
   * On two-way track, two of three crossings of an edge can go, and an edge that is left with two
   * can take one each way. The edges with one form a trail from the start and closed trails, which
   * give them their directions.
   */
  private static List<Integer> withNoArcTwice(
      Instance instance, TrackGraph graph, int start, Shift shift) {
    BitSet used = new BitSet();
    BitSet odd = new BitSet();
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      used.set(shift.edge(crossing));
      odd.flip(shift.edge(crossing));
    }
    BitSet crossed = new BitSet();
    used.andNot(odd);
    used.stream()
        .forEach(edge -> crossed.set(TrackGraph.arc(edge, false), TrackGraph.arc(edge, true) + 1));
    directTrail(graph, start, odd, crossed);
    while (!odd.isEmpty()) {
      directTrail(graph, instance.from(odd.nextSetBit(0)), odd, crossed);
    }
    return crossed.stream().boxed().toList();
  }

  /** The crossings of an edge that cannot be at their quickest, since the walk makes no pass. */
  long slowCrossings(int edge) {
    return inspected.get(edge)
        ? 0
        : crossed.stream().filter(arc -> TrackGraph.link(arc) == edge).count();
  }

  private static void directTrail(TrackGraph graph, int from, BitSet undirected, BitSet crossed) {
    IntPredicate isLeft = arc -> undirected.get(TrackGraph.link(arc));
    for (OptionalInt arc = next(graph, from, isLeft);
        arc.isPresent();
        arc = next(graph, graph.head(arc.getAsInt()), isLeft)) {
      undirected.clear(TrackGraph.link(arc.getAsInt()));
      crossed.set(arc.getAsInt());
    }
  }

  /**
   * Puts the arcs in order, by Hierholzer's algorithm. Circuits that the start does not reach are
   * left out: the model lets them inspect nothing.
   */
  private Collection<Integer> trail(TrackGraph graph) {
    int[] left = new int[2 * graph.links()];
    crossed.forEach(arc -> left[arc]++);
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Integer> trail = new ArrayDeque<>();
    while (true) {
      OptionalInt arc =
          next(graph, path.isEmpty() ? start : graph.head(path.getLast()), each -> left[each] > 0);
      if (arc.isPresent()) {
        left[arc.getAsInt()]--;
        path.addLast(arc.getAsInt());
      } else if (path.isEmpty()) {
        break;
      } else {
        trail.addFirst(path.removeLast());
      }
    }
    return trail;
  }

  /** Of the requirements with a least gap, it records those that have a pass on its day. */
  Shift toShift(VehicleTrack track, TrackGraph graph, Predicate<Requirement> hasPass) {
    Shift.Builder shift = Shift.builder();
    BitSet due = (BitSet) inspected.clone();
    for (int arc : isOrdered(track.instance()) ? crossed : trail(graph)) {
      int edge = TrackGraph.link(arc);
      // The model counts each crossing at its quickest, which may be while it inspects.
      boolean mayInspect = inspected.get(edge) || track.isFreeToInspect(edge);
      if (due.get(edge) || (mayInspect && track.time(edge) < track.transit(edge))) {
        Stream<Requirement> records =
            track.measured(edge).stream()
                .filter(each -> !each.restrictsPasses() || hasPass.test(each));
        track.inspect(shift, edge, records.toList());
      } else {
        shift.transit(edge);
      }
      due.clear(edge);
    }
    return shift.build();
  }

  private static OptionalInt next(TrackGraph graph, int node, IntPredicate wanted) {
    return IntStream.of(graph.arcsFrom(node)).filter(wanted).findFirst();
  }
}
