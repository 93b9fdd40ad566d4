package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.analysis.Cause;
import pcarp.engine.clash.DayWords;
import pcarp.engine.clash.EasedInstance;
import pcarp.engine.clash.EquipmentRestrictions;
import pcarp.engine.clash.MinimalSubset;
import pcarp.engine.clash.RuleSearch;
import pcarp.lib.graph.LeastLate;
import pcarp.lib.text.Words;

/**
 * The lateness that comes of rules which bar a requirement's passes outright, wherever the vehicles
 * are. It takes no search of the network, and so serves however much track is late.
 */
final class DirectCauses {
  /**
   * A rule that keeps some vehicles from a pass on some days in a row.
   *
   * @param dated whether the days are to follow its words
   */
  private record Bar(String words, boolean dated, IntPredicate vehicles, int start, int end) {}

  private final Instance instance;
  private final List<Bar> daysOff = new ArrayList<>();

  /** By vehicle, the days on which its pinned shifts make a requirement's passes. */
  private final List<Map<Requirement, BitSet>> pinnedPasses = new ArrayList<>();

  private @Nullable Instance withoutGaps;

  DirectCauses(Instance instance) {
    this.instance = instance;
    daysOff.addAll(bars("everybody is off", any -> true, instance.daysOff()));
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      Vehicle own = instance.vehicle(vehicle);
      daysOff.addAll(bars(own.name() + " is off", only(vehicle), own.daysOff()));
      pinnedPasses.add(pinnedPasses(vehicle));
    }
  }

  private Map<Requirement, BitSet> pinnedPasses(int vehicle) {
    Map<Requirement, BitSet> passes = new HashMap<>();
    for (int day : instance.pinned(vehicle)) {
      Shift shift = instance.baseline().get(vehicle).shift(day - 1);
      IntStream.range(0, shift.crossings())
          .mapToObj(crossing -> instance.recorded(vehicle, shift, crossing))
          .flatMap(List::stream)
          .forEach(due -> passes.computeIfAbsent(due, any -> new BitSet()).set(day));
    }
    return passes;
  }

  /** As few rules and days as force all that these rules do. */
  Optional<Cause> of(Requirement due) {
    List<Bar> all = bars(due);
    int days = leastLate(due, all);
    if (days == 0) {
      return Optional.empty();
    }
    Requirement gapless = due.restrictsPasses() ? due.in(withoutGaps()) : due;
    boolean byGap = leastLate(gapless, all) < days;
    List<String> clauses =
        inWords(MinimalSubset.of(all, some -> leastLate(byGap ? due : gapless, some) >= days));
    if (byGap) {
      clauses.add("the min gap is " + Words.count(due.minGap(), "day"));
    }
    clauses.addAll(ownTerms(due));
    return Optional.of(new Cause(days, RuleSearch.joined(clauses)));
  }

  /** What makes a requirement late even with a pass on every day. */
  List<String> ownTerms(Requirement due) {
    List<String> clauses = new ArrayList<>();
    if (due.period() > 0 && due.next() > due.period()) {
      clauses.add(
          "the first pass after the plan is only on "
              + DayWords.day(instance, instance.days() + due.next() - 1, "day "));
    }
    if (due.windows().stream().anyMatch(window -> window.passes() > window.days())) {
      clauses.add("a window has fewer days than it needs passes");
    }
    return clauses;
  }

  /** In the order in which they would rather be named. */
  private List<Bar> bars(Requirement due) {
    int edge = due.edge();
    Edge track = instance.edges().get(edge);
    List<Bar> all = new ArrayList<>();
    all.add(
        always(
            EquipmentRestrictions.whoMeasures(instance, due.programme()),
            vehicle -> !instance.measures(vehicle, due)));
    all.addAll(bars("the track is closed", any -> true, track.closedDays()));
    if (!track.only().isEmpty()) {
      all.add(
          always(
              "the track is only for vehicles of the kind " + Words.list(track.only(), "or"),
              vehicle -> !instance.mayCross(vehicle, edge)));
    }
    all.addAll(daysOff);
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      BitSet passing = pinnedPasses.get(vehicle).getOrDefault(due, new BitSet());
      List<Integer> elsewhere =
          instance.pinned(vehicle).stream().filter(day -> !passing.get(day)).toList();
      all.addAll(bars(instance.vehicle(vehicle).name() + " is pinned", only(vehicle), elsewhere));
    }
    return all;
  }

  private static IntPredicate only(int vehicle) {
    return other -> other == vehicle;
  }

  private Bar always(String words, IntPredicate vehicles) {
    return new Bar(words, false, vehicles, 0, instance.days());
  }

  /** One for each run of some days, which are counted from 1. */
  private static List<Bar> bars(String words, IntPredicate vehicles, List<Integer> numbers) {
    BitSet days = new BitSet();
    numbers.forEach(day -> days.set(day - 1));
    List<Bar> bars = new ArrayList<>();
    for (int start = days.nextSetBit(0);
        start >= 0;
        start = days.nextSetBit(days.nextClearBit(start))) {
      bars.add(new Bar(words, true, vehicles, start, days.nextClearBit(start)));
    }
    return bars;
  }

  private int leastLate(Requirement due, List<Bar> bars) {
    BitSet possible = new BitSet();
    for (int vehicle = 0;
        vehicle < instance.vehicles() && possible.cardinality() < instance.days();
        vehicle++) {
      BitSet own = new BitSet();
      own.set(0, instance.days());
      for (Bar bar : bars) {
        if (bar.vehicles.test(vehicle)) {
          own.clear(bar.start, bar.end);
        }
      }
      possible.or(own);
    }
    return LeastLate.of(instance, due, possible::get);
  }

  private List<String> inWords(List<Bar> bars) {
    Map<String, BitSet> byRule = new LinkedHashMap<>();
    for (Bar bar : bars) {
      byRule
          .computeIfAbsent(bar.words, any -> new BitSet())
          .set(bar.start, bar.dated ? bar.end : bar.start);
    }
    List<String> clauses = new ArrayList<>();
    byRule.forEach(
        (words, days) ->
            clauses.add(
                words + (days.isEmpty() ? "" : " " + DayWords.on(instance, days, "and", "on "))));
    return clauses;
  }

  private Instance withoutGaps() {
    if (withoutGaps == null) {
      withoutGaps = EasedInstance.withEachDue(instance, due -> due.without(Due.MIN_GAP));
    }
    return withoutGaps;
  }
}
