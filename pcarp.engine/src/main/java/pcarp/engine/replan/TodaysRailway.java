package pcarp.engine.replan;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Days;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.Entry;
import pcarp.api.railway.Orders;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Reading;
import pcarp.lib.notation.VehicleLookup;

/**
 * The saved railway, with each of today's tables in place of what came from that table.
 *
 * @param draft the track, without jobs, and the fleet, which has names. A new vehicle alone says
 *     where it is
 * @param savedCalendar under today's ids, as the log and the orders are
 * @param id gives the id that an edge of the saved railway has from now on
 * @param recorded the last inspections that today's track states
 */
record TodaysRailway(
    InstanceBuilder draft,
    RailwayCalendar savedCalendar,
    RailwayCalendar calendar,
    InspectionLog log,
    Orders orders,
    Reading reading,
    UnaryOperator<String> id,
    List<Entry> recorded) {
  static TodaysRailway asSaved(Instance saved, Railway railway) {
    return new TodaysRailway(
        saved.toBuilder()
            .open(true)
            .edges(railway.orders().withoutJobs(saved.edges()))
            .starts(List.of())
            .baseline(List.of())
            .fleet(VehicleLookup.fleetOf(saved)),
        railway.calendar(),
        railway.calendar(),
        railway.log(),
        railway.orders(),
        railway.reading(),
        UnaryOperator.identity(),
        List.of());
  }

  TodaysRailway withCalendar(RailwayCalendar said) {
    return new TodaysRailway(draft, savedCalendar, said, log, orders, reading, id, recorded);
  }

  /** With what the log must remember of the old rules, and more last inspections. */
  TodaysRailway withHistory(List<InspectionLog.FormerTrack> former, List<Entry> more) {
    return new TodaysRailway(
        draft,
        savedCalendar,
        calendar,
        log.withFormerTrack(former),
        orders,
        reading,
        id,
        Stream.concat(recorded.stream(), more.stream()).toList());
  }

  TodaysRailway withReading(Reading other) {
    return new TodaysRailway(draft, savedCalendar, calendar, log, orders, other, id, recorded);
  }

  TodaysRailway withGivenPenalty(double penalty) {
    return new TodaysRailway(
        draft.penalty(penalty),
        savedCalendar,
        calendar,
        log,
        orders,
        reading.withGivenPenalty(),
        id,
        recorded);
  }

  /** The track without its closures, which the calendar holds, as a draft of its own. */
  InstanceBuilder bareTrack() {
    return draft.trackAlone().toBuilder()
        .edges(
            draft.edges().stream()
                .map(edge -> edge.without(Edge.CLOSED).without(Edge.CLOSED_DATES))
                .toList());
  }

  Set<String> vehicles() {
    return draft.fleet().stream().map(Vehicle::name).collect(Collectors.toSet());
  }

  /** A rule for days of the week that is new today did not hold last week. New dates did. */
  RailwayCalendar calendarOfThePast() {
    Set<CalendarEntry> said = Collections.newSetFromMap(new IdentityHashMap<>());
    // By identity, since an option may say again today what was taken back before.
    said.addAll(savedCalendar.entries());
    return calendar.withEntries(
        calendar.entries().stream()
            .map(
                entry ->
                    said.contains(entry)
                        ? entry
                        : entry.withDays(
                            new Days(entry.days().spans(), List.of(), List.of(), List.of())))
            .toList());
  }
}
