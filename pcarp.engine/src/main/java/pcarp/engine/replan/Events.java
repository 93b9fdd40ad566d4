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

/** Reads the options that say what has happened, in terms of today's track and fleet. */
final class Events {
  private final InstanceBuilder today;
  private final Instance track;
  private final NewHorizon horizon;
  private final Consumer<String> notices;

  Events(InstanceBuilder today, Instance track, NewHorizon horizon, Consumer<String> notices) {
    this.today = today;
    this.track = track;
    this.horizon = horizon;
    this.notices = notices;
  }

  /** A calendar with what the options close, open, take off and put on, in their order. */
  RailwayCalendar addTo(RailwayCalendar before, List<ReplanOptions.CalendarChange> changes) {
    EdgeLookup edges = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notices);
    RailwayCalendar calendar = before;
    for (ReplanOptions.CalendarChange change : changes) {
      OptionText text =
          new OptionText("--" + change.action().name().toLowerCase(Locale.ROOT), change.text());
      CalendarEntry entry = entry(change.action(), text, edges);
      String says = text.says();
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

  private CalendarEntry entry(Action action, OptionText text, EdgeLookup edges) {
    boolean ofTrack = action.concernsTrack();
    text.require(
        ofTrack,
        (ofTrack ? "SECTION:DAYS, such as " + track.edges().get(0).id() : "VEHICLE:DAYS, such as 1")
            + ":"
            + (horizon.today() + 1));
    List<String> targets;
    if (ofTrack) {
      targets =
          text.placed(() -> edges.find(text.target())).stream()
              .map(edge -> track.edges().get(edge).id())
              .toList();
    } else {
      targets = text.target().isEmpty() ? List.of() : List.of(text.vehicle(today.fleet()));
    }
    return new CalendarEntry(
        action,
        targets,
        horizon.days(text.days(), text.says()),
        CalendarEntry.Source.OPTION,
        ofTrack ? text.target() : "");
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
    for (String typed : missed) {
      OptionText text = new OptionText("--missed", typed);
      text.require(true, "VEHICLE:DAY, such as 1:" + Math.max(1, horizon.today()));
      String vehicle = text.vehicle(savedFleet);
      List<LocalDate> dates = horizon.pastDates(text.days(), text.says());
      if (!log.drop(
          (shift, edge) ->
              shift.vehicle().equals(vehicle)
                  && Collections.binarySearch(dates, shift.date()) >= 0)) {
        notices.accept(
            text.says() + ", but that vehicle had nothing to inspect then, so it missed nothing.");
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
        throw new OptionText("--at", text)
            .wrong(
                ", but another --at has that vehicle at %s. Drop one."
                    .formatted(track.label(track.nodeIndex(other).orElseThrow())));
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
        String vehicle = OptionText.vehicle(text.substring(0, sign), today.fleet());
        rank = 0;
        return Map.entry(vehicle, lookup.id("station", text.substring(sign + 1).strip(), ""));
      } catch (PcarpException e) {
        failures.add(rank, e.at("--at " + text));
      }
    }
    throw failures.stream()
        .findFirst()
        .orElse(
            new OptionText("--at", text).misshapen("VEHICLE=STATION, such as 1=" + track.label(0)));
  }
}
