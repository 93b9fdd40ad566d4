package pcarp.lib.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Numbers, times and causes as people read them, the same in every locale. */
public final class Words {
  private Words() {}

  /** A cost: {@code 125}, {@code 5,000.05}, or three significant digits below 1. */
  public static String cost(double value) {
    if (value != 0 && Math.abs(value) < 1) {
      return BigDecimal.valueOf(value)
          .round(new MathContext(3))
          .stripTrailingZeros()
          .toPlainString();
    }
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }

  /** A number with all its digits and no exponent, for files: {@code 13}, {@code 7.5}. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A fraction as {@code 2.4%}. One above zero never reads as zero. */
  public static String percent(double fraction) {
    return fraction > 0 && fraction < 0.0005
        ? "<0.1%"
        : String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
  }

  /** A time: {@code 0.4 s}, {@code 12 min 5 s}, {@code 2 h 10 min}. */
  public static String time(Duration time) {
    if (time.toMinutes() < 2) {
      return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }
    return time.toHours() < 1
        ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
        : time.toHours() + " h " + time.toMinutesPart() + " min";
  }

  /** A {@link #time} given in seconds. */
  public static String seconds(double seconds) {
    return time(Duration.ofMillis(Math.round(seconds * 1000)));
  }

  /** The first of some names, and how many are left out: {@code Yard, Mill and 3 more}. */
  public static String some(List<String> names, int most) {
    int left = names.size() - most;
    return left <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + cost(left) + " more";
  }

  /** {@code a, b and c}, of one item or more. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** A text with a capital first letter. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A count with its noun: {@code 1 day}, {@code 1,200 days}. */
  public static String count(long count, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** Why a file could not be read or written. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }

  /**
   * Text for a terminal. Each control character but the line feed is spelled out, and so is each
   * character that would break the line or change the order in which it is shown.
   */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (Character.isISOControl(c) && c != '\n') {
                shown.append(String.format(Locale.ROOT, "\\x%02x", c));
              } else if (steersLayout(c)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  /** Unicode's bidirectional controls, and its separators of lines and paragraphs. */
  private static boolean steersLayout(int c) {
    return c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x206F);
  }
}
