package pcarp.api.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pcarp.api.Quota;
import pcarp.api.Window;

/**
 * Dates in which a requirement needs so many passes.
 *
 * @param last included
 * @param rule the words for what asks for them, such as {@code 2 per year}
 */
public record DatedWindow(LocalDate first, LocalDate last, int passes, String rule) {
  /** A quota's spans of the calendar that have a date from one to another. */
  static List<DatedWindow> of(Quota quota, LocalDate from, LocalDate to) {
    List<DatedWindow> spans = new ArrayList<>();
    for (LocalDate first = quota.startOfSpan(from); !first.isAfter(to); ) {
      LocalDate next = quota.startOfNextSpan(first);
      spans.add(new DatedWindow(first, next.minusDays(1), quota.passes(), quota.toString()));
      first = next;
    }
    return spans;
  }

  /** The same of a window in days' numbers, which comes again in each cycle of a railway. */
  static List<DatedWindow> of(Window window, Railway railway, LocalDate from, LocalDate to) {
    Timeline timeline = railway.timeline();
    int cycle = railway.calendar().cycle();
    List<DatedWindow> rounds = new ArrayList<>();
    int origin = timeline.onOrAfter(railway.calendar().origin());
    do {
      LocalDate first = timeline.date(origin + window.start());
      LocalDate last = timeline.date(origin + window.end() - 1);
      if (!first.isAfter(to) && !last.isBefore(from)) {
        rounds.add(
            new DatedWindow(
                first, last, window.passes(), window.passes() + " in " + window.days() + " days"));
      }
      origin += cycle;
    } while (cycle > 0 && !timeline.date(origin).isAfter(to));
    return rounds;
  }

  /**
   * How many passes it still needs after those on some dates, which are in order. One that follows
   * another within the least gap does not count.
   */
  public int lacking(List<LocalDate> dates, int minGap, Timeline timeline) {
    int lacking = passes;
    int allowed = Integer.MIN_VALUE;
    int found = Collections.binarySearch(dates, first);
    for (int at = found < 0 ? -found - 1 : found;
        lacking > 0 && at < dates.size() && !dates.get(at).isAfter(last);
        at++) {
      int day = timeline.onOrBefore(dates.get(at));
      if (minGap == 1 || day >= allowed) {
        lacking--;
        allowed = day + minGap;
      }
    }
    return lacking;
  }
}
