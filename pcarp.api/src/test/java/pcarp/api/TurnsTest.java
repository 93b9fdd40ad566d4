package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private static final Shift THERE_AND_BACK = Shift.inspecting(0, 0);

  /** Two parallel edges from Mill to Mine, a loop at Mine, and an edge on to Moor. */
  private static InstanceBuilder track() {
    return Instance.named("track")
        .days(2)
        .vehicles(1)
        .range(25)
        .edge(Edge.of("up", "Mill", "Mine", 10).withPeriod(2))
        .edge(Edge.of("down", "Mine", "Mill", 10))
        .edge(Edge.of("loop", "Mine", "Mine", 1))
        .edge(Edge.of("on", "Mine", "Moor", 1));
  }

  private static Check check(InstanceBuilder draft, Shift... shifts) {
    return Check.of(draft.build(), Closing.FLEET, List.of(Route.ofShifts(0, List.of(shifts))));
  }

  @Test
  void aTurnStraightBackIsAReversalUnlessALoopOrAnEntryTakesPart() {
    Turns turns = track().build().turns();
    assertThat(List.of(turns.isReversal(0, 1, 0), turns.isReversal(0, 1, 1))).containsOnly(true);
    assertThat(
            List.of(
                turns.isReversal(0, 1, 2), turns.isReversal(2, 1, 2), turns.isReversal(0, 1, 3)))
        .containsOnly(false);
    Turns listed =
        track().turns(List.of(Turn.of("Mine", "up", "down").withReversal(false))).build().turns();
    assertThat(listed.isReversal(0, 1, 1)).isFalse();
    assertThat(List.of(listed.isReversal(1, 1, 0), listed.isReversal(0, 0, 1))).containsOnly(true);
  }

  @Test
  void aReversalUsesTheRangeButANightIsNoTurn() {
    assertThat(check(track().reverseTime(6), THERE_AND_BACK, Shift.REST).brokenRules())
        .containsExactly(
            "Vehicle 1 needs a time of 26 on day 1, 6 of it for turns, but the range is 25.");
    assertThat(
            check(track().reverseTime(99).reverseCost(5), Shift.inspecting(0), Shift.inspecting(0)))
        .returns(true, Check::isValid)
        .returns(20.0, Check::objective);
  }

  @Test
  void aVehiclesOwnTimeComesFirst() {
    Vehicle quick = Vehicle.named("Ada").with(Vehicle.REVERSE_TIME, 0.0);
    InstanceBuilder draft = track().reverseTime(6).fleet(List.of(quick));
    assertThat(check(draft, THERE_AND_BACK, Shift.REST).isValid()).isTrue();
    assertThat(draft.build().features()).doesNotContain(Feature.TURNS);
  }

  @Test
  void anEntrysCostAddsToThatOfAReversalAndCountsAsTravel() {
    InstanceBuilder draft =
        track().reverseCost(0.1).turns(List.of(Turn.of("Mine", "up", "up").withCost(0.2)));
    assertThat(check(draft, THERE_AND_BACK, Shift.REST))
        .returns(20.3, Check::travelCost)
        .returns(20.3, Check::objective);
  }

  @Test
  void aForbiddenTurnIsNamed() {
    InstanceBuilder barred = track().station(Station.of("Mine").withMayReverse(false));
    assertThat(check(barred, THERE_AND_BACK, Shift.REST).brokenRules())
        .containsExactly(
            "Vehicle 1 reverses at Mine from Mill - Mine (edge up) onto Mill - Mine (edge up) on day 1, but reversals are forbidden there.");
    assertThat(check(barred, Shift.inspecting(0, 2, 0), Shift.REST).isValid()).isTrue();
    InstanceBuilder listed =
        track().turns(List.of(Turn.of("Mine", "up", "loop").withForbidden(true)));
    assertThat(check(listed, Shift.inspecting(0, 2, 0), Shift.REST).violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.TURN);
  }

  @Test
  void anEntryMustFitTheTrackAndAgreeWithItsLike() {
    Turn stray = Turn.of("Mill", "up", "on");
    assertThatThrownBy(() -> track().turns(List.of(stray)).build())
        .hasMessageContainingAll("Mill", "\"on\"");
    assertThat(track().turns(List.of(stray)).dropStrayTurns().turns()).isEmpty();
    Turn turn = Turn.of("Mine", "up", "on");
    assertThatThrownBy(() -> track().turns(List.of(turn, turn.withCost(1))).build())
        .hasMessageContaining("differ");
  }
}
