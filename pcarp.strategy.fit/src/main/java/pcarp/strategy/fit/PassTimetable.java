package pcarp.strategy.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.lib.construction.Departure;

/**
 * A fixed number of passes for each edge, and rests for all other vehicle-days, each on a day but
 * with no vehicle named. The passes always keep their periods; it is the walks that may be broken.
 *
 * <p>A step moves one rest, or all passes of one edge, to where they leave the least weighted
 * imbalance: the min-conflicts heuristic of S. Minton et al. (1992).
 */
final class PassTimetable {
  /** The scale of the Gumbel noise on each price, in unweighted imbalances. */
  private static final float NOISE = 0.13f;

  /** The edges and rests that a perturbation moves. */
  private static final int PERTURBED = 3;

  /** The scale of the noise by which it moves an edge's passes. */
  private static final float PERTURBING_NOISE = 100;

  /** The places at which a step may start to read the table of noise. */
  private static final int NOISE_OFFSETS = 1024;

  /** The steps between two looks at whether to stop. */
  private static final int STEPS_BETWEEN_CHECKS = 64;

  private final Instance instance;
  private final int days;
  private final SplittableRandom random;
  private final FlowBalance balance;
  private final PassSpacing spacing;
  private final float[] noise;
  private final float[] prices;

  // By edge, and then by pass or by closed day.
  private final int[][] passDays;
  private final int[][] origins;
  private final int[][] closedDays;

  private final int[] restNodes;
  private final int[] restDays;

  /** The closed days are by edge, from 0. The counts must fit in the fleet's days. */
  PassTimetable(Instance instance, int[][] closedDays, int[] counts, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
    days = instance.days();
    int[] starts = new int[instance.nodes().size()];
    instance.starts().forEach(name -> starts[instance.nodeIndex(name).orElseThrow()]++);
    balance = new FlowBalance(starts, days);
    spacing = new PassSpacing(days, Arrays.stream(counts).max().orElse(0));
    prices = new float[days];
    noise = new float[NOISE_OFFSETS + days];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) StrictMath.log(-StrictMath.log(random.nextDouble(1e-9, 1)));
    }
    passDays = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    origins = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    this.closedDays = closedDays;
    restNodes = new int[instance.vehicles() * days - Arrays.stream(counts).sum()];
    restDays = new int[restNodes.length];
  }

  int imbalance() {
    return balance.imbalance();
  }

  /** Gives everything a first day; false if some edge's closed days leave its passes none. */
  boolean placeAll(BooleanSupplier stop) {
    for (int edge = 0; edge < passDays.length; edge++) {
      if (stop.getAsBoolean() || (passDays[edge].length > 0 && !placePasses(edge, NOISE))) {
        return false;
      }
    }
    for (int rest = 0; rest < restNodes.length; rest++) {
      placeAnywhere(rest);
    }
    return true;
  }

  private void placeAnywhere(int rest) {
    restNodes[rest] = random.nextInt(instance.nodes().size());
    restDays[rest] = random.nextInt(days);
    countRest(rest, 1);
  }

  /** Moves a few edges and rests at random, so that the search leaves a balanced timetable. */
  void perturb() {
    for (int i = 0; i < PERTURBED; i++) {
      int item = random.nextInt(passDays.length + restNodes.length);
      if (item >= passDays.length) {
        countRest(item - passDays.length, -1);
        placeAnywhere(item - passDays.length);
      } else if (passDays[item].length > 0) {
        movePasses(item, PERTURBING_NOISE);
      }
    }
  }

  /** Lets each edge and rest, on average, move to its best days. Returns the steps taken. */
  int sweep(BooleanSupplier stop) {
    int items = passDays.length + restNodes.length;
    int step = 0;
    while (step < items
        && imbalance() > 0
        && ((step + 1) % STEPS_BETWEEN_CHECKS != 0 || !stop.getAsBoolean())) {
      int item = random.nextInt(items);
      if (item >= passDays.length) {
        moveRest(item - passDays.length);
      } else if (mayGain(item)) {
        movePasses(item, NOISE);
      }
      step++;
    }
    balance.reweigh();
    return step;
  }

  /** Whether a pass of the edge meets an imbalance, or a new one would mend more than it breaks. */
  private boolean mayGain(int edge) {
    int a = instance.from(edge);
    int b = instance.to(edge);
    if (passDays[edge].length == 0 || !(balance.isUnbalanced(a) || balance.isUnbalanced(b))) {
      return false;
    }
    for (int pass = 0; pass < passDays[edge].length; pass++) {
      int from = origins[edge][pass];
      if (balance.meetsImbalance(from, a + b - from, passDays[edge][pass])) {
        return true;
      }
    }
    for (int day = 0; day < days; day++) {
      if (balance.price(a, b, day) < 0 || balance.price(b, a, day) < 0) {
        return true;
      }
    }
    return false;
  }

  private void movePasses(int edge, float noiseScale) {
    for (int pass = 0; pass < passDays[edge].length; pass++) {
      countPass(edge, pass, -1);
    }
    placePasses(edge, noiseScale);
  }

  private boolean placePasses(int edge, float noiseScale) {
    int a = instance.from(edge);
    int b = instance.to(edge);
    int offset = random.nextInt(NOISE_OFFSETS);
    for (int day = 0; day < days; day++) {
      prices[day] =
          Math.min(balance.price(a, b, day), balance.price(b, a, day))
              + noiseScale * noise[offset + day];
    }
    for (int day : closedDays[edge]) {
      prices[day] = Float.POSITIVE_INFINITY;
    }
    int period = instance.period(edge) == 0 ? days : Math.min(days, instance.period(edge));
    if (!spacing.choose(prices, period, passDays[edge])) {
      return false;
    }
    for (int pass = 0; pass < passDays[edge].length; pass++) {
      int day = passDays[edge][pass];
      float lead = balance.price(b, a, day) - balance.price(a, b, day);
      origins[edge][pass] = lead > 0 || (lead == 0 && random.nextBoolean()) ? a : b;
      countPass(edge, pass, 1);
    }
    return true;
  }

  private void moveRest(int rest) {
    countRest(rest, -1);
    float best = Float.POSITIVE_INFINITY;
    for (int node = 0; node < instance.nodes().size(); node++) {
      if (balance.isUnbalanced(node)) {
        int offset = random.nextInt(NOISE_OFFSETS);
        for (int day = 0; day < days; day++) {
          float price = balance.price(node, node, day) + NOISE * noise[offset + day];
          if (price < best) {
            best = price;
            restNodes[rest] = node;
            restDays[rest] = day;
          }
        }
      }
    }
    countRest(rest, 1);
  }

  private void countPass(int edge, int pass, int sign) {
    int from = origins[edge][pass];
    balance.count(from, instance.otherEnd(edge, from), passDays[edge][pass], sign);
  }

  private void countRest(int rest, int sign) {
    balance.count(restNodes[rest], restNodes[rest], restDays[rest], sign);
  }

  List<Departure> moves() {
    List<Departure> moves = new ArrayList<>();
    for (int edge = 0; edge < passDays.length; edge++) {
      for (int pass = 0; pass < passDays[edge].length; pass++) {
        moves.add(new Departure(edge, origins[edge][pass], passDays[edge][pass]));
      }
    }
    for (int rest = 0; rest < restNodes.length; rest++) {
      moves.add(new Departure(Route.REST, restNodes[rest], restDays[rest]));
    }
    return moves;
  }
}
