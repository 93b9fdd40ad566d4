package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.analysis.ReplanOptions;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.notation.VehicleLookup;

/** What has gone wrong, read from the texts of the options. */
final class Disruptions {
  /** The key of days off that are no one vehicle's. */
  static final int EVERYBODY = -1;

  /**
   * Shifts that inspected nothing.
   *
   * @param days of the saved plan, from 0
   * @param says how a notice about them begins
   */
  record Missed(int vehicle, List<Integer> days, String says) {}

  private final Instance saved;
  private final NewHorizon horizon;
  private final Consumer<String> notices;
  private final List<Missed> missed = new ArrayList<>();
  private final Map<Integer, Set<Integer>> closed = new HashMap<>();
  private final Map<Integer, Set<Integer>> off = new HashMap<>();
  private final Map<Integer, String> stations = new HashMap<>();

  Disruptions(NewHorizon horizon, ReplanOptions options, Consumer<String> notices) {
    saved = horizon.saved();
    this.horizon = horizon;
    this.notices = notices;
    options.missed().forEach(this::readMissed);
    options.at().forEach(this::readAt);
    options.off().forEach(this::readOff);
    if (!options.closures().isEmpty()) {
      EdgeLookup edges = new EdgeLookup(saved);
      options.closures().forEach(text -> readClosure(text, edges));
    }
  }

  List<Missed> missed() {
    return missed;
  }

  /** The days of the new horizon, from 1, on which an edge is newly closed. */
  Set<Integer> closed(int edge) {
    return closed.getOrDefault(edge, Set.of());
  }

  /** The days of the new horizon, from 1, on which a vehicle is newly off. */
  Set<Integer> off(int vehicle) {
    return off.getOrDefault(vehicle, Set.of());
  }

  /** The id of the station at which a vehicle is said to be. */
  Optional<String> station(int vehicle) {
    return Optional.ofNullable(stations.get(vehicle));
  }

  private void readMissed(String text) {
    String says = says("--missed", text);
    int colon = colon(text, says, "VEHICLE:DAY, such as 1:" + Math.max(1, horizon.today()));
    missed.add(
        new Missed(
            placed("--missed", text, () -> vehicle(text.substring(0, colon))),
            horizon.pastDays(
                text.substring(colon + 1),
                says,
                "For a shift that will not be driven, give --off."),
            says));
  }

  private void readOff(String text) {
    String says = says("--off", text);
    int colon = text.lastIndexOf(':');
    if (text.substring(colon + 1).isBlank()) {
      throw PcarpException.badInput(
          says + ". Write it as VEHICLE:DAYS, such as 1:" + (horizon.today() + 1) + ".");
    }
    add(
        off,
        colon < 0 ? EVERYBODY : placed("--off", text, () -> vehicle(text.substring(0, colon))),
        horizon.comingDays(
            text.substring(colon + 1), says, "Begin today, and give lost shifts with --missed."),
        says);
  }

  private void readClosure(String text, EdgeLookup edges) {
    String says = says("--close", text);
    int colon =
        colon(
            text,
            says,
            "EDGE:DAYS, such as " + saved.edges().get(0).id() + ":" + (horizon.today() + 1));
    List<Integer> found = placed("--close", text, () -> edges.find(text.substring(0, colon)));
    List<Integer> days =
        horizon.comingDays(
            text.substring(colon + 1),
            says,
            "Begin today, and give the past with --missed or --done.");
    found.forEach(edge -> add(closed, edge, days, says));
  }

  /** Either name may hold the sign itself, so each one is tried. */
  private void readAt(String text) {
    StationLookup lookup = new StationLookup(saved.toBuilder());
    PcarpException failure = null;
    boolean vehicleIsKnown = false;
    for (int sign = text.indexOf('='); sign >= 0; sign = text.indexOf('=', sign + 1)) {
      int vehicle = EVERYBODY;
      String station;
      try {
        vehicle = vehicle(text.substring(0, sign));
        station = lookup.id("station", text.substring(sign + 1).strip(), "");
      } catch (PcarpException e) {
        if (failure == null || (vehicle != EVERYBODY && !vehicleIsKnown)) {
          failure = e.at("--at " + text);
          vehicleIsKnown = vehicle != EVERYBODY;
        }
        continue;
      }
      String other = stations.put(vehicle, station);
      if (other != null && !other.equals(station)) {
        throw PcarpException.badInput(
            "%s, but another --at has that vehicle at %s. Drop one."
                .formatted(says("--at", text), saved.label(saved.nodeIndex(other).orElseThrow())));
      }
      return;
    }
    throw failure != null
        ? failure
        : PcarpException.badInput(
            says("--at", text)
                + ". Write it as VEHICLE=STATION, such as 1="
                + saved.label(0)
                + ".");
  }

  private int vehicle(String text) {
    return VehicleLookup.index(text, ReplanService.fleetOf(saved), saved.vehicles());
  }

  private void add(Map<Integer, Set<Integer>> table, int key, List<Integer> days, String says) {
    if (days.isEmpty()) {
      notices.accept(says + ", which names no workday of the plan, and so changes nothing.");
    }
    table.computeIfAbsent(key, any -> new TreeSet<>()).addAll(days);
  }

  /** Names may hold colons, and days never do. */
  private static int colon(String text, String says, String form) {
    int colon = text.lastIndexOf(':');
    if (colon < 1 || text.substring(colon + 1).isBlank()) {
      throw PcarpException.badInput(says + ". Write it as " + form + ".");
    }
    return colon;
  }

  private static String says(String option, String text) {
    return option + " is \"" + text + "\"";
  }

  private static <T> T placed(String option, String text, Supplier<T> lookup) {
    try {
      return lookup.get();
    } catch (PcarpException e) {
      throw e.at(option + " " + text);
    }
  }
}
