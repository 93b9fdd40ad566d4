package pcarp.lib.arguments;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.ShiftRange;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options that are more than a number or a name. */
public final class Values {
  private static final String NUMBER = "([0-9]{1,12}(?:\\.[0-9]*)?|\\.[0-9]+)";
  private static final Pattern TIME = Pattern.compile(NUMBER + " ?(ms|s|m|min|h|)");
  private static final Pattern FRACTION = Pattern.compile(NUMBER + "(e-[0-9]{1,2})?(%?)");

  private Values() {}

  /** The options with a range of {@code 8h}, {@code 7h30}, {@code 480min} or a bare {@code 350}. */
  static InstanceOptions withRange(InstanceOptions options, String text) {
    String refusal =
        "--range is \"%s\", which is no range. Try 8h or 480min, or a number above 0 with no unit, such as 350, for the unit of the edges' times or else of their costs.";
    return ShiftRange.parse(text)
        .orElseThrow(() -> PcarpException.badInput(refusal.formatted(text)))
        .setIn(options);
  }

  /** The options with a reverse time that is written like a range, or is 0. */
  static InstanceOptions withReverseTime(InstanceOptions options, String text) {
    if (text.strip().matches("0+(\\.0*)? ?(min|h)?")) {
      return options.withReverseTime(0, false);
    }
    ShiftRange time =
        ShiftRange.parse(text)
            .orElseThrow(
                () ->
                    PcarpException.badInput(
                        "--reverse-time is \"%s\", which is no time. Try 10min, or 0 for vehicles that turn freely."
                            .formatted(text)));
    return options.withReverseTime(time.time(), time.inMinutes());
  }

  /** The options with a gap of {@code 1m}, {@code 50 cm} or a bare number of metres. */
  static InstanceOptions withSnap(InstanceOptions options, String text) {
    Matcher gap = Pattern.compile("([0-9]*\\.?[0-9]+) ?(cm|m|km|)").matcher(text.strip());
    if (!gap.matches()) {
      throw PcarpException.badInput(
          "--snap is \"%s\", which is no distance. Try 1m or 0.5m.".formatted(text));
    }
    double metres = Map.of("cm", 0.01, "km", 1000.0).getOrDefault(gap.group(2), 1.0);
    return options.withSnap(Double.parseDouble(gap.group(1)) * metres);
  }

  /** The options with a period of {@code 28} or {@code 4 weeks}. */
  static InstanceOptions withPeriod(InstanceOptions options, String text) {
    OptionalInt weeks = DaySpans.weeks(text);
    if (weeks.isPresent()) {
      return options.withPeriodInWeeks(weeks.getAsInt());
    }
    return options.withPeriod(
        text.matches("[+-]?[0-9]{1,9}")
            ? Integer.parseInt(text)
            : DaySpans.days(
                text, "--period is \"" + text + "\"", Horizon.calendar(Dates.NONE, options)));
  }

  static boolean isOpen(String horizon) {
    return switch (horizon.strip().toLowerCase(Locale.ROOT)) {
      case "open" -> true;
      case "cycle", "cyclic" -> false;
      default -> throw neither("horizon", horizon, "--horizon", "open", "cycle");
    };
  }

  static Closing closing(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "vehicle" -> Closing.VEHICLE;
      case "fleet" -> Closing.FLEET;
      default -> throw neither("closing rule", text, "--closing", "vehicle", "fleet");
    };
  }

  private static PcarpException neither(
      String what, String text, String option, String one, String other) {
    String advice = "Try %s %s or %s %s.".formatted(option, one, option, other);
    return PcarpException.unknown(what, text, List.of(one, other), advice);
  }

  /** {@code 500ms}, {@code 90s}, {@code 10m}, {@code 2h}, or bare seconds. */
  public static Duration duration(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      throw new TypeConversionException(
          "\"" + text + "\" is not a time. Try 500ms, 90s, 10m or 2h.");
    }
    int millis =
        switch (time.group(2)) {
          case "ms" -> 1;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    return Duration.ofMillis(
        new BigDecimal(time.group(1))
            .multiply(BigDecimal.valueOf(millis))
            .setScale(0, RoundingMode.CEILING)
            .longValue());
  }

  /** {@code 0.01} or {@code 1%}. */
  static double fraction(String option, String text) {
    Matcher fraction = FRACTION.matcher(text.strip());
    if (!fraction.matches()) {
      throw PcarpException.badInput(
          option + " is \"" + text + "\", not a fraction. Try 0.01 or 1%.");
    }
    return Double.parseDouble(text.replace("%", "")) / (fraction.group(3).isEmpty() ? 1 : 100);
  }

  public static LocalDate date(String text) {
    try {
      if (text.matches("[0-9]{4}-.*")) {
        return LocalDate.parse(text);
      }
      throw new TypeConversionException(
          "\"" + text + "\" does not start with the year. Try 2027-01-04.");
    } catch (DateTimeParseException e) {
      throw new TypeConversionException(
          "\"" + text + "\" is not a date. Give year, month and day: 2027-01-04.");
    }
  }

  /** {@code mon-fri}, {@code mon,wed,fri} or {@code sun-thu}. */
  public static Set<DayOfWeek> weekdays(String text) {
    String option = "--workdays " + text;
    String example = "mon-fri or mon,wed,fri";
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String range : text.split(",", -1)) {
      String[] ends = range.split("-", 2);
      DayOfWeek last = weekday(ends[ends.length - 1], option, example);
      for (DayOfWeek day = weekday(ends[0], option, example); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return days;
  }

  static DayOfWeek weekday(String word, String option, String example) {
    String start = word.strip().toUpperCase(Locale.ROOT);
    for (DayOfWeek day : DayOfWeek.values()) {
      if (start.length() >= 2 && day.name().startsWith(start)) {
        return day;
      }
    }
    throw PcarpException.badInput(
        "%s: \"%s\" is not a day of the week. Try %s.".formatted(option, word, example));
  }

  /** Splits {@code key=value} at its first equals sign. */
  public static Map.Entry<String, String> pair(String option, String text, String example) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw PcarpException.badInput(
          "%s is \"%s\", which is not key=value. Try %s %s."
              .formatted(option, text, option, example));
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
  }
}
