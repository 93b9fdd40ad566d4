package pcarp.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Station;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.io.PlanWriter;

/** A plan whose names try to be markup and formulas, and whose two vehicles swap places. */
public final class Plans {
  public static final String SCRIPT = "<script>document.title='run'</script>";
  public static final String FORMULA = "=1+1";

  private Plans() {}

  /** Edge "c" is due every 2 days and crossed on day 1 of 3, so it has one late day. */
  public static Plan awkward() {
    Instance instance =
        Instance.named("</title><img src=x>{}")
            .days(3)
            .vehicles(2)
            .dates(
                new Dates(
                    Optional.of(LocalDate.of(2027, 1, 7)),
                    EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))
            .edge(Edge.of("@a", SCRIPT, FORMULA, 4).withPeriod(3))
            .edge(Edge.of("b", FORMULA, "007", 2.5).withPeriod(3).withClosedDays(List.of(2)))
            .edge(Edge.of("c", "007", "Água, \"Fria\"", 5).withPeriod(2))
            .edge(Edge.of("d", "Água, \"Fria\"", SCRIPT, 1))
            .build();
    return Plan.of(
            instance,
            Closing.FLEET,
            List.of(Route.of(0, 0, Route.REST, 1), Route.of(2, 2, 3, Route.REST)))
        .withBound(810);
  }

  /** The same names in shifts. Day 2 is a rest, and edge "b" is only in transit on day 3. */
  public static Plan inShifts() {
    Instance instance =
        Instance.named("shifts")
            .days(3)
            .vehicles(1)
            .range(60)
            .shiftCost(5)
            .stabling(List.of(SCRIPT, "007"))
            .dates(
                new Dates(
                    Optional.of(LocalDate.of(2027, 1, 7)),
                    EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))
            .edge(Edge.of("@a", SCRIPT, FORMULA, 0.1).withPeriod(3).withTime(20).withTransit(10))
            .edge(Edge.of("b", FORMULA, "007", 0.2).withPeriod(3).withTime(16).withTransit(8))
            .build();
    List<Shift> shifts =
        List.of(
            Shift.builder().transit(0).inspect(1).build(),
            Shift.REST,
            Shift.builder().transit(1).inspect(0).build());
    return Plan.of(instance, Closing.FLEET, List.of(Route.ofShifts(0, shifts)));
  }

  public static Plan fork() {
    return fork("Yard", "Fork", "Mine", "Quay");
  }

  /**
   * A Friday to the mine and a Monday to the quay, on a map. The fork has no coordinates of its
   * own, and nobody uses edge 4.
   */
  public static Plan fork(String yard, String fork, String mine, String quay) {
    List<GeoPoint> course =
        List.of(new GeoPoint(8, 47), new GeoPoint(8.06, 47.07), new GeoPoint(8.1, 47.1));
    Instance instance =
        Instance.named("fork")
            .days(2)
            .vehicles(1)
            .range(60)
            .stabling(List.of("YRD"))
            .dates(
                new Dates(
                    Optional.of(LocalDate.of(2027, 1, 8)),
                    EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))
            .edge(
                Edge.of("1", "YRD", "FRK", 10)
                    .withPeriod(2)
                    .withTime(20)
                    .withTransit(10)
                    .withCourse(course))
            .edge(Edge.of("2", "FRK", "MIN", 8).withPeriod(2).withTime(16).withTransit(8))
            .edge(Edge.of("3", "FRK", "QUY", 12).withPeriod(2).withTime(24).withTransit(12))
            .edge(Edge.of("4", "MIN", "QUY", 30).withTime(30).withClosedDays(List.of(2)))
            .station(Station.of("YRD").withName(yard).withPosition(course.get(0)))
            .station(Station.of("FRK").withName(fork))
            .station(Station.of("MIN").withName(mine).withPosition(new GeoPoint(8.09, 47.17)))
            .station(Station.of("QUY").withName(quay).withPosition(new GeoPoint(8.25, 47.08)))
            .build();
    List<Shift> shifts =
        List.of(
            Shift.builder().inspect(0).inspect(1).transit(1).transit(0).build(),
            Shift.builder().transit(0).inspect(2).transit(2).transit(0).build());
    return Plan.of(instance, Closing.FLEET, List.of(Route.ofShifts(0, shifts)));
  }

  /**
   * The fork from a Friday to a Tuesday, after a breakdown of its first vehicle. The second takes
   * over the Friday, and the Quay is late on the last day and the two after it.
   */
  public static Plan replanned() {
    Plan old = fork();
    List<Edge> edges = old.instance().edges();
    Shift toMine = old.routes().get(0).shift(0);
    Route rests = Route.ofShifts(0, List.of(Shift.REST, Shift.REST, Shift.REST));
    Instance instance =
        old.instance().toBuilder()
            .open(true)
            .days(3)
            .fleet(
                List.of(
                    Vehicle.named(SCRIPT).withDaysOff(List.of(1, 2)),
                    Vehicle.named("=Löwe").withKind("light").withRange(90).withHome("YRD", 2)))
            .edges(
                List.of(
                    edges.get(0).withPeriod(9).withLast(2).withMinGap(2),
                    edges.get(1).withPeriod(9).withLast(1).withOnly(List.of("light")),
                    edges.get(2).withPeriod(6).withLast(4).withNext(3),
                    edges.get(3).withOneWay(true)))
            .baseline(List.of(Route.ofShifts(0, List.of(toMine, Shift.REST)), rests))
            .changeCost(7)
            .build();
    return Plan.of(
        instance,
        Closing.FLEET,
        List.of(rests, Route.ofShifts(0, List.of(toMine, Shift.REST, Shift.REST))));
  }

  /**
   * The same, but the Mine has waited 21 days of its 14 and is inspected today. No other is late.
   */
  public static Plan overdue() {
    Plan plan = replanned();
    List<Edge> edges = new ArrayList<>(plan.instance().edges());
    edges.set(1, edges.get(1).withPeriod(14).withLast(21));
    edges.set(2, edges.get(2).withPeriod(30));
    return Plan.of(plan.instance().toBuilder().edges(edges).build(), Closing.FLEET, plan.routes());
  }

  /**
   * The fork with three programmes. Combined records only geometry on its pinned first day, and
   * Sonic is slow and dear. The Quay is closed while its wire is due, and so lacks a pass.
   */
  public static Plan programmes() {
    Instance fork = fork().instance();
    List<Edge> edges = fork.edges();
    Due geometry = Due.of("geometry").withPeriod(4).withTarget(2).withLast(1);
    Due wire = Due.of("wire").withWindows(List.of(new Window(1, 2, 1)));
    Due rail = Due.of("rail").withPeriod(9).withLast(3).withMinGap(2);
    Shift toMine =
        Shift.builder().inspect(0).inspect(1, List.of("geometry")).transit(1).transit(0).build();
    Shift toFork = Shift.builder().inspect(0).transit(0).build();
    List<Route> routes =
        List.of(
            Route.ofShifts(0, List.of(toMine, Shift.REST, Shift.REST)),
            Route.ofShifts(0, List.of(Shift.REST, toFork, Shift.REST)));
    Instance instance =
        fork.toBuilder()
            .open(true)
            .days(3)
            .shiftCost(5)
            .fleet(
                List.of(
                    Vehicle.named("Combined").withMeasures(List.of("geometry", "wire")),
                    Vehicle.named("Sonic")
                        .withMeasures(List.of("rail"))
                        .with(Vehicle.SPEED, 15.0)
                        .with(Vehicle.SHIFT_COST, 70.0)
                        .with(Vehicle.COST_FACTOR, 1.5)))
            .edges(
                List.of(
                    edges.get(0).withDues(List.of(geometry, wire, rail)),
                    edges
                        .get(1)
                        .withDues(List.of(geometry, Due.of("wire").withPeriod(30).withLast(2))),
                    edges.get(2).withDues(List.of(wire)).withClosedDays(List.of(1, 2)),
                    edges.get(3)))
            .baseline(routes)
            .pinned(0, List.of(1, 2))
            .build();
    return Plan.of(instance, Closing.FLEET, routes);
  }

  public static byte[] written(PlanWriter writer, Plan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(plan, out);
    return out.toByteArray();
  }
}
