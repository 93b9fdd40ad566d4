package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Turn;
import pcarp.api.Turns;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;
import pcarp.lib.text.Words;

/** The rules of an operating plan in words, the same in a terminal and in a report. */
public record RuleText(Instance instance) {
  /** {@code 480}, or {@code 300 to 480} where the vehicles' ranges differ. */
  public String range(DoubleFunction<String> time) {
    double[] ranges =
        IntStream.range(0, instance.vehicles()).mapToDouble(instance::range).sorted().toArray();
    double longest = ranges[ranges.length - 1];
    return (ranges[0] < longest ? time.apply(ranges[0]) + " to " : "") + time.apply(longest);
  }

  /** What sets a named vehicle apart, but for its start and end. */
  public List<String> vehicle(Vehicle vehicle, DoubleFunction<String> time) {
    List<String> rules = new ArrayList<>();
    vehicle.kind().ifPresent(kind -> rules.add("kind " + kind));
    vehicle
        .get(Vehicle.MEASURES)
        .ifPresent(
            some ->
                rules.add("measures " + (some.isEmpty() ? "nothing" : String.join(", ", some))));
    vehicle.range().ifPresent(range -> rules.add("range " + time.apply(range)));
    vehicle.reverseTime().ifPresent(each -> rules.add("reverses in " + time.apply(each)));
    vehicle.speed().ifPresent(speed -> rules.add("speed " + Words.cost(speed)));
    vehicle.transitSpeed().ifPresent(speed -> rules.add("transit speed " + Words.cost(speed)));
    vehicle.shiftCost().ifPresent(price -> rules.add("shift cost " + Words.cost(price)));
    vehicle
        .get(Vehicle.COST_FACTOR)
        .ifPresent(times -> rules.add("cost factor " + Words.exact(times)));
    vehicle
        .home()
        .ifPresent(
            home ->
                rules.add(
                    "home at "
                        + station(home.station())
                        + " every "
                        + (home.every() == 1 ? "night" : home.every() + " nights")));
    if (!vehicle.daysOff().isEmpty()) {
      rules.add("off " + daysOff(vehicle.daysOff()));
    }
    List<Integer> pinned = instance.pinned(instance.fleet().indexOf(vehicle));
    if (!pinned.isEmpty()) {
      rules.add("pinned on " + DayText.inSentence(pinned, instance.dates()));
    }
    return rules;
  }

  /** What reversals take, and how many stations and single turns have a rule of their own. */
  public Optional<String> turns() {
    Turns turns = instance.turns();
    long barred = instance.stations().stream().filter(station -> !station.mayReverse()).count();
    long forbidden = turns.entries().stream().filter(Turn::forbidden).count();
    String text =
        "a reversal takes "
            + Words.cost(turns.reverseTime())
            + " of the range"
            + (turns.reverseCost() > 0 ? " and costs " + Words.cost(turns.reverseCost()) : "")
            + (barred > 0 ? "; none at " + Words.count(barred, "station") : "")
            + (turns.entries().isEmpty()
                ? ""
                : "; " + Words.count(turns.entries().size(), "turn") + " listed")
            + (forbidden > 0 ? ", " + Words.cost((double) forbidden) + " forbidden" : "");
    return turns.areStated() ? Optional.of(text) : Optional.empty();
  }

  /** What outputs call the station with an id. */
  public String station(String id) {
    return instance.label(instance.nodeIndex(id).orElseThrow());
  }

  /**
   * {@code every Saturday and Sunday, and on 2027-03-03}, or {@code on days 3-5}. Days of the week
   * and patterns are named where the railway's calendar states them, and all their days are here.
   */
  public String daysOff(List<Integer> days) {
    BitSet off = new BitSet();
    days.forEach(day -> off.set(day - 1));
    BitSet others = (BitSet) off.clone();
    List<String> parts = new ArrayList<>();
    instance
        .railway()
        .ifPresent(
            railway -> {
              CalendarWindow window =
                  railway
                      .calendar()
                      .window(railway.timeline(), instance.days(), !instance.isOpen());
              recurringDaysOff(railway)
                  .forEach(
                      (words, rule) -> {
                        BitSet ruled = window.of(rule);
                        if (ruled.intersects(others) && ruled.stream().allMatch(off::get)) {
                          parts.add(words);
                          others.andNot(ruled);
                        }
                      });
            });
    if (!others.isEmpty()) {
      parts.add("on " + DayText.inSentence(CalendarWindow.numbers(others), instance.dates()));
    }
    return String.join(", and ", parts);
  }

  private static Map<String, Days> recurringDaysOff(Railway railway) {
    Map<String, Days> rules = new LinkedHashMap<>();
    for (CalendarEntry entry : railway.calendar().entries()) {
      if (entry.action() == CalendarEntry.Action.OFF) {
        List<DayOfWeek> weekdays = entry.days().weekdays();
        rules.put(
            "every " + String.join(" and ", weekdays.stream().map(DayText::name).toList()),
            new Days(List.of(), weekdays, List.of(), List.of()));
        for (Days.Pattern pattern : entry.days().patterns()) {
          rules.put(
              "by the pattern " + DayText.of(pattern),
              new Days(List.of(), List.of(), List.of(pattern), List.of()));
        }
      }
    }
    return rules;
  }

  /** Who may cross one edge, and in which direction. */
  public List<String> track(int index) {
    Edge edge = instance.edges().get(index);
    List<String> rules = new ArrayList<>();
    if (edge.isOneWay()) {
      rules.add("one way, to " + instance.label(instance.to(index)));
    }
    if (!edge.only().isEmpty()) {
      rules.add("only " + String.join(" or ", edge.only()));
    }
    return rules;
  }

  /** How many edges have each restriction; empty if none has any. */
  public Optional<String> track() {
    List<String> counts = new ArrayList<>();
    count(Edge::isOneWay, " one way", counts);
    count(edge -> !edge.only().isEmpty(), " for some kinds of vehicle only", counts);
    count(
        edge -> edge.dues().stream().anyMatch(due -> due.minGap() > 1),
        " with a least gap between passes",
        counts);
    return counts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", counts));
  }

  private void count(Predicate<Edge> rule, String words, List<String> counts) {
    long edges = instance.edges().stream().filter(rule).count();
    if (edges > 0) {
      counts.add(Words.count(edges, "edge") + words);
    }
  }
}
