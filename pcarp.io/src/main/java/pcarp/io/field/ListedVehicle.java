package pcarp.io.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import pcarp.api.Dates;
import pcarp.api.Vehicle;
import pcarp.api.railway.Days;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.ShiftRange;

/** A vehicle as a file lists it. Its stations and days have yet to be found in the instance. */
public final class ListedVehicle {
  /** Empty where the file gives none; so too the kind and the home. */
  public String name = "";

  public String kind = "";
  public String home = "";
  public Optional<ToIntFunction<Dates>> homeEvery = Optional.empty();
  public Optional<ShiftRange> range = Optional.empty();

  /** From its name and the horizon. */
  public BiFunction<String, Horizon, Days> off = (vehicle, horizon) -> Days.NONE;

  /** Those of {@link VehicleFields}. */
  public final List<FileField.Change<Vehicle>> fields = new ArrayList<>();

  final long line;

  public ListedVehicle(long line) {
    this.line = line;
  }

  /** By name and kind alone, which is all that can be told before the track is read. */
  Vehicle named() {
    return kind.isBlank() ? Vehicle.named(name) : Vehicle.named(name).withKind(kind);
  }

  Vehicle resolve(FieldContext context) {
    Vehicle vehicle = named().offOn(off.apply(name, context.horizon()));
    for (FileField.Change<Vehicle> field : fields) {
      vehicle = field.apply(vehicle, context);
    }
    if (homeEvery.isPresent()) {
      vehicle =
          vehicle.withHome(context.stationId(home), homeEvery.get().applyAsInt(context.calendar));
    }
    return range.isPresent() ? vehicle.withRange(range.get().time()) : vehicle;
  }
}
