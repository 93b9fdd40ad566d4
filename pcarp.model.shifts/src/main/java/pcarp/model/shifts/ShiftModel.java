package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Model;
import pcarp.lib.formulation.PeriodRows;

/**
 * The way between solutions and routes. Neither direction raises the cost, and either may lower it,
 * by leaving out crossings that serve nothing.
 */
record ShiftModel(
    Mip mip, Instance instance, List<VehicleCycle> vehicles, PeriodRows periods, PassRows passes)
    implements Model {
  @Override
  public List<Route> routes(double[] values) {
    BitSet[] days = passes.read(values);
    return vehicles.stream().map(vehicle -> vehicle.read(values, days)).toList();
  }

  /** The routes go to the vehicles in the order that {@link StationRows} asks for. */
  @Override
  public double[] values(List<Route> routes) {
    double[] values = new double[mip.variables().size()];
    List<Route> ordered =
        StationRows.areInterchangeable(instance)
            ? routes.stream().sorted(Comparator.comparingInt(Route::start)).toList()
            : routes;
    BitSet[] days = periods.passDays(ordered);
    List<Set<List<Requirement>>> inspected =
        Stream.<Set<List<Requirement>>>generate(HashSet::new).limit(instance.days()).toList();
    List<Route> written = new ArrayList<>();
    for (int vehicle = 0; vehicle < ordered.size(); vehicle++) {
      written.add(vehicles.get(vehicle).write(ordered.get(vehicle), days, inspected, values));
    }
    passes.write(periods.write(written, values), values);
    return values;
  }
}
