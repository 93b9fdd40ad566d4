package pcarp.lib.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Dates;

class IntervalTest {
  private static final Dates DATED =
      new Dates(Optional.of(LocalDate.of(2027, 1, 4)), Dates.NONE.workdays());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          28|28|[]
          8 weeks|56|[]
          Every 8 wks|56|[]
          8-weekly|56|[]
          daily|1|[]
          weekly|7|[]
          fortnightly|14|[]
          monthly|28|[]
          2 months|59|[]
          three months|89|[]
          once every 3 months|89|[]
          quarterly|89|[]
          half-yearly|181|[]
          annually|365|[]
          1,5 years|546|[]
          1 per 2 years|730|[]
          2 per year|0|[2 per year]
          Twice a year|0|[2 per year]
          twice yearly|0|[2 per year]
          2x/year|0|[2 per year]
          at least 2 times per calendar year|0|[2 per year]
          each calendar month|0|[1 per month]
          once a quarter|0|[1 per quarter]
          1 per week; 10 days|10|[1 per week]
          weekly, at most 10 days apart|10|[1 per week]
          6 months;3 per year|181|[3 per year]
          none|0|[]
          """)
  void intervalsAreReadAsStandardsStateThem(String text, int days, String quotas) {
    Interval interval = Interval.parse(text, "it", DATED);

    assertThat(interval.longest().map(CalendarLength::fewest).orElse(0)).isEqualTo(days);
    assertThat(interval.quotas()).hasToString(quotas);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ";",
        "0",
        "m",
        "biannually",
        "bi-weekly",
        "0 per year",
        "1.5 per year",
        "3 per 2 years",
        "0.5 months",
        "999 years"
      })
  void whatHasTwoMeaningsOrNoneIsRefused(String text) {
    assertThatThrownBy(() -> Interval.parse(text, "it", DATED))
        .hasMessageContaining("which is no interval");
  }

  @Test
  void monthsAreCountedInWorkdaysBothWays() {
    Dates weekdays = new Dates(Optional.empty(), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    assertThat(CalendarLength.parse("3 months", DATED)).contains(new CalendarLength(89, 92));
    assertThat(CalendarLength.parse("3 months", weekdays)).contains(new CalendarLength(63, 66));
  }
}
