package pcarp.strategy.enhanced.segments;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import pcarp.api.Instance;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.api.mip.Variable.Kind;
import pcarp.strategy.enhanced.segments.Labelling.End;

/**
 * The sub-MIP of some free segments, as a path formulation: one variable for each walk that could
 * replace one. In the model by arcs, half a vehicle inspects an edge by crossing it twice. A walk
 * covers a window only once, so this relaxation is nearly integral.
 */
final class WalkModel {
  /** Two segments may swap their ends if they start within so many days of each other. */
  private static final int FURTHEST_SWAP = 3;

  private static final Variable WALK = new Variable(Kind.MOVE, NONE, NONE, NONE, NONE);
  private static final Variable LATE = new Variable(Kind.LATE, NONE, NONE, NONE, NONE);

  /** A walk from the start of one segment to the end of the same or another, by their indices. */
  private record Column(int start, int end, Walk walk) {}

  private final Timetable plan;
  private final Instance instance;
  private final List<Segment> segments;
  private final BitSet free = new BitSet();
  private final OpenWindows windows;

  /** The segments as they are come first. */
  private final List<Column> columns = new ArrayList<>();

  private final BitSet edgesInReach = new BitSet();
  private final MipBuilder builder = Mip.builder();
  private final Mip mip;
  private double currentCost;

  WalkModel(Timetable plan, List<Segment> segments, Prices prices, SplittableRandom random) {
    this.plan = plan;
    this.segments = segments;
    instance = plan.instance();
    segments.forEach(segment -> segment.slots().forEach(free::set));
    windows = new OpenWindows(plan, free, prices);
    Labelling labelling = new Labelling(plan, windows, prices, random);
    WindowValues worths = new WindowValues(plan, windows, prices, random);
    for (int index = 0; index < segments.size(); index++) {
      columns.add(new Column(index, index, labelling.current(segments.get(index))));
    }
    for (int start = 0; start < segments.size(); start++) {
      listWalks(labelling, worths, start);
    }
    windowsAreCoveredOrLate(addWalks());
    eachStartAndEndHasOneWalk();
    restsAreCapped();
    mip = builder.build();
  }

  private void listWalks(Labelling labelling, WindowValues worths, int start) {
    Segment own = segments.get(start);
    int days = instance.days();
    List<Integer> indices = new ArrayList<>();
    List<End> ends = new ArrayList<>();
    for (int end = 0; end < segments.size(); end++) {
      Segment other = segments.get(end);
      int later = Math.floorMod(other.day() - own.day() + days / 2, days) - days / 2;
      boolean overlap = later < own.length() && -later < other.length();
      if (end == start
          || (plan.isPooled()
              && overlap
              && Math.abs(later) <= FURTHEST_SWAP
              && later + other.length() <= days)) {
        indices.add(end);
        ends.add(new End(other.to(), later + other.length()));
      }
    }
    List<List<Walk>> walks = labelling.walks(own, ends, worths.given(coveredByOthers(start)));
    for (int index = 0; index < ends.size(); index++) {
      for (Walk walk : walks.get(index)) {
        columns.add(new Column(start, indices.get(index), walk));
      }
    }
  }

  private BitSet coveredByOthers(int start) {
    BitSet covered = new BitSet();
    for (int other = 0; other < segments.size(); other++) {
      if (other != start) {
        covered.or(columns.get(other).walk().windows());
      }
    }
    return covered;
  }

  private void eachStartAndEndHasOneWalk() {
    boolean swaps = columns.stream().anyMatch(column -> column.start() != column.end());
    for (int index = 0; index < segments.size(); index++) {
      int segment = index;
      row("start", column -> column.start() == segment ? 1 : 0).equalTo(1);
      if (swaps) {
        row("end", column -> column.end() == segment ? 1 : 0).equalTo(1);
      }
    }
    // Swaps that lead right round the cycle would add a vehicle, or lose one.
    if (swaps && FURTHEST_SWAP * segments.size() >= instance.days()) {
      row("fleet", column -> column.walk().length()).equalTo(free.cardinality());
    }
  }

  /** The walks that cover each window. */
  private BitSet[] walksOfWindows() {
    BitSet[] walksOf = new BitSet[windows.size()];
    Arrays.setAll(walksOf, window -> new BitSet(columns.size()));
    for (int column = 0; column < columns.size(); column++) {
      BitSet covered = columns.get(column).walk().windows();
      for (int window = covered.nextSetBit(0);
          window >= 0;
          window = covered.nextSetBit(window + 1)) {
        walksOf[window].set(column);
      }
    }
    return walksOf;
  }

  /**
   * Adds the walks' variables, and returns the price of each set of walks that needs a row. Windows
   * that the same walks cover share one. A window needs none if all walks from some start cover it,
   * or if only walks from one start do: the others from there then pay its price.
   */
  private Map<BitSet, Double> addWalks() {
    double[] costs = columns.stream().mapToDouble(column -> column.walk().cost()).toArray();
    BitSet[] walksFrom = new BitSet[segments.size()];
    Arrays.setAll(walksFrom, start -> new BitSet(costs.length));
    for (int column = 0; column < costs.length; column++) {
      walksFrom[columns.get(column).start()].set(column);
    }
    Map<BitSet, Double> prices = new LinkedHashMap<>();
    BitSet[] walksOf = walksOfWindows();
    for (int window = 0; window < walksOf.length; window++) {
      if (!walksOf[window].isEmpty()) {
        prices.merge(walksOf[window], windows.price(window), Double::sum);
        edgesInReach.set(windows.edge(window));
      }
    }
    Map<BitSet, Double> rows = new LinkedHashMap<>();
    prices.forEach(
        (walks, price) -> {
          BitSet rivals = walksFrom[columns.get(walks.nextSetBit(0)).start()];
          if (without(walks, rivals).isEmpty()) {
            without(rivals, walks).stream().forEach(column -> costs[column] += price);
          } else if (Arrays.stream(walksFrom).noneMatch(all -> without(all, walks).isEmpty())) {
            rows.put(walks, price);
          }
        });
    Arrays.stream(costs).forEach(cost -> builder.integer(WALK, 0, 1, cost));
    currentCost = Arrays.stream(costs, 0, segments.size()).sum();
    return rows;
  }

  private static BitSet without(BitSet set, BitSet other) {
    BitSet rest = (BitSet) set.clone();
    rest.andNot(other);
    return rest;
  }

  private void windowsAreCoveredOrLate(Map<BitSet, Double> prices) {
    prices.forEach(
        (walks, price) -> {
          int late = builder.continuous(LATE, 0, 1, price);
          MipBuilder.Row row = builder.row("window").add(late, 1);
          for (int walk = walks.nextSetBit(0); walk >= 0; walk = walks.nextSetBit(walk + 1)) {
            row.add(walk, 1);
          }
          row.atLeast(1);
          currentCost += walks.nextSetBit(0) < segments.size() ? 0 : price;
        });
  }

  private void restsAreCapped() {
    if (plan.capsRests()) {
      for (int vehicle : free.stream().map(plan::vehicle).distinct().toArray()) {
        row("rest", column -> rests(column, vehicle))
            .atMost(instance.maxRest().orElseThrow() - plan.heldRests(vehicle, free));
      }
    }
  }

  private int rests(Column column, int vehicle) {
    int[] arcs = column.walk().arcs();
    List<Integer> slots = segments.get(column.start()).slots();
    int rests = 0;
    for (int index = 0; index < arcs.length; index++) {
      if (plan.arcs().isRest(arcs[index]) && plan.vehicle(slots.get(index)) == vehicle) {
        rests++;
      }
    }
    return rests;
  }

  private MipBuilder.Row row(String family, ToIntFunction<Column> coefficient) {
    MipBuilder.Row row = builder.row(family);
    for (int column = 0; column < columns.size(); column++) {
      row.add(column, coefficient.applyAsInt(columns.get(column)));
    }
    return row;
  }

  Mip mip() {
    return mip;
  }

  /** The objective of the segments as they are. */
  double currentCost() {
    return currentCost;
  }

  /** The edges with an open window that some walk covers. */
  BitSet edgesInReach() {
    return edgesInReach;
  }

  /** Writes a solution's walks into the timetable. */
  void apply(double[] values) {
    BitSet left = (BitSet) free.clone();
    int[] slots = new int[free.cardinality()];
    int[] arcs = new int[slots.length];
    int written = 0;
    for (int column = 0; column < columns.size(); column++) {
      if (values[column] > 0.5) {
        Segment segment = segments.get(columns.get(column).start());
        int[] walk = columns.get(column).walk().arcs();
        for (int index = 0; index < walk.length; index++) {
          int slot =
              plan.isPooled()
                  ? left.nextSetBit(plan.slot(segment.day() + index, 0))
                  : segment.slots().get(index);
          left.clear(slot);
          slots[written] = slot;
          arcs[written++] = walk[index];
        }
      }
    }
    plan.write(slots, arcs);
  }
}
