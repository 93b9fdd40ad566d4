package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Model;
import pcarp.lib.formulation.PeriodRows;

/**
 * The way between solutions and routes. Neither direction raises the cost, and either may lower it,
 * by leaving out crossings that serve nothing.
 */
record ShiftModel(
    Mip mip,
    Instance instance,
    List<VehicleCycle> vehicles,
    Optional<PeriodRows> periods,
    Optional<HorizonRows> horizon,
    MinGapRows gaps)
    implements Model {
  @Override
  public List<Route> routes(double[] values) {
    return vehicles.stream().map(vehicle -> vehicle.read(values)).toList();
  }

  /** The routes go to the vehicles in the order that {@link StationRows} asks for. */
  @Override
  public double[] values(List<Route> routes) {
    double[] values = new double[mip.variables().size()];
    List<Route> ordered =
        StationRows.areInterchangeable(instance)
            ? routes.stream().sorted(Comparator.comparingInt(Route::start)).toList()
            : routes;
    List<BitSet> inspected = passes(List.of());
    List<Route> written = new ArrayList<>();
    for (int vehicle = 0; vehicle < ordered.size(); vehicle++) {
      written.add(vehicles.get(vehicle).write(ordered.get(vehicle), inspected, values));
    }
    periods.ifPresent(rows -> rows.write(written, values));
    List<BitSet> passes = passes(written);
    horizon.ifPresent(rows -> rows.write(passes, values));
    gaps.write(passes, values);
    return values;
  }

  /** For each day, the edges that some routes inspect. */
  private List<BitSet> passes(List<Route> routes) {
    List<BitSet> passes = Stream.generate(BitSet::new).limit(instance.days()).toList();
    for (Route route : routes) {
      for (int day = 0; day < route.days(); day++) {
        Shift shift = route.shift(day);
        IntStream.range(0, shift.crossings())
            .filter(shift::inspects)
            .map(shift::edge)
            .forEach(passes.get(day)::set);
      }
    }
    return passes;
  }
}
