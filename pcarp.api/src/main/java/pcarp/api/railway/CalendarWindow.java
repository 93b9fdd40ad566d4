package pcarp.api.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;

/** A calendar on a run of days, which are counted from 0. Here alone do dates become numbers. */
public final class CalendarWindow {
  /** Boxed once, since a large network has millions of closed days. */
  private static final List<Integer> BOXED =
      IntStream.rangeClosed(0, Limits.maxDays()).boxed().toList();

  private final RailwayCalendar calendar;
  private final Timeline timeline;
  private final LocalDate[] dates;
  private final boolean repeats;
  private final Map<Days, BitSet> known = new HashMap<>();
  private final Map<String, BitSet> closed = new HashMap<>();
  private final Map<String, BitSet> offByVehicle = new HashMap<>();
  private final List<CalendarEntry> daysOff = new ArrayList<>();

  CalendarWindow(RailwayCalendar calendar, Timeline timeline, int days, boolean repeats) {
    this.calendar = calendar;
    this.timeline = timeline;
    this.repeats = repeats;
    dates = new LocalDate[days];
    Arrays.setAll(dates, timeline::date);
    for (CalendarEntry entry : calendar.entries()) {
      if (!entry.action().concernsTrack()) {
        daysOff.add(entry);
      } else if (!of(entry.days()).isEmpty()) {
        entry
            .targets()
            .forEach(id -> apply(entry, closed.computeIfAbsent(id, any -> new BitSet())));
      }
    }
  }

  private void apply(CalendarEntry entry, BitSet days) {
    if (entry.action().takesBack()) {
      days.andNot(of(entry.days()));
    } else {
      days.or(of(entry.days()));
    }
  }

  /** Those of some days that lie in the window. Not to be changed. */
  public BitSet of(Days days) {
    return known.computeIfAbsent(days, this::find);
  }

  private BitSet find(Days days) {
    BitSet found = new BitSet();
    for (Days.Span span : days.spans()) {
      int first = Math.max(0, timeline.onOrAfter(span.first()));
      int end = Math.min(dates.length, timeline.onOrBefore(span.last()) + 1);
      found.set(first, Math.max(first, end));
    }
    int sinceOrigin = -timeline.onOrAfter(calendar.origin());
    int cycle = calendar.cycle();
    for (int number : days.numbers()) {
      int day = number - 1 - sinceOrigin;
      for (day = cycle == 0 ? day : Math.floorMod(day, cycle);
          day >= 0 && day < dates.length;
          day += cycle == 0 ? dates.length : cycle) {
        found.set(day);
      }
    }
    if (!days.weekdays().isEmpty() || !days.patterns().isEmpty()) {
      IntStream.range(0, dates.length).filter(day -> recurs(days, dates[day])).forEach(found::set);
    }
    return found;
  }

  /** A cycle comes round again, so it keeps a pattern even on the days before that begins. */
  private boolean recurs(Days days, LocalDate date) {
    return days.weekdays().contains(date.getDayOfWeek())
        || days.patterns().stream()
            .anyMatch(pattern -> pattern.has(date) && (repeats || date.isAfter(pattern.from())));
  }

  /** The days on which an edge is closed. Not to be changed. */
  public BitSet closed(String edge) {
    return closed.getOrDefault(edge, new BitSet());
  }

  /** The days on which a vehicle is off, for whatever reason. Not to be changed. */
  public BitSet off(String vehicle) {
    return offByVehicle.computeIfAbsent(
        vehicle,
        name -> {
          BitSet off = own(name);
          off.or(common(name));
          return off;
        });
  }

  /** Whether a vehicle may cross an edge on a day. */
  public boolean allows(String vehicle, String edge, int day) {
    return !off(vehicle).get(day) && !closed(edge).get(day);
  }

  private BitSet own(String vehicle) {
    BitSet off = new BitSet();
    daysOff.stream()
        .filter(entry -> entry.targets().contains(vehicle))
        .forEach(entry -> apply(entry, off));
    return off;
  }

  /** Everybody's days off, but for those on which this vehicle is to work all the same. */
  private BitSet common(String vehicle) {
    BitSet off = new BitSet();
    for (CalendarEntry entry : daysOff) {
      if (entry.targets().isEmpty()
          || (entry.action().takesBack() && entry.targets().contains(vehicle))) {
        apply(entry, off);
      }
    }
    return off;
  }

  /** The days off that a whole fleet shares by what was said of everybody. */
  public BitSet everybodyOff(List<Vehicle> fleet) {
    BitSet off = common("");
    fleet.forEach(vehicle -> off.and(common(vehicle.name())));
    return off;
  }

  /** Gives a draft these closures and days off, in place of any that it has. */
  public InstanceBuilder layOver(InstanceBuilder draft) {
    if (closed.values().stream().mapToLong(BitSet::cardinality).sum() > Limits.maxClosedDays()) {
      throw PcarpException.badInput(
          "The edges have more than 5,000,000 closed days together, which is the limit. Remove the"
              + " track that is never open, or plan fewer --days.");
    }
    BitSet everybody = everybodyOff(draft.fleet());
    List<Vehicle> fleet = new ArrayList<>();
    for (Vehicle vehicle : draft.fleet()) {
      BitSet off = common(vehicle.name());
      off.andNot(everybody);
      off.or(own(vehicle.name()));
      fleet.add(vehicle.without(Vehicle.OFF_DATES).withDaysOff(numbers(off)));
    }
    return draft
        .edges(draft.edges().stream().map(this::closing).toList())
        .fleet(fleet)
        .daysOff(numbers(everybody));
  }

  private Edge closing(Edge edge) {
    List<Integer> days = numbers(closed(edge.id()));
    return days.equals(edge.closedDays()) && edge.get(Edge.CLOSED_DATES).isEmpty()
        ? edge
        : edge.without(Edge.CLOSED_DATES).withClosedDays(days);
  }

  /** Days as instances count them, from 1. */
  public static List<Integer> numbers(BitSet days) {
    return days.stream().mapToObj(day -> BOXED.get(day + 1)).toList();
  }
}
