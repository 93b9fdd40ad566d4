package pcarp.lib.graph;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Window;

/** What a requirement lacks even if it gets every pass that some days and its least gap allow. */
public final class LeastLate {
  private final Instance instance;
  private final Requirement requirement;
  private final BitSet possible = new BitSet();

  LeastLate(Instance instance, Requirement requirement, BitSet days) {
    this.instance = instance;
    this.requirement = requirement;
    possible.or(days);
    possible.clear(0, requirement.earliestPass());
  }

  /** Where only its edge's closures keep it from its passes. */
  public static LeastLate ofClosures(Instance instance, Requirement requirement) {
    BitSet days = new BitSet();
    days.set(0, instance.days());
    instance.edges().get(requirement.edge()).closedDays().forEach(day -> days.clear(day - 1));
    return new LeastLate(instance, requirement, days);
  }

  /** The fewest late days with passes only on some days, counted from 0. */
  public static int of(Instance instance, Requirement requirement, IntPredicate canPassOn) {
    BitSet days = new BitSet();
    IntStream.range(0, instance.days()).filter(canPassOn).forEach(days::set);
    return new LeastLate(instance, requirement, days).lateDays();
  }

  /** By its period and its windows together. */
  int lateDays() {
    return (int) Math.min(Integer.MAX_VALUE, byPeriod().forced() + forcedByWindows());
  }

  public Demand byPeriod() {
    return requirement.isMust()
        ? new Demand(instance.days(), true, 0, instance.days(), 0, requirement.penalty(), true)
        : byInterval(requirement.period(), requirement.penalty());
  }

  public Demand byTarget() {
    return byInterval(requirement.target(), instance.targetPenalty());
  }

  /** One pass may serve windows that overlap, so only some that do not count for their passes. */
  public Demand byWindows() {
    int passes = 0;
    int shortest = instance.days();
    int end = 0;
    for (Window window :
        requirement.windows().stream().sorted(Comparator.comparingInt(Window::end)).toList()) {
      int made = Math.min(window.passes(), mostPasses(window.start(), window.end()));
      if (made > 0 && window.start() >= end) {
        passes += made;
        shortest = Math.min(shortest, window.days());
        end = window.end();
      }
    }
    int forced = (int) Math.min(Integer.MAX_VALUE / 2, forcedByWindows());
    return new Demand(
        shortest, false, 0, forced + passes * shortest, forced, requirement.penalty(), false);
  }

  private long forcedByWindows() {
    long late = 0;
    for (Window window : requirement.windows()) {
      long lacking = Math.max(0, window.passes() - mostPasses(window.start(), window.end()));
      late += lacking * window.days();
    }
    return late;
  }

  private Demand byInterval(int period, double penalty) {
    int first = instance.isOpen() ? Math.max(0, period - requirement.last()) : 0;
    int days = instance.days() + requirement.next() - 1 - first;
    if (period == 0 || days <= 0) {
      return Demand.NONE;
    }
    long uncovered = days - (long) period * mostPasses(0, instance.days());
    int forced = (int) Math.max(lateWithEveryPass(period), uncovered);
    return new Demand(period, true, first, days, forced, penalty, false);
  }

  private int mostPasses(int start, int end) {
    int gap = requirement.minGap();
    if (gap == 1) {
      return possible.get(start, end).cardinality();
    }
    int passes = 0;
    for (int day = possible.nextSetBit(start);
        day >= 0 && day < end;
        day = possible.nextSetBit(day + gap)) {
      passes++;
    }
    return instance.isOpen() ? passes : Math.min(passes, instance.days() / gap);
  }

  private int lateWithEveryPass(int period) {
    boolean open = instance.isOpen();
    if (!open && possible.isEmpty()) {
      return instance.days();
    }
    int before = open ? -requirement.last() : possible.length() - 1 - instance.days();
    int late = 0;
    for (int day = possible.nextSetBit(0); day >= 0; day = possible.nextSetBit(before + 1)) {
      late += Math.max(0, day - (open ? Math.max(0, before + period) : before + period));
      before = possible.nextClearBit(day) - 1;
    }
    int end = instance.days() + requirement.next() - 1;
    return open ? late + Math.max(0, end - Math.max(0, before + period)) : late;
  }
}
