package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Turn;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.report.rota.RotaText;

class ReversalsTest {
  /** From one leg of a switch to the other, and back over its toe. */
  private static final Plan PLAN =
      Plan.of(
          Instance.named("switch")
              .days(1)
              .vehicles(1)
              .range(100)
              .reverseTime(10)
              .reverseCost(2)
              .edge(Edge.of("1", "Left", "Points", 3).withPeriod(1))
              .edge(Edge.of("2", "Points", "Right", 4).withPeriod(1))
              .turns(
                  List.of(
                      Turn.of("Points", "1", "2").withReversal(true),
                      Turn.of("Points", "2", "1").withTime(1)))
              .build(),
          Closing.FLEET,
          List.of(Route.ofShifts(0, List.of(Shift.inspecting(0, 1, 1, 0)))));

  @Test
  void aRunEndsAtEachReversalAndTheDayCountsThem() {
    RotaText text = new RotaText(Rota.of(PLAN));
    Duty duty = text.rota().crews().get(0).duties().get(0);
    assertThat(text.itinerary(duty, "\n").lines().map(line -> line.replaceFirst(",.*", "")))
        .containsExactly(
            "Left to Points",
            "Reverse at Points",
            "Points to Right",
            "Reverse at Right",
            "Right to Left");
    assertThat(duty.work().time()).isEqualTo(14 + 20 + 1);
    assertThat(duty.work().travel()).isEqualTo(PLAN.check().travelCost());
  }

  @Test
  void theCsvHasARowForEachSoThatItsColumnsAddUp() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CsvRota().write(PLAN, out);
    assertThat(out.toString(UTF_8).lines().skip(1))
        .containsExactly(
            "1,1,,inspect,Left,Points,1,3,3,Left,Left,35",
            "1,1,,reverse,Points,Points,,2,10,Left,Left,35",
            "1,1,,inspect,Points,Right,2,4,4,Left,Left,35",
            "1,1,,reverse,Right,Right,,2,10,Left,Left,35",
            "1,1,,inspect,Right,Points,2,4,4,Left,Left,35",
            "1,1,,inspect,Points,Left,1,3,4,Left,Left,35");
  }
}
