package pcarp.lib.formulation;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Window;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/** The late variables p, and the rows that requirements ask for. The same in every model. */
public final class PeriodRows {
  /** The variables of a model that count as passes. */
  public interface Passes {
    /** Adds a requirement's passes on so many days from the first, round the end of the cycle. */
    void add(MipBuilder.Row row, Requirement requirement, int first, int days, double weight);
  }

  /** Days of which one must hold a pass. At the ends of an open horizon there may be none. */
  private record Span(int first, int days) {}

  /** Days that must hold so many passes, and the variable of those that they lack. */
  private record Need(Requirement requirement, Span span, int passes, int lacking) {}

  /** A requirement's period, or its target. */
  private record Interval(Requirement requirement, int days) {}

  private final MipBuilder mip;
  private final Instance instance;
  private final Passes passes;
  private final int days;

  /** Of the intervals that may be exceeded. */
  private final Map<Interval, List<Need>> windows = new LinkedHashMap<>();

  /** Of the windows that the requirements state. */
  private final List<Need> stated = new ArrayList<>();

  /** Adds the late variables, with their prices. */
  public PeriodRows(MipBuilder mip, Instance instance, Passes passes) {
    this.mip = mip;
    this.instance = instance;
    this.passes = passes;
    days = instance.days();
    for (Requirement requirement : instance.requirements()) {
      if (!requirement.isMust()) {
        declare(new Interval(requirement, requirement.period()), requirement.penalty());
      }
      declare(new Interval(requirement, requirement.target()), instance.targetPenalty());
      for (Window window : requirement.windows()) {
        Span span = new Span(window.start(), window.days());
        stated.add(need(requirement, span, window.passes(), window.days() * requirement.penalty()));
      }
    }
  }

  /** Days that the same passes save share a variable. */
  private void declare(Interval interval, double price) {
    Requirement requirement = interval.requirement();
    int first = instance.isOpen() ? Math.max(0, interval.days() - requirement.last()) : 0;
    Map<Span, Integer> lateDays = new LinkedHashMap<>();
    for (int day = first; interval.days() > 0 && day < days + requirement.next() - 1; day++) {
      lateDays.merge(span(day, interval.days()), 1, Integer::sum);
    }
    lateDays.forEach(
        (span, count) ->
            windows
                .computeIfAbsent(interval, key -> new ArrayList<>())
                .add(need(requirement, span, 1, count * price)));
  }

  /** The window of a day starts with it in a cycle, and ends with it in an open horizon. */
  private Span span(int day, int period) {
    int first = Math.min(days, Math.max(0, day - period + 1));
    return instance.isOpen()
        ? new Span(first, Math.min(days, day + 1) - first)
        : new Span(day, period);
  }

  private Need need(Requirement requirement, Span span, int count, double price) {
    int day = Math.min(span.first(), days - 1);
    Variable meaning = new Variable(Variable.Kind.LATE, day, NONE, requirement.edge(), NONE);
    return new Need(requirement, span, count, mip.integer(meaning, 0, count, price));
  }

  /** The days of one window of each period and target, which a model's size follows. */
  public static long windowDays(Instance instance) {
    return instance.requirements().stream()
        .flatMapToInt(each -> IntStream.of(each.isMust() ? 0 : each.period(), each.target()))
        .mapToLong(interval -> Math.min(interval, instance.days()))
        .sum();
  }

  public void windowsAreCoveredOrLate() {
    windows.values().forEach(own -> own.forEach(need -> require("window", need)));
  }

  public void windowsHoldTheirPasses() {
    stated.forEach(need -> require("quota", need));
  }

  private void require(String family, Need need) {
    MipBuilder.Row row = mip.row(family).add(need.lacking(), 1);
    passes.add(row, need.requirement(), need.span().first(), need.span().days(), 1);
    row.atLeast(need.passes());
  }

  public void mustCrossEdgesAreInspected() {
    for (Requirement requirement : instance.requirements()) {
      if (requirement.isMust()) {
        MipBuilder.Row row = mip.row("once");
        passes.add(row, requirement, 0, days, 1);
        row.atLeast(1);
      }
    }
  }

  /** For a cycle. */
  public void missedPassesAreLate() {
    for (Interval interval : windows.keySet()) {
      int price = lateDaysPerMissedPass(interval);
      MipBuilder.Row row = mip.row("passes");
      passes.add(row, interval.requirement(), 0, days, price);
      addLateDays(row, interval, 1);
      row.atLeast((double) price * passesInCycle(interval));
    }
  }

  /**
   * What parity implies in a cycle, in a form that survives relaxation: a cut with an odd number of
   * passes has a further crossing, unless a pass is missed. Each missed pass must make up for two.
   *
   * @param cut the edges that leave some set of nodes
   * @param crossings adds all their crossings in the cycle to a row
   */
  public void oddPassesTakeOneMore(List<Integer> cut, Consumer<MipBuilder.Row> crossings) {
    List<Interval> busiest =
        cut.stream()
            .flatMap(
                edge ->
                    instance.requirements(edge).stream()
                        .filter(each -> each.period() > 0)
                        .min(Comparator.comparingInt(Requirement::period))
                        .stream())
            .map(each -> new Interval(each, each.period()))
            .toList();
    int due = busiest.stream().mapToInt(this::passesInCycle).sum();
    if (due % 2 == 1) {
      MipBuilder.Row row = mip.row("odd");
      crossings.accept(row);
      busiest.forEach(each -> addLateDays(row, each, lateDaysPerMissedPass(each) == 1 ? 2 : 1));
      row.atLeast(due + 1);
    }
  }

  /** By requirement, the days on which routes give it a pass. */
  public BitSet[] passDays(List<Route> routes) {
    BitSet[] passDays = new BitSet[instance.requirements().size()];
    Arrays.setAll(passDays, requirement -> new BitSet());
    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      for (int day = 0; day < days; day++) {
        Shift shift = routes.get(vehicle).shift(day);
        for (int crossing = 0; crossing < shift.crossings(); crossing++) {
          for (Requirement recorded : instance.recorded(vehicle, shift, crossing)) {
            passDays[recorded.index()].set(day);
          }
        }
      }
    }
    return passDays;
  }

  /** Writes the late days of routes into a solution, and returns their {@link #passDays}. */
  public BitSet[] write(List<Route> routes, double[] values) {
    BitSet[] passDays = passDays(routes);
    Stream.concat(windows.values().stream().flatMap(List::stream), stated.stream())
        .forEach(
            need -> {
              BitSet own = passDays[need.requirement().index()];
              int end = need.span().first() + need.span().days();
              int made =
                  own.get(need.span().first(), end).cardinality()
                      + own.get(0, Math.max(0, end - days)).cardinality();
              values[need.lacking()] = Math.max(0, need.passes() - made);
            });
    return passDays;
  }

  private void addLateDays(MipBuilder.Row row, Interval interval, int weight) {
    windows.getOrDefault(interval, List.of()).forEach(need -> row.add(need.lacking(), weight));
  }

  private int passesInCycle(Interval interval) {
    return -Math.floorDiv(-days, interval.days());
  }

  private int lateDaysPerMissedPass(Interval interval) {
    return days - (passesInCycle(interval) - 1) * interval.days();
  }
}
