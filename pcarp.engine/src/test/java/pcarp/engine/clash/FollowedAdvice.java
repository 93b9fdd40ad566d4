package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.Vehicle;

/** Does what advice says, from its words alone, as a user would. */
public final class FollowedAdvice {
  private final Instance instance;
  private final EasedInstance copy;
  private final String words;
  private boolean understood;

  private FollowedAdvice(Instance instance, EasedInstance copy, String words) {
    this.instance = instance;
    this.copy = copy;
    this.words = words;
  }

  /** The instance after each alternative that a message offers. */
  public static List<Instance> of(Instance instance, String message) {
    Matcher advice = Pattern.compile(" Try (.*): a plan then exists\\.$").matcher(message);
    return !advice.find()
        ? List.of()
        : Stream.of(advice.group(1).split(", or ", -1))
            .map(
                each ->
                    EasedInstance.of(
                        instance,
                        Stream.of(each.split(" together with ", -1))
                            .map(
                                words ->
                                    copy -> new FollowedAdvice(instance, copy, words).follow())))
            .toList();
  }

  private void follow() {
    on("--range (.*)", at -> copy.builder.range(Double.parseDouble(at.group(1))));
    on("--max-rest (.*)", at -> copy.builder.maxRest(Integer.parseInt(at.group(1))));
    on("--vehicles (.*)", at -> copy.builder.vehicles(Integer.parseInt(at.group(1))));
    on("stabling at every station", at -> copy.builder.stabling(List.of()));
    on("(.*) as one more stabling station", at -> copy.addStabling(at.group(1)));
    on("dropping (the start stations|every start)", at -> copy.builder.starts(List.of()));
    on(
        "dropping every start",
        at ->
            IntStream.range(0, instance.fleet().size())
                .forEach(each -> copy.vehicle(each, old -> old.without(Vehicle.START))));
    on(
        "letting everybody work on (.*)",
        at -> copy.builder.daysOff(without(instance.daysOff(), at.group(1))));
    on(
        "dropping all days off",
        at -> {
          copy.builder.daysOff(List.of());
          IntStream.range(0, instance.fleet().size())
              .forEach(each -> copy.vehicle(each, old -> old.withDaysOff(List.of())));
        });
    on(
        "dropping every home",
        at ->
            IntStream.range(0, instance.fleet().size())
                .forEach(each -> copy.vehicle(each, old -> old.without(Vehicle.HOME))));
    onEveryEdge("dropping every closure", edge -> edge.withClosedDays(List.of()));
    onEveryEdge(
        "dropping every min gap",
        edge -> edge.withDues(edge.dues().stream().map(due -> due.withMinGap(1)).toList()));
    onEveryEdge("making all track two-way", edge -> edge.withOneWay(false));
    onEveryEdge("opening all track to every kind of vehicle", edge -> edge.withOnly(List.of()));
    followOnTurns();
    IntStream.range(0, instance.vehicles()).forEach(this::followOnRuleBook);
    instance.requirements().forEach(this::followOn);
    IntStream.range(0, instance.fleet().size()).forEach(this::followFor);
    IntStream.range(0, instance.edges().size()).forEach(this::followOn);
    if (!understood) {
      throw new AssertionError("Cannot follow: " + words);
    }
  }

  private void followOnTurns() {
    String all = "|allowing every turn, in no time";
    on("a reverse time of 0" + all, at -> copy.builder.reverseTime(0));
    for (Station station : instance.stations()) {
      on(
          "allowing reversals at " + station.id() + all,
          at -> copy.builder.station(station.withMayReverse(true)));
    }
    for (Turn turn : instance.turns().entries()) {
      int index = instance.turns().entries().indexOf(turn);
      on(
          "freeing " + turn.label() + all,
          at -> copy.turns.set(index, turn.withForbidden(false).withTime(0)));
    }
    for (Vehicle vehicle : instance.fleet()) {
      int index = instance.fleet().indexOf(vehicle);
      on(
          "a reverse time of 0 for " + vehicle.name() + all,
          at -> copy.vehicle(index, old -> old.with(Vehicle.REVERSE_TIME, 0.0)));
    }
  }

  private void followFor(int vehicle) {
    String name = instance.fleet().get(vehicle).name();
    on(
        "a range of (.*) for " + name,
        at -> copy.vehicle(vehicle, old -> old.withRange(Double.parseDouble(at.group(1)))));
    on(
        "letting " + name + " work on (.*)",
        at -> copy.vehicle(vehicle, old -> old.withDaysOff(without(old.daysOff(), at.group(1)))));
    on(
        "letting " + name + " come home every (.*) nights",
        at ->
            copy.vehicle(
                vehicle,
                old ->
                    old.withHome(
                        old.home().orElseThrow().station(), Integer.parseInt(at.group(1)))));
    on("letting " + name + " end anywhere", at -> copy.vehicle(vehicle, Vehicle::withoutEnd));
    on(
        "dropping the start of " + name,
        at -> copy.vehicle(vehicle, old -> old.without(Vehicle.START)));
    on(
        "dropping the home of " + name,
        at -> copy.vehicle(vehicle, old -> old.without(Vehicle.HOME)));
  }

  private void followOn(int edge) {
    String name = Pattern.quote(TrackRestrictions.name(instance, edge));
    on(
        "opening " + name + " on (.*)",
        at -> copy.edge(edge, old -> old.withClosedDays(without(old.closedDays(), at.group(1)))));

    on("letting .* cross " + name, at -> copy.edge(edge, old -> old.withOnly(List.of())));
    on("making " + name + " two-way", at -> copy.edge(edge, old -> old.withOneWay(false)));
  }

  private void followOn(Requirement due) {
    String name = Pattern.quote(TrackRestrictions.name(instance, due));
    on(
        "a min gap of (.*) days? on " + name,
        at -> copy.due(due, old -> old.withMinGap(Integer.parseInt(at.group(1)))));
    on("taking away the period of " + name, at -> copy.due(due, old -> old.without(Due.PERIOD)));
    on(
        "taking away the period and the target of " + name,
        at -> copy.due(due, old -> old.without(Due.PERIOD).without(Due.TARGET)));
  }

  private void followOnRuleBook(int vehicle) {
    String name = instance.vehicle(vehicle).name();
    on(
        "unpinning " + name + " on (.*)",
        at -> copy.builder.pinned(vehicle, without(instance.pinned(vehicle), at.group(1))));
    on("dropping every pin", at -> copy.builder.pinned(vehicle, List.of()));
    if (instance.fleet().isEmpty()) {
      return;
    }
    on(
        "equipping (?:every vehicle|" + name + ") for (.*)",
        at ->
            copy.vehicle(
                vehicle,
                old ->
                    old.withMeasures(
                        instance.programmes().stream()
                            .filter(
                                each ->
                                    old.measures(each)
                                        || List.of(each, "every programme").contains(at.group(1)))
                            .toList())));
    String all = "|dropping the vehicles' own speeds";
    on(
        "dropping the speed of " + name + all,
        at -> copy.vehicle(vehicle, old -> old.without(Vehicle.SPEED)));
    on(
        "dropping the transit speed of " + name + all,
        at -> copy.vehicle(vehicle, old -> old.without(Vehicle.TRANSIT_SPEED)));
  }

  private void onEveryEdge(String pattern, UnaryOperator<Edge> change) {
    on(
        pattern,
        at -> IntStream.range(0, instance.edges().size()).forEach(edge -> copy.edge(edge, change)));
  }

  private void on(String pattern, Consumer<Matcher> action) {
    Matcher matcher = Pattern.compile(pattern).matcher(words);
    if (matcher.matches()) {
      understood = true;
      action.accept(matcher);
    }
  }

  private static List<Integer> without(List<Integer> days, String freed) {
    List<Integer> left = new ArrayList<>(days);
    for (Matcher run = Pattern.compile("(\\d+)(?: to (\\d+))?").matcher(freed); run.find(); ) {
      int first = Integer.parseInt(run.group(1));
      int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
      left.removeIf(day -> day >= first && day <= last);
    }
    return left;
  }
}
