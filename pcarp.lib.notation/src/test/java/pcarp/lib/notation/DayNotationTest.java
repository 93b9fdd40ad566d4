package pcarp.lib.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Dates;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Timeline;

/** Days, dates and spans, on a calendar that begins on Monday, 4 January 2027. */
class DayNotationTest {
  private static final Dates DAILY =
      new Dates(Optional.of(LocalDate.of(2027, 1, 4)), Dates.NONE.workdays());
  private static final Dates WORKDAYS =
      new Dates(DAILY.firstDay(), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3,5                     | [3, 5]            | [3, 5]
          sat,sun                 | [6, 7]            | []
          Weekends                | [6, 7]            | []
          Fri-Mon                 | [1, 5, 6, 7, 8]   | [1, 5, 6, 10]
          tuesdays and 4          | [2, 4, 9]         | [2, 4, 7]
          2027-01-08..2027-01-11  | [5, 6, 7, 8]      | [5, 6]
          Mon 11.01.2027          | [8]               | [6]
          Monday, January 11, 2027 | [8]              | [6]
          2026-12-01..2027-01-05, 2030-01-01 | [1, 2] | [1, 2]
          4 on 3 off from 2027-01-02 | [3, 4, 5, 10] | [3, 4, 5, 8, 9, 10]
          2 days on, 1 day off from 2027-01-09 | [8] | [6, 9]
          sun, 2027-01-05         | [2, 7]            | [2]
          """)
  void aListCountsOnlyWorkdays(String text, String daily, String onWorkdays) {
    assertThat(firstTen(text, DAILY)).hasToString(daily);
    assertThat(firstTen(text, WORKDAYS)).hasToString(onWorkdays);
    Days days = DayList.parse(text, "");
    assertThat(DayList.parse(DayText.of(days), "")).isEqualTo(days);
  }

  private static List<Integer> firstTen(String text, Dates dates) {
    Timeline timeline = new Timeline(dates);
    return CalendarWindow.numbers(
        new RailwayCalendar(List.of(), timeline.date(0), 0)
            .window(timeline, 10, false)
            .of(DayList.parse(text, "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9-11       | day 11 is past the last day, day 10. Drop that day, or try --days 11.
          4 on 3 off | Write it like "4 on 3 off from 2027-01-04"
          2027-02-30 | the calendar has no 2027-02-30
          month      | not days of the cycle
          """)
  void whatNamesNoDaysOfTheHorizonIsRefused(String text, String complaint) {
    assertThatThrownBy(
            () -> DayList.parse(text, "--off is x", new Horizon(DAILY, 10, false, false)))
        .hasMessageStartingWith("--off is x")
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource({"2027-01-03, 1, 1", "2027-01-01 14:30, 3, 1", "2026-12-26, 9, 6", "2 weeks, 14, 10"})
  void aLastInspectionOnNoWorkdayCountsFromTheOneBefore(String text, int daily, int onWorkdays) {
    assertThat(DayNumbers.last(text, "", DAILY)).isEqualTo(daily);
    assertThat(DayNumbers.last(text, "", WORKDAYS)).isEqualTo(onWorkdays);
  }

  @Test
  void theNumberOfEachDaysDateIsThatDay() {
    for (int day = 0; day < 30; day++) {
      assertThat(DayNumbers.day(WORKDAYS.dateOf(day).orElseThrow().toString(), "", WORKDAYS))
          .isEqualTo(day + 1);
    }
  }
}
