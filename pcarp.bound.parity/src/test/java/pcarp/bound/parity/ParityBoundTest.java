package pcarp.bound.parity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.plugin.LowerBound;
import pcarp.testkit.LowerBoundContract;
import pcarp.testkit.TinyInstances;

class ParityBoundTest extends LowerBoundContract {
  @Override
  protected LowerBound bound() {
    return new ParityBound();
  }

  @Test
  void aRingNeedsNoExtraPass() {
    assertThat(bound().quick(TinyInstances.ring(), Closing.FLEET)).isEqualTo(13);
  }

  @Test
  void anOddNumberOfPassesOnADeadEndNeedsOneMore() {
    assertThat(quick(Edge.of("1", "A", "B", 5).withPeriod(4))).isEqualTo(4 * 5);
  }

  @Test
  void theWayBackMayBeATravelOnlyEdge() {
    assertThat(quick(Edge.of("1", "A", "B", 5).withPeriod(4), Edge.of("2", "B", "A", 0.5)))
        .isEqualTo(3 * 5 + 0.5);
  }

  @Test
  void aLoopNeedsNoWayBack() {
    assertThat(quick(Edge.of("1", "A", "A", 5).withPeriod(4))).isEqualTo(3 * 5);
  }

  @Test
  void aPenaltyCheaperThanTheLastPassesReplacesThem() {
    assertThat(quick(Edge.of("1", "A", "B", 5).withPeriod(4).withPenalty(3)))
        .isEqualTo(2 * 5 + 2 * 3);
  }

  @Test
  void separatePartsAreEachMadeEven() {
    assertThat(
            quick(
                Edge.of("1", "A", "B", 5).withPeriod(10), Edge.of("2", "C", "D", 7).withPeriod(10)))
        .isEqualTo(2 * 5 + 2 * 7);
  }

  @Test
  void aClosureLongerThanThePeriodIsLateEvenAcrossTheEndOfTheCycle() {
    assertThat(quick(Edge.of("1", "A", "A", 0).withPeriod(3).withClosedDays(List.of(9, 10, 1, 2))))
        .isEqualTo(2 * 1000);
  }

  private double quick(Edge... edges) {
    Instance instance = Instance.named("test").days(10).vehicles(2).edges(List.of(edges)).build();
    return bound().quick(instance, Closing.FLEET);
  }
}
