package pcarp.strategy.enhanced.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import pcarp.api.Instance;
import pcarp.api.Rule;

/**
 * Lists the walks that could take a segment's place, by a labelling algorithm over the days. Of
 * walks that reach a node with the same windows covered it keeps the cheapest, and of those a
 * limited number.
 */
final class Labelling {
  private static final int LABELS_PER_DAY = 50;
  private static final int WALKS_PER_END = 15;

  /** The most that a window is thought to be worth, lest all walks go for the same few edges. */
  private static final double MOST_PER_EDGE = 10;

  /** The worth of each edge is lowered by a random share, up to this. */
  private static final double LARGEST_DISCOUNT = 0.5;

  /** A walk that covers no more than another is listed only if it saves this much. */
  private static final double LEAST_SAVING = 1;

  private static final Comparator<Walk> BY_SCORE = (a, b) -> Double.compare(a.score, b.score);

  /** A node to be reached in just so many days. */
  record End(int node, int length) {}

  private final Timetable plan;
  private final Instance instance;
  private final Arcs arcs;
  private final OpenWindows windows;
  private final Prices prices;
  private final double noise;
  private final long salt;
  private final double[] worth;
  private final long[] hashes;
  private final boolean countsRests;

  /**
   * @param noise each arc costs more on each day by a random amount, up to this
   */
  Labelling(
      Timetable plan, OpenWindows windows, Prices prices, double noise, SplittableRandom random) {
    this.plan = plan;
    this.windows = windows;
    this.prices = prices;
    this.noise = noise;
    instance = plan.instance();
    arcs = plan.arcs();
    countsRests = instance.maxRest().isPresent() && instance.rules().contains(Rule.REST_CAP);
    salt = random.nextLong();
    hashes = random.longs(windows.size()).toArray();
    worth = new double[windows.size()];
    for (int first = 0, end = 0; first < worth.length; first = end) {
      int edge = windows.edge(first);
      double total = 0;
      for (; end < worth.length && windows.edge(end) == edge; end++) {
        total += windows.price(end);
      }
      double onePass = Math.min(total, prices.window(edge) * instance.period(edge));
      double scale =
          Math.min(1, MOST_PER_EDGE / onePass) * (1 - LARGEST_DISCOUNT * random.nextDouble());
      for (int window = first; window < end; window++) {
        worth[window] = scale * windows.price(window);
      }
    }
  }

  /** The walk that the segment is now. */
  Walk current(Segment segment) {
    Walk walk = new Walk(segment.from(), windows.size());
    for (int slot : segment.slots()) {
      walk = extend(walk, plan.arc(slot), plan.day(slot));
    }
    return walk;
  }

  /** For each end, the best walks to it from the segment's start. */
  List<List<Walk>> walks(Segment segment, List<End> ends) {
    int longest = ends.stream().mapToInt(End::length).max().orElse(0);
    int[] latest = latestArrivals(ends, longest);
    List<List<Walk>> walks = new ArrayList<>();
    ends.forEach(end -> walks.add(new ArrayList<>()));
    List<Walk> labels = List.of(new Walk(segment.from(), windows.size()));
    for (int length = 1; length <= longest; length++) {
      labels = extendAll(labels, (segment.day() + length - 1) % instance.days(), length, latest);
      for (int end = 0; end < ends.size(); end++) {
        if (ends.get(end).length() == length) {
          keepBest(labels, ends.get(end).node(), walks.get(end));
        }
      }
      labels = labels.subList(0, Math.min(labels.size(), LABELS_PER_DAY));
    }
    return walks;
  }

  /** For each node, the most days after which a walk there can still reach an end. */
  private int[] latestArrivals(List<End> ends, int longest) {
    int[] latest = new int[instance.nodes().size()];
    for (End end : ends) {
      int[] away = arcs.daysTo(end.node(), longest);
      Arrays.setAll(latest, node -> Math.max(latest[node], end.length() - away[node]));
    }
    return latest;
  }

  private List<Walk> extendAll(List<Walk> labels, int day, int length, int[] latest) {
    Map<Long, Walk> cheapest = new HashMap<>(8 * labels.size());
    for (Walk label : labels) {
      for (int arc : arcs.leaving(label.node)) {
        if (length <= latest[arcs.head(arc)]
            && (arcs.isRest(arc) || !instance.isClosed(arcs.move(arc), day))) {
          Walk walk = extend(label, arc, day);
          cheapest.merge(walk.signature + walk.node, walk, (a, b) -> a.cost <= b.cost ? a : b);
        }
      }
    }
    List<Walk> next = new ArrayList<>(cheapest.values());
    next.sort(BY_SCORE);
    return next;
  }

  private Walk extend(Walk walk, int arc, int day) {
    double cost = noise * uniform(arc, day);
    double gain = 0;
    long[] covered = walk.covered;
    long signature = walk.signature;
    if (arcs.isRest(arc)) {
      signature += countsRests ? salt : 0;
    } else {
      cost += prices.crossing(arcs.move(arc));
      for (int window : windows.coveredBy(arcs.move(arc), day)) {
        if (!walk.covers(window)) {
          covered = covered == walk.covered ? covered.clone() : covered;
          covered[window / Long.SIZE] |= 1L << window;
          gain += worth[window];
          signature += hashes[window];
        }
      }
    }
    return new Walk(
        walk, arc, arcs.head(arc), walk.cost + cost, walk.score + cost - gain, covered, signature);
  }

  /** A random number below 1, which is the same for an arc and a day throughout a sub-MIP. */
  private double uniform(int arc, int day) {
    return new SplittableRandom(salt + (long) arc * instance.days() + day).nextDouble();
  }

  private void keepBest(List<Walk> labels, int node, List<Walk> kept) {
    for (Walk walk : labels) {
      if (walk.node == node && kept.size() < WALKS_PER_END && !isDominated(walk, kept)) {
        kept.add(walk);
      }
    }
  }

  private boolean isDominated(Walk walk, List<Walk> kept) {
    for (Walk other : kept) {
      // Under a rest cap a dearer walk may be the only one that rests little enough.
      if (!countsRests && other.cost <= walk.cost + LEAST_SAVING && other.coversAllOf(walk)) {
        return true;
      }
    }
    return false;
  }
}
