package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.RailwayCalendar;
import pcarp.engine.railway.LogKeeper;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.notation.VehicleLookup;

/** Reads the options that say what has happened, in terms of today's track and fleet. */
final class Events {
  private final InstanceBuilder today;
  private final Instance track;
  private final NewHorizon horizon;
  private final Consumer<String> notices;

  Events(InstanceBuilder today, NewHorizon horizon, Consumer<String> notices) {
    this.today = today;
    track = today.trackAlone();
    this.horizon = horizon;
    this.notices = notices;
  }

  /** A calendar with what the options close, open, take off and put on, in their order. */
  RailwayCalendar addTo(RailwayCalendar before, List<ReplanOptions.CalendarChange> changes) {
    EdgeLookup edges = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notices);
    RailwayCalendar calendar = before;
    for (ReplanOptions.CalendarChange change : changes) {
      String option = "--" + change.action().name().toLowerCase(Locale.ROOT);
      CalendarEntry entry = entry(change.action(), option, change.text(), edges);
      String says = says(option, change.text());
      DayList.firstIdle(entry.days(), horizon.timeline().dates())
          .ifPresent(
              day ->
                  notices.accept(says + ", but " + day + " is no workday, so it changes nothing."));
      if (entry.action().takesBack() && !takesAnythingBack(calendar, entry)) {
        notices.accept(
            says
                + ", but the calendar has no such "
                + (entry.action().concernsTrack() ? "closure" : "day off")
                + " from today on.");
      }
      calendar = calendar.plus(List.of(entry));
    }
    return calendar;
  }

  /** Names may hold colons, and days never do. */
  private CalendarEntry entry(Action action, String option, String text, EdgeLookup edges) {
    int colon = text.lastIndexOf(':');
    if (text.substring(colon + 1).isBlank()
        || colon == 0
        || (colon < 0 && action.concernsTrack())) {
      throw misshapen(
          option,
          text,
          (action.concernsTrack()
                  ? "SECTION:DAYS, such as " + track.edges().get(0).id()
                  : "VEHICLE:DAYS, such as 1")
              + ":"
              + (horizon.today() + 1));
    }
    String target = text.substring(0, Math.max(0, colon));
    List<String> targets =
        placed(
            option,
            text,
            () ->
                action.concernsTrack()
                    ? edges.find(target).stream().map(edge -> track.edges().get(edge).id()).toList()
                    : colon < 0 ? List.of() : List.of(vehicle(target, today.fleet())));
    return new CalendarEntry(
        action,
        targets,
        horizon.days(text.substring(colon + 1), says(option, text)),
        CalendarEntry.Source.OPTION,
        action.concernsTrack() ? target : "");
  }

  private boolean takesAnythingBack(RailwayCalendar calendar, CalendarEntry entry) {
    CalendarWindow window =
        calendar
            .withEntries(
                calendar.entries().stream()
                    .filter(
                        old ->
                            old.targets().isEmpty()
                                || !Collections.disjoint(old.targets(), entry.targets()))
                    .toList())
            .window(horizon.timeline().from(horizon.today()), Limits.maxDays(), false);
    BitSet days = window.of(entry.days());
    return entry.action().concernsTrack()
        ? entry.targets().stream().map(window::closed).anyMatch(days::intersects)
        : window.off(entry.targets().stream().findFirst().orElse("")).intersects(days);
  }

  /** Drops the passes of the missed shifts, which were those of the saved plan's fleet. */
  void miss(List<String> missed, List<Vehicle> savedFleet, LogKeeper log) {
    for (String text : missed) {
      int colon = text.lastIndexOf(':');
      if (colon < 1 || text.substring(colon + 1).isBlank()) {
        throw misshapen("--missed", text, "VEHICLE:DAY, such as 1:" + Math.max(1, horizon.today()));
      }
      String vehicle =
          placed("--missed", text, () -> vehicle(text.substring(0, colon), savedFleet));
      List<LocalDate> dates = horizon.pastDates(text.substring(colon + 1), says("--missed", text));
      if (!log.drop(
          (shift, edge) ->
              shift.vehicle().equals(vehicle)
                  && Collections.binarySearch(dates, shift.date()) >= 0)) {
        notices.accept(
            says("--missed", text)
                + ", but that vehicle had nothing to inspect then, so it missed nothing.");
      }
    }
  }

  /** By name, the id of the station at which each vehicle is said to be. */
  Map<String, String> stations(List<String> at) {
    Map<String, String> stations = new HashMap<>();
    for (String text : at) {
      Map.Entry<String, String> place = place(text);
      String other = stations.put(place.getKey(), place.getValue());
      if (other != null && !other.equals(place.getValue())) {
        throw PcarpException.badInput(
            "%s, but another --at has that vehicle at %s. Drop one."
                .formatted(says("--at", text), track.label(track.nodeIndex(other).orElseThrow())));
      }
    }
    return stations;
  }

  /**
   * Either name may hold the sign itself, so each one is tried. A known vehicle's failure is told.
   */
  private Map.Entry<String, String> place(String text) {
    StationLookup lookup = new StationLookup(today);
    List<PcarpException> failures = new ArrayList<>();
    for (int sign = text.indexOf('='); sign >= 0; sign = text.indexOf('=', sign + 1)) {
      int rank = failures.size();
      try {
        String vehicle = vehicle(text.substring(0, sign), today.fleet());
        rank = 0;
        return Map.entry(vehicle, lookup.id("station", text.substring(sign + 1).strip(), ""));
      } catch (PcarpException e) {
        failures.add(rank, e.at("--at " + text));
      }
    }
    throw failures.stream()
        .findFirst()
        .orElse(misshapen("--at", text, "VEHICLE=STATION, such as 1=" + track.label(0)));
  }

  private static String vehicle(String text, List<Vehicle> fleet) {
    return fleet.get(VehicleLookup.index(text, fleet, fleet.size())).name();
  }

  private static PcarpException misshapen(String option, String text, String form) {
    return PcarpException.badInput(says(option, text) + ". Write it as " + form + ".");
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
