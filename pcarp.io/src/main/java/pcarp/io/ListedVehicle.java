package pcarp.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Dates;
import pcarp.lib.notation.ShiftRange;

/** A vehicle as a file lists it. Its stations and days have yet to be found in the instance. */
public final class ListedVehicle {
  /** Days that can be counted once the calendar and the number of days are known. */
  @FunctionalInterface
  public interface Days {
    List<Integer> of(Dates calendar, int horizon);
  }

  /** The same for a length of time, which needs only the calendar. */
  @FunctionalInterface
  public interface Span {
    int days(Dates calendar);
  }

  final long line;
  final Map<String, String> texts = new HashMap<>();
  Optional<ShiftRange> range = Optional.empty();
  Optional<Span> homeEvery = Optional.empty();
  Days off = (calendar, horizon) -> List.of();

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

  public void off(Days days) {
    off = days;
  }

  Optional<String> text(String field) {
    return Optional.ofNullable(texts.get(field));
  }
}
