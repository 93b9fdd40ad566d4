package pcarp.io.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.Vehicle;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;

/** What else of an instance it takes to understand a field. */
public final class FieldContext {
  public final Dates calendar;

  final VehicleKinds kinds;

  private final Supplier<Horizon> horizonOfPeriods;
  private final Optional<StationLookup> stations;
  private @Nullable Horizon horizon;

  /** For edges. The horizon may depend on their periods, so it is asked for late, and once. */
  public FieldContext(Dates calendar, Supplier<Horizon> horizon, List<Vehicle> fleet) {
    this(calendar, horizon, fleet, Optional.empty());
  }

  /** For vehicles. */
  FieldContext(Horizon horizon, StationLookup stations) {
    this(horizon.calendar(), () -> horizon, List.of(), Optional.of(stations));
  }

  private FieldContext(
      Dates calendar,
      Supplier<Horizon> horizon,
      List<Vehicle> fleet,
      Optional<StationLookup> stations) {
    this.calendar = calendar;
    this.stations = stations;
    horizonOfPeriods = horizon;
    kinds = new VehicleKinds(fleet);
  }

  public Horizon horizon() {
    if (horizon == null) {
      horizon = horizonOfPeriods.get();
    }
    return horizon;
  }

  String stationId(String typed) {
    return stations.orElseThrow().id("station", typed, "It must be at the end of an edge.");
  }
}
