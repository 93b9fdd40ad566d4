package pcarp.strategy.enhanced.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import pcarp.api.Instance;
import pcarp.lib.graph.DayArcs;

/**
 * Lists the walks that could take a segment's place, by a labelling algorithm over the days. Of
 * walks that reach a node with the same windows covered it keeps the cheapest, and of those a
 * limited number.
 */
final class Labelling {
  private static final int LABELS_PER_DAY = 80;
  private static final int WALKS_PER_END = 25;

  /** A walk that covers no more than another is listed only if it saves this much. */
  private static final double LEAST_SAVING = 0.15;

  /** A node to be reached in just so many days. */
  record End(int node, int length) {}

  private final Timetable plan;
  private final Instance instance;
  private final DayArcs arcs;
  private final OpenWindows windows;
  private final Prices prices;
  private final SplittableRandom random;
  private final long[] hashes;

  /** What a rest adds to a signature: nothing, unless rests are capped. */
  private final long restHash;

  /** The price of each arc on each day, noise included, drawn when the day is first needed. */
  private final double[][] arcPrices;

  Labelling(Timetable plan, OpenWindows windows, Prices prices, SplittableRandom random) {
    this.plan = plan;
    this.windows = windows;
    this.prices = prices;
    this.random = random;
    instance = plan.instance();
    arcs = plan.arcs();
    hashes = random.longs(windows.size()).toArray();
    restHash = plan.capsRests() ? random.nextLong() : 0;
    arcPrices = new double[instance.days()][0];
  }

  /** The walk that the segment is now. */
  Walk current(Segment segment) {
    Walk walk = new Walk(segment.from(), windows.size());
    for (int slot : segment.slots()) {
      walk = extend(walk, plan.arc(slot), plan.day(slot), 0);
    }
    return walk;
  }

  /**
   * For each end, the best walks to it from the segment's start.
   *
   * @param worth what a walk is thought to gain by covering each window
   */
  List<List<Walk>> walks(Segment segment, List<End> ends, double[] worth) {
    int longest = ends.stream().mapToInt(End::length).max().orElse(0);
    int[] latest = latestArrivals(ends, longest);
    List<List<Walk>> walks = new ArrayList<>();
    ends.forEach(end -> walks.add(new ArrayList<>()));
    List<Walk> labels = List.of(new Walk(segment.from(), windows.size()));
    for (int length = 1; length <= longest; length++) {
      int day = (segment.day() + length - 1) % instance.days();
      Extensions extensions = new Extensions(labels, day, worth, length, latest);
      for (int end = 0; end < ends.size(); end++) {
        if (ends.get(end).length() == length) {
          walks.set(end, extensions.bestTo(ends.get(end).node()));
        }
      }
      labels = length < longest ? extensions.best() : labels;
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

  private double[] pricesOn(int day) {
    if (arcPrices[day].length == 0) {
      arcPrices[day] = new double[arcs.count()];
      for (int arc = 0; arc < arcs.count(); arc++) {
        double crossing = arcs.isRest(arc) ? 0 : prices.crossing(arcs.move(arc));
        arcPrices[day][arc] = crossing + prices.noise() * random.nextDouble();
      }
    }
    return arcPrices[day];
  }

  private Walk extend(Walk walk, int arc, int day, double score) {
    long[] covered = walk.covered();
    long signature = walk.signature() + (arcs.isRest(arc) ? restHash : 0);
    for (int window : windows.coveredBy(arcs.move(arc), day)) {
      if (!walk.covers(window)) {
        covered = covered == walk.covered() ? covered.clone() : covered;
        covered[window / Long.SIZE] |= 1L << window;
        signature += hashes[window];
      }
    }
    double cost = walk.cost() + pricesOn(day)[arc];
    return new Walk(walk, arc, walk.length() + 1, arcs.head(arc), cost, score, covered, signature);
  }

  /** The ways to add a day to some walks, in order of score. Only the best are made into walks. */
  private final class Extensions {
    private final List<Walk> labels;
    private final int day;
    private final int[] labelOf;
    private final int[] arcOf;
    private final double[] scoreOf;

    /** The score in the upper half of each, and the index in the lower. */
    private final long[] order;

    private int size;

    Extensions(List<Walk> labels, int day, double[] worth, int length, int[] latest) {
      this.labels = labels;
      this.day = day;
      int most = 0;
      for (Walk label : labels) {
        most += arcs.leaving(label.node()).length;
      }
      labelOf = new int[most];
      arcOf = new int[most];
      scoreOf = new double[most];
      order = new long[most];
      for (int label = 0; label < labels.size(); label++) {
        for (int arc : arcs.leaving(labels.get(label).node())) {
          if (length <= latest[arcs.head(arc)] && arcs.isOpen(arc, day)) {
            add(label, arc, worth);
          }
        }
      }
      Arrays.sort(order, 0, size);
    }

    private void add(int label, int arc, double[] worth) {
      Walk walk = labels.get(label);
      double score = walk.score() + pricesOn(day)[arc];
      for (int window : windows.coveredBy(arcs.move(arc), day)) {
        score -= walk.covers(window) ? 0 : worth[window];
      }
      labelOf[size] = label;
      arcOf[size] = arc;
      scoreOf[size] = score;
      // The bits of a negative float rise as it falls, so they are flipped.
      int bits = Float.floatToRawIntBits((float) score);
      order[size] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | size;
      size++;
    }

    private Walk walk(int index) {
      return extend(labels.get(labelOf[index]), arcOf[index], day, scoreOf[index]);
    }

    List<Walk> best() {
      List<Walk> kept = new ArrayList<>(LABELS_PER_DAY);
      Set<Long> seen = new HashSet<>(2 * LABELS_PER_DAY);
      for (int rank = 0; rank < size && kept.size() < LABELS_PER_DAY; rank++) {
        Walk walk = walk((int) order[rank]);
        if (seen.add(walk.signature() + walk.node())) {
          kept.add(walk);
        }
      }
      return kept;
    }

    List<Walk> bestTo(int node) {
      List<Walk> kept = new ArrayList<>();
      for (int rank = 0; rank < size && kept.size() < WALKS_PER_END; rank++) {
        if (arcs.head(arcOf[(int) order[rank]]) == node) {
          Walk walk = walk((int) order[rank]);
          if (!isDominated(walk, kept)) {
            kept.add(walk);
          }
        }
      }
      return kept;
    }

    /** Under a rest cap, a dearer walk may be the only one that rests little enough. */
    private boolean isDominated(Walk walk, List<Walk> kept) {
      for (Walk other : kept) {
        if (other.signature() == walk.signature()
            || (!plan.capsRests()
                && other.cost() <= walk.cost() + LEAST_SAVING
                && other.coversAllOf(walk))) {
          return true;
        }
      }
      return false;
    }
  }
}
