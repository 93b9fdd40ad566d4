package pcarp.io.table.value;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.io.Source;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.header.Content;
import pcarp.lib.text.Words;

/**
 * Settles whether {@code 1.234} is about one or over a thousand: by the user's word, else by the
 * table's other numbers, else by a comma that already separates the cells.
 */
final class DecimalMarks {
  private enum Mark {
    POINT,
    COMMA;

    double of(Numeral numeral) {
      return this == POINT ? numeral.withPoint() : numeral.withComma();
    }
  }

  private final Table table;
  private final Consumer<String> notices;
  private final Optional<Mark> stated;
  private @Nullable Set<Mark> shown;
  private boolean noted;

  DecimalMarks(Table table, Map<String, String> hints, Consumer<String> notices) {
    this.table = table;
    this.notices = notices;
    stated = Optional.ofNullable(hints.get("decimal")).map(DecimalMarks::mark);
  }

  private static Mark mark(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "point", "." -> Mark.POINT;
      case "comma", "," -> Mark.COMMA;
      default ->
          throw PcarpException.badInput(
              "--decimal is " + Source.quote(word) + ". Try point or comma.");
    };
  }

  /** The value of a cell's numeral; NaN if it is no number. */
  double of(Numeral numeral, Value cell) {
    if (stated.isPresent()) {
      double value = stated.get().of(numeral);
      if (Double.isNaN(value) && (numeral.fitsPoint() || numeral.fitsComma())) {
        throw cell.error(", which does not fit --decimal. Change either.");
      }
      return value;
    }
    if (!numeral.isAmbiguous()) {
      return numeral.fitsPoint() ? numeral.withPoint() : numeral.withComma();
    }
    double value = infer(numeral, cell).of(numeral);
    if (value == Math.max(numeral.withPoint(), numeral.withComma()) && !noted) {
      noted = true;
      notices.accept(
          "%s: %s, which is read as %s, to go by the decimal mark of the other numbers."
              .formatted(cell.place(), cell.says(), Words.exact(value)));
    }
    return value;
  }

  private Mark infer(Numeral numeral, Value cell) {
    if (shown == null) {
      shown =
          table
              .cells(Content::isNumber)
              .map(Numeral::of)
              .filter(other -> other.fitsPoint() != other.fitsComma())
              .map(other -> other.fitsPoint() ? Mark.POINT : Mark.COMMA)
              .collect(Collectors.toSet());
    }
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    if (shown.isEmpty()
        && table.header.row.grid.separator().equals(Optional.of(','))
        && cell.text().contains(".")) {
      return Mark.POINT;
    }
    throw cell.error(
            ", which could be %s or %s. Say which with --decimal point or --decimal comma."
                .formatted(Words.exact(numeral.withPoint()), Words.exact(numeral.withComma())))
        .withChoices(
            new Choice("It is " + Words.exact(numeral.withPoint()), "--decimal", "point"),
            new Choice("It is " + Words.exact(numeral.withComma()), "--decimal", "comma"));
  }
}
