package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;

class RotaTest {
  /** The ledger walks through the days from the last inspection, and knows nothing of intervals. */
  @Test
  void anEdgeIsLateOnTheDaysFromWhenItFallsDueUntilItIsInspected() {
    Random random = new Random(19);
    for (int trial = 0; trial < 300; trial++) {
      int days = 1 + random.nextInt(9);
      int period = 1 + random.nextInt(6);
      int last = 1 + random.nextInt(9);
      int next = 1 + random.nextInt(4);
      int[] moves = random.ints(days, 0, 4).map(draw -> draw == 0 ? 0 : Route.REST).toArray();
      Instance instance =
          Instance.named("loop")
              .open(true)
              .days(days)
              .vehicles(1)
              .range(9)
              .edge(Edge.of("1", "A", "A", 1).withPeriod(period).withLast(last).withNext(next))
              .build();
      List<Integer> ledger = new ArrayList<>();
      int due = period - last;
      for (int day = -last; day < days + next - 1; day++) {
        if (day >= 0 && day < days && moves[day] == 0) {
          due = day + period;
        } else if (day >= due) {
          ledger.add(day);
        }
      }
      Standing standing =
          Rota.of(Plan.of(instance, Closing.FLEET, List.of(Route.of(0, moves)))).standing(0);
      assertThat(
              standing.lateSpells().stream()
                  .flatMapToInt(spell -> IntStream.rangeClosed(spell.first(), spell.last())))
          .containsExactlyElementsOf(ledger);
      assertThat(standing.allLateDays()).isEqualTo(ledger.size());
      assertThat(standing.isOverdue()).isEqualTo(last > period);
      assertThat(standing.spareDays().orElseThrow() < 0).isEqualTo(standing.isLate());
    }
  }

  @Test
  void aPeriodLongerThanTheCycleHasDaysToSpare() {
    Instance instance =
        Instance.named("loop")
            .days(3)
            .vehicles(1)
            .edge(Edge.of("1", "A", "A", 1).withPeriod(10))
            .build();
    Route route = Route.of(0, 0, Route.REST, Route.REST);
    assertThat(Rota.of(Plan.of(instance, Closing.FLEET, List.of(route))).standing(0).spareDays())
        .hasValue(7);
  }

  @Test
  void aBaselineThatIsNoWalkStillNamesTheTrackThatIsDropped() {
    Instance instance =
        Instance.named("line")
            .days(1)
            .vehicles(1)
            .range(9)
            .edge(Edge.of("1", "A", "B", 1).withPeriod(1).withLast(1))
            .edge(Edge.of("2", "B", "C", 1).withPeriod(1).withLast(1))
            .edge(Edge.of("3", "C", "D", 1).withPeriod(1).withLast(1))
            .open(true)
            .baseline(List.of(Route.ofShifts(0, List.of(Shift.inspecting(0, 2)))))
            .build();
    Plan plan = Plan.of(instance, Closing.FLEET, List.of(Route.of(0, Route.REST)));
    assertThat(Rota.of(plan).crews().get(0).changes().get(0).dropped())
        .extracting(run -> run.from() + run.to())
        .containsExactly("AB", "CD");
  }
}
