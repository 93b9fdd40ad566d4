package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static InstanceBuilder draft() {
    return Instance.named("net")
        .edge(Edge.of("a", "Almelo", "Hengelo", 10).withPeriod(14))
        .edge(Edge.of("b", "Hengelo", "Hengelo", 1).withPeriod(4));
  }

  @Test
  void theCycleDefaultsToTheLongestPeriod() {
    Instance instance = draft().vehicles(1).build();
    assertThat(instance.days()).isEqualTo(14);
    assertThat(instance.mustCross(0)).isTrue();
    assertThat(instance.passes(1)).isEqualTo(4);
    assertThat(instance.edgesAt(1)).containsExactly(0, 1);
    assertThat(instance.toBuilder().build()).isEqualTo(instance);
  }

  @Test
  void whatIsMissingOrContradictoryIsNamedWithARemedy() {
    assertThatThrownBy(() -> draft().build()).hasMessageContaining("Try --vehicles 1");
    assertThatThrownBy(() -> draft().vehicles(1).starts(List.of("Almleo")).build())
        .hasMessageContaining("Did you mean Almelo?");
    assertThatThrownBy(() -> draft().vehicles(1).starts(List.of("Almelo", "Almelo")).build())
        .hasMessageContaining("--vehicles 2");
    assertThatThrownBy(() -> draft().vehicles(1).edge(Edge.of("a", "X", "Y", 1)).build())
        .hasMessageContaining("both have the id \"a\"");
    assertThatThrownBy(
            () ->
                draft()
                    .vehicles(1)
                    .edge(Edge.of("c", "X", "Y", 1).withClosedDays(List.of(15)))
                    .build())
        .hasMessageContaining("closed on day 15");
    assertThatThrownBy(() -> draft().days(Integer.MAX_VALUE))
        .hasMessageContaining("from 1 to 3660");
    assertThatThrownBy(() -> Edge.of("c", "X", "Y", Double.NaN))
        .hasMessageContaining("cost of X - Y");
  }

  @Test
  void aRestCapThatCannotBindIsNoRule() {
    assertThat(draft().vehicles(1).maxRest(14).build().rules()).isEmpty();
    assertThat(draft().vehicles(1).maxRest(13).build().rules()).containsExactly(Rule.REST_CAP);
  }

  @Test
  void datesSkipTheDaysThatAreNoWorkdays() {
    Set<DayOfWeek> week = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    Dates dates = new Dates(Optional.of(LocalDate.of(2027, 1, 7)), week);
    assertThat(dates.dateOf(2)).hasValue(LocalDate.of(2027, 1, 11));
    assertThat(dates.dateOf(11)).hasValue(LocalDate.of(2027, 1, 22));
    assertThatThrownBy(() -> new Dates(Optional.of(LocalDate.of(2027, 1, 9)), week))
        .hasMessageContaining("Try --first-day 2027-01-11");
  }

  @Test
  void twoSwappedLettersAreOneSlip() {
    assertThat(
            PcarpException.unknown(
                "strategy", "e-rf-an", List.of("e-rf-b", "e-rf-f", "e-rf-na", "rf-na"), ""))
        .hasMessageEndingWith("Did you mean e-rf-na?");
  }
}
