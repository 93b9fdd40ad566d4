package pcarp.strategy.shiftsearch.state;

import java.util.BitSet;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Need;

/**
 * Decides which visits of a shared task record one of its requirements: all by vehicles that
 * measure it, as far as its least gap allows. A shift that follows the baseline records what that
 * does.
 */
final class Recording {
  private final ScheduledDay[] all;
  private final Lateness lateness;
  private final PassDays choice;
  private final int days;
  private final boolean open;
  private final BitSet kept = new BitSet();

  /** What {@link #select} has found. */
  int[] passes = new int[16];

  Recording(Instance instance, ScheduledDay[] all, Lateness lateness) {
    this.all = all;
    this.lateness = lateness;
    days = instance.days();
    open = instance.isOpen();
    choice = new PassDays(days, open);
  }

  /** Finds the passes among some visits' vehicle-days, but for one of these, and counts them. */
  int select(Need need, int[] visits, int count, int without) {
    if (passes.length < count) {
      passes = new int[2 * count];
    }
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (visits[i] != without && all[visits[i]].mayRecord(need)) {
        passes[found++] = visits[i];
      }
    }
    return lateness.isTooSoon(need.due(), passes, found) ? thinOut(need.due(), found) : found;
  }

  /** Keeps the passes that leave it least late, and then each other one that there is room for. */
  private int thinOut(Frequency due, int count) {
    kept.clear();
    choice.clear();
    for (int i = 0; i < count; i++) {
      if (all[passes[i]].followsBaseline()) {
        kept.set(day(i));
      }
    }
    for (int i = 0; i < count; i++) {
      if (kept.get(day(i)) || hasRoom(due, day(i))) {
        choice.setPrice(day(i), 0);
      }
    }
    choice.choose(due);
    for (int i = 0; i < choice.chosen().size(); i++) {
      kept.set(choice.chosen().get(i));
    }
    int left = 0;
    for (int i = 0; i < count; i++) {
      if (kept.get(day(i)) || hasRoom(due, day(i))) {
        kept.set(day(i));
        passes[left++] = passes[i];
      }
    }
    return left;
  }

  private int day(int number) {
    return lateness.day(passes[number]);
  }

  private boolean hasRoom(Frequency due, int day) {
    if (!open && kept.isEmpty()) {
      return true;
    }
    int before = kept.previousSetBit(day);
    int after = kept.nextSetBit(day);
    if (before < 0) {
      before = open ? due.lastDay() : kept.length() - 1 - days;
    }
    if (after < 0) {
      after = open ? Integer.MAX_VALUE : kept.nextSetBit(0) + days;
    }
    return day >= due.earliestAfter(before) && after >= due.earliestAfter(day);
  }
}
