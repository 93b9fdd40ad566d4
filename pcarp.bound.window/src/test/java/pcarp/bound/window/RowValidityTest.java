package pcarp.bound.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.count.Relaxation;
import pcarp.bound.window.cut.Moats;
import pcarp.bound.window.cut.ShiftRows;
import pcarp.bound.window.cut.ViolatedRows;
import pcarp.bound.window.cut.Workloads;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;
import pcarp.solver.highs.HighsSolver;

/**
 * Holds every row of every set of nodes against plans that are too long for exhaustive search. Each
 * plan is drawn first, and then the tightest cycle or open horizon that it fits, or that it is just
 * late for.
 */
class RowValidityTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  @Test
  void noPlanBreaksARowOrCostsLessThanItsCounts() {
    int late = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance track = track(random).toBuilder().open(seed % 2 == 1).build();
      List<Route> routes = tour(track, random);
      Instance instance = fitted(track, routes, random);
      Check check = Check.of(instance, Closing.FLEET, routes);
      assertThat(check.brokenRules()).isEmpty();
      late += check.lateDays() > 0 ? 1 : 0;
      assertRowsHold(instance, routes, check);
    }
    assertThat(late).isBetween(SEEDS / 5, SEEDS * 4 / 5);
  }

  private static void assertRowsHold(Instance instance, List<Route> routes, Check check) {
    Relaxation whole = new Relaxation(instance);
    ContractedNetwork network = new ContractedNetwork(whole.subfleets().get(0), false);
    LinearProgram program = new LinearProgram(new HighsSolver(), Options.defaults(), () -> false);
    PlanCounts counts = new PlanCounts(network, program);
    Workloads workloads = new Workloads(network);
    ShiftRows.of(network, counts, workloads).forEach(program::require);
    int[] crossings = new int[network.links()];
    int[] nights = new int[network.nodes()];
    int[] ends = new int[network.nodes()];
    for (Route route : routes) {
      int[] at = route.positions(instance);
      Arrays.stream(at, instance.isOpen() ? 1 : 0, instance.days()).forEach(node -> nights[node]++);
      if (instance.isOpen()) {
        ends[at[0]]++;
        ends[at[instance.days()]]++;
      }
      for (Shift shift : route.shifts()) {
        IntStream.range(0, shift.crossings()).forEach(step -> crossings[shift.edge(step)]++);
      }
    }
    int allLate = 0;
    for (int index = 0; index < network.links(); index++) {
      int edge = index;
      Link link = network.link(edge);
      int late = link.canBeLate() ? check.lateDays(edge) - link.demand().forced() : 0;
      int missed = Math.max(0, link.passes() - check.inspectionDays(edge).size());
      allLate += link.demand().forced() == 0 ? late : 0;
      fix(program, (sum, sign) -> counts.addCrossings(sum, edge, sign), crossings[edge]);
      fix(program, (sum, sign) -> counts.addMissedPasses(sum, edge, sign), missed);
      fix(program, (sum, sign) -> counts.addLateDays(sum, edge, sign), late);
    }
    IntStream.range(0, nights.length)
        .forEach(at -> fix(program, (sum, sign) -> counts.addNights(sum, at, sign), nights[at]));
    IntStream.range(0, ends.length)
        .forEach(at -> fix(program, (sum, sign) -> counts.addEnds(sum, at, sign), ends[at]));
    fix(program, counts::addAllLateDays, Math.min(allLate, instance.days()));
    fix(program, counts::addShifts, check.shifts());

    LinearProgram.Optimum optimum = program.solve().orElseThrow();
    assertThat(whole.forcedLateness() + counts.cost(optimum.bound()))
        .as("%s on %s", routes, instance)
        .isBetween(check.objective() - 1, check.objective());
    ViolatedRows found =
        new ViolatedRows(
            network, counts, workloads, new FractionalCounts(network, counts, optimum.values()));

    for (long nodes = 0; nodes < 1L << network.nodes(); nodes++) {
      found.propose(BitSet.valueOf(new long[] {nodes}));
    }
    assertThat(found.rows()).as("%s on %s", routes, instance).isEmpty();
    assertThat(new Moats(network).rows(counts, link -> 0))
        .as("%s on %s", routes, instance)
        .allMatch(row -> row.at(optimum.values()) > -1e-6);
  }

  private static void fix(LinearProgram program, ObjIntConsumer<LinearSum> count, double value) {
    for (int sign : new int[] {1, -1}) {
      LinearSum sum = new LinearSum().plus(-sign * value);
      count.accept(sum, sign);
      program.require(sum);
    }
  }

  private static Instance track(SplittableRandom random) {
    InstanceBuilder draft =
        Instance.named("drawn").days(2 + random.nextInt(15)).vehicles(1 + random.nextInt(5) / 3);
    int nodes = 2 + random.nextInt(4);
    for (int edge = 1, edges = nodes + random.nextInt(4); edge < edges; edge++) {
      int to = edge < nodes ? edge : random.nextInt(nodes);
      draft.edge(
          Edge.of("e" + edge, "n" + random.nextInt(Math.min(edge, nodes)), "n" + to, 1 + edge)
              .withTime(1 + random.nextInt(5))
              .withTransit(random.nextInt(3)));
    }
    return draft.range(1e6).build();
  }

  /** One walk of short shifts and long rests, which the vehicles drive in turn. */
  private static List<Route> tour(Instance track, SplittableRandom random) {
    while (true) {
      List<Route> routes = new ArrayList<>();
      double resting = random.nextDouble(0.7);
      int at = 0;
      for (int vehicle = 0; vehicle < track.vehicles(); vehicle++) {
        int start = at;
        List<Shift> shifts = new ArrayList<>();
        for (int day = 0; day < track.days(); day++) {
          Shift.Builder shift = Shift.builder();
          for (int left = random.nextDouble() < resting ? 0 : 1 + random.nextInt(4);
              left > 0;
              left--) {
            int edge = track.edgesAt(at).get(random.nextInt(track.edgesAt(at).size()));
            shift.cross(edge, random.nextInt(6) > 0);
            at = track.otherEnd(edge, at);
          }
          shifts.add(shift.build());
        }
        routes.add(Route.ofShifts(start, shifts));
      }
      if (at == 0 || track.isOpen()) {
        return routes;
      }
    }
  }

  private static Instance fitted(Instance track, List<Route> routes, SplittableRandom random) {
    InstanceBuilder draft =
        Instance.named("fitted")
            .days(track.days())
            .vehicles(track.vehicles())
            .open(track.isOpen())
            .shiftCost(2);
    if (track.isOpen() && random.nextBoolean()) {
      draft.starts(routes.stream().map(route -> track.nodes().get(route.start())).toList());
    }
    boolean punctual = random.nextBoolean();
    Check passes = Check.of(track, Closing.FLEET, routes);
    for (int index = 0; index < track.edges().size(); index++) {
      Edge edge = track.edges().get(index);
      int last = 1 + random.nextInt(3);
      int next = 1 + random.nextInt(2);
      int interval =
          track.isOpen()
              ? longestInterval(passes.inspectionDays(index), -last, track.days() + next - 1)
              : longestInterval(passes.inspectionDays(index), track.days());
      int period = punctual ? interval : Math.min(interval, track.days() - 1) - random.nextInt(3);
      edge =
          period >= 1 && period <= track.days()
              ? edge.withPeriod(period).withLast(last).withNext(next)
              : edge;
      draft.edge(random.nextInt(4) == 0 ? edge.withClosedDays(unusedDays(routes, index)) : edge);
    }
    return draft
        .penalty(7)
        .range(
            routes.stream()
                .flatMap(route -> route.shifts().stream())
                .mapToDouble(shift -> shift.time(track))
                .reduce(1, Math::max))
        .stabling(
            routes.stream()
                .flatMap(route -> IntStream.of(route.positions(track)).boxed())
                .map(track.nodes()::get)
                .toList())
        .build();
  }

  /** More than the cycle where there is no pass. */
  private static int longestInterval(List<Integer> days, int cycle) {
    return IntStream.range(0, days.size())
        .map(
            pass ->
                1 + Math.floorMod(days.get((pass + 1) % days.size()) - days.get(pass) - 1, cycle))
        .max()
        .orElse(cycle + 1);
  }

  private static int longestInterval(List<Integer> days, int before, int after) {
    int longest = 0;
    int previous = before;
    for (int day : days) {
      longest = Math.max(longest, day - previous);
      previous = day;
    }
    return Math.max(longest, after - previous);
  }

  private static List<Integer> unusedDays(List<Route> routes, int edge) {
    return IntStream.rangeClosed(1, routes.get(0).days())
        .filter(
            day ->
                routes.stream()
                    .map(route -> route.shift(day - 1))
                    .noneMatch(
                        shift ->
                            IntStream.range(0, shift.crossings())
                                .anyMatch(step -> shift.edge(step) == edge)))
        .boxed()
        .toList();
  }
}
