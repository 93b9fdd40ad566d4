package pcarp.engine.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;

/** The options of an operating plan, laid over any draft. */
class OperatingOverridesTest {
  private static final InstanceOptions DATED =
      InstanceOptions.none().withFirstDay(LocalDate.of(2027, 1, 4));

  private final List<String> notices = new ArrayList<>();

  private static InstanceBuilder draft() {
    return Instance.named("net")
        .range(50)
        .vehicles(2)
        .edge(Edge.of("far", "X", "Y", 1))
        .edge(Edge.of("1", "A", "B", 1).withPeriod(14).withLast(9))
        .edge(Edge.of("2", "B", "C", 1).withPeriod(7).withOnly(List.of("light")));
  }

  private Instance apply(InstanceOptions options, InstanceBuilder draft) {
    return Overrides.apply(options, draft, "net", notices::add);
  }

  @Test
  void daysOffAddUpAndAVehicleIsNamedToHaveItsOwn() {
    Instance instance =
        apply(
            DATED.withOff(List.of("sun", "2027-01-05", "2:3-4", "2:9")),
            draft().daysOff(List.of(1)));
    assertThat(instance.daysOff()).containsExactly(1, 2, 7, 14);
    assertThat(instance.fleet()).hasToString("[Vehicle 1, Vehicle 2 off [3, 4, 9]]");
    assertThat(String.join("\n", notices))
        .contains("admits the kind \"light\", but no vehicle is of it", "ignored in a cycle");
  }

  @Test
  void lastAndMinGapFillWhatInspectedEdgesLack() {
    Instance instance = apply(DATED.withLast("2027-01-01").withMinGap("50%"), draft());
    assertThat(instance.isOpen()).isTrue();
    assertThat(instance.edges()).map(edge -> edge.last().orElse(0)).containsExactly(0, 9, 3);
    assertThat(instance.edges()).map(Edge::minGap).containsExactly(1, 7, 3);
  }

  @Test
  void aPartKeepsTheBaselineOnItsOwnEdges() {
    InstanceBuilder draft = draft().baseline(List.of(Route.of(3, 2), Route.of(2, 1)));
    assertThat(apply(DATED.withPart("largest"), draft).baseline())
        .containsExactly(Route.of(1, 1), Route.of(0, 0));
  }

  @Test
  void startsMustLeaveRoomForThoseOfTheFleet() {
    List<Vehicle> fleet = List.of(Vehicle.named("H").withStart("A"), Vehicle.named("L"));
    assertThat(apply(DATED.withStarts(List.of("B", "A")), draft().fleet(fleet)).starts())
        .hasSize(2);
    assertThatThrownBy(() -> apply(DATED.withStarts(List.of("B", "C")), draft().fleet(fleet)))
        .hasMessageContaining("No vehicle is left for the start station \"C\"");
    assertThatThrownBy(() -> apply(DATED.withPart("X"), draft().fleet(fleet)))
        .hasMessageContaining("The station \"A\" of H is not in the part");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sat,sun | --off is "sat,sun", but the cycle has no dates
          15      | --off is "15", but day 15 is past the last day, day 14
          3:1     | Unknown vehicle "3". Give its number from 1 to 2.
          1:      | --off is "1:", which has no days
          """)
  void aWrongDayOffIsRefusedWithItsValue(String off, String message) {
    assertThatThrownBy(() -> apply(InstanceOptions.none().withOff(List.of(off)), draft()))
        .hasMessageStartingWith("net: " + message);
  }
}
