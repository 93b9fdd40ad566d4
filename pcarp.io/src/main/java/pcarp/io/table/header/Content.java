package pcarp.io.table.header;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the cells of a column hold, with the units that a number there may have. */
public enum Content {
  TEXT(""),
  YES_OR_NO(""),
  /** Dates, or days by their numbers. */
  DATES(""),
  /** A number of days or weeks. */
  DAYS(""),
  PRICE("km kms, m, mi, miles, min, h, €, $, £, r$, eur, usd, gbp, brl"),
  TIME(
      "min mins minute minutes minutos, h hr hrs hour hours horas, s ss sec secs seconds segundos,"
          + " days day d dias, km, m, mi miles, t tonnes"),
  SPEED("km/h kmh kph kmph, mph"),
  FACTOR("x times, % percent");

  @SuppressWarnings("ImmutableEnumChecker") // only the constructor writes to it
  private final Map<String, String> units = new HashMap<>();

  /** Each unit has its spellings, the first being its name. */
  Content(String spelled) {
    for (String unit : spelled.split(", ", -1)) {
      String[] spellings = unit.split(" ", -1);
      Stream.of(spellings).forEach(spelling -> units.put(spelling, spellings[0]));
    }
  }

  public boolean isNumber() {
    return this == DAYS || this == PRICE || this == TIME || this == SPEED || this == FACTOR;
  }

  public Optional<String> unit(String spelling) {
    return Optional.ofNullable(units.get(spelling));
  }
}
