package pcarp.io.table.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.lib.text.Words;

/**
 * What a workbook's number format makes of a number: a date, a duration, a code, or an amount with
 * a unit. An amount keeps all its digits, however few the format shows.
 */
final class CellFormat {
  /** A word in quotes, an escaped letter, a bracket, padding, or one code. */
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*]|[_*].|(?i:general|am/pm|a/p|e[+-]0*)|.");

  private static final Pattern CONDITION = Pattern.compile("\\[([<>=]+)(-?\\d+(?:\\.\\d+)?)]");

  /** Past these, a number carries the noise of binary fractions, as 7.0999999999999996 does. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_DAY = 2_900_000;

  /** Stands for a literal among the codes of a section. */
  private static final String LITERAL = "'";

  static final CellFormat GENERAL = new CellFormat("General");

  /** The part of a format between two semicolons. */
  private static final class Section {
    Predicate<BigDecimal> applies = value -> true;

    /** In lower case, without colours, languages and padding. */
    String codes = "";

    /** The literals, with a {@code #} or {@code 0} wherever a digit goes. */
    final List<String> picture = new ArrayList<>();
  }

  private final List<Section> sections = new ArrayList<>();

  CellFormat(String code) {
    Section section = new Section();
    sections.add(section);
    // No spreadsheet allows a longer code.
    for (Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), 255)));
        token.find(); ) {
      String text = token.group().toLowerCase(Locale.ROOT);
      String literal = token.group(token.group(1) == null ? 2 : 1);
      Matcher condition = CONDITION.matcher(text);
      if (text.equals(";")) {
        section = new Section();
        sections.add(section);
      } else if (condition.matches()) {
        String signs = condition.group(1);
        BigDecimal limit = new BigDecimal(condition.group(2));
        section.applies =
            value -> signs.indexOf("<=>".charAt(Integer.signum(value.compareTo(limit)) + 1)) >= 0;
      } else if (text.matches("[0#?@]|general")) {
        section.codes += "0";
        section.picture.add(text.equals("0") ? "0" : "#");
      } else if (literal == null && text.matches("[ymdhs.,%/]|\\[(h+|m+|s+)]")) {
        section.codes += text;
      } else if (literal != null || text.length() == 1) {
        section.picture.add(LITERAL + (literal == null ? token.group() : literal));
      }
    }
  }

  /** The formats that a workbook gives by number alone, as far as they differ in meaning. */
  static CellFormat builtIn(int id) {
    return new CellFormat(
        switch (id) {
          case 9, 10 -> "0%";
          case 14, 15, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> "y-m-d";
          case 16, 17, 34, 35, 52, 53, 55, 56 -> "m-d";
          case 18, 19, 20, 21, 32, 33, 45, 47 -> "h:m:s";
          case 46 -> "[h]:m:s";
          default -> "General";
        });
  }

  /** The cell of a number as the file has it. {@code epoch} is the day that has the number 0. */
  TableCell show(String stored, LocalDate epoch) {
    if (!Double.isFinite(Double.parseDouble(stored))) {
      return new TableCell("#NUM!", TableCell.Kind.BROKEN);
    }
    BigDecimal value = new BigDecimal(stored.strip());
    Section section = sections.get(0);
    for (int at = 1; at < sections.size() && !section.applies.test(value); at++) {
      section = sections.get(at);
    }
    if (section.codes.equals("0") && section.picture.size() == 1) {
      return new TableCell(digits(value), TableCell.Kind.NUMBER);
    }
    return section.codes.chars().anyMatch(Character::isLetter)
        ? moment(value.doubleValue(), section.codes, epoch)
        : amount(value, section);
  }

  private static TableCell moment(double days, String codes, LocalDate epoch) {
    long seconds = Math.round(days * SECONDS_A_DAY);
    if (days < 0 || days > LAST_DAY) {
      return new TableCell("#####", TableCell.Kind.BROKEN);
    }
    if (codes.matches("\\[(h+|m+|s+)]")) {
      return switch (codes.charAt(1)) {
        case 'h' -> withUnit(seconds / 3600.0, "h");
        case 'm' -> withUnit(seconds / 60.0, "min");
        default -> withUnit((double) seconds, "s");
      };
    }
    boolean isTime = !codes.matches(".*[yd].*|[m./]+");
    if (isTime && (days < 1 || codes.contains("["))) {
      return TableCell.of(Duration.ofSeconds(seconds));
    }
    // A spreadsheet that makes a date of 10-12 shows it without a year or a day of the week.
    return codes.contains("d") && (codes.contains("y") || codes.contains("ddd"))
        ? TableCell.of(epoch.plusDays(seconds / SECONDS_A_DAY))
        : new TableCell(Words.exact(days), TableCell.Kind.DATE);
  }

  private static TableCell withUnit(double amount, String unit) {
    return new TableCell(Words.exact(amount) + " " + unit, TableCell.Kind.NUMBER);
  }

  private static TableCell amount(BigDecimal value, Section section) {
    String codes = section.codes;
    if (codes.contains("%")) {
      return TableCell.of(digits(value.scaleByPowerOfTen(2).round(DIGITS)) + "%");
    }
    // Each comma after the last digit shows the number in thousands.
    int thousands = 0;
    while (codes.endsWith(",".repeat(thousands + 1))) {
      thousands++;
    }
    String number = digits(value.scaleByPowerOfTen(-3 * thousands));
    int first = 0;
    int end = section.picture.size();
    while (first < end && section.picture.get(first).startsWith(LITERAL)) {
      first++;
    }
    while (first < end && section.picture.get(end - 1).startsWith(LITERAL)) {
      end--;
    }
    if (first == end) {
      return new TableCell(number, TableCell.Kind.NUMBER);
    }
    boolean isCode =
        codes.chars().allMatch(code -> code == '0') && number.chars().allMatch(Character::isDigit);
    String middle = isCode ? filled(section.picture.subList(first, end), number) : number;
    String text =
        TableCell.of(
                words(section.picture.subList(0, first))
                    + middle
                    + words(section.picture.subList(end, section.picture.size())))
            .text();
    return new TableCell(
        text, middle.endsWith(number) ? TableCell.Kind.NUMBER : TableCell.Kind.TEXT);
  }

  /** A station shown as 007 may be stored as 7, and a kilometre shown as 58+389 as 58389. */
  private static String filled(List<String> picture, String digits) {
    StringBuilder text = new StringBuilder();
    int left = digits.length();
    for (int at = picture.size() - 1; at >= 0; at--) {
      String place = picture.get(at);
      if (place.startsWith(LITERAL)) {
        // Spaces only group thousands.
        text.insert(0, place.substring(1).strip());
      } else if (left > 0 || place.equals("0")) {
        text.insert(0, left > 0 ? digits.charAt(--left) : '0');
      }
    }
    return digits.substring(0, left) + text;
  }

  /** Signs of currencies and brackets say nothing that is read. */
  private static String words(List<String> literals) {
    StringBuilder text = new StringBuilder();
    literals.forEach(literal -> text.append(literal, 1, literal.length()));
    return text.codePoints().anyMatch(Character::isLetter) ? text.toString() : "";
  }

  private static String digits(BigDecimal value) {
    boolean tidy =
        value.precision() <= DIGITS.getPrecision()
            && Math.abs((long) value.scale()) <= DIGITS.getPrecision();
    return tidy ? value.stripTrailingZeros().toPlainString() : Words.exact(value.doubleValue());
  }
}
