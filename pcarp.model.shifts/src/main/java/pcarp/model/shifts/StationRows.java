package pcarp.model.shifts;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.api.mip.MipBuilder;

/** The rows that say where vehicles start, spend their nights and end. */
record StationRows(MipBuilder mip, Instance instance, List<VehicleCycle> vehicles) {
  void eachVehicleStartsAtOneStation() {
    for (VehicleCycle vehicle : vehicles) {
      MipBuilder.Row row = mip.row("vehicle");
      for (int node : vehicle.scope().stations) {
        vehicle.on(0).addMorning(row, node, 1);
      }
      row.equalTo(1);
    }
  }

  /**
   * The range alone would let a vehicle that rests, or keeps its shift, move on along edges that
   * take no time. Away from stabling, only a rest leads to a night.
   */
  void restingVehiclesStay() {
    for (VehicleCycle vehicle : vehicles) {
      for (int day = 0; day < instance.days(); day++) {
        for (int node : vehicle.scope().stations) {
          MipBuilder.Row row = mip.row("stay").add(vehicle.on(day).rest(node), -1);
          vehicle.on(day).addKeptArrival(row, node, -1);
          vehicle
              .addNight(row, node, day, 1)
              .between(0, instance.isStabling(node) ? Double.POSITIVE_INFINITY : 0);
        }
      }
    }
  }

  void theCycleCloses(Closing closing) {
    if (instance.isOpen()) {
      return;
    }
    if (closing == Closing.FLEET && instance.fleet().isEmpty()) {
      endWhereTheyStarted(vehicles);
    } else {
      vehicles.forEach(vehicle -> endWhereTheyStarted(List.of(vehicle)));
    }
  }

  private void endWhereTheyStarted(List<VehicleCycle> group) {
    for (int node : group.get(0).scope().stations) {
      MipBuilder.Row row = mip.row("close");
      for (VehicleCycle vehicle : group) {
        vehicle.on(0).addMorning(row, node, 1);
        vehicle.addNight(row, node, instance.days() - 1, -1);
      }
      row.equalTo(0);
    }
  }

  /** Away from stabling, they hold no more vehicles than are given to start there. */
  void startStationsHoldVehicles() {
    for (String station : new LinkedHashSet<>(instance.starts())) {
      int node = instance.nodeIndex(station).orElseThrow();
      int given = Collections.frequency(instance.starts(), station);
      long own =
          instance.fleet().stream()
              .filter(each -> each.start().equals(Optional.of(station)))
              .count();
      MipBuilder.Row row = mip.row("start");
      vehicles.forEach(vehicle -> vehicle.on(0).addMorning(row, node, 1));
      row.between(
          given,
          instance.isStabling(node) ? Double.POSITIVE_INFINITY : (double) Math.max(given, own));
    }
  }

  void vehiclesKeepTheirStartsAndEnds() {
    for (VehicleCycle vehicle : vehicles) {
      VehicleScope scope = vehicle.scope();
      scope
          .ownStart()
          .ifPresent(node -> vehicle.on(0).addMorning(mip.row("start"), node, 1).atLeast(1));
      scope
          .named()
          .flatMap(Vehicle::end)
          .map(scope::node)
          .ifPresent(
              node -> vehicle.addNight(mip.row("end"), node, instance.days() - 1, 1).atLeast(1));
    }
  }

  void vehiclesComeHome() {
    for (VehicleCycle vehicle : vehicles) {
      vehicle
          .scope()
          .named()
          .filter(named -> named.home().isPresent())
          .ifPresent(named -> comesHome(vehicle, named));
    }
  }

  /** Before it is first due home in an open horizon, only a night there asks for the next. */
  private void comesHome(VehicleCycle vehicle, Vehicle named) {
    Vehicle.Home home = named.home().orElseThrow();
    int days = instance.days();
    int node = vehicle.scope().node(home.station());
    boolean open = instance.isOpen();
    int every = open ? home.every() : Math.min(home.every(), days);
    int due = open ? named.firstHomeNight() - 1 : every - 1;
    int end = days + (open ? named.awayAfter() : every - 1);
    for (int last = Math.min(due, every); last < end; last++) {
      MipBuilder.Row row = mip.row("home");
      for (int night = Math.max(0, last - every + 1);
          night <= (open ? Math.min(last, days - 1) : last);
          night++) {
        vehicle.addNight(row, node, night % days, 1);
      }
      if (last < due) {
        vehicle.addNight(row, node, last - every, -1).atLeast(0);
      } else {
        row.atLeast(1);
      }
    }
  }

  /** Whether any vehicle could drive any other's route, at the same cost. */
  static boolean areInterchangeable(Instance instance) {
    return instance.fleet().isEmpty() && instance.baseline().isEmpty();
  }

  /**
   * Where vehicles are interchangeable, each starts at a station no earlier than the one before.
   */
  void vehiclesAreInOrder() {
    int[] stations = vehicles.get(0).scope().stations;
    if (!areInterchangeable(instance) || stations.length == 1) {
      return;
    }
    for (int vehicle = 1; vehicle < vehicles.size(); vehicle++) {
      MipBuilder.Row row = mip.row("order");
      for (int rank = 1; rank < stations.length; rank++) {
        vehicles.get(vehicle).on(0).addMorning(row, stations[rank], rank);
        vehicles.get(vehicle - 1).on(0).addMorning(row, stations[rank], -rank);
      }
      row.atLeast(0);
    }
  }
}
