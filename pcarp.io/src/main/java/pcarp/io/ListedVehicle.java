package pcarp.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Dates;
import pcarp.api.Field;
import pcarp.api.Vehicle;
import pcarp.api.railway.Days;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.ShiftRange;

/** A vehicle as a file lists it. Its stations and days have yet to be found in the instance. */
public final class ListedVehicle {
  /** A vehicle's days off, which can be read once its name and the horizon are known. */
  @FunctionalInterface
  public interface DaysOff {
    Days of(String vehicle, Horizon horizon);
  }

  /** A length of time, which can be counted once the calendar is known. */
  @FunctionalInterface
  public interface Span {
    int days(Dates calendar);
  }

  final long line;
  final Map<String, String> texts = new HashMap<>();
  Optional<ShiftRange> range = Optional.empty();
  Optional<Span> homeEvery = Optional.empty();
  DaysOff off = (vehicle, horizon) -> Days.NONE;
  final Map<Field<Vehicle, Integer>, Integer> nights = new HashMap<>();

  private final Source source;

  public ListedVehicle(Source source, long line) {
    this.source = source;
    this.line = line;
  }

  /** Sets its name, kind, start, end or home. A blank text counts as none. */
  public void text(String field, String text) {
    FileLimits.checkName(text, source, line);
    if (!text.isBlank()) {
      texts.put(field, text);
    }
  }

  public void range(ShiftRange own) {
    range = Optional.of(own);
  }

  public void homeEvery(Span nights) {
    homeEvery = Optional.of(nights);
  }

  /** Sets one of the counts of nights away from home. */
  public void nights(Field<Vehicle, Integer> field, int count) {
    nights.put(field, count);
  }

  public void off(DaysOff days) {
    off = days;
  }

  Optional<String> text(String field) {
    return Optional.ofNullable(texts.get(field));
  }
}
