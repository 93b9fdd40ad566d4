package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Quota;
import pcarp.lib.text.Words;

/**
 * How often a standard asks for an inspection: {@code 8 weeks}, {@code 2 per year}, or both with
 * {@code ;} between. With neither, it asks for none.
 *
 * @param longest the most from one pass to the next
 */
public record Interval(Optional<CalendarLength> longest, List<Quota> quotas) {
  private static final Pattern NONE =
      Pattern.compile("none|never|no|n/?a|not (required|inspected|applicable)");
  private static final Pattern SEPARATOR = Pattern.compile(";|, | and ");
  private static final String WORDS_OF_LIMIT =
      "^(and |at least |at most |max\\.? |within )+| apart$";
  private static final Pattern QUOTA =
      Pattern.compile(
          "(?:(once|twice|thrice)|("
              + CalendarLength.COUNT
              + ") ?(?:x|×|times?|pass(?:es)?|inspections?|runs?)?)"
              + "(?: ?/ ?| (?:per|an?|each|in each|in every|every) | (?=\\w+ly$))"
              + "(?:calendar )?(week|month|quarter|year|annum|annual|yr|wk)(?:ly)?");

  /**
   * Reads one. A word such as {@code weekly} is a length, which keeps either of its two meanings;
   * but beside another length it can only mean once in each week.
   *
   * @param says how a complaint starts
   */
  public static Interval parse(String text, String says, Dates calendar) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    List<String> parts =
        NONE.matcher(lower).matches()
            ? List.of()
            : SEPARATOR
                .splitAsStream(lower)
                .map(part -> part.strip().replaceAll(WORDS_OF_LIMIT, ""))
                .toList();
    List<CalendarLength> lengths = new ArrayList<>();
    List<Quota> quotas = new ArrayList<>();
    for (String part : parts) {
      Optional<Quota> quota =
          quota(part)
              .or(
                  () ->
                      quota("once " + part)
                          .filter(any -> parts.size() > 1 || part.contains("calendar")));
      if (quota.isPresent()) {
        quotas.add(quota.get());
      } else {
        lengths.add(
            CalendarLength.parse(
                    part.replaceFirst("^(once|1x?) (?=every )|^(once|1x?) (per|in|a) ", ""),
                    calendar)
                .orElseThrow(() -> noInterval(says)));
      }
    }
    if (parts.isEmpty() && !NONE.matcher(lower).matches()) {
      throw noInterval(says);
    }
    if (!quotas.isEmpty() && calendar.firstDay().isEmpty()) {
      throw DayNumbers.undated(says);
    }
    return new Interval(
        lengths.stream().min(Comparator.comparingInt(CalendarLength::fewest)),
        quotas.stream().distinct().toList());
  }

  private static PcarpException noInterval(String says) {
    return PcarpException.badInput(
        says
            + ", which is no interval. Write it like 8 weeks, 3 months or 2 per year, or none for track that needs no such inspection.");
  }

  private static Optional<Quota> quota(String text) {
    Matcher quota = QUOTA.matcher(text);
    if (!quota.matches()) {
      return Optional.empty();
    }
    double passes =
        quota.group(1) == null
            ? CalendarLength.count(quota.group(2))
            : List.of("once", "twice", "thrice").indexOf(quota.group(1)) + 1;
    Quota.Span span =
        switch (quota.group(3)) {
          case "week", "wk" -> Quota.Span.WEEK;
          case "month" -> Quota.Span.MONTH;
          case "quarter" -> Quota.Span.QUARTER;
          default -> Quota.Span.YEAR;
        };
    return passes >= 1 && passes <= Limits.maxDays() && passes == Math.rint(passes)
        ? Optional.of(new Quota((int) passes, span, DayOfWeek.MONDAY))
        : Optional.empty();
  }

  /** Refuses a quota for whose passes even a whole span has no room. */
  public static void checkRoom(Due due, String says, Dates calendar) {
    for (Quota quota : due.quotas()) {
      int room = CalendarLength.of(quota.span(), calendar).most();
      long needed = (quota.passes() - 1L) * due.minGap() + 1;
      if (needed > room) {
        throw PcarpException.badInput(
            "%s, but %d passes %s need %s, and a %s has at most %d. Ask for fewer%s."
                .formatted(
                    says,
                    quota.passes(),
                    due.minGap() == 1
                        ? "on different days"
                        : "at least " + due.minGap() + " days apart",
                    Words.count(needed, "day"),
                    quota.span().name().toLowerCase(Locale.ROOT),
                    room,
                    due.minGap() == 1 ? "" : ", or shorten the min gap"));
      }
    }
  }
}
