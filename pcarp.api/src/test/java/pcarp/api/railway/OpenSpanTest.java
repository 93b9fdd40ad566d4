package pcarp.api.railway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Window;

class OpenSpanTest {
  /** Tries each set of passes in the horizon, and then makes as many as can be made afterwards. */
  @Test
  void aPlanLacksAPassJustWhereTheSpanCanNoLongerBeCompleted() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      int horizon = 1 + random.nextInt(7);
      BitSet blocked = new BitSet();
      random.ints(4, 0, 15).forEach(blocked::set);
      OpenSpan span =
          new OpenSpan(
              random.nextInt(horizon),
              horizon + 1 + random.nextInt(8),
              1 + random.nextInt(4),
              1 + random.nextInt(4),
              random.nextInt(6) - 2,
              blocked,
              horizon,
              0);
      int fewestLacking = span.passes();
      int fewestInWindow = Integer.MAX_VALUE;
      for (int set = 0; set < 1 << horizon; set++) {
        int[] days = BitSet.valueOf(new long[] {set}).stream().toArray();
        if (areAllowed(days, span)) {
          int lacking = Math.max(0, span.passes() - days.length - mostAfterwards(days, span));
          int inWindow = lackingIn(span.window(), days);
          assertThat(inWindow == 0).as("%s with %d", span, set).isEqualTo(lacking == 0);
          fewestLacking = Math.min(fewestLacking, lacking);
          fewestInWindow = Math.min(fewestInWindow, inWindow);
        }
      }
      assertThat(fewestInWindow).as("%s", span).isEqualTo(fewestLacking);
    }
  }

  private static boolean areAllowed(int[] days, OpenSpan span) {
    int earliest = Math.max(span.start(), span.earliest());
    for (int day : days) {
      if (day < earliest || span.blocked().get(day)) {
        return false;
      }
      earliest = day + span.gap();
    }
    return true;
  }

  private static int mostAfterwards(int[] days, OpenSpan span) {
    int earliest = days.length == 0 ? span.earliest() : days[days.length - 1] + span.gap();
    int count = 0;
    for (int day = span.horizon(); day < span.end(); day++) {
      if (day >= earliest && !span.blocked().get(day)) {
        count++;
        earliest = day + span.gap();
      }
    }
    return count;
  }

  private static int lackingIn(Optional<Window> window, int[] days) {
    return window
        .map(
            each ->
                Math.max(0, each.passes() - (int) IntStream.of(days).filter(each::holds).count()))
        .orElse(0);
  }
}
