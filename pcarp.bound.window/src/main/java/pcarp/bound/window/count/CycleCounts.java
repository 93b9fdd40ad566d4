package pcarp.bound.window.count;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;

/**
 * The variables of the linear program: how often things happen in a whole cycle. They are counted
 * from a plan that makes just the passes that are due, so that most stay 0. Each {@code add} method
 * adds a multiple of one such count to a sum.
 */
public final class CycleCounts {
  private static final int NONE = -1;

  /** The cost of a shift beyond the limit, in mean links. It only keeps the program feasible. */
  private static final double EXCESS_SHIFT_COST = 1e7;

  private final ContractedNetwork network;
  private final LinearProgram program;

  /** Costs are divided by this, since a solver's tolerances are absolute. */
  private final double unit;

  private final double fixedCost;
  private final int[] extraCrossings;
  private final int[] firstMissedPass;
  private final int[] otherMissedPasses;
  private final int[] otherLateDays;
  private final int[] nights;
  private final int allLateDays;
  private final int shifts;
  private final int excessShifts;

  public CycleCounts(ContractedNetwork network, LinearProgram program) {
    this.network = network;
    this.program = program;
    int links = network.links();
    double travel = IntStream.range(0, links).mapToDouble(link -> network.link(link).cost()).sum();
    unit = travel + network.shiftCost() > 0 ? (travel + network.shiftCost()) / links : 1;
    fixedCost = IntStream.range(0, links).mapToDouble(link -> fixedCost(network.link(link))).sum();
    // No row asks for this many crossings, so counting no more of them leaves every row valid.
    double plenty =
        2.0 * (network.vehicleDays() + network.days() + 1)
            + 2.0 * IntStream.range(0, links).map(link -> fullPasses(network.link(link))).sum();
    if (IntStream.range(0, links).anyMatch(link -> network.link(link).isOneWay())) {
      // Balance may ask for more, but no shift needs a link more than twice for each edge that it
      // inspects.
      plenty += 2.0 * network.vehicleDays() * (network.edges() + 1);
    }
    extraCrossings = new int[links];
    BitSet likely = LikelyLinks.of(network);
    for (int link = 0; link < links; link++) {
      double cost = network.link(link).cost() / unit;
      extraCrossings[link] =
          likely.get(link) ? program.column(cost, plenty) : program.deferredColumn(cost, plenty);
    }
    firstMissedPass = new int[links];
    otherMissedPasses = new int[links];
    otherLateDays = new int[links];
    IntStream.range(0, links).forEach(this::declareLateness);
    nights = new int[network.nodes()];
    Arrays.setAll(
        nights, node -> network.isStabling(node) ? program.column(0, network.vehicleDays()) : NONE);
    allLateDays = program.column(0, network.days());
    shifts = program.column(network.shiftCost() / unit, network.mostShifts());
    excessShifts = program.column(EXCESS_SHIFT_COST, plenty);
    everyNightIsSpentSomewhere();
    allLateDaysAreSomeLinks();
  }

  /** The cost of a plan whose counts have this objective in the program, rounded down. */
  public double cost(double objective) {
    double variable = unit * objective;
    return fixedCost + variable - 1e-13 * (fixedCost + Math.abs(variable));
  }

  /** Considers only plans with so many shifts. */
  public void limitShifts(double fewest, double most) {
    program.bound(shifts, fewest, most);
  }

  public void addCrossings(LinearSum sum, int link, double factor) {
    sum.add(extraCrossings[link], factor).plus(factor * network.link(link).passes());
    addMissedPasses(sum, link, -factor);
  }

  /** The passes short of {@link Link#passes}. */
  public void addMissedPasses(LinearSum sum, int link, double factor) {
    if (otherLateDays[link] != NONE) {
      sum.add(firstMissedPass[link], factor).add(otherMissedPasses[link], factor);
    }
  }

  /** The least time that the link's passes and other crossings take. */
  public void addTime(LinearSum sum, int index, double factor) {
    Link link = network.link(index);
    sum.add(extraCrossings[index], factor * link.leastTime());
    sum.plus(factor * link.time() * link.passes());
    addMissedPasses(sum, index, -factor * link.time());
  }

  /** The late days besides {@link Link#closedWindows}. */
  public void addLateDays(LinearSum sum, int index, double factor) {
    if (otherLateDays[index] != NONE) {
      Link link = network.link(index);
      sum.add(firstMissedPass[index], factor * lateByFirstMiss(link))
          .add(otherMissedPasses[index], factor * link.period())
          .add(otherLateDays[index], factor);
    }
  }

  /** The late days of all links that have no closed window, counted up to the cycle's length. */
  public void addAllLateDays(LinearSum sum, double factor) {
    sum.add(allLateDays, factor);
  }

  /** The nights that vehicles spend at a node. */
  public void addNights(LinearSum sum, int node, double factor) {
    if (nights[node] != NONE) {
      sum.add(nights[node], factor);
    }
  }

  public void addShifts(LinearSum sum, double factor) {
    sum.add(shifts, factor).add(excessShifts, factor);
  }

  private static double fixedCost(Link link) {
    double closures = link.closedWindows() == 0 ? 0 : link.closedWindows() * link.penalty();
    return link.cost() * link.passes() + closures;
  }

  private int fullPasses(Link link) {
    return link.period() == 0 ? 0 : link.passesIn(network.days()) + 1;
  }

  /** The windows that only the last of a link's passes covers. */
  private int lateByFirstMiss(Link link) {
    return network.days() - link.closedWindows() - (link.passes() - 1) * link.period();
  }

  private void declareLateness(int index) {
    Link link = network.link(index);
    if (link.canBeLate() && link.passes() > 0) {
      double day = link.penalty() / unit;
      double pass = link.cost() / unit;
      firstMissedPass[index] = program.deferredColumn(lateByFirstMiss(link) * day - pass, 1);
      otherMissedPasses[index] =
          program.deferredColumn(link.period() * day - pass, link.passes() - 1);
      otherLateDays[index] = program.deferredColumn(day, network.days());
    } else {
      otherLateDays[index] = NONE;
    }
  }

  private void everyNightIsSpentSomewhere() {
    for (int sign : new int[] {1, -1}) {
      LinearSum sum = new LinearSum().plus(-sign * network.vehicleDays());
      IntStream.range(0, network.nodes()).forEach(node -> addNights(sum, node, sign));
      program.require(sum);
    }
  }

  private void allLateDaysAreSomeLinks() {
    LinearSum sum = new LinearSum().add(allLateDays, -1);
    IntStream.range(0, network.links())
        .filter(link -> network.link(link).closedWindows() == 0)
        .forEach(link -> addLateDays(sum, link, 1));
    program.require(sum);
  }
}
