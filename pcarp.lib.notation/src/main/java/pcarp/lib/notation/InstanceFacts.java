package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.lib.text.Words;

/** How an instance was understood, the same in a terminal and on a page. */
public final class InstanceFacts {
  private static final int PERIODS_SHOWN = 12;

  private final Instance instance;
  private final DoubleFunction<String> time;
  private final DueText dues;

  /** With a way to word times, such as {@link Units#time}. */
  public InstanceFacts(Instance instance, DoubleFunction<String> time) {
    this.instance = instance;
    this.time = time;
    dues = new DueText(instance);
  }

  /** Its size, in one line. */
  public static String headline(Instance instance) {
    return new InstanceFacts(instance, Words::cost).headline();
  }

  public String headline() {
    return instance.name()
        + ": "
        + Words.count(instance.nodes().size(), "node")
        + ", "
        + Words.count(instance.edges().size(), "edge")
        + ", "
        + Words.count(instance.vehicles(), "vehicle")
        + ", "
        + Words.count(instance.days(), "day")
        + (instance.isOpen() ? " with an open horizon" : "")
        + (instance.inShifts() ? ", range " + new RuleText(instance).range(time) : "");
  }

  /** What its days stand for, where that needs saying. */
  public static Optional<String> calendar(Instance instance) {
    Dates dates = instance.dates();
    List<String> parts = new ArrayList<>();
    dates
        .firstDay()
        .ifPresent(
            first -> parts.add(first + " to " + dates.dateOf(instance.days() - 1).orElseThrow()));
    PlanWords.workdays(dates)
        .ifPresent(days -> parts.add("days and periods count workdays only (" + days + ")"));
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }

  /** What is due, the load and the rules, each after its label. Labels may repeat. */
  public static List<Map.Entry<String, String>> of(Instance instance) {
    return new InstanceFacts(instance, Words::cost).all();
  }

  /** The same, with this one's words for times. */
  public List<Map.Entry<String, String>> all() {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    if (dues.hasProgrammes()) {
      instance.programmes().forEach(name -> facts.addAll(programme(name)));
      travelOnly().ifPresent(text -> facts.add(Map.entry("not due", text)));
    } else {
      facts.add(
          Map.entry(
              "periods",
              String.join(
                  ", ",
                  Stream.concat(periods(instance.requirements()).stream(), travelOnly().stream())
                      .toList())));
    }
    facts.add(
        Map.entry(
            "load",
            load(instance.requirements())
                + (instance.programmes().size() > 1
                    ? ", if each crossing records all that is due"
                    : "")));
    facts.add(Map.entry("penalty", Words.cost(instance.penalty()) + " a late day"));
    facts.addAll(PlanWords.rules(instance).entrySet());
    instance.fleet().forEach(vehicle -> facts.add(Map.entry("vehicle", vehicle(vehicle))));
    if (instance.isOpen()) {
      facts.add(Map.entry("due on day 1", due()));
    }
    calendar(instance).ifPresent(text -> facts.add(Map.entry("calendar", text)));
    return facts;
  }

  /** Two lines, of which the second has no label. */
  private List<Map.Entry<String, String>> programme(String name) {
    List<Requirement> own =
        instance.requirements().stream().filter(due -> due.programme().equals(name)).toList();
    List<String> periods = periods(own);
    return List.of(
        Map.entry(
            "programme",
            name + ": " + (periods.isEmpty() ? "nothing is due" : String.join(", ", periods))),
        Map.entry("", "by " + dues.measuredBy(name) + ": " + load(own)));
  }

  /** Of some requirements, for the vehicles that measure any of them. */
  private String load(List<Requirement> some) {
    int[] passes = new int[instance.edges().size()];
    double[] times = new double[passes.length];
    for (Requirement due : some) {
      int least = due.leastPasses();
      passes[due.edge()] = Math.max(passes[due.edge()], least);
      times[due.edge()] = Math.max(times[due.edge()], least * quickest(due));
    }
    String all = Words.count(IntStream.of(passes).asLongStream().sum(), "pass");
    if (!instance.inShifts()) {
      long vehicleDays = (long) instance.vehicles() * instance.days();
      return "%s in %s (%s)"
          .formatted(
              all,
              Words.count(vehicleDays, "vehicle-day"),
              Words.percent(IntStream.of(passes).asDoubleStream().sum() / vehicleDays));
    }
    int[] able =
        IntStream.range(0, instance.vehicles())
            .filter(
                vehicle ->
                    some.isEmpty()
                        || some.stream().anyMatch(due -> instance.measures(vehicle, due)))
            .toArray();
    double needed = DoubleStream.of(times).sum();
    long shifts = IntStream.of(able).mapToLong(this::workingDays).sum();
    double available =
        IntStream.of(able)
            .mapToDouble(vehicle -> workingDays(vehicle) * instance.range(vehicle))
            .sum();
    return "%s, with a time of %s out of %s in %s%s, before any transit"
        .formatted(
            all,
            time.apply(needed),
            time.apply(available),
            Words.count(shifts, "shift"),
            shifts == 0 ? "" : " (" + Words.percent(needed / available) + ")");
  }

  /** The time of one pass by the quickest vehicle that can make it. */
  private double quickest(Requirement due) {
    return IntStream.range(0, instance.fleet().size())
        .filter(vehicle -> instance.measures(vehicle, due))
        .mapToDouble(vehicle -> instance.time(vehicle, due.edge()))
        .min()
        .orElse(instance.time(due.edge()));
  }

  private long workingDays(int vehicle) {
    return IntStream.range(0, instance.days()).filter(day -> !instance.isOff(vehicle, day)).count();
  }

  /** How many edges have each period, each quota, windows of their own, and a target. */
  private static List<String> periods(List<Requirement> some) {
    NavigableMap<Integer, Long> counts =
        some.stream()
            .filter(due -> due.asked().period().isPresent())
            .collect(
                Collectors.groupingBy(Requirement::period, TreeMap::new, Collectors.counting()));
    List<String> parts = new ArrayList<>();
    if (counts.size() > PERIODS_SHOWN) {
      parts.add(
          "%d different ones, from %d to %d days"
              .formatted(counts.size(), counts.firstKey(), counts.lastKey()));
    } else {
      counts.forEach(
          (period, edges) ->
              parts.add(Words.count(edges, "edge") + " every " + Words.count(period, "day")));
    }
    some.stream()
        .flatMap(InstanceFacts::otherTerms)
        .collect(Collectors.groupingBy(words -> words, TreeMap::new, Collectors.counting()))
        .forEach((words, edges) -> parts.add(Words.count(edges, "edge") + " with " + words));
    return parts;
  }

  private static Stream<String> otherTerms(Requirement due) {
    List<String> terms = new ArrayList<>();
    due.stated().quotas().forEach(quota -> terms.add(quota.toString()));
    if (due.isJob()) {
      terms.add("a job");
    } else if (terms.isEmpty() && !due.windows().isEmpty()) {
      terms.add("windows");
    }
    if (due.target() > 0) {
      terms.add("a target");
    }
    return terms.stream();
  }

  private Optional<String> travelOnly() {
    long edges =
        IntStream.range(0, instance.edges().size())
            .filter(
                edge ->
                    instance.requirements(edge).stream()
                        .allMatch(due -> due.period() == 0 && otherTerms(due).findAny().isEmpty()))
            .count();
    return edges == 0
        ? Optional.empty()
        : Optional.of(Words.count(edges, "edge") + " for travel only");
  }

  private String vehicle(Vehicle vehicle) {
    RuleText words = new RuleText(instance);
    List<String> rules = new ArrayList<>(words.vehicle(vehicle, time));
    vehicle.start().ifPresent(id -> rules.add("starts at " + words.station(id)));
    vehicle.end().ifPresent(id -> rules.add("ends at " + words.station(id)));
    return vehicle.name() + (rules.isEmpty() ? "" : ": " + String.join("; ", rules));
  }

  private String due() {
    List<Requirement> due =
        instance.requirements().stream()
            .filter(each -> each.period() > 0 && each.last() >= each.period())
            .toList();
    long overdue = due.stream().filter(each -> each.last() > each.period()).count();
    return dues.count(due.size()) + (overdue == 0 ? "" : ", of which " + overdue + " overdue");
  }
}
