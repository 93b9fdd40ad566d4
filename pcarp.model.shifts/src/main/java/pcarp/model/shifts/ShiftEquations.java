package pcarp.model.shifts;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

  private final MipBuilder mip = Mip.builder();
  private final Instance instance;
  private final TrackGraph graph;

  private final Subtours subtours;
  private final int nodes;
  private final int days;

  private final int[] dueEdges;
  private final List<VehicleCycle> vehicles;
  private final List<VehicleDay> vehicleDays;
  private final PeriodRows periods;
  private final MinGapRows gaps;

  /**
   * Adds the variables and the objective.
   *
   * @param tightened whether the rows that only tighten will be added too
   */
  ShiftEquations(Instance instance, boolean tightened) {
    this.instance = instance;
    nodes = instance.nodes().size();
    days = instance.days();
    dueEdges = ArcWalk.watchedEdges(instance);
    graph = TrackGraph.of(instance);
    subtours = tightened ? Subtours.of(instance, graph, dueEdges) : Subtours.NONE;
    refuseIfTooLarge();

    vehicles =
        IntStream.range(0, instance.vehicles())
            .mapToObj(
                vehicle ->
                    new VehicleCycle(
                        mip, new VehicleScope(instance, graph, vehicle), !subtours.areAll()))
            .toList();
    vehicleDays = vehicles.stream().flatMap(vehicle -> vehicle.days().stream()).toList();
    periods = new PeriodRows(mip, instance, this::addPasses);
    gaps = new MinGapRows(mip, instance);
  }

  private void refuseIfTooLarge() {
    long edges = instance.edges().size();
    long shifts = (long) instance.vehicles() * days;
    long stabling = IntStream.range(0, nodes).filter(instance::isStabling).count();
    long variables = 4 * edges + dueEdges.length + 2 * stabling;
    long terms = 30 * edges + 12 * stabling + subtours.terms() + PeriodRows.windowDays(instance);
    long turns =
        ArcWalk.isOrdered(instance)
            ? IntStream.range(0, nodes)
                .mapToLong(node -> (long) graph.arcsFrom(node).length * graph.arcsFrom(node).length)
                .sum()
            : 0;
    mip.expect(shifts * (variables + 2 * turns) + days * edges, shifts * (terms + 10 * turns));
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
      for (int edge : dueEdges) {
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
    gaps.addTo(mip, vehicles);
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
        for (int edge : set.dueEdges()) {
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
        for (int edge : dueEdges) {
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
   * A second inspection on a day is no second pass. Only a kept shift, or a gain in time, needs
   * one.
   */
  void oneVehicleInspectsAnEdgeOnADay() {
    for (int day = 0; day < days && vehicles.size() > 1; day++) {
      for (int edge : dueEdges) {
        if (!TimeUnits.isQuickOnlyInAPass(instance, edge)) {
          MipBuilder.Row row = mip.row("single");
          for (VehicleCycle vehicle : vehicles) {
            row.add(vehicle.on(day).inspection(edge), 1);
          }
          row.atMost(1);
        }
      }
    }
  }

  /**
   * The time to inspect them, over the longest range and rounded up, is a least number of shifts.
   */
  void mustCrossEdgesTakeWholeShifts() {
    TimeUnits units =
        Collections.max(
                vehicles, Comparator.comparingDouble(each -> instance.range(each.scope().vehicle)))
            .scope()
            .units;
    long work =
        instance.requirements().stream()
            .filter(Requirement::isMust)
            .mapToInt(Requirement::edge)
            .distinct()
            .mapToLong(units::inspection)
            .sum();
    if (work > 0) {
      MipBuilder.Row row = mip.row("shifts");
      vehicleDays.forEach(day -> day.shift().addShift(row));
      row.atLeast((double) -Math.floorDiv(-work, Math.max(1, units.range())));
    }
  }

  private void addPasses(MipBuilder.Row row, int edge, int first, int count, double weight) {
    for (VehicleCycle vehicle : vehicles) {
      for (int day = first; day < first + count; day++) {
        vehicle.on(day % days).addPass(row, edge, weight);
      }
    }
  }

  /** The model of the rows so far. */
  Model model() {
    return new ShiftModel(mip.build(), instance, vehicles, periods, gaps);
  }
}
