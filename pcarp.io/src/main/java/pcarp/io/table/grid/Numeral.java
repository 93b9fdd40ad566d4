package pcarp.io.table.grid;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.io.Folding;

/**
 * A cell read as a number in both of the world's ways. {@code 7,5} fits one; {@code 1,234} fits
 * both, with two values.
 *
 * @param withPoint the value if a point marks decimals; NaN if the cell does not fit that
 * @param withComma the value if a comma does
 * @param unit what stands before or after the digits, in lower case
 */
public record Numeral(double withPoint, double withComma, String unit) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN, "");
  private static final int LONGEST = 60;
  private static final Pattern PARTS =
      Pattern.compile(
          "(r?\\$|€|£)? ?([+-]?[\\d.,][\\d.,' ]*?(?:e[+-]?\\d{1,3})?) ?([\\p{L}$€£%][\\p{L}$]*)?\\.?");
  private static final Pattern FORMATTED =
      Pattern.compile("(\\D*?)(-?\\d+(?:\\.\\d+)?(?:e[+-]?\\d+)?)(.*)");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,5})(?::| ?h ?)([0-5]\\d)(?::([0-5]\\d))?(?: ?h| ?min)?");
  private static final Pattern KM_PER_HOUR = Pattern.compile("km ?(?:/|per| ) ?h(?:our|r)?");
  private static final Pattern POINT = form("\\.", ",");
  private static final Pattern COMMA = form(",", "\\.");

  private static Pattern form(String decimal, String group) {
    return Pattern.compile(
        "[+-]?(?:(?:\\d+|[1-9]\\d{0,2}([%s' ])\\d{3}(?:\\1\\d{3})*)(?:%s\\d*)?|%s\\d+)(?:e[+-]?\\d+)?"
            .formatted(group, decimal, decimal));
  }

  public static Numeral of(TableCell cell) {
    if (cell.kind() == TableCell.Kind.NUMBER) {
      return simple(cell.text()).orElseGet(() -> formatted(cell.text())).eitherWay();
    }
    if (cell.kind() != TableCell.Kind.TEXT || cell.text().length() > LONGEST) {
      return NONE;
    }
    return simple(cell.text()).or(() -> clock(cell.text())).orElseGet(() -> elaborate(cell.text()));
  }

  private static Numeral of(double value, String unit) {
    return new Numeral(value, value, unit);
  }

  /** A workbook's number says nothing of the decimal mark that its user types. */
  private Numeral eitherWay() {
    return of(withPoint, unit);
  }

  /** A workbook's number, whose unit is the word after it, or else that before it. */
  private static Numeral formatted(String text) {
    Matcher parts = FORMATTED.matcher(plain(text));
    return parts.matches()
        ? of(
            Double.parseDouble(parts.group(2)),
            parts.group(parts.group(3).isEmpty() ? 1 : 3).replace(".", "").strip())
        : NONE;
  }

  /** {@code 1:30}, {@code 1:30:00} or {@code 1h30}, in minutes. */
  private static Optional<Numeral> clock(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Optional.empty();
    }
    double seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    return Optional.of(
        of(
            60 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) + seconds / 60,
            "min"));
  }

  /** The usual case, without a pattern: digits, and at most one mark that cannot be grouping. */
  private static Optional<Numeral> simple(String text) {
    int mark = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c == '.' || c == ',') && mark < 0 && at > 0 && text.length() - at != 4) {
        mark = at;
      } else if (c < '0' || c > '9') {
        return Optional.empty();
      }
    }
    double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
    char used = mark < 0 ? ' ' : text.charAt(mark);
    return Optional.of(
        new Numeral(used == ',' ? Double.NaN : value, used == '.' ? Double.NaN : value, ""));
  }

  private static Numeral elaborate(String text) {
    Matcher parts = PARTS.matcher(plain(text));
    if (!parts.matches()) {
      return NONE;
    }
    String digits = parts.group(2);
    return new Numeral(
        POINT.matcher(digits).matches() ? value(digits.replace(",", "")) : Double.NaN,
        COMMA.matcher(digits).matches()
            ? value(digits.replace(".", "").replace(',', '.'))
            : Double.NaN,
        Objects.toString(parts.group(1), "") + Objects.toString(parts.group(3), ""));
  }

  /** A unit becomes one word, and full-width digits plain ones. A raised 2 does not. */
  private static String plain(String text) {
    String lower = KM_PER_HOUR.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("kmh");
    return Folding.isAscii(lower)
            || lower.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFKC).replace('−', '-').replace('’', '\'');
  }

  private static double value(String digits) {
    return Double.parseDouble(digits.replace("'", "").replace(" ", ""));
  }

  public boolean fitsPoint() {
    return !Double.isNaN(withPoint);
  }

  public boolean fitsComma() {
    return !Double.isNaN(withComma);
  }

  public boolean isAmbiguous() {
    return fitsPoint() && fitsComma() && withPoint != withComma;
  }
}
