package pcarp.engine.clash;

import static pcarp.engine.clash.Restriction.NO_EDGE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Field;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.Rule;
import pcarp.api.Turn;
import pcarp.api.Vehicle;
import pcarp.api.analysis.FleetSizing;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.text.Words;

/** The rules of single vehicles, and of the fleet as a whole. */
public final class FleetRestrictions {
  private static final int MOST_FLEET_GROWTH = 4;
  private static final double LONGEST_RANGE = 1e12;
  private static final int NAMED_STATIONS = 4;

  /** In a network of no more than this, each station is tried as one more with stabling. */
  private static final int FEW_STATIONS = 12;

  private final Instance instance;
  private final List<Restriction> all = new ArrayList<>();

  /** Enough to inspect every edge and to come back, so that it stands for no range at all. */
  private final double ample;

  FleetRestrictions(Instance instance) {
    this.instance = instance;
    double turn =
        IntStream.range(0, instance.vehicles())
                .mapToDouble(instance.turns()::reverseTime)
                .max()
                .orElseThrow()
            + instance.turns().entries().stream().mapToDouble(Turn::time).max().orElse(0);
    double once =
        IntStream.range(0, instance.edges().size()).mapToDouble(edge -> slowest(edge) + turn).sum();
    ample = Math.min(LONGEST_RANGE, 3 * once);
    for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
      addVehicle(vehicle, instance.fleet().get(vehicle));
    }
    if (instance.fleet().isEmpty() && instance.inShifts()) {
      addRange(
          instance.range(0),
          "the range is %s",
          "--range %s",
          " A range of %s or less%%s with this fleet.",
          (copy, range) -> copy.builder.range(range));
    }
    IntStream.range(0, instance.baseline().size()).forEach(this::addPins);
    addDaysOff("everybody", instance.daysOff(), (copy, left) -> copy.builder.daysOff(left));
    if (instance.rules().contains(Rule.REST_CAP)) {
      addRestCap(instance.maxRest().orElseThrow());
    }
    if (!instance.starts().isEmpty()) {
      addStartStations();
    }
    if (instance.inShifts() && !instance.stabling().isEmpty()) {
      all.add(stabling(instance, NO_EDGE));
    }
  }

  List<Restriction> all() {
    return all;
  }

  private double slowest(int edge) {
    return IntStream.range(0, Math.max(1, instance.fleet().size()))
        .mapToDouble(
            vehicle -> Math.max(instance.time(vehicle, edge), instance.transit(vehicle, edge)))
        .max()
        .orElseThrow();
  }

  private void addVehicle(int index, Vehicle vehicle) {
    String name = vehicle.name();
    String quoted = name.replace("%", "%%");
    addRange(
        instance.range(index),
        quoted + " has a range of %s",
        "a range of %s for " + quoted,
        "",
        (copy, range) -> copy.vehicle(index, each -> each.withRange(range)));
    addDaysOff(
        name,
        vehicle.daysOff(),
        (copy, left) -> copy.vehicle(index, each -> each.withDaysOff(left)));
    vehicle
        .start()
        .ifPresent(
            start ->
                addStart(
                    name
                        + (instance.isOpen() ? " starts at " : " starts and ends each cycle at ")
                        + label(instance, start),
                    "dropping the start of " + name,
                    List.of(start),
                    without(index, Vehicle.START)));
    vehicle
        .end()
        .ifPresent(
            end ->
                all.add(
                    Restriction.toDrop(
                        Subject.END,
                        NO_EDGE,
                        () -> name + " must be at " + label(instance, end) + " after the last day",
                        () -> "letting " + name + " end anywhere",
                        without(index, Vehicle.END))));
    vehicle.home().ifPresent(home -> addHome(index, vehicle, home));
  }

  private static Consumer<EasedInstance> without(int vehicle, Field<Vehicle, ?> field) {
    return copy -> copy.vehicle(vehicle, each -> each.without(field));
  }

  /** Whether vehicles can be added by their number alone. */
  public static boolean mayGrow(Instance instance) {
    return !FleetSizing.hasOwnVehicles(instance);
  }

  /** The size of the fleet, if it can grow, given that no smaller than the least will do. */
  public static Optional<Restriction> size(Instance instance, int least) {
    if (!mayGrow(instance) || least > Limits.maxVehicles()) {
      return Optional.empty();
    }
    String end = instance.inShifts() ? " vehicles%s at this range." : " vehicles%s.";
    return Optional.of(
        Restriction.remedy(
            Subject.FLEET,
            Easing.scale(
                least - 1,
                Math.min(Limits.maxVehicles(), MOST_FLEET_GROWTH * least),
                size -> "--vehicles " + size,
                size -> size == 0 ? "" : " Fewer than " + Words.cost(size + 1) + end,
                (copy, size) -> copy.builder.vehicles(size))));
  }

  /** Each of the texts has a {@code %s} for a range. */
  private void addRange(
      double range,
      String words,
      String advice,
      String floor,
      BiConsumer<EasedInstance, Double> setting) {
    DoubleFunction<Easing> step =
        value ->
            new Easing(
                advice.formatted(Words.exact(value)),
                copy -> setting.accept(copy, value),
                value,
                floor.formatted(Words.exact(value)));
    if (range < ample) {
      all.add(
          new Restriction(
              Subject.RANGE,
              NO_EDGE,
              () -> words.formatted(Words.exact(range)),
              copy -> setting.accept(copy, ample),
              () -> rangesFrom(range).mapToObj(step).toList()));
    }
  }

  /** A range, and every greater number of two significant digits up to one that is ample. */
  private DoubleStream rangesFrom(double range) {
    MathContext upwards = new MathContext(2, RoundingMode.CEILING);
    DoubleUnaryOperator next =
        shorter -> BigDecimal.valueOf(Math.nextUp(shorter)).round(upwards).doubleValue();
    return DoubleStream.concat(
        DoubleStream.of(range),
        DoubleStream.iterate(range, shorter -> shorter < ample, next).map(next));
  }

  private void addDaysOff(
      String who, List<Integer> days, BiConsumer<EasedInstance, List<Integer>> keeping) {
    if (!days.isEmpty()) {
      all.add(
          new Restriction(
              Subject.DAYS_OFF,
              NO_EDGE,
              () -> who + " is off " + DayWords.onAll(instance, days),
              copy -> keeping.accept(copy, List.of()),
              () -> Easing.ofDays(instance, days, "letting " + who + " work", keeping)));
    }
  }

  private void addPins(int vehicle) {
    String name = instance.vehicle(vehicle).name();
    List<Integer> days = instance.pinned(vehicle);
    BiConsumer<EasedInstance, List<Integer>> keeping =
        (copy, left) -> copy.builder.pinned(vehicle, left);
    if (!days.isEmpty()) {
      all.add(
          new Restriction(
              Subject.PIN,
              NO_EDGE,
              () -> name + " is pinned " + DayWords.onAll(instance, days),
              copy -> keeping.accept(copy, List.of()),
              () -> Easing.ofDays(instance, days, "unpinning " + name, keeping)));
    }
  }

  private void addHome(int index, Vehicle vehicle, Vehicle.Home home) {
    String name = vehicle.name();
    boolean open = instance.isOpen();
    int nights = instance.days() + (open ? vehicle.away() + vehicle.awayAfter() : 0);
    List<Easing> easings =
        new ArrayList<>(
            Easing.scale(
                home.every(),
                Math.max(home.every(), nights),
                every -> "letting " + name + " come home every " + every + " nights",
                every -> "",
                (copy, every) ->
                    copy.vehicle(index, each -> each.withHome(home.station(), every))));
    Consumer<EasedInstance> drop = without(index, Vehicle.HOME);
    // It counts as the next step, so that it is tried where the steps before it are too few.
    easings.add(
        new Easing("dropping the home of " + name, drop, Math.max(home.every(), nights), ""));
    String words =
        "%s must be home at %s every %s%s%s"
            .formatted(
                name,
                label(instance, home.station()),
                home.every() == 1 ? "night" : home.every() + " nights",
                open && vehicle.firstHomeNight() != home.every()
                    ? " and first by night " + vehicle.firstHomeNight()
                    : "",
                open && vehicle.awayAfter() > 0
                    ? " but stays away for "
                        + Words.count(vehicle.awayAfter(), "night")
                        + " after the horizon"
                    : "");
    all.add(new Restriction(Subject.HOME, NO_EDGE, () -> words, drop, () -> easings));
  }

  private void addRestCap(int cap) {
    all.add(
        new Restriction(
            Subject.REST_CAP,
            NO_EDGE,
            () ->
                cap == 0
                    ? "no vehicle may rest"
                    : "a vehicle may rest on " + Words.count(cap, "day") + " at most",
            copy -> copy.builder.maxRest(instance.days()),
            () ->
                Easing.scale(
                    cap,
                    instance.days(),
                    more -> "--max-rest " + more,
                    more -> " A cap below " + Words.count(more + 1, "day") + "%s.",
                    (copy, more) -> copy.builder.maxRest(more))));
  }

  private void addStartStations() {
    List<String> starts = instance.starts();
    addStart(
        (starts.size() == 1 ? "a vehicle starts" : "vehicles start")
            + (instance.isOpen() ? " at " : " each cycle at ")
            + stations(instance, starts.stream().distinct().toList()),
        "dropping the start stations",
        starts,
        copy -> copy.builder.starts(List.of()));
  }

  /** In an open horizon a start also allows nights there, which dropping it must not take away. */
  private void addStart(
      String words, String advice, List<String> stations, Consumer<EasedInstance> freeing) {
    Consumer<EasedInstance> drop =
        instance.isOpen() ? freeing.andThen(copy -> stations.forEach(copy::addStabling)) : freeing;
    all.add(
        new Restriction(
            Subject.START, NO_EDGE, () -> words, drop, () -> List.of(new Easing(advice, freeing))));
  }

  /**
   * The stabling stations. Its easings first try one more at the ends of an edge, if one is given.
   */
  public static Restriction stabling(Instance instance, int edge) {
    List<String> stations = new ArrayList<>();
    if (edge != NO_EDGE) {
      stations.addAll(List.of(instance.edges().get(edge).from(), instance.edges().get(edge).to()));
    }
    instance.fleet().forEach(vehicle -> stations.addAll(vehicle.stations()));
    stations.addAll(instance.starts());
    stations.addAll(instance.nodes().size() <= FEW_STATIONS ? instance.nodes() : List.of());
    Stream<Easing> oneMore =
        stations.stream()
            .distinct()
            .filter(station -> !instance.stabling().contains(station))
            .map(
                station ->
                    new Easing(
                        label(instance, station) + " as one more stabling station",
                        copy -> copy.addStabling(station)));
    Easing anywhere =
        new Easing("stabling at every station", copy -> copy.builder.stabling(List.of()));
    List<Easing> easings = Stream.concat(oneMore, Stream.of(anywhere)).toList();
    return new Restriction(
        Subject.STABLING,
        NO_EDGE,
        () -> "there is stabling only at " + stations(instance, instance.stabling()),
        anywhere.change(),
        () -> easings);
  }

  private static String stations(Instance instance, List<String> ids) {
    return ids.size() > NAMED_STATIONS
        ? "the " + Words.count(ids.size(), "station") + " given"
        : Words.list(ids.stream().map(id -> label(instance, id)).toList(), "and");
  }

  private static String label(Instance instance, String station) {
    return instance.label(instance.nodeIndex(station).orElseThrow());
  }
}
