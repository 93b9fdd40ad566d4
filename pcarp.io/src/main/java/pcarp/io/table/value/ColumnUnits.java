package pcarp.io.table.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.ColumnHeading;
import pcarp.io.table.header.TrackField;

/** The units that a kind of column may have. Each has its spellings, the first being its name. */
enum ColumnUnits {
  PRICE("km, m, mi, miles, min, h, €, $, £, r$, eur, usd, gbp, brl"),
  TIME(
      "min mins minute minutes minutos, h hr hrs hour hours horas, s ss sec secs seconds segundos,"
          + " days day d dias, km, m, mi miles, t tonnes"),
  SPEED("km/h kmh kph kmph, mph");

  private static final Pattern KM_PER_HOUR = Pattern.compile("(?i)km ?(?:/|_|per| ) ?h(?:our|r)?");

  @SuppressWarnings("ImmutableEnumChecker") // only the constructor writes to it
  private final Map<String, String> names = new HashMap<>();

  ColumnUnits(String units) {
    for (String unit : units.split(", ", -1)) {
      String[] spellings = unit.split(" ", -1);
      for (String spelling : spellings) {
        names.put(spelling, spellings[0]);
      }
    }
  }

  static ColumnUnits of(TrackField field) {
    return field == TrackField.SPEED ? SPEED : field.givesTime() ? TIME : PRICE;
  }

  Optional<String> named(String spelling) {
    return Optional.ofNullable(names.get(spelling));
  }

  /** The first unit that a header names. */
  Optional<String> inHeader(String header) {
    return ColumnHeading.wordsOf(this == PRICE ? header : spaced(header)).stream()
        .flatMap(word -> named(word).stream())
        .findFirst();
  }

  /** Parts {@code timeHours}, and joins {@code km/h}. */
  private static String spaced(String header) {
    return KM_PER_HOUR
        .matcher(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
        .replaceAll(" kmh ");
  }

  /** The cell with {@code km/h} as one word, which is all that a {@link Numeral} takes. */
  TableCell withOneWordUnit(TableCell cell) {
    return this == SPEED
        ? new TableCell(KM_PER_HOUR.matcher(cell.text()).replaceAll("kmh"), cell.kind())
        : cell;
  }
}
