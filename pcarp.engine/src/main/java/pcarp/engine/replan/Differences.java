package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Described;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.Instance;
import pcarp.api.Quota;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Orders;
import pcarp.api.railway.RailwayCalendar;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.notation.VehicleLookup;
import pcarp.lib.text.Words;

/** How today's railway differs from the saved one, a sentence at a time. */
final class Differences {
  private static final int SHOWN = 12;

  /**
   * What belongs to a window, and so differs from plan to plan in any case, or to a requirement.
   */
  private static final Set<Field<?, ?>> NOT_COMPARED =
      Set.of(
          Edge.CLOSED,
          Edge.LAST,
          Edge.NEXT,
          Edge.PERIOD,
          Edge.PENALTY,
          Edge.MIN_GAP,
          Edge.DUE,
          Due.NAME,
          Due.LAST,
          Due.NEXT,
          Due.WINDOWS,
          Vehicle.START,
          Vehicle.END,
          Vehicle.OFF,
          Vehicle.AWAY,
          Vehicle.HOME_BY,
          Vehicle.AWAY_AFTER,
          Vehicle.DEPARTURES);

  private final Instance saved;
  private final Instance now;
  private final NewHorizon horizon;
  private final List<String> lines = new ArrayList<>();

  Differences(Instance saved, Instance now, NewHorizon horizon) {
    this.saved = saved;
    this.now = now;
    this.horizon = horizon;
  }

  List<String> in(TodaysRailway today) {
    track(today.id());
    fleet();
    setting("The stabling stations are", stabling(saved), stabling(now));
    setting("The range is", Words.cost(saved.range().orElse(0)), Words.cost(now.range().orElse(0)));
    setting("A shift costs", Words.cost(saved.shiftCost()), Words.cost(now.shiftCost()));
    setting(
        "A reversal takes",
        Words.cost(saved.turns().reverseTime()),
        Words.cost(now.turns().reverseTime()));
    setting(
        "A reversal costs",
        Words.cost(saved.turns().reverseCost()),
        Words.cost(now.turns().reverseCost()));
    if (!today.reading().defaultPenalty()) {
      setting("A late day costs", Words.cost(saved.penalty()), Words.cost(now.penalty()));
    }
    if (now.statedTargetPenalty().isPresent()) {
      setting(
          "A day past a target costs",
          Words.cost(saved.targetPenalty()),
          Words.cost(now.targetPenalty()));
    }
    add(
        onlyIn(today.savedCalendar(), today.calendar())
            .map(
                entry ->
                    "No longer in the "
                        + entry.source().name().toLowerCase(Locale.ROOT)
                        + " table: "
                        + words(entry)
                        + "."));
    add(onlyIn(today.calendar(), today.savedCalendar()).map(entry -> words(entry) + "."));
    return List.copyOf(lines);
  }

  private void track(UnaryOperator<String> id) {
    Map<String, Integer> before = new LinkedHashMap<>();
    saved.edges().forEach(edge -> before.put(id.apply(edge.id()), before.size()));
    List<String> laid = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (int index = 0; index < now.edges().size(); index++) {
      Edge edge = now.edges().get(index);
      Integer known = before.remove(edge.id());
      if (known == null) {
        laid.add(edgeName(now, index) + " is new.");
        continue;
      }
      Edge old = saved.edges().get(known);
      List<String> changes = new ArrayList<>();
      if (edge.isOneWay() || !TrackMatching.ends(old).equals(TrackMatching.ends(edge))) {
        change("stations", old.label(), edge.label()).ifPresent(changes::add);
      }
      change("cost", old.cost(), edge.cost()).ifPresent(changes::add);
      changes.addAll(dueChanges(old, edge));
      changes.addAll(changes(Edge.fields(), old, edge));
      if (!changes.isEmpty()) {
        changed.add(edgeName(now, index) + ": " + String.join("; ", changes) + ".");
      }
    }
    add(laid.stream());
    add(
        before.values().stream()
            .map(index -> edgeName(saved, index) + " is gone, and keeps its log."));
    add(changed.stream());
  }

  private List<String> dueChanges(Edge old, Edge edge) {
    Orders orders = now.railway().orElseThrow().orders();
    List<String> found = new ArrayList<>();
    Stream.concat(old.dues().stream(), edge.dues().stream())
        .filter(due -> !orders.isJob(due.name()))
        .map(due -> Due.of(due.programme()).withName(due.name()))
        .distinct()
        .forEach(
            blank -> {
              String prefix = blank.name().equals(Requirement.INSPECTION) ? "" : blank.name() + " ";
              changes(Due.fields(), stated(old, blank), stated(edge, blank))
                  .forEach(change -> found.add(prefix + change));
            });
    return found;
  }

  /**
   * An edge's requirement with the programme and the name of one that asks for nothing, or that.
   */
  private static Due stated(Edge edge, Due blank) {
    return edge.dues().stream()
        .filter(due -> due.programme().equals(blank.programme()) && due.name().equals(blank.name()))
        .findFirst()
        .orElse(blank);
  }

  private static String edgeName(Instance instance, int edge) {
    return instance.edgeLabel(edge) + " (edge " + instance.edges().get(edge).id() + ")";
  }

  private void fleet() {
    Map<String, Vehicle> before = new LinkedHashMap<>();
    VehicleLookup.fleetOf(saved).forEach(vehicle -> before.put(vehicle.name(), vehicle));
    List<String> found = new ArrayList<>();
    for (Vehicle vehicle : now.fleet()) {
      Vehicle old = before.remove(vehicle.name());
      List<String> changes = old == null ? List.of() : changes(Vehicle.fields(), old, vehicle);
      if (old == null || !changes.isEmpty()) {
        found.add(
            vehicle.name()
                + (old == null ? " joins the fleet." : ": " + String.join("; ", changes) + "."));
      }
    }
    add(
        before.keySet().stream()
            .map(name -> name + " has left the fleet, and its shifts are cancelled."));
    add(found.stream());
  }

  private static <O extends Described<O>> List<String> changes(
      List<Field<O, ?>> fields, O old, O now) {
    return fields.stream()
        .filter(field -> !NOT_COMPARED.contains(field))
        .flatMap(field -> change(field.name(), value(old, field), value(now, field)).stream())
        .toList();
  }

  private static <O extends Described<O>> Object value(O owner, Field<O, ?> field) {
    return owner.get(field).<Object>map(value -> value).orElse("none");
  }

  private static Optional<String> change(String what, Object old, Object now) {
    if (old.equals(now)) {
      return Optional.empty();
    }
    String words = what + " " + shown(now) + ", was " + shown(old);
    return Optional.of(words.length() > 120 ? "another " + what : words);
  }

  private static String shown(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Differences::shown).collect(Collectors.joining(" and "));
    }
    if (value instanceof Quota quota && quota.span() == Quota.Span.WEEK) {
      return quota + " from " + PlanWords.weekday(quota.weekStart());
    }
    return value instanceof Double number ? Words.cost(number) : value.toString();
  }

  private void setting(String what, String old, String today) {
    if (!old.equals(today)) {
      lines.add(what + " now " + today + ", and no longer " + old + ".");
    }
  }

  private static String stabling(Instance instance) {
    return instance.stabling().isEmpty()
        ? "any"
        : instance.stabling().stream()
            .map(id -> instance.label(instance.nodeIndex(id).orElseThrow()))
            .sorted()
            .collect(Collectors.joining(", "));
  }

  /** What an option says again counts, since it may have been taken back in between. */
  private static Stream<CalendarEntry> onlyIn(RailwayCalendar one, RailwayCalendar other) {
    Map<CalendarEntry, Long> others =
        other.entries().stream()
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    return one.entries().stream()
        .filter(entry -> others.merge(entry, -1L, Long::sum) < 0)
        .toList()
        .stream();
  }

  private String words(CalendarEntry entry) {
    List<String> targets = entry.targets();
    String who = targets.isEmpty() ? "Everybody" : targets.get(0);
    if (entry.action().concernsTrack()) {
      Instance owner = now.edgeIndex(who).isPresent() ? now : saved;
      who =
          targets.size() > 1
              ? entry.section() + " (" + Words.count(targets.size(), "edge") + ")"
              : owner.edgeIndex(who).stream()
                  .mapToObj(owner::edgeLabel)
                  .findFirst()
                  .orElse("Edge " + who);
    }
    String state =
        switch (entry.action()) {
          case CLOSE -> "closed";
          case OPEN -> "open again";
          case OFF -> "off";
          case ON -> "at work";
        };
    return who + " is " + state + " on " + horizon.inWords(entry.days());
  }

  private void add(Stream<String> ofOneKind) {
    List<String> all = ofOneKind.toList();
    all.stream().limit(SHOWN).forEach(lines::add);
    if (all.size() > SHOWN) {
      lines.add("So too for " + Words.count(all.size() - SHOWN, "other") + ".");
    }
  }
}
