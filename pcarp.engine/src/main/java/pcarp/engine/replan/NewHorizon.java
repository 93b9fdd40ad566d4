package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.List;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.analysis.ReplanOptions;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.text.Words;

/**
 * The days to plan, among those of the saved plan, which are counted from 0 and run on past its
 * end. It reads the days that options name, and refuses those on the wrong side of today.
 */
record NewHorizon(Instance saved, int today, int days) {
  /** A century, which is also the longest time since an inspection that an edge can hold. */
  static final int LONGEST_PAST = 36_600;

  static NewHorizon of(Instance saved, ReplanOptions options) {
    String says = "--today is \"" + options.today() + "\"";
    int today = DayNumbers.day(options.today(), says, saved.dates()) - 1;
    int days = options.days().orElse(saved.days());
    NewHorizon horizon = new NewHorizon(saved, today, days);
    if (today < 0) {
      throw PcarpException.badInput(says + ", but the plan begins on " + horizon.name(0) + ".");
    }
    if (saved.isOpen() && today > saved.days()) {
      throw PcarpException.badInput(
          "%s, but the plan does not repeat, and ends on %s. The latest is the morning after: --today %s."
              .formatted(says, horizon.name(saved.days() - 1), horizon.spelling(saved.days())));
    }
    if (today >= LONGEST_PAST) {
      throw PcarpException.badInput(says + ", more than a century after the plan begins.");
    }
    if (days < 1 || days > Limits.maxDays()) {
      throw PcarpException.badInput(
          "--days is " + days + ". It must be from 1 to " + Limits.maxDays() + ".");
    }
    return horizon;
  }

  /** The day after the last. */
  int end() {
    return today + days;
  }

  Dates dates() {
    return new Dates(saved.dates().dateOf(today), saved.dates().workdays());
  }

  /**
   * The days of a text, as the new instance counts them: today is 1.
   *
   * @param says how a complaint begins
   * @param ifPast advice for a day before today
   */
  List<Integer> comingDays(String text, String says, String ifPast) {
    DayList list = list(text, says, ifPast);
    for (int day : outright(list)) {
      if (day < today) {
        int again = today + Math.floorMod(day - today, saved.days());
        throw PcarpException.badInput(
            "%s, but %s is before today, %s. %s%s"
                .formatted(
                    says,
                    name(day),
                    name(today),
                    ifPast,
                    saved.isOpen() || again >= end() || saved.dates().firstDay().isPresent()
                        ? ""
                        : " The next time round the cycle, it is day " + (again + 1) + "."));
      }
      if (day >= end()) {
        int needed = outright(list).stream().reduce(day, Math::max) - today + 1;
        throw PcarpException.badInput(
            "%s, but %s is not in the new horizon, whose %s on %s. Stop there%s."
                .formatted(
                    says,
                    name(day),
                    Words.count(days, "day") + (days == 1 ? " ends" : " end"),
                    name(end() - 1),
                    needed > Limits.maxDays() ? "" : ", or try --days " + needed));
      }
    }
    return list.days(saved.dates(), end()).stream()
        .filter(day -> day > today)
        .map(day -> day - today)
        .toList();
  }

  /** The days of a text, all of which must be before today. */
  List<Integer> pastDays(String text, String says, String ifComing) {
    DayList list = list(text, says, "Give what came before it with --done.");
    List<Integer> past = outright(list);
    if (list.isWeekly()) {
      throw PcarpException.badInput(says + ". Give its day or its date, not a day of the week.");
    }
    for (int day : past) {
      if (day >= today) {
        throw PcarpException.badInput(
            "%s, but %s is not before today, %s. %s"
                .formatted(says, name(day), name(today), ifComing));
      }
    }
    return past;
  }

  private DayList list(String text, String says, String ifBeforeThePlan) {
    DayList list = DayList.parse(text, says);
    LocalDate first = saved.dates().firstDay().orElse(LocalDate.MIN);
    if (list.firstDate().filter(first::isAfter).isPresent()) {
      throw PcarpException.badInput(
          "%s, but %s is before the plan, which begins on %s. %s"
              .formatted(says, list.firstDate().get(), first, ifBeforeThePlan));
    }
    return list;
  }

  /** Without the days of the week, which stand for whatever days have them. */
  private List<Integer> outright(DayList list) {
    return list.days(saved.dates(), 0).stream().map(day -> day - 1).toList();
  }

  /** {@code day 12}, or {@code 2027-03-12 (day 12)}. */
  String name(int day) {
    return saved
        .dates()
        .dateOf(day)
        .map(date -> date + " (day " + (day + 1) + ")")
        .orElse("day " + (day + 1));
  }

  private String spelling(int day) {
    return saved.dates().dateOf(day).map(Object::toString).orElse(String.valueOf(day + 1));
  }
}
