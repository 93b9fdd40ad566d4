package pcarp.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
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
record Numeral(double withPoint, double withComma, String unit) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN, "");
  private static final int LONGEST = 60;
  private static final Pattern PARTS =
      Pattern.compile(
          "(r?\\$|€|£)? ?([+-]?[\\d.,][\\d.,' ]*?(?:e[+-]?\\d{1,3})?) ?([\\p{L}$€£][\\p{L}$]*)?\\.?");
  private static final Pattern POINT = form("\\.", ",");
  private static final Pattern COMMA = form(",", "\\.");

  private static Pattern form(String decimal, String group) {
    return Pattern.compile(
        "[+-]?(?:(?:\\d+|[1-9]\\d{0,2}([%s' ])\\d{3}(?:\\1\\d{3})*)(?:%s\\d*)?|%s\\d+)(?:e[+-]?\\d+)?"
            .formatted(group, decimal, decimal));
  }

  static Numeral of(Cell cell) {
    if (cell.kind() == Cell.Kind.NUMBER
        || (cell.kind() == Cell.Kind.TEXT && isWhole(cell.text()))) {
      double value = Double.parseDouble(cell.text());
      return new Numeral(value, value, "");
    }
    if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST) {
      return NONE;
    }
    Matcher parts = PARTS.matcher(plain(cell.text()));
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

  private static boolean isWhole(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Full-width digits become plain ones, but a raised 2 does not. */
  private static String plain(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return Folding.isAscii(lower)
            || lower.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFKC).replace('−', '-').replace('’', '\'');
  }

  private static double value(String digits) {
    return Double.parseDouble(digits.replace("'", "").replace(" ", ""));
  }

  boolean fitsPoint() {
    return !Double.isNaN(withPoint);
  }

  boolean fitsComma() {
    return !Double.isNaN(withComma);
  }

  boolean isAmbiguous() {
    return fitsPoint() && fitsComma() && withPoint != withComma;
  }
}
