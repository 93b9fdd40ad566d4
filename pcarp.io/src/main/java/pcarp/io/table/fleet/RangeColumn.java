package pcarp.io.table.fleet;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.ColumnHeading;
import pcarp.lib.notation.ShiftRange;
import pcarp.lib.text.Words;

/** Reads vehicles' ranges. A bare number is in the header's unit, if that has one. */
final class RangeColumn {
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::00)?(?: ?h)?");
  private static final Pattern EXPONENT = Pattern.compile("\\d[eE][+-]?\\d");
  private static final Set<String> LENGTHS = Set.of("km", "mi", "miles");
  private static final int MINUTES_A_DAY = 24 * 60;

  private final String headed;
  private final InstanceOptions options;
  private boolean anyBare;

  RangeColumn(String header, InstanceOptions options) {
    this.options = options;
    headed =
        ColumnHeading.wordsOf(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")).stream()
            .filter(
                word ->
                    LENGTHS.contains(word)
                        || ShiftRange.parse("1 " + word).filter(ShiftRange::inMinutes).isPresent())
            .findFirst()
            .orElse("");
  }

  /** {@code says} is how a complaint starts. */
  ShiftRange read(TableCell cell, String says) {
    ShiftRange range =
        ShiftRange.parse(plain(cell, says))
            .orElseThrow(
                () ->
                    PcarpException.badInput(
                        says
                            + ", which is no range. Try 8h or 480min, or a number above 0 in the unit of the edges' times."));
    anyBare |= !range.inMinutes();
    return range;
  }

  /** Whether some range that has been read has no unit of time. */
  boolean anyBare() {
    return anyBare;
  }

  /** The cell as {@code --range} would have it. */
  private String plain(TableCell cell, String says) {
    if (cell.kind() == TableCell.Kind.DATE) {
      // A spreadsheet keeps 7:30 as a fraction of a day.
      double days = Double.parseDouble(cell.text());
      return days <= 1 ? Math.round(days * MINUTES_A_DAY) + "min" : "";
    }
    Matcher clock = CLOCK.matcher(cell.text());
    if (clock.matches()) {
      return clock.group(1) + "h" + clock.group(2);
    }
    Numeral numeral = Numeral.of(cell);
    if (!numeral.fitsPoint() && !numeral.fitsComma()) {
      return cell.text();
    }
    String unit = numeral.unit().isEmpty() ? headed : numeral.unit();
    if (LENGTHS.contains(unit) && (options.rangeInMinutes() || options.speed().isPresent())) {
      throw PcarpException.badInput(
          "%s, in %s, but the edges' times are in minutes. Give it as a time, such as 8h."
              .formatted(says, unit));
    }
    // The mark of a number with an exponent groups no thousands.
    double value =
        numeral.isAmbiguous() && EXPONENT.matcher(cell.text()).find()
            ? Math.min(numeral.withPoint(), numeral.withComma())
            : value(numeral, says);
    return Double.isFinite(value) ? Words.exact(value) + (LENGTHS.contains(unit) ? "" : unit) : "";
  }

  private double value(Numeral numeral, String says) {
    String mark = options.hints().getOrDefault("decimal", "");
    if (numeral.isAmbiguous() && mark.isEmpty()) {
      throw PcarpException.badInput(
          "%s, which could be %s or %s. Say which with --decimal point or --decimal comma."
              .formatted(says, Words.exact(numeral.withPoint()), Words.exact(numeral.withComma())));
    }
    boolean comma = mark.equalsIgnoreCase("comma") || mark.equals(",");
    return !numeral.fitsPoint() || (comma && numeral.fitsComma())
        ? numeral.withComma()
        : numeral.withPoint();
  }
}
