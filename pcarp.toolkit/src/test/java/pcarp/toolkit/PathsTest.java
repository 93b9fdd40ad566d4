package pcarp.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Shift;
import pcarp.api.Station;
import pcarp.api.Vehicle;

class PathsTest {
  /**
   * Lines between ten junctions: some slow, closed on some days, one way, or for a light vehicle.
   */
  private static Instance drawn(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Edge> edges = new ArrayList<>();
    for (int line = 1; line < 18; line++) {
      String from = "j" + random.nextInt(Math.min(line, 10));
      String to = "j" + (line < 10 ? line : random.nextInt(10));
      double timePerCost = random.nextInt(4) == 0 ? 2 : 0.5;
      for (int left = random.nextInt(4); left >= 0; left--) {
        String next = left == 0 ? to : "s" + edges.size();
        double cost = random.nextInt(1, 90) / 10.0;
        boolean closed = seed % 3 > 0 && random.nextInt(10) == 0;
        edges.add(
            Edge.of("e" + edges.size(), from, next, cost)
                .withPeriod(3 + line % 4)
                .withTime(2 * timePerCost * cost)
                .withTransit(timePerCost * cost)
                .withClosedDays(closed ? List.of(random.nextInt(1, 13), 5) : List.of())
                .withOnly(seed % 4 > 1 && line % 7 == 0 ? List.of("light") : List.of())
                .withOneWay(seed % 2 == 1 && line % 3 == 0));
        from = next;
      }
    }
    List<Vehicle> fleet = List.of(Vehicle.named("a").withKind("light"), Vehicle.named("b"));
    return Instance.named("drawn").days(12).range(200).fleet(fleet).edges(edges).build();
  }

  @Test
  void aShiftOfTwoVisitsCostsAndTakesWhatTheirSegmentsSayAndGivesThemBack() {
    int driven = 0;
    for (int seed = 0; seed < 24; seed++) {
      Instance instance = drawn(seed);
      TaskGraph graph = TaskGraph.of(instance);
      Paths paths = new PathIndex(graph, () -> {}).newPaths();
      Distances distances = paths.cheapest(0, Paths.NO_CLOSURES);
      for (int task = 1; task < graph.tasks(); task++) {
        int[] visits = {Visits.forwards(task - 1), graph.permitted(Visits.of(task, true))};
        Segment both = distances.join(graph.segment(visits[0]), graph.segment(visits[1]));
        Segment whole = distances.join(Segment.at(0), both, Segment.at(1));
        if (instance.fitsRange(whole.time())) {
          Shift shift = paths.shift(0, Paths.NO_CLOSURES, 0, visits, 1);
          int start = graph.track().station(0);
          assertThat(shift.travelCost(instance)).isCloseTo(whole.cost(), within(1e-9));
          assertThat(shift.time(instance)).isCloseTo(whole.time(), within(1e-9));
          assertThat(shift.end(instance, start)).isEqualTo(graph.track().station(1));
          assertThat(Arrays.stream(graph.visits(0, start, shift)).map(Visits::task))
              .containsExactly(task - 1, task);
          driven++;
        }
      }
    }
    assertThat(driven).isGreaterThan(300);
  }

  @Test
  void whereTurnsOnlyTakeTimeTheCostsAreTheSameWhateverIsTabulated() {
    TaskGraph graph = TaskGraph.of(drawn(1).toBuilder().reverseTime(7).build());
    int places = graph.track().places();
    Distances labelled = new PathIndex(graph, 0, () -> {}).newPaths().open();
    for (long room = places; room < 50L * places * places; room *= 3) {
      Distances tabulated = new PathIndex(graph, room, () -> {}).newPaths().open();
      for (int from = 0; from < places; from += 3) {
        for (int to = 0; to < places; to += 3) {
          assertThat(tabulated.cost(from, to)).isCloseTo(labelled.cost(from, to), within(1e-9));
        }
      }
    }
  }

  @Test
  void withTurnsTheLabelsAndTheDetoursAgreeWithAPlainSearchAndTheShiftPaysWhatTheySay() {
    for (int seed = 0; seed < 12; seed++) {
      Instance plain = drawn(seed);
      List<Station> rigid =
          List.of(plain.station(0).withMayReverse(false), plain.station(3).withMayReverse(false));
      Instance instance =
          plain.toBuilder().reverseTime(7).reverseCost(seed % 3).stations(rigid).build();
      TaskGraph graph = TaskGraph.of(instance);
      TrackGraph track = graph.track();
      Paths paths = new PathIndex(graph, seed < 9 ? 0 : 8_000_000, () -> {}).newPaths();
      PathSearch search = PathSearch.withTurns(track, 1, Metric.COST);
      for (int from = 0; from < track.places(); from += 5) {
        int day = from % instance.days();
        search.start(track.barredArcs(1, day));
        search.addSource(from);
        search.runWithin(Double.POSITIVE_INFINITY);
        for (int to = 0; to < track.places(); to++) {
          Segment way = paths.cheapest(1, day).join(Segment.at(from), Segment.at(to));
          if (Double.isInfinite(search.cost(to))) {
            assertThat(instance.fitsRange(way.time())).isFalse();
            continue;
          }
          assertThat(way.cost()).isCloseTo(search.cost(to), within(1e-9));
          if (from < track.nodes() && to < track.nodes()) {
            Shift shift = paths.shift(1, day, from, new int[0], to);
            int start = track.station(from);
            assertThat(shift.travelCost(instance) + instance.turns().cost(shift, start))
                .isCloseTo(way.cost(), within(1e-9));
            assertThat(shift.time(instance) + instance.turns().time(1, shift, start))
                .isCloseTo(way.time(), within(1e-9));
          }
        }
      }
    }
  }

  @Test
  void edgesShareATaskOnlyIfAllTheirRulesAreAlike() {
    Edge first = Edge.of("1", "A", "B", 1).withPeriod(2);
    Edge second = Edge.of("2", "B", "C", 1).withPeriod(2);
    Supplier<InstanceBuilder> line =
        () -> Instance.named("line").days(4).vehicles(1).range(99).edge(first);
    assertThat(TaskGraph.of(line.get().edge(second).build()).tasks()).isEqualTo(1);
    for (Edge unlike :
        List.of(
            second.withPeriod(3),
            second.withPenalty(7),
            second.withMinGap(2),
            second.withOneWay(true),
            second.withClosedDays(List.of(1)))) {
      assertThat(TaskGraph.of(line.get().edge(unlike).build()).tasks())
          .as("%s", unlike)
          .isEqualTo(2);
    }
  }

  /** Bellman and Ford's method on the instance's own edges, for its last vehicle. */
  private static double[] lengths(
      Instance instance, int source, int day, IntToDoubleFunction length) {
    double[] best = new double[instance.nodes().size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    best[source] = 0;
    for (int round = 0; round < best.length; round++) {
      for (int edge = 0; edge < instance.edges().size(); edge++) {
        if (!instance.isClosed(edge, day) && instance.mayCross(instance.vehicles() - 1, edge)) {
          int from = instance.from(edge);
          int to = instance.to(edge);
          best[to] = Math.min(best[to], best[from] + length.applyAsDouble(edge));
          if (!instance.edges().get(edge).isOneWay()) {
            best[from] = Math.min(best[from], best[to] + length.applyAsDouble(edge));
          }
        }
      }
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tableAndLabelsGiveTheCheapestAndTheQuickestPathsAroundClosures(boolean tabulate) {
    for (int seed = 0; seed < 24; seed++) {
      Instance instance = drawn(seed);
      int vehicle = instance.vehicles() - 1;
      TaskGraph tasks = TaskGraph.of(instance);
      TrackGraph graph = tasks.track();
      Paths paths = new PathIndex(tasks, tabulate ? 8_000_000 : 0, () -> {}).newPaths();
      for (int from = 0; from < graph.nodes(); from++) {
        int day = from % instance.days();
        double[] costs = lengths(instance, graph.station(from), day, instance::cost);
        double[] times = lengths(instance, graph.station(from), day, instance::transit);
        Distances quickest = paths.quickest(vehicle, day);
        Distances cheapest = paths.cheapest(vehicle, day);
        for (int to = 0; to < graph.nodes(); to++) {
          if (Double.isFinite(costs[graph.station(to)])) {
            assertThat(cheapest.reversed().cost(to, from))
                .isEqualTo(cheapest.cost(from, to), within(1e-9));
            assertThat(cheapest.cost(from, to)).isCloseTo(costs[graph.station(to)], within(1e-9));
            assertThat(quickest.time(from, to)).isCloseTo(times[graph.station(to)], within(1e-9));
          } else {
            assertThat(instance.fitsRange(vehicle, quickest.time(from, to))).isFalse();
          }
        }
      }
    }
  }
}
