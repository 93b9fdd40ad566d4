package pcarp.api.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Window;

/**
 * How the passes of one requirement stand against its period, its target and its windows.
 *
 * @param requirement empty for track that has none, and is for travel only
 * @param passDays counted from 0; none where nothing is due
 * @param longestInterval empty where nothing is due, or there is no pass to count from
 * @param spareDays the period less the longest interval, and so negative for late track
 * @param overdueDays its late days before the plan's first, which no plan can mend or pays for
 * @param lateDays those that the plan pays for
 * @param targetDays the days that would be late if its target were its period
 * @param lateSpells both kinds of late day, and the days of its {@code shortfalls}, in order
 */
public record Standing(
    int edge,
    Optional<Requirement> requirement,
    List<Integer> passDays,
    OptionalInt longestInterval,
    OptionalInt spareDays,
    int overdueDays,
    int lateDays,
    int targetDays,
    List<Shortfall> shortfalls,
    List<Spell> lateSpells) {
  /** Days in a row, counted from 0. They may begin before an open horizon, and end after it. */
  public record Spell(int first, int last) {}

  /** A window that lacks some of its passes. */
  public record Shortfall(Window window, int missing) {}

  static Standing notDue(int edge, Optional<Requirement> requirement) {
    OptionalInt none = OptionalInt.empty();
    return new Standing(edge, requirement, List.of(), none, none, 0, 0, 0, List.of(), List.of());
  }

  static Standing of(Plan plan, Requirement due) {
    if (!due.asksForPasses()) {
      return notDue(due.edge(), Optional.of(due));
    }
    Check check = plan.check();
    boolean late = check.lateDays(due) > 0;
    int overdue = due.period() > 0 ? Math.max(0, due.last() - due.period()) : 0;
    boolean hasStart = !plan.instance().isOpen() || due.stated().last().isPresent();
    OptionalInt longest = hasStart ? check.longestGap(due) : OptionalInt.empty();
    int days = plan.instance().days();
    return new Standing(
        due.edge(),
        Optional.of(due),
        check.passDays(due).stream().filter(day -> counts(check, due, day)).toList(),
        due.isJob() ? OptionalInt.empty() : longest,
        due.stated().period().stream().map(period -> period - longest.orElse(period + days)).min(),
        overdue,
        check.lateDays(due),
        check.targetDays(due),
        late ? shortfalls(check, due) : List.of(),
        spells(overdue, late ? check.overdueDays(due) : List.of()));
  }

  /**
   * Whether a pass on a day would count. For a job, none does before its days or after its first.
   */
  static boolean counts(Check check, Requirement due, int day) {
    if (!due.isJob()) {
      return true;
    }
    int first = due.windows().isEmpty() ? 0 : due.windows().get(0).start();
    return due.asksForPasses()
        && day >= first
        && check.passDays(due).stream().noneMatch(pass -> pass >= first && pass < day);
  }

  private static List<Shortfall> shortfalls(Check check, Requirement due) {
    return due.windows().stream()
        .map(window -> new Shortfall(window, check.missingPasses(due, window)))
        .filter(each -> each.missing > 0)
        .toList();
  }

  private static List<Spell> spells(int overdue, List<Integer> lateDays) {
    List<Spell> spells = new ArrayList<>();
    if (overdue > 0) {
      spells.add(new Spell(-overdue, -1));
    }
    for (int day : lateDays) {
      int latest = spells.size() - 1;
      boolean goesOn = latest >= 0 && spells.get(latest).last() == day - 1;
      spells.add(new Spell(goesOn ? spells.remove(latest).first() : day, day));
    }
    return List.copyOf(spells);
  }

  /** The passes that all its windows lack together. */
  public int missingPasses() {
    return shortfalls.stream().mapToInt(Shortfall::missing).sum();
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
    return (int) Math.min(Integer.MAX_VALUE, (long) overdueDays + lateDays);
  }

  /** Its first late day, which is the day on which it fell due. Negative if it is overdue. */
  public OptionalInt lateFrom() {
    return lateSpells.stream().mapToInt(Spell::first).findFirst();
  }
}
