package pcarp.api.railway;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.api.railway.CalendarEntry.Source;

/**
 * A railway's closures and days off, as they were stated.
 *
 * @param entries in the order in which they were said. A later one overrules an earlier one
 * @param origin the first day of the first plan, from which days' numbers count
 * @param cycle the days after which those numbers come again; 0 for never
 */
public record RailwayCalendar(List<CalendarEntry> entries, LocalDate origin, int cycle) {
  private static final int WEEK = 7;

  public RailwayCalendar {
    entries = List.copyOf(entries);
  }

  /** What a draft says, by the tables that it has. */
  public static Map<Source, List<CalendarEntry>> statedBy(InstanceBuilder draft) {
    Map<Source, List<CalendarEntry>> stated = new EnumMap<>(Source.class);
    for (Edge edge : draft.edges()) {
      if (!edge.closedDays().isEmpty() || edge.get(Edge.CLOSED_DATES).isPresent()) {
        add(
            stated,
            new CalendarEntry(Action.CLOSE, List.of(edge.id()), edge.closures(), Source.TRACK));
      }
    }
    for (Vehicle vehicle : draft.fleet()) {
      Days days = Days.ofNumbers(vehicle.daysOff());
      days = vehicle.get(Vehicle.OFF_DATES).map(days::and).orElse(days);
      add(stated, new CalendarEntry(Action.OFF, List.of(vehicle.name()), days, Source.FLEET));
    }
    Days everybody = Days.ofNumbers(draft.daysOff());
    add(stated, new CalendarEntry(Action.OFF, List.of(), everybody, Source.OPTION));
    draft
        .calendar()
        .forEach(
            (source, entries) ->
                stated.computeIfAbsent(source, any -> new ArrayList<>()).addAll(entries));
    return stated;
  }

  /** The same in one list, with the options last. */
  public static List<CalendarEntry> allStatedBy(InstanceBuilder draft) {
    return statedBy(draft).values().stream().flatMap(List::stream).toList();
  }

  private static void add(Map<Source, List<CalendarEntry>> stated, CalendarEntry entry) {
    if (!entry.days().isEmpty()) {
      stated.computeIfAbsent(entry.source(), any -> new ArrayList<>()).add(entry);
    }
  }

  /**
   * The fewest workdays after which the days of the week and the patterns of some entries all come
   * again; 1 if they have none.
   */
  public static int repeat(List<CalendarEntry> entries, Dates dates) {
    int week = dates.workdays().size();
    BigInteger days = BigInteger.ONE;
    for (CalendarEntry entry : entries) {
      long weekdays = entry.days().weekdays().stream().filter(dates.workdays()::contains).count();
      days = weekdays > 0 && weekdays < week ? commonMultiple(days, WEEK) : days;
      for (Days.Pattern pattern : entry.days().patterns()) {
        days = commonMultiple(days, pattern.on() + pattern.off());
      }
    }
    if (days.compareTo(BigInteger.valueOf(Limits.maxDays())) > 0) {
      throw PcarpException.badInput(
          "The days off come again only after %s days, and no cycle is so long. Plan an open horizon, with --last."
              .formatted(days));
    }
    return week == WEEK || days.equals(BigInteger.ONE)
        ? days.intValue()
        : commonMultiple(days, WEEK).intValue() / WEEK * week;
  }

  private static BigInteger commonMultiple(BigInteger one, int other) {
    BigInteger factor = BigInteger.valueOf(other);
    return one.divide(one.gcd(factor)).multiply(factor);
  }

  /** What it says that days' numbers cannot. */
  public List<CalendarEntry> datedEntries() {
    return entries.stream()
        .map(entry -> entry.withDays(entry.days().withoutNumbers()))
        .filter(entry -> !entry.days().isEmpty())
        .toList();
  }

  public RailwayCalendar withEntries(List<CalendarEntry> others) {
    return new RailwayCalendar(others, origin, cycle);
  }

  public RailwayCalendar plus(List<CalendarEntry> later) {
    return withEntries(Stream.concat(entries.stream(), later.stream()).toList());
  }

  /**
   * With a table of today in place of the old one. A row that has not changed keeps its place, so
   * what has been taken back since stays so.
   */
  public RailwayCalendar replacing(Source table, List<CalendarEntry> rows) {
    Set<CalendarEntry> fresh = new LinkedHashSet<>(rows);
    List<CalendarEntry> kept = new ArrayList<>();
    for (CalendarEntry entry : entries) {
      if (entry.source() != table || fresh.remove(entry)) {
        kept.add(entry);
      }
    }
    kept.addAll(fresh);
    return withEntries(kept);
  }

  /** The closures and days off of so many days from a timeline's first. */
  public CalendarWindow window(Timeline timeline, int days, boolean repeats) {
    return new CalendarWindow(this, timeline, days, repeats);
  }
}
