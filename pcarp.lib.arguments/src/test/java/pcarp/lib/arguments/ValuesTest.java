package pcarp.lib.arguments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.io.InstanceOptions;

class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "500ms, 500",
    "90s, 90000",
    "90, 90000",
    "1.5, 1500",
    "10m, 600000",
    "2h, 7200000",
    "0.0001s, 1"
  })
  void aTimeHasAUnitOrIsInSeconds(String text, long millis) {
    assertThat(Values.duration(text)).isEqualTo(Duration.ofMillis(millis));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "soon", "1e9", "10 days", "NaN"})
  void anythingElseIsNoTime(String text) {
    assertThatThrownBy(() -> Values.duration(text)).hasMessageContaining("Try 500ms");
  }

  @Test
  void aGapIsAFractionOrAPercentage() {
    assertThat(Values.fraction("--gap", "1%")).isEqualTo(0.01);
    assertThat(Values.fraction("--gap", "1e-4")).isEqualTo(0.0001);
    assertThatThrownBy(() -> Values.fraction("--gap", "-1")).hasMessageContaining("Try 0.01 or 1%");
  }

  @Test
  void aRangeOfWeekdaysMayRunOverTheWeekend() {
    assertThat(Values.weekdays("sat-mon,Wed"))
        .containsExactly(
            DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY, DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    assertThatThrownBy(() -> Values.weekdays("mon-fry")).hasMessageContaining("\"fry\"");
  }

  @ParameterizedTest
  @CsvSource({
    "8h, 480, true",
    "7.5H, 450, true",
    "7h30, 450, true",
    "480min, 480, true",
    "0.1h, 6, true",
    "350, 350, false"
  })
  void aRangeWithAUnitIsInMinutes(String text, double range, boolean inMinutes) {
    InstanceOptions options = Values.withRange(InstanceOptions.none(), text);
    assertThat(options.range()).hasValue(range);
    assertThat(options.rangeInMinutes()).isEqualTo(inMinutes);
  }

  /** In {@code 350m} the unit could be metres as well as minutes. */
  @ParameterizedTest
  @ValueSource(strings = {"", "0", "0h", "-8h", "350km", "350m", "7,5h", "NaN"})
  void anythingElseIsNoRange(String text) {
    assertThatThrownBy(() -> Values.withRange(InstanceOptions.none(), text))
        .hasMessageContainingAll("\"" + text + "\"", "Try 8h");
  }
}
