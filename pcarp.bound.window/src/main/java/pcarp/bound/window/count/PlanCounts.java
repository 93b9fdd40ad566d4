package pcarp.bound.window.count;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.api.Shift;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.Demand;

/**
 * The variables of the linear program: how often things happen in a whole plan. They are counted
 * from a plan that makes just the passes that are due, so that most stay 0. Each {@code add} method
 * adds a multiple of one such count to a sum.
 */
public final class PlanCounts {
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
  private final int[] freeEnds;
  private final int allLateDays;
  private final int shifts;
  private final int excessShifts;

  public PlanCounts(ContractedNetwork network, LinearProgram program) {
    this.network = network;
    this.program = program;
    int links = network.links();
    double travel = IntStream.range(0, links).mapToDouble(link -> network.link(link).cost()).sum();
    unit = travel + network.shiftCost() > 0 ? (travel + network.shiftCost()) / links : 1;
    fixedCost = IntStream.range(0, links).mapToDouble(link -> fixedCost(network.link(link))).sum();
    double plenty = plenty();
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
    nights = share(network.nights(), network::isStabling);
    freeEnds = share(network.freeEnds(), network::mayHaveFreeEnds);
    allLateDays = program.column(0, network.days());
    shifts = column(network.shiftCost(), network.mostShifts());
    excessShifts = program.column(EXCESS_SHIFT_COST, plenty);
    allLateDaysAreSomeLinks();
    backlogIsPaidFor(network.fleet().backlog());
    KeptShifts.addTo(program, network, this);
  }

  /** No row asks for this many crossings, so counting no more of them leaves every row valid. */
  private double plenty() {
    List<Link> links = IntStream.range(0, network.links()).mapToObj(network::link).toList();
    double vehicleDays = (double) network.vehicles() * network.days();
    double passes =
        links.stream()
            .filter(link -> link.demand().period() > 0)
            .mapToDouble(link -> 1 + (double) link.demand().days() / link.demand().period())
            .sum();
    double planned =
        network.fleet().instance().baseline().stream()
            .flatMap(route -> route.shifts().stream())
            .mapToDouble(Shift::crossings)
            .sum();
    // Balance may ask for more, but no shift needs a link more than twice for each edge that it
    // inspects.
    double balance =
        links.stream().anyMatch(Link::isOneWay) ? vehicleDays * (network.edges() + 1) : 0;
    return 2 * (vehicleDays + network.days() + 1 + passes + balance) + planned;
  }

  /** Adds a variable with a cost in the instance's own unit. */
  int column(double cost, double upper) {
    return program.column(cost / unit, upper);
  }

  /** The cost of a plan whose counts have this objective in the program, rounded down. */
  public double cost(double objective) {
    double variable = unit * objective;
    return fixedCost + variable - 1e-12 * (fixedCost + Math.abs(variable));
  }

  /** Considers only plans with so many shifts. */
  public void limitShifts(double fewest, double most) {
    program.bound(shifts, fewest, most);
  }

  public void addCrossings(LinearSum sum, int link, double factor) {
    addExtraCrossings(sum.plus(factor * network.link(link).passes()), link, factor);
    addMissedPasses(sum, link, -factor);
  }

  /** The crossings that make none of the passes that are due. */
  void addExtraCrossings(LinearSum sum, int link, double factor) {
    sum.add(extraCrossings[link], factor);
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

  /** The late days besides the forced ones. */
  public void addLateDays(LinearSum sum, int index, double factor) {
    if (otherLateDays[index] != NONE) {
      Demand demand = network.link(index).demand();
      sum.add(firstMissedPass[index], factor * demand.sparedByLastPass())
          .add(otherMissedPasses[index], factor * demand.period())
          .add(otherLateDays[index], factor);
    }
  }

  /** The late days of all links that have no forced ones, counted up to the plan's length. */
  public void addAllLateDays(LinearSum sum, double factor) {
    sum.add(allLateDays, factor);
  }

  /** The nights that vehicles spend at a node. */
  public void addNights(LinearSum sum, int node, double factor) {
    if (nights[node] != NONE) {
      sum.add(nights[node], factor);
    }
  }

  /** The ends of an open horizon's walks at a node. */
  public void addEnds(LinearSum sum, int node, double factor) {
    sum.plus(factor * network.fixedEnds(node));
    if (freeEnds[node] != NONE) {
      sum.add(freeEnds[node], factor);
    }
  }

  public void addShifts(LinearSum sum, double factor) {
    sum.add(shifts, factor).add(excessShifts, factor);
  }

  private static double fixedCost(Link link) {
    return link.cost() * link.passes() + link.demand().forcedCost();
  }

  private void declareLateness(int index) {
    Link link = network.link(index);
    if (link.canBeLate()) {
      Demand demand = link.demand();
      double day = demand.penalty() / unit;
      double pass = link.cost() / unit;
      firstMissedPass[index] = program.deferredColumn(demand.sparedByLastPass() * day - pass, 1);
      otherMissedPasses[index] =
          program.deferredColumn(demand.period() * day - pass, link.passes() - 1);
      otherLateDays[index] = program.deferredColumn(day, demand.days());
    } else {
      otherLateDays[index] = NONE;
    }
  }

  /** By node, the variables that share a total among some of them. */
  private int[] share(int total, IntPredicate among) {
    int[] columns = new int[network.nodes()];
    Arrays.setAll(columns, node -> among.test(node) ? program.column(0, total) : NONE);
    for (int sign : new int[] {1, -1}) {
      LinearSum sum = new LinearSum().plus(-sign * total);
      IntStream.of(columns)
          .filter(column -> column != NONE)
          .forEach(column -> sum.add(column, sign));
      program.require(sum);
    }
    return columns;
  }

  /** By the links' late days, or by those of a chain's other edges. */
  private void backlogIsPaidFor(double backlog) {
    if (backlog > 0) {
      LinearSum paid =
          new LinearSum().plus(-backlog / unit).add(program.column(1, backlog / unit), 1);
      for (int link = 0; link < network.links(); link++) {
        addLateDays(paid, link, network.link(link).demand().penalty() / unit);
      }
      program.require(paid);
    }
  }

  private void allLateDaysAreSomeLinks() {
    LinearSum sum = new LinearSum().add(allLateDays, -1);
    IntStream.range(0, network.links())
        .filter(link -> network.link(link).demand().forced() == 0)
        .forEach(link -> addLateDays(sum, link, 1));
    program.require(sum);
  }
}
