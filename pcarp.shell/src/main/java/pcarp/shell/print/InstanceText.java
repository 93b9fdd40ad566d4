package pcarp.shell.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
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
    PlanWords.rules(instance).forEach(table::row);
    instance.fleet().forEach(vehicle -> table.row("vehicle", vehicle(vehicle, instance)));
    if (instance.isOpen()) {
      table.row("due on day 1", due(instance));
    }
    PlanText.calendar(instance).ifPresent(text -> table.row("calendar", text));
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

  private static String vehicle(Vehicle vehicle, Instance instance) {
    RuleText words = new RuleText(instance);
    List<String> rules = new ArrayList<>(words.vehicle(vehicle, Words::cost));
    vehicle.start().ifPresent(id -> rules.add("starts at " + words.station(id)));
    vehicle.end().ifPresent(id -> rules.add("ends at " + words.station(id)));
    return vehicle.name() + (rules.isEmpty() ? "" : ": " + String.join("; ", rules));
  }

  private static String due(Instance instance) {
    List<Requirement> due =
        instance.requirements().stream()
            .filter(each -> each.period() > 0 && each.last() >= each.period())
            .toList();
    long overdue = due.stream().filter(each -> each.last() > each.period()).count();
    return Words.count(due.size(), "edge")
        + (overdue == 0 ? "" : ", of which " + overdue + " overdue");
  }
}
