package pcarp.model.shifts;

import java.util.EnumSet;
import java.util.Set;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Rule;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;

/**
 * The problem in shifts as a directed arc routing model for each vehicle and day. A flow of one
 * commodity keeps each shift in one piece, as in the capacitated model of Golden and Wong (1981),
 * and the days are joined as in Oliveira (2017). The numbers are those of docs/mathematics.md.
 */
abstract class ShiftFormulation implements Formulation {
  @Override
  public Set<Feature> features() {
    return EnumSet.range(Feature.SHIFTS, Feature.PINS);
  }

  @Override
  public Set<Feature> requiredFeatures() {
    return Set.of(Feature.SHIFTS);
  }

  @Override
  public Set<Rule> rules() {
    return Set.of(Rule.CLOSED_DAYS, Rule.START_STATIONS, Rule.REST_CAP);
  }

  @Override
  public Model build(Instance instance, Options options) {
    ShiftEquations rows = new ShiftEquations(instance, !options.asPublished());
    StationRows stations = rows.stations();
    stations.eachVehicleStartsAtOneStation(); // (S1)
    rows.shiftsLeadFromNightToNight(); // (S2)
    stations.restingVehiclesStay(); // (S3)
    rows.shiftsCrossAnEdge(); // (S4)
    rows.inspectedEdgesAreCrossed(); // (S5)
    rows.shiftsFitTheRange(); // (S6)
    rows.inspectionsAreReachedFromTheStart(); // (S7), or (S16)
    stations.theCycleCloses(closing()); // (S8)
    rows.windowsAreCoveredOrLate(); // (S9)
    rows.mustCrossEdgesAreInspected(); // (S10)
    stations.startStationsHoldVehicles(); // (S11)
    rows.restsAreCapped(); // (S12)
    stations.vehiclesKeepTheirStartsAndEnds(); // (S13)
    stations.vehiclesComeHome(); // (S14)
    rows.passesKeepTheirGaps(); // (S15)
    rows.passesAreRecorded(); // (S17)
    rows.windowsHoldTheirPasses(); // (S18)
    if (!options.asPublished()) {
      if (!instance.isOpen()) {
        rows.missedPassesAreLate();
        rows.oddPassesTakeOneMore();
      }
      rows.subtoursInspectNothing();
      rows.inspectionsAreWithinReach();
      rows.oneVehicleInspectsAnEdgeOnADay();
      rows.mustCrossEdgesTakeWholeShifts();
      stations.vehiclesAreInOrder();
    }
    return rows.model();
  }
}
