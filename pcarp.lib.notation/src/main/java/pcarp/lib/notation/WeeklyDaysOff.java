package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pcarp.api.Instance;

/**
 * Recognises weekends among days off. An instance holds only their days, which make a long list,
 * and would stop at the end of an open plan that is carried on week by week.
 */
public final class WeeklyDaysOff {
  private WeeklyDaysOff() {}

  /**
   * The days of the week that come twice or more, and are off each time. There are none unless some
   * other is never off, which tells a weekend from a long breakdown.
   *
   * @param off counted from 1
   */
  public static Set<DayOfWeek> in(Instance instance, List<Integer> off) {
    Set<DayOfWeek> weekly = EnumSet.noneOf(DayOfWeek.class);
    if (instance.dates().firstDay().isEmpty()) {
      return weekly;
    }
    Set<Integer> days = new HashSet<>(off);
    Map<DayOfWeek, Integer> timesOff = new EnumMap<>(DayOfWeek.class);
    Set<DayOfWeek> worked = EnumSet.noneOf(DayOfWeek.class);
    for (int day = 0; day < instance.days(); day++) {
      DayOfWeek weekday = instance.dates().dateOf(day).orElseThrow().getDayOfWeek();
      if (days.contains(day + 1)) {
        timesOff.merge(weekday, 1, Integer::sum);
      } else {
        worked.add(weekday);
      }
    }
    if (!timesOff.keySet().containsAll(worked)) {
      timesOff.keySet().stream()
          .filter(weekday -> timesOff.getOrDefault(weekday, 0) > 1 && !worked.contains(weekday))
          .forEach(weekly::add);
    }
    return weekly;
  }

  /** {@code Saturday and Sunday}. */
  public static String names(Set<DayOfWeek> weekly) {
    return weekly.stream()
        .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
        .collect(Collectors.joining(" and "));
  }
}
