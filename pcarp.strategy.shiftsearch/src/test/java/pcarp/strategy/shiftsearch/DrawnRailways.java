package pcarp.strategy.shiftsearch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;

/** Seeded networks of some tens of edges, in lines between junctions. */
public final class DrawnRailways {
  private DrawnRailways() {}

  /** With nested periods, stabling and shift costs, and no other rule. */
  public static InstanceBuilder plain(long seed) {
    return draw(new SplittableRandom(seed), false).days(24).vehicles(1).range(150).shiftCost(20);
  }

  /** With any periods, slow lines, closures, and some of the other rules. */
  public static Instance mixed(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    InstanceBuilder draft =
        draw(random, true)
            .days(12)
            .vehicles(1 + random.nextInt(3))
            .range(90 + random.nextInt(200))
            .shiftCost(10 * random.nextInt(3));
    if (random.nextInt(3) == 0) {
      draft.maxRest(random.nextInt(8));
    }
    if (random.nextInt(3) == 0) {
      draft.starts(List.of("j0"));
    }
    if (random.nextInt(3) == 0) {
      draft.stabling(List.of());
    }
    return draft.penalty(random.nextBoolean() ? 1000 : 3).build();
  }

  /** One of {@link #mixed}, with some of the rules of an operating plan, but no baseline. */
  public static Instance operating(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Instance mixed = mixed(seed);
    boolean open = random.nextBoolean();
    boolean named = random.nextInt(4) > 0;
    boolean directed = random.nextBoolean();
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : mixed.edges()) {
      int line = edge.period().orElse(0);
      edge = edge.withMinGap(1 + line % 3 * line / 4).withLast(1 + line / 2).withNext(1 + line % 2);
      edge = named && line == 7 ? edge.withOnly(List.of("light")) : edge;
      if (directed && line % 2 == 1) {
        edge = edge.withOneWay(true);
        edges.add(Edge.of("back " + edge.id(), edge.to(), edge.from(), 5).withOneWay(true));
      }
      edges.add(edge);
    }
    List<Vehicle> fleet = new ArrayList<>();
    for (int number = 0; named && number < mixed.vehicles(); number++) {
      Vehicle vehicle =
          Vehicle.named("v" + number)
              .withKind(number == 0 ? "light" : "heavy")
              .withRange(120 + random.nextInt(200))
              .withDaysOff(List.of(1 + random.nextInt(12)));
      vehicle = random.nextBoolean() ? vehicle.withHome("j0", 2 + random.nextInt(5)) : vehicle;
      if (open && seed >= 15 && vehicle.home().isPresent()) {
        vehicle = vehicle.withAway(random.nextInt(4)).withAwayAfter(random.nextInt(3));
        vehicle = random.nextBoolean() ? vehicle.withHomeBy(random.nextInt(1, 16)) : vehicle;
      }
      vehicle = open && number > 0 ? vehicle.withStart("j" + random.nextInt(10)) : vehicle;
      fleet.add(open && random.nextBoolean() ? vehicle.withEnd("j3") : vehicle);
    }
    return mixed.toBuilder()
        .edges(edges)
        .fleet(fleet)
        .open(open)
        .daysOff(random.nextBoolean() ? List.of(6, 7) : List.of())
        .build();
  }

  /**
   * The same with a time and a price for reversals, some stations that allow none, and single
   * turns.
   */
  public static Instance withTurns(Instance railway, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Station> stations = new ArrayList<>();
    List<Turn> turns = new ArrayList<>();
    for (int node = 0; node < railway.nodes().size(); node++) {
      List<Integer> edges = railway.edgesAt(node);
      stations.add(
          railway.station(node).withMayReverse(edges.size() == 1 || random.nextInt(6) > 0));
      if (seed % 2 == 1 && random.nextInt(4) == 0) {
        String from = railway.edges().get(edges.get(random.nextInt(edges.size()))).id();
        String to = railway.edges().get(edges.get(random.nextInt(edges.size()))).id();
        Turn turn = Turn.of(railway.nodes().get(node), from, to);
        turns.add(
            List.of(turn.withForbidden(true), turn.withReversal(true), turn.withCost(2).withTime(1))
                .get(random.nextInt(3)));
      }
    }
    List<Vehicle> fleet = new ArrayList<>(railway.fleet());
    if (fleet.size() > 1) {
      fleet.set(1, fleet.get(1).with(Vehicle.REVERSE_TIME, 1.0));
    }
    return railway.toBuilder()
        .fleet(fleet)
        .stations(stations)
        .turns(turns)
        .reverseTime(6)
        .reverseCost((int) (seed % 3))
        .build();
  }

  /**
   * The same with further programmes, some with targets, windows or least gaps, and with vehicles
   * that differ in their equipment, speeds and costs.
   */
  public static Instance withProgrammes(Instance railway, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<Integer, List<Due>> byLine = new HashMap<>();
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : railway.edges()) {
      List<Due> dues = new ArrayList<>(edge.dues());
      dues.addAll(
          byLine.computeIfAbsent(
              edge.period().orElse(0),
              line ->
                  List.of(
                      due("wire", railway.days(), random), due("rail", railway.days(), random))));
      edges.add(edge.withDues(dues));
    }
    List<List<String>> equipment =
        List.of(List.of("inspection", "wire"), List.of("rail"), List.of("wire", "rail"));
    List<Vehicle> fleet = new ArrayList<>();
    for (Vehicle vehicle : railway.fleet()) {
      if (railway.vehicles() > 1 && random.nextInt(4) > 0) {
        vehicle = vehicle.withMeasures(equipment.get(fleet.size()));
      }
      vehicle = random.nextBoolean() ? vehicle.with(Vehicle.COST_FACTOR, 1.5) : vehicle;
      vehicle =
          random.nextBoolean()
              ? vehicle.with(Vehicle.SPEED, 50.0).with(Vehicle.TRANSIT_SPEED, 70.0)
              : vehicle;
      fleet.add(random.nextBoolean() ? vehicle.with(Vehicle.SHIFT_COST, 7.0) : vehicle);
    }
    return railway.toBuilder().edges(edges).fleet(fleet).build();
  }

  /** A period, windows or both, and perhaps a target and a least gap. */
  public static Due due(String programme, int days, SplittableRandom random) {
    Due due = Due.of(programme).withLast(random.nextInt(1, 5)).withNext(random.nextInt(1, 3));
    int kind = random.nextInt(4);
    if (kind > 0) {
      int period = random.nextInt(2, days + 3);
      due = due.withPeriod(period);
      due = random.nextBoolean() ? due.withTarget(random.nextInt((period + 1) / 2, period)) : due;
    }
    List<Window> windows = new ArrayList<>();
    for (int left = kind < 2 ? random.nextInt(1, 4) : 0; left > 0; left--) {
      int first = random.nextInt(1, days + 1);
      windows.add(new Window(first, random.nextInt(first, days + 1), random.nextInt(1, 3)));
    }
    return due.withWindows(windows)
        .withMinGap(
            random.nextBoolean()
                ? 1
                : random.nextInt(1, Math.min(days, due.period().orElse(days)) + 1));
  }

  /** An instance with chains of up to a share of the range, however few its edges. */
  public static Problem problem(Instance instance, double chainShare, List<Route> routes) {
    Options merging = Options.defaults().withSetting("shift-search.unmerged-edges", "1");
    return new Problem(instance, new Parameters(merging), chainShare, routes, () -> {});
  }

  private static InstanceBuilder draw(SplittableRandom random, boolean mixed) {
    List<Edge> edges = new ArrayList<>();
    for (int line = 1; line < 16; line++) {
      String from = "j" + random.nextInt(Math.min(line, 10));
      String to = "j" + (line < 10 ? line : random.nextInt(10));
      int period = mixed ? random.nextInt(3, 14) : 6 << random.nextInt(3);
      double timePerCost = mixed && random.nextInt(4) == 0 ? 2 : 0.5;
      for (int left = random.nextInt(4); left >= 0; left--) {
        String next = left == 0 ? to : "s" + edges.size();
        double cost = random.nextInt(1, 90) / 10.0;
        Edge edge =
            Edge.of("e" + edges.size(), from, next, cost)
                .withTime(2 * timePerCost * cost)
                .withTransit(timePerCost * cost);
        if (mixed && random.nextInt(10) == 0) {
          edge =
              edge.withClosedDays(
                  IntStream.rangeClosed(1, 12)
                      .filter(day -> random.nextInt(3) == 0)
                      .boxed()
                      .toList());
        }
        edges.add(period == 13 ? edge : edge.withPeriod(period));
        from = next;
      }
    }
    return Instance.named("drawn").edges(edges).stabling(List.of("j0", "j3", "j6", "j9"));
  }
}
