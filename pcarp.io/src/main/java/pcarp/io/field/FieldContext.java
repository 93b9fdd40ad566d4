package pcarp.io.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;

/** What else of an instance it takes to understand a field. */
public final class FieldContext {
  public final Dates calendar;

  final NameList kinds;
  final String costUnit;
  private final NameList programmes;
  private final Supplier<Horizon> horizonOfPeriods;
  private final StationLookup stations;
  private @Nullable Horizon horizon;

  /** For edges. The horizon may depend on their periods, so it is asked for late, and once. */
  public FieldContext(Dates calendar, Supplier<Horizon> horizon, List<Vehicle> fleet) {
    this(calendar, horizon, fleet, Instance.named(""));
  }

  /** For the vehicles of a draft that has its track. */
  public FieldContext(Horizon horizon, InstanceBuilder track) {
    this(horizon.calendar(), () -> horizon, List.of(), track);
  }

  private FieldContext(
      Dates calendar, Supplier<Horizon> horizon, List<Vehicle> fleet, InstanceBuilder track) {
    this.calendar = calendar;
    horizonOfPeriods = horizon;
    kinds = new NameList(fleet.stream().flatMap(vehicle -> vehicle.kind().stream()));
    stations = new StationLookup(track);
    costUnit = track.costUnit();
    programmes =
        new NameList(
            track.edges().stream().flatMap(edge -> edge.dues().stream()).map(Due::programme));
  }

  /** Those that a text lists; empty for all. */
  Optional<List<String>> programmes(String text) {
    return text.strip().equalsIgnoreCase("none")
        ? Optional.of(List.of())
        : Optional.of(programmes.in(text)).filter(listed -> !listed.isEmpty());
  }

  public Horizon horizon() {
    if (horizon == null) {
      horizon = horizonOfPeriods.get();
    }
    return horizon;
  }

  String stationId(String typed) {
    return stations.id("station", typed, "It must be at the end of an edge.");
  }
}
