package pcarp.shell.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Station;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.analysis.Cause;
import pcarp.api.analysis.Rota;
import pcarp.lib.arguments.Values;
import pcarp.testkit.TinyShiftInstances;

class PlanTextTest {
  @Test
  void programmesPinsAndCausesAreShown() {
    Due geometry = Due.of("geometry").withPeriod(3).withTarget(2).withLast(2);
    Due rail = Due.of("rail").withWindows(List.of(new Window(1, 2, 2)));
    Route route = Route.ofShifts(0, List.of(Shift.inspecting(0, 1), Shift.REST, Shift.REST));
    Instance instance =
        Instance.named("line")
            .days(3)
            .open(true)
            .range(99)
            .fleet(
                List.of(
                    Vehicle.named("Hired")
                        .with(Vehicle.SPEED, 30.0)
                        .with(Vehicle.COST_FACTOR, 2.0)))
            .edge(Edge.of("1", "A", "B", 1).withDues(List.of(geometry, rail)))
            .edge(Edge.of("2", "B", "C", 2).withDues(List.of(geometry)))
            .baseline(List.of(route))
            .pinned(0, List.of(1, 2))
            .build();
    Plan plan = Plan.of(instance, Closing.FLEET, List.of(route));
    Rota rota = Rota.of(plan, due -> Optional.of(new Cause(2, "Hired is pinned on day 2")));
    assertThat(PlanText.rota(rota, true).orElseThrow().lines())
        .containsExactly(
            "vehicle  day  from  to    time  travel  cost  inspects",
            "Hired    1 !  A     C     6     3       6     [geometry, rail] A > B, [geometry] B > C",
            "Hired    2 !  C     rest",
            "Hired    3    C     rest",
            "! is pinned");
    assertThat(PlanText.lateEdges(rota, 9).orElseThrow())
        .startsWith("1 edge will be late (rail).")
        .endsWith(
            "1 of 2 passes in days 1-2\nA - B (rail). No plan does better here: Hired is pinned on day 2.");
    assertThat(PlanText.summary(plan))
        .contains(
            "target cost  20 (2 days beyond a target)",
            "geometry: 2 passes, 0 late days, 2 days beyond a target, 0 days to spare",
            "rail: 1 pass, 2 late days, 1 missing pass\n");
    assertThat(InstanceText.summary(instance, OptionalDouble.empty()))
        .contains(
            "rail: 1 edge with windows",
            "by every vehicle: 2 passes, with a time of 4 ",
            "pinned on days 1, 2");
  }

  @Test
  void theRotaShowsDatesRestsAndWhichOfTwoParallelEdgesIsMeant() {
    Instance instance =
        Instance.named("pair")
            .days(3)
            .vehicles(1)
            .dates(new Dates(Optional.of(LocalDate.of(2027, 1, 8)), Values.weekdays("mon-fri")))
            .edge(Edge.of("up", "A", "B\u001b", 1))
            .edge(Edge.of("down", "A", "B\u001b", 1))
            .build();
    Plan plan = Plan.of(instance, Closing.FLEET, List.of(Route.of(0, 0, 1, Route.REST)));
    assertThat(PlanText.rota(Rota.of(plan), false).orElseThrow())
        .isEqualTo(
            """
        day                 vehicle 1
          1 Fri 2027-01-08  A > B\\x1b (edge up)
          2 Mon 2027-01-11  B\\x1b > A (edge down)
          3 Tue 2027-01-12  rest at A""");
    assertThat(PlanText.summary(plan)).contains("count workdays only");
  }

  @Test
  void aRotaInShiftsGivesEndsTimesAndInspections() {
    Instance instance = TinyShiftInstances.fork().toBuilder().days(4).stabling(List.of()).build();
    Shift mine = Shift.builder().inspect(0).inspect(1).transit(1).transit(0).build();
    Shift quay = Shift.builder().inspect(0).transit(2).inspect(2).build();
    Shift home = Shift.builder().transit(0).build();
    Route route = Route.ofShifts(0, List.of(mine, quay, home, Shift.REST));
    assertThat(
            PlanText.rota(Rota.of(Plan.of(instance, Closing.FLEET, List.of(route))), true)
                .orElseThrow())
        .isEqualTo(
            """
      vehicle  day  from  to    time  travel  inspects
      1        1    Yard  Yard  54    36      Yard > Fork > Mine
      1        2    Yard  Fork  56    34      Yard > Fork, Quay > Fork
      1        3    Fork  Yard  10    10      nothing
      1        4    Yard  rest""");
  }

  @Test
  void aScreenGetsNoLongRotaAndAPipeDoes() {
    Instance instance =
        Instance.named("loop").days(60).vehicles(1).edge(Edge.of("1", "A", "A", 1)).build();
    Plan plan = Plan.of(instance, Closing.FLEET, List.of(Route.of(0, new int[60])));
    assertThat(PlanText.rota(Rota.of(plan), false).orElseThrow()).hasLineCount(61);
    assertThat(PlanText.rota(Rota.of(plan), true)).isEmpty();
    assertThat(PlanText.rotaLeftOut(plan)).contains("60 vehicle-days", "--out");
  }

  @Test
  void stationsGoByTheirNamesWhichCannotTurnTheLineRound() {
    Instance instance =
        Instance.named("named")
            .days(4)
            .vehicles(1)
            .starts(List.of("a"))
            .station(Station.of("a").withName("Ash\u202eby"))
            .station(Station.of("b").withName("Brill\u2067\u009b"))
            .edge(Edge.of("1", "a", "b", 1).withPeriod(2))
            .build();
    Plan plan =
        Plan.of(instance, Closing.FLEET, List.of(Route.of(0, 0, 0, Route.REST, Route.REST)));
    String ashby = "Ash\\u202eby";
    String brill = "Brill\\u2067\\x9b";
    assertThat(PlanText.rota(Rota.of(plan), true).orElseThrow())
        .contains(ashby + " > " + brill, "rest at " + ashby);
    assertThat(PlanText.lateEdges(Rota.of(plan), 1).orElseThrow()).contains(ashby + " - " + brill);
    assertThat(InstanceText.summary(instance, OptionalDouble.empty())).contains(ashby);
  }

  @Test
  void anEdgeForTravelOnlyIsNeverListedAsInspected() {
    Instance instance =
        Instance.named("spur")
            .days(1)
            .vehicles(1)
            .range(9)
            .edge(Edge.of("1", "A", "B", 1))
            .edge(Edge.of("2", "B", "C", 1).withPeriod(1))
            .build();
    Shift shift = Shift.builder().inspect(0).inspect(1).transit(1).inspect(0).build();
    Plan plan = Plan.of(instance, Closing.FLEET, List.of(Route.ofShifts(0, List.of(shift))));
    assertThat(PlanText.rota(Rota.of(plan), true).orElseThrow()).endsWith("  B > C");
  }

  /** One shift round a ring, and then eight rests. */
  private static String rotaOfARing(int edges) {
    InstanceBuilder ring = Instance.named("ring").days(9).vehicles(1).range(edges);
    for (int edge = 0; edge < edges; edge++) {
      ring.edge(Edge.of("e" + edge, "S" + edge, "S" + (edge + 1) % edges, 1).withPeriod(9));
    }
    List<Shift> shifts = new ArrayList<>(Collections.nCopies(9, Shift.REST));
    shifts.set(0, Shift.inspecting(IntStream.range(0, edges).toArray()));
    return PlanText.rota(
            Rota.of(Plan.of(ring.build(), Closing.FLEET, List.of(Route.ofShifts(0, shifts)))),
            false)
        .orElseThrow();
  }

  @Test
  void aLongShiftIsWrappedAndRestsShareALine() {
    String rota = rotaOfARing(100);
    assertThat(rota.lines()).allMatch(line -> line.length() <= 120);
    assertThat(rota.replaceAll("\\s+", " "))
        .contains(
            IntStream.rangeClosed(0, 100)
                .mapToObj(node -> "S" + node % 100)
                .collect(Collectors.joining(" > ")),
            "2-9 S0 rest");
  }

  @Test
  void aLargePlanGivesEachShiftOneLine() {
    assertThat(rotaOfARing(1500))
        .hasLineCount(4)
        .contains("1,500 edges: S0 .. S0", "--out writes every crossing");
  }
}
