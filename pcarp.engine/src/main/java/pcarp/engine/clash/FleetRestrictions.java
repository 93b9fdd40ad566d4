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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Rule;
import pcarp.api.Vehicle;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.text.Words;

/** The rules of single vehicles, and of the fleet as a whole. */
final class FleetRestrictions {
  private static final int MOST_RANGE_GROWTH = 10;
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
    ample =
        3
            * IntStream.range(0, instance.edges().size())
                .mapToDouble(edge -> Math.max(instance.time(edge), instance.transit(edge)))
                .sum();
    for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
      addVehicle(vehicle, instance.fleet().get(vehicle));
    }
    if (instance.fleet().isEmpty()) {
      addRange(
          instance.range(0),
          "the range is %s",
          "--range %s",
          (copy, range) -> copy.builder.range(range));
    }
    addDaysOff("everybody", instance.daysOff(), (copy, left) -> copy.builder.daysOff(left));
    if (instance.rules().contains(Rule.REST_CAP)) {
      addRestCap(instance.maxRest().orElseThrow());
    }
    if (!instance.starts().isEmpty()) {
      addStartStations();
    }
    if (!instance.stabling().isEmpty()) {
      addStabling();
    }
  }

  List<Restriction> all() {
    return all;
  }

  private void addVehicle(int index, Vehicle vehicle) {
    String name = vehicle.name();
    String quoted = name.replace("%", "%%");
    addRange(
        instance.range(index),
        quoted + " has a range of %s",
        "a range of %s for " + quoted,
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
                        + label(start),
                    "dropping the start of " + name,
                    List.of(start),
                    copy -> copy.free(index, Subject.START)));
    vehicle
        .end()
        .ifPresent(
            end ->
                all.add(
                    Restriction.toDrop(
                        Subject.END,
                        NO_EDGE,
                        () -> name + " must be at " + label(end) + " after the last day",
                        () -> "letting " + name + " end anywhere",
                        copy -> copy.free(index, Subject.END))));
    vehicle.home().ifPresent(home -> addHome(index, name, home));
  }

  private void addRange(
      double range, String words, String advice, BiConsumer<EasedInstance, Double> setting) {
    if (range < ample) {
      all.add(
          new Restriction(
              Subject.RANGE,
              NO_EDGE,
              () -> words.formatted(Words.exact(range)),
              copy -> setting.accept(copy, Math.min(LONGEST_RANGE, ample)),
              () ->
                  longerRanges(range)
                      .mapToObj(
                          longer ->
                              Easing.graded(
                                  advice.formatted(Words.exact(longer)),
                                  copy -> setting.accept(copy, longer)))
                      .toList()));
    }
  }

  /** Every greater number of two significant digits, up to the most growth. */
  private static DoubleStream longerRanges(double range) {
    MathContext upwards = new MathContext(2, RoundingMode.CEILING);
    DoubleUnaryOperator next =
        shorter -> BigDecimal.valueOf(Math.nextUp(shorter)).round(upwards).doubleValue();
    return DoubleStream.iterate(range, shorter -> shorter < MOST_RANGE_GROWTH * range, next)
        .map(shorter -> Math.min(LONGEST_RANGE, next.applyAsDouble(shorter)));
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

  private void addHome(int index, String name, Vehicle.Home home) {
    Easing none =
        new Easing("dropping the home of " + name, copy -> copy.free(index, Subject.HOME));
    Stream<Easing> rarer = Stream.empty();
    if (home.every() < instance.days()) {
      rarer =
          Easing.towards(home.every(), instance.days())
              .mapToObj(
                  every ->
                      Easing.graded(
                          "letting " + name + " come home every " + every + " nights",
                          copy ->
                              copy.vehicle(index, each -> each.withHome(home.station(), every))));
    }
    List<Easing> easings = Stream.concat(rarer, Stream.of(none)).toList();
    all.add(
        new Restriction(
            Subject.HOME,
            NO_EDGE,
            () ->
                name
                    + " must be home at "
                    + label(home.station())
                    + " every "
                    + (home.every() == 1 ? "night" : home.every() + " nights"),
            none.change(),
            () -> easings));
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
                Easing.towards(cap, instance.days())
                    .mapToObj(
                        more ->
                            Easing.graded("--max-rest " + more, copy -> copy.builder.maxRest(more)))
                    .toList()));
  }

  private void addStartStations() {
    List<String> starts = instance.starts();
    addStart(
        (starts.size() == 1 ? "a vehicle starts at " : "vehicles start at ") + stations(starts),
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

  private void addStabling() {
    Easing anywhere =
        new Easing("stabling at every station", copy -> copy.builder.stabling(List.of()));
    Stream<String> given =
        instance.fleet().stream()
            .flatMap(
                each -> Stream.of(each.start(), each.end(), each.home().map(Vehicle.Home::station)))
            .flatMap(Optional::stream);
    Stream<Easing> oneMore =
        Stream.of(
                given,
                instance.starts().stream(),
                instance.nodes().stream().filter(any -> instance.nodes().size() <= FEW_STATIONS))
            .flatMap(stations -> stations)
            .distinct()
            .filter(station -> !instance.stabling().contains(station))
            .map(station -> oneMoreStabling(instance, station));
    List<Easing> easings = Stream.concat(oneMore, Stream.of(anywhere)).toList();
    all.add(
        new Restriction(
            Subject.STABLING,
            NO_EDGE,
            () -> "there is stabling only at " + stations(instance.stabling()),
            anywhere.change(),
            () -> easings));
  }

  static Easing oneMoreStabling(Instance instance, String station) {
    return new Easing(
        instance.label(instance.nodeIndex(station).orElseThrow()) + " as one more stabling station",
        copy -> copy.addStabling(station));
  }

  private String stations(List<String> ids) {
    return ids.size() > NAMED_STATIONS
        ? "the " + Words.count(ids.size(), "station") + " given"
        : DayWords.list(ids.stream().map(this::label).toList(), "and");
  }

  private String label(String station) {
    return instance.label(instance.nodeIndex(station).orElseThrow());
  }
}
