package pcarp.api.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pcarp.api.Edge;
import pcarp.api.Plan;

/**
 * How one edge's inspections stand against its period.
 *
 * @param longestInterval empty for track that is for travel only, or is never inspected in a cycle
 * @param spareDays the period less the longest interval, and so negative for late track
 * @param overdueDays its late days before the plan's first, which no plan can mend or pays for
 * @param lateDays those that the plan pays for
 * @param lateSpells both kinds, in order
 */
public record Standing(
    int edge,
    OptionalInt longestInterval,
    OptionalInt spareDays,
    int overdueDays,
    int lateDays,
    List<Spell> lateSpells) {
  /** Days in a row, counted from 0. They may begin before an open horizon, and end after it. */
  public record Spell(int first, int last) {}

  static Standing of(Plan plan, int edge) {
    Edge track = plan.instance().edges().get(edge);
    if (track.period().isEmpty()) {
      return new Standing(edge, OptionalInt.empty(), OptionalInt.empty(), 0, 0, List.of());
    }
    int period = track.period().getAsInt();
    int overdue = plan.instance().isOpen() ? Math.max(0, track.last().orElse(0) - period) : 0;
    List<Spell> spells = new ArrayList<>();
    if (overdue > 0) {
      spells.add(new Spell(-overdue, -1));
    }
    for (int day : plan.check().overdueDays(edge)) {
      int latest = spells.size() - 1;
      boolean goesOn = latest >= 0 && spells.get(latest).last() == day - 1;
      spells.add(new Spell(goesOn ? spells.remove(latest).first() : day, day));
    }
    OptionalInt longest = plan.check().longestGap(edge);
    int spare = longest.isPresent() ? period - longest.getAsInt() : -plan.instance().days();
    return new Standing(
        edge,
        longest,
        OptionalInt.of(spare),
        overdue,
        plan.check().lateDays(edge),
        List.copyOf(spells));
  }

  /** Whether it is overdue on the first morning, even if it is inspected that very day. */
  public boolean isOverdue() {
    return overdueDays > 0;
  }

  /** Whether it is overdue already, or will be late. */
  public boolean isLate() {
    return !lateSpells.isEmpty();
  }

  /** Its late days before the plan and in it. */
  public int allLateDays() {
    return overdueDays + lateDays;
  }

  /** Its first late day, which is the day on which it fell due. Negative if it is overdue. */
  public OptionalInt lateFrom() {
    return lateSpells.stream().mapToInt(Spell::first).findFirst();
  }
}
