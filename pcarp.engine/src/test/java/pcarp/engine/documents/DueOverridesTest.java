package pcarp.engine.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Quota;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.io.InstanceOptions;

/** What the options and the defaults make of requirements. */
class DueOverridesTest {
  private static final InstanceOptions NONE = InstanceOptions.none();
  private static final InstanceOptions DATED = NONE.withFirstDay(LocalDate.of(2027, 1, 1));
  private static final Due TWICE =
      Due.of("rail").withQuotas(List.of(new Quota(2, Quota.Span.YEAR, DayOfWeek.MONDAY)));

  private static InstanceBuilder draft(Due... dues) {
    return Instance.named("net")
        .range(50)
        .vehicles(1)
        .edge(Edge.of("1", "A", "B", 10).withDues(List.of(dues)));
  }

  private static Instance apply(InstanceOptions options, InstanceBuilder draft) {
    return Overrides.apply(options, draft, "net", notice -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "10%, 30, 1, 27",
    "15%, 28, 1, 23",
    "3d, 28, 1, 25",
    "1 week, 10, 5, 5",
    "3d, 2, 1, 1",
    "10%, 1, 1, 0",
    "0, 28, 1, 0"
  })
  void aMarginIsAtLeastWhatIsAskedAsFarAsTheGapAllows(
      String margin, int period, int gap, int target) {
    Due plain = Due.of(Requirement.INSPECTION).withPeriod(period).withMinGap(gap);
    Due own = Due.of("wire").withPeriod(30).withTarget(29);

    assertThat(apply(NONE.withMargin(margin), draft(plain, own)).requirements())
        .map(Requirement::target)
        .containsExactly(target, 29);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100%", "0.1", "-3d", "some"})
  void whatIsNoMarginIsRefused(String margin) {
    assertThatThrownBy(() -> apply(NONE.withMargin(margin), draft(Due.of("wire").withPeriod(9))))
        .hasMessageContaining("--margin is \"" + margin + "\", which is no margin");
  }

  @Test
  void aQuotaOpensAHorizonAsLongAsItsSpan() {
    Instance instance = apply(DATED, draft(TWICE));

    assertThat(instance.isOpen()).isTrue();
    assertThat(instance.requirements().get(0).windows()).containsExactly(new Window(1, 365, 2));
    assertThatThrownBy(() -> apply(NONE, draft(TWICE))).hasMessageContaining("--first-day");
    assertThatThrownBy(() -> apply(DATED.withMinGap("366"), draft(TWICE)))
        .hasMessageContaining("a year has at most 366");
  }

  @Test
  void theDefaultPenaltyLiesAboveAHiredVehiclesTripAndAboveTargets() {
    Due due = Due.of("wire").withPeriod(9);
    Vehicle hired = Vehicle.named("Hired");

    assertThat(apply(NONE, draft(due)).penalty()).isEqualTo(1000);
    assertThat(
            apply(NONE, draft(due).fleet(List.of(hired.with(Vehicle.SHIFT_COST, 2000.0))))
                .penalty())
        .isEqualTo(10_000);
    assertThat(
            apply(NONE, draft(due).fleet(List.of(hired.with(Vehicle.COST_FACTOR, 50.0)))).penalty())
        .isEqualTo(10_000);
    assertThat(apply(NONE.withMargin("1d").withTargetPenalty(30), draft(due)).penalty())
        .isEqualTo(3000);
  }

  @Test
  void aPartKeepsTheRecordsAndThePinsOfTheBaseline() {
    Shift recording = Shift.builder().inspect(1, List.of("wire")).build();
    InstanceBuilder draft =
        draft()
            .edge(
                Edge.of("2", "X", "Y", 20)
                    .withDues(List.of(Due.of("wire").withPeriod(2), Due.of("rail").withPeriod(2))))
            .baseline(List.of(Route.ofShifts(2, List.of(recording))))
            .pinned(0, List.of(1));

    Instance part = apply(NONE.withPart("largest"), draft);

    assertThat(part.baseline().get(0).shift(0))
        .isEqualTo(Shift.builder().inspect(0, List.of("wire")).build());
    assertThat(part.pinned(0)).containsExactly(1);
  }
}
