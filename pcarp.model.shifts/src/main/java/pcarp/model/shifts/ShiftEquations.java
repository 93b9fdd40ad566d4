package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Rule;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Model;
import pcarp.lib.formulation.PeriodRows;
import pcarp.toolkit.TrackGraph;

/** The families of rows of the model in shifts, but for the {@link StationRows}. */
final class ShiftEquations {
  /** With more stabling than this, rows that list the stations are long and say little. */
  private static final int FEW_STATIONS = 16;

  /** More than the check forgives the range. */
  private static final double RANGE_TOLERANCE = 2e-9;

  private final MipBuilder mip = Mip.builder();
  private final Instance instance;
  private final TrackGraph graph;

  private final Subtours subtours;
  private final int nodes;
  private final int days;

  private final List<VehicleCycle> vehicles;
  private final List<VehicleDay> vehicleDays;
  private final PeriodRows periods;
  private final PassRows passes;

  /**
   * Adds the variables and the objective.
   *
   * @param tightened whether the rows that only tighten will be added too
   */
  ShiftEquations(Instance instance, boolean tightened) {
    this.instance = instance;
    nodes = instance.nodes().size();
    days = instance.days();
    BitSet dueEdges = new BitSet();
    for (int vehicle = 0; vehicle < Math.max(1, instance.fleet().size()); vehicle++) {
      IntStream.of(new VehicleTrack(instance, vehicle).watchedEdges()).forEach(dueEdges::set);
    }
    graph = TrackGraph.of(instance);
    subtours = tightened ? Subtours.of(instance, graph, dueEdges) : Subtours.NONE;
    refuseIfTooLarge(dueEdges.cardinality());

    vehicles =
        IntStream.range(0, instance.vehicles())
            .mapToObj(
                vehicle ->
                    new VehicleCycle(
                        mip, new VehicleScope(instance, graph, vehicle), !subtours.areAll()))
            .toList();
    vehicleDays = vehicles.stream().flatMap(vehicle -> vehicle.days().stream()).toList();
    passes = new PassRows(mip, instance, vehicles);
    periods = new PeriodRows(mip, instance, passes::add);
  }

  private void refuseIfTooLarge(int dueEdges) {
    long edges = instance.edges().size();
    long shifts = (long) instance.vehicles() * days;
    long stabling = IntStream.range(0, nodes).filter(instance::isStabling).count();
    long variables = 4 * edges + dueEdges + 2 * stabling;
    long terms = 30 * edges + 12 * stabling + subtours.terms() + PeriodRows.windowDays(instance);
    long turns =
        ArcWalk.isOrdered(instance)
            ? IntStream.range(0, nodes)
                .mapToLong(node -> (long) graph.arcsFrom(node).length * graph.arcsFrom(node).length)
                .sum()
            : 0;
    mip.expect(
        shifts * (variables + 2 * turns) + days * Math.max(edges, instance.requirements().size()),
        shifts * (terms + 10 * turns));
  }

  StationRows stations() {
    return new StationRows(mip, instance, vehicles);
  }

  /** At each node, the morning and the arrivals match the crossings away and the night. */
  void shiftsLeadFromNightToNight() {
    for (VehicleCycle vehicle : vehicles) {
      for (int day = 0; day < days; day++) {
        ShiftVariables shift = vehicle.on(day);
        for (int node = 0; node < nodes; node++) {
          MipBuilder.Row row = shift.addRestOrDeparture(mip.row("flow"), node, 1);
          shift.addKeptArrival(row, node, 1);
          for (int arc : graph.arcsFrom(node)) {
            row.add(shift.crossing(TrackGraph.opposite(arc)), 1).add(shift.crossing(arc), -1);
          }
          vehicle.addNight(row, node, day, -1).equalTo(0);
        }
      }
    }
  }

  /** A day without a crossing is a rest, and a day with one is not, even if it is a free loop. */
  void shiftsCrossAnEdge() {
    for (VehicleDay day : vehicleDays) {
      for (int node : day.shift().stations()) {
        MipBuilder.Row row = day.shift().addDeparture(mip.row("leave"), node, -1);
        for (int arc : graph.arcsFrom(node)) {
          row.add(day.shift().crossing(arc), 1);
        }
        row.atLeast(0);
      }
    }
  }

  void inspectedEdgesAreCrossed() {
    for (VehicleDay day : vehicleDays) {
      for (int edge : day.shift().watchedEdges()) {
        MipBuilder.Row row = mip.row("inspect").add(day.shift().inspection(edge), -1);
        day.shift().addCrossings(row, edge, 1).atLeast(0);
      }
    }
  }

  void shiftsFitTheRange() {
    vehicleDays.forEach(day -> day.range().addTo(mip));
  }

  void inspectionsAreReachedFromTheStart() {
    vehicleDays.forEach(day -> day.keepInOnePiece(mip));
  }

  void windowsAreCoveredOrLate() {
    periods.windowsAreCoveredOrLate();
  }

  void mustCrossEdgesAreInspected() {
    periods.mustCrossEdgesAreInspected();
  }

  void passesKeepTheirGaps() {
    passes.passesKeepTheirGaps(mip);
  }

  void passesAreRecorded() {
    passes.passesAreRecorded(mip);
    passes.inspectionsRecordSomething(mip);
  }

  void windowsHoldTheirPasses() {
    periods.windowsHoldTheirPasses();
  }

  void restsAreCapped() {
    if (instance.rules().contains(Rule.REST_CAP)) {
      for (VehicleCycle vehicle : vehicles) {
        MipBuilder.Row row = mip.row("rest");
        vehicle.days().forEach(day -> day.shift().addShift(row));
        row.atLeast(days - instance.maxRest().orElseThrow());
      }
    }
  }

  void missedPassesAreLate() {
    periods.missedPassesAreLate();
  }

  void oddPassesTakeOneMore() {
    for (int node = 0; node < nodes; node++) {
      List<Integer> cut =
          instance.edgesAt(node).stream()
              .filter(edge -> instance.from(edge) != instance.to(edge))
              .toList();
      periods.oddPassesTakeOneMore(
          cut,
          row ->
              vehicleDays.forEach(
                  day -> cut.forEach(edge -> day.shift().addAllCrossings(row, edge))));
    }
  }

  /**
   * A shift that inspects an edge within a set of nodes starts there, or comes in from elsewhere.
   * Without this, a relaxation inspects an edge by half a crossing each way, far from the vehicle.
   */
  void subtoursInspectNothing() {
    for (VehicleDay day : vehicleDays) {
      ShiftVariables shift = day.shift();
      for (Subtours.NodeSet set : subtours.sets()) {
        for (int edge : IntStream.of(set.dueEdges()).filter(shift::mayInspect).toArray()) {
          MipBuilder.Row row = mip.row("subtour").add(shift.inspection(edge), -1);
          set.nodes().forEach(node -> shift.addDeparture(row, node, 1));
          IntStream.of(set.entries()).forEach(arc -> row.add(shift.crossing(arc), 1));
          row.atLeast(0);
        }
      }
    }
  }

  /** An inspection takes a whole shift, from a station that is near enough. */
  void inspectionsAreWithinReach() {
    for (VehicleCycle vehicle : vehicles) {
      if (vehicle.scope().stations.length <= FEW_STATIONS) {
        IntFunction<int[]> inReach = vehicle.scope().stationsInReach();
        for (int edge : vehicle.scope().watchedEdges) {
          int[] stations = inReach.apply(edge);
          for (VehicleDay day : vehicle.days()) {
            MipBuilder.Row row = mip.row("near").add(day.shift().inspection(edge), -1);
            IntStream.of(stations).forEach(node -> day.shift().addDeparture(row, node, 1));
            row.atLeast(0);
          }
        }
      }
    }
  }

  /**
   * A second inspection on a day, with the same equipment, makes no second pass. Only a kept shift,
   * or a gain in time, needs one.
   */
  void oneVehicleInspectsAnEdgeOnADay() {
    Map<List<Requirement>, List<VehicleCycle>> alike = new LinkedHashMap<>();
    for (VehicleCycle vehicle : vehicles) {
      VehicleTrack track = vehicle.scope().track;
      for (int edge : vehicle.scope().watchedEdges) {
        if (!track.isQuickOnlyInAPass(edge)) {
          alike.computeIfAbsent(track.measured(edge), key -> new ArrayList<>()).add(vehicle);
        }
      }
    }
    alike.forEach(
        (measured, group) -> {
          for (int day = 0; day < days && group.size() > 1; day++) {
            MipBuilder.Row row = mip.row("single");
            for (VehicleCycle vehicle : group) {
              row.add(vehicle.on(day).inspection(measured.get(0).edge()), 1);
            }
            row.atMost(1);
          }
        });
  }

  /** Each takes a share of some vehicle's range. Their sum, rounded up, is a number of shifts. */
  void mustCrossEdgesTakeWholeShifts() {
    double shifts =
        IntStream.range(0, instance.edges().size())
            .filter(instance::mustCross)
            .mapToDouble(this::leastShareOfAShift)
            .sum();
    if (shifts > 0) {
      MipBuilder.Row row = mip.row("shifts");
      vehicleDays.forEach(day -> day.shift().addShift(row));
      row.atLeast(Math.ceil(shifts * (1 - RANGE_TOLERANCE)));
    }
  }

  private double leastShareOfAShift(int edge) {
    return IntStream.range(0, vehicles.size())
        .mapToDouble(vehicle -> instance.time(vehicle, edge) / instance.range(vehicle))
        .reduce(1, Math::min);
  }

  /** The model of the rows so far. */
  Model model() {
    return new ShiftModel(mip.build(), instance, vehicles, periods, passes);
  }
}
