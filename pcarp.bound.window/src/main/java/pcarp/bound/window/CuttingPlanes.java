package pcarp.bound.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import pcarp.api.Options;
import pcarp.api.plugin.Solver;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.BalanceRows;
import pcarp.bound.window.cut.Moats;
import pcarp.bound.window.cut.ShiftRows;
import pcarp.bound.window.cut.ViolatedRows;
import pcarp.bound.window.cut.Workloads;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;
import pcarp.bound.window.separation.CapacitySeparation;
import pcarp.bound.window.separation.PostmanSeparation;

/**
 * The cutting-plane method on a plan's counts: solve, add the rows that the solution breaks, and
 * again. It then branches once, on the number of shifts.
 */
final class CuttingPlanes {
  /** Over how many rounds the bound's gain is measured. */
  private static final int ROUNDS = 10;

  /**
   * The bound has tailed off at this relative gain. More is asked as the rounds go by, and of a
   * dense network, whose rounds are dear.
   */
  private static final double GAIN = 1e-4;

  /** With more links than this a round takes long, and the search could use the thread. */
  private static final int LARGE = 2_000;

  /** There, so few rounds must gain this share for each link. */
  private static final int DEAR_ROUNDS = 3;

  private static final double GAIN_PER_LINK = 1e-7;

  /** How many rounds running must find no row, since the search for capacity cuts is random. */
  private static final int ATTEMPTS = 3;

  /** About how many crossings of a link it takes to make the nodes even. */
  private static final double EVENING = 0.35;

  private final BooleanSupplier stop;
  private final ContractedNetwork network;
  private final LinearProgram program;
  private final PlanCounts counts;
  private final Workloads workloads;
  private final CapacitySeparation capacity;
  private final Moats moats;

  /** At the last optimum. */
  private double shifts;

  CuttingPlanes(Solver solver, Options options, BooleanSupplier stop, ContractedNetwork network) {
    this.stop = stop;
    this.network = network;
    program = new LinearProgram(solver, options, stop);
    counts = new PlanCounts(network, program);
    workloads = new Workloads(network);
    capacity = new CapacitySeparation(network, workloads);
    moats = new Moats(network);
    moats.rows(counts, link -> network.link(link).passes() + EVENING).forEach(program::cut);
    ShiftRows.of(network, counts, workloads).forEach(program::require);
    BalanceRows.of(network, counts).forEach(program::require);
  }

  /** Reports each better bound. */
  void prove(DoubleConsumer onBetter) {
    double relaxed = converge(Double.POSITIVE_INFINITY, onBetter);
    double fewer = Math.floor(shifts);
    double rounding = network.shiftCost() * (fewer + 1 - shifts);
    if (shifts - fewer > 1e-6 && rounding > 0 && fewer < network.mostShifts()) {
      counts.limitShifts(0, fewer);
      double withFewer = converge(relaxed + rounding, bound -> {});
      counts.limitShifts(fewer + 1, network.mostShifts());
      converge(withFewer, bound -> onBetter.accept(Math.min(withFewer, bound)));
    }
  }

  /** The best bound when no row is broken, it tails off, it is enough, or the run stops. */
  private double converge(double enough, DoubleConsumer onBetter) {
    double best = 0;
    List<Double> history = new ArrayList<>();
    while (!stop.getAsBoolean()) {
      Optional<LinearProgram.Optimum> optimum = program.solve();
      if (optimum.isEmpty()) {
        break;
      }
      double bound = counts.cost(optimum.get().bound());
      if (bound > best) {
        best = bound;
        onBetter.accept(best);
      }
      FractionalCounts at = new FractionalCounts(network, counts, optimum.get().values());
      shifts = at.shifts();
      history.add(best);
      if (best >= enough || hasTailedOff(history)) {
        break;
      }
      List<LinearSum> rows = brokenRows(at);
      if (rows.isEmpty()) {
        break;
      }
      rows.forEach(program::cut);
    }
    return best;
  }

  private boolean hasTailedOff(List<Double> bounds) {
    double spans = (bounds.size() - 1.0) / ROUNDS;
    double density = Math.max(1, network.links() / (2.0 * network.nodes()));
    return gainsNoMore(bounds, ROUNDS, GAIN * spans * spans * density * density)
        || (network.links() > LARGE
            && gainsNoMore(bounds, DEAR_ROUNDS, GAIN_PER_LINK * network.links()));
  }

  private static boolean gainsNoMore(List<Double> bounds, int rounds, double share) {
    int last = bounds.size() - 1;
    return last >= rounds
        && bounds.get(last) - bounds.get(last - rounds) <= share * bounds.get(last);
  }

  private List<LinearSum> brokenRows(FractionalCounts at) {
    ViolatedRows found = new ViolatedRows(network, counts, workloads, at);
    PostmanSeparation postman = new PostmanSeparation(network, at, stop, found::propose);
    postman.parity();
    postman.connection();
    if (network.vehicles() == 1) {
      postman.stays();
    }
    int attempts = 0;
    do {
      capacity.propose(at, stop, found::propose);
    } while (found.rows().isEmpty() && ++attempts < ATTEMPTS);
    List<LinearSum> rows = new ArrayList<>(found.rows());
    rows.addAll(moats.rows(counts, at::crossings));
    return rows;
  }
}
