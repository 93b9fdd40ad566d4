package pcarp.shell.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.notation.RuleText;
import pcarp.lib.text.Words;

/** An instance, as a person reads it in a terminal. */
public final class InstanceText {
  private static final int PERIODS_SHOWN = 12;

  private InstanceText() {}

  /** Its size, load, bound and rules. */
  public static String summary(Instance instance, OptionalDouble bound) {
    TextTable table =
        new TextTable()
            .row("periods", periods(instance))
            .row("load", load(instance))
            .row("penalty", Words.cost(instance.penalty()) + " a late day")
            .row("bound", bound(bound));
    if (instance.inShifts()) {
      List<String> stabling = instance.stabling();
      table
          .row("stabling", stabling.isEmpty() ? "anywhere" : PlanWords.stations(instance, stabling))
          .row("shift cost", Words.cost(instance.shiftCost()));
    }
    rules(instance, table);
    return PlanText.headline(instance) + "\n" + table;
  }

  private static String load(Instance instance) {
    long passes = IntStream.range(0, instance.edges().size()).mapToLong(instance::passes).sum();
    long vehicleDays = (long) instance.vehicles() * instance.days();
    if (!instance.inShifts()) {
      return "%s in %s (%s)"
          .formatted(
              Words.count(passes, "pass"),
              Words.count(vehicleDays, "vehicle-day"),
              Words.percent((double) passes / vehicleDays));
    }
    double time =
        IntStream.range(0, instance.edges().size())
            .mapToDouble(edge -> instance.passes(edge) * instance.time(edge))
            .sum();
    long shifts = 0;
    double available = 0;
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      long days = workingDays(instance, vehicle);
      shifts += days;
      available += days * instance.range(vehicle);
    }
    return "%s, with a time of %s out of %s in %s%s, before any transit"
        .formatted(
            Words.count(passes, "pass"),
            Words.cost(time),
            Words.cost(available),
            Words.count(shifts, "shift"),
            shifts == 0 ? "" : " (" + Words.percent(time / available) + ")");
  }

  private static long workingDays(Instance instance, int vehicle) {
    return IntStream.range(0, instance.days()).filter(day -> !instance.isOff(vehicle, day)).count();
  }

  private static String bound(OptionalDouble bound) {
    if (bound.isEmpty()) {
      return "none";
    }
    return Double.isInfinite(bound.getAsDouble())
        ? "there is no valid plan"
        : Words.cost(bound.getAsDouble());
  }

  private static String periods(Instance instance) {
    Map<Integer, Long> counts =
        IntStream.range(0, instance.edges().size())
            .boxed()
            .collect(Collectors.groupingBy(instance::period, TreeMap::new, Collectors.counting()));
    Long travelOnly = counts.remove(0);
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (period, edges) ->
            parts.add(Words.count(edges, "edge") + " every " + Words.count(period, "day")));
    if (parts.size() > PERIODS_SHOWN) {
      parts.clear();
      parts.add(
          counts.size()
              + " different ones, from "
              + Collections.min(counts.keySet())
              + " to "
              + Collections.max(counts.keySet())
              + " days");
    }
    if (travelOnly != null) {
      parts.add(Words.count(travelOnly, "edge") + " for travel only");
    }
    return String.join(", ", parts);
  }

  private static void rules(Instance instance, TextTable table) {
    long closed = instance.edges().stream().filter(edge -> !edge.closedDays().isEmpty()).count();
    if (closed > 0) {
      table.row("closures", "on " + Words.count(closed, "edge"));
    }
    if (!instance.starts().isEmpty()) {
      table.row("starts", PlanWords.stations(instance, instance.starts()));
    }
    instance
        .maxRest()
        .ifPresent(
            days -> table.row("rest", "at most " + Words.count(days, "day") + " for each vehicle"));
    operatingRules(instance, table);
    PlanText.calendar(instance).ifPresent(text -> table.row("calendar", text));
  }

  private static void operatingRules(Instance instance, TextTable table) {
    RuleText words = new RuleText(instance);
    for (Vehicle vehicle : instance.fleet()) {
      List<String> rules = new ArrayList<>(words.vehicle(vehicle, Words::cost));
      vehicle.start().ifPresent(id -> rules.add("starts at " + words.station(id)));
      vehicle.end().ifPresent(id -> rules.add("ends at " + words.station(id)));
      table.row(
          "vehicle", vehicle.name() + (rules.isEmpty() ? "" : ": " + String.join("; ", rules)));
    }
    if (!instance.daysOff().isEmpty()) {
      table.row("days off", words.daysOff(instance.daysOff()));
    }
    words.track().ifPresent(text -> table.row("track", text));
    if (instance.isOpen()) {
      int[] daysLeft =
          instance.requirements().stream()
              .filter(each -> each.period() > 0)
              .mapToInt(each -> each.period() - each.last())
              .toArray();
      long due = Arrays.stream(daysLeft).filter(days -> days <= 0).count();
      long overdue = Arrays.stream(daysLeft).filter(days -> days < 0).count();
      table.row(
          "due on day 1",
          Words.count(due, "edge") + (overdue == 0 ? "" : ", of which " + overdue + " overdue"));
    }
    if (!instance.baseline().isEmpty()) {
      table.row(
          "change cost",
          Words.cost(instance.changeCost())
              + " for each vehicle-day that differs from the baseline");
    }
  }
}
