package pcarp.strategy.enhanced.segments;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import pcarp.api.Instance;
import pcarp.lib.graph.DayArcs;

/**
 * Draws the segments that a sub-MIP frees. The first passes near an edge, most often a late one.
 * The others tend to share nodes with it, on any day, so that they can trade passes.
 */
final class Neighbourhoods {
  /** The vehicle-days that are free at once. */
  private static final int FREE_SLOTS = 24;

  private static final double LARGEST_FREE_SHARE = 0.7;
  private static final int SHORTEST_SEGMENT = 4;
  private static final int LONGEST_SEGMENT = 14;
  private static final double SHARE_AT_A_LATE_EDGE = 0.7;

  /** How much likelier a slot is drawn for each of its ends that a free slot visits. */
  private static final int ODDS_PER_SHARED_NODE = 4;

  private static final int NONE = -1;

  private final Timetable plan;
  private final Instance instance;
  private final DayArcs arcs;
  private final SplittableRandom random;
  private final BitSet startStations = new BitSet();
  private final BitSet free = new BitSet();
  private final BitSet visited = new BitSet();

  Neighbourhoods(Timetable plan, SplittableRandom random) {
    this.plan = plan;
    this.random = random;
    instance = plan.instance();
    arcs = plan.arcs();
    instance.starts().forEach(id -> startStations.set(instance.nodeIndex(id).orElseThrow()));
  }

  /** Segments that share no slot. */
  List<Segment> next() {
    free.clear();
    visited.clear();
    int edge = focus();
    visited.set(instance.from(edge));
    visited.set(instance.to(edge));
    int left = (int) Math.min(FREE_SLOTS, Math.ceil(LARGEST_FREE_SHARE * plan.slots()));
    int length = Math.min(instance.days(), random.nextInt(SHORTEST_SEGMENT, LONGEST_SEGMENT + 1));
    List<Segment> segments = new ArrayList<>();
    do {
      Segment segment = around(nearbySlot(), Math.min(length, left));
      segments.add(segment);
      left -= segment.length();
    } while (left > 1);
    return segments;
  }

  private int focus() {
    int edges = instance.edges().size();
    int late =
        random.nextDouble() < SHARE_AT_A_LATE_EDGE
            ? draw(0, edges, edge -> Math.min(1, plan.lateDays(edge)))
            : NONE;
    return late == NONE ? random.nextInt(edges) : late;
  }

  private int nearbySlot() {
    int near = draw(0, plan.slots(), slot -> free.get(slot) ? 0 : odds(plan.arc(slot)));
    return near == NONE ? draw(0, plan.slots(), slot -> free.get(slot) ? 0 : 1) : near;
  }

  private int odds(int arc) {
    boolean tail = visited.get(arcs.tail(arc));
    boolean head = visited.get(arcs.head(arc));
    return tail && head && !arcs.isRest(arc) ? ODDS_PER_SHARED_NODE : tail || head ? 1 : 0;
  }

  private Segment around(int middle, int length) {
    Deque<Integer> slots = new ArrayDeque<>(List.of(middle));
    free.set(middle);
    for (int before = random.nextInt(length); before > 0; before--) {
      int first = slots.getFirst();
      int slot = takeOn(plan.day(first) - 1, earlier -> joins(earlier, first));
      if (slot != NONE) {
        slots.addFirst(slot);
      }
    }
    for (int after = length - slots.size(); after > 0; after--) {
      int last = slots.getLast();
      int slot = takeOn(plan.day(last) + 1, later -> joins(last, later));
      if (slot != NONE) {
        slots.addLast(slot);
      }
    }
    slots.forEach(slot -> visited.set(arcs.head(plan.arc(slot))));
    return new Segment(
        plan.day(slots.getFirst()),
        arcs.tail(plan.arc(slots.getFirst())),
        arcs.head(plan.arc(slots.getLast())),
        List.copyOf(slots));
  }

  /** The ends of a segment are held, so a first morning at a start station is never inside one. */
  private boolean joins(int slot, int next) {
    return plan.leadsTo(slot, next)
        && !(plan.day(next) == 0 && startStations.get(arcs.tail(plan.arc(next))));
  }

  private int takeOn(int day, IntPredicate fits) {
    int slot =
        draw(
            plan.slot(day, 0),
            instance.vehicles(),
            each -> !free.get(each) && fits.test(each) ? 1 : 0);
    if (slot != NONE) {
      free.set(slot);
    }
    return slot;
  }

  /** One of so many numbers from the first, by its odds. None if all odds are 0. */
  private int draw(int first, int count, IntUnaryOperator odds) {
    int drawn = NONE;
    int total = 0;
    for (int number = first; number < first + count; number++) {
      int own = odds.applyAsInt(number);
      total += own;
      if (own > 0 && random.nextInt(total) < own) {
        drawn = number;
      }
    }
    return drawn;
  }
}
