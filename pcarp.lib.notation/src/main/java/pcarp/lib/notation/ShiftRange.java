package pcarp.lib.notation;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.io.InstanceOptions;

/**
 * A range as it was written.
 *
 * @param inMinutes whether it had a unit of time, and so needs the edges' times in minutes
 */
public record ShiftRange(double time, boolean inMinutes) {
  private static final Pattern PLAIN =
      Pattern.compile("([0-9]{1,12}(?:\\.[0-9]*)?|\\.[0-9]+) ?(h|hrs?|hours?|mins?|minutes?|)");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("([0-9]{1,9}) ?h ?([0-5]?[0-9])(?: ?min)?");

  /** {@code 8h}, {@code 7h30}, {@code 480min} or a bare {@code 350}; empty for anything else. */
  public static Optional<ShiftRange> parse(String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    return plain(text).or(() -> hoursAndMinutes(text)).filter(range -> range.time > 0);
  }

  private static Optional<ShiftRange> plain(String text) {
    Matcher range = PLAIN.matcher(text);
    if (!range.matches()) {
      return Optional.empty();
    }
    BigDecimal minutes = BigDecimal.valueOf(range.group(2).startsWith("h") ? 60 : 1);
    return Optional.of(
        new ShiftRange(
            new BigDecimal(range.group(1)).multiply(minutes).doubleValue(),
            !range.group(2).isEmpty()));
  }

  private static Optional<ShiftRange> hoursAndMinutes(String text) {
    Matcher range = HOURS_AND_MINUTES.matcher(text);
    return range.matches()
        ? Optional.of(
            new ShiftRange(
                60 * Double.parseDouble(range.group(1)) + Integer.parseInt(range.group(2)), true))
        : Optional.empty();
  }

  /** The options with this range. */
  public InstanceOptions setIn(InstanceOptions options) {
    return inMinutes ? options.withRangeInMinutes(time) : options.withRange(time);
  }
}
