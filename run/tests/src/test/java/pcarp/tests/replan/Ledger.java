package pcarp.tests.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The truth about a railway, kept date by date in the plainest way. It uses nothing of pcarp's. */
final class Ledger {
  /** An edge, under a name of the ledger's own. */
  static final class Track {
    final String name;
    final String from;
    final String to;
    final int km;
    final NavigableMap<LocalDate, Integer> periods = new TreeMap<>();

    /** Whether each inspection was recorded. */
    final NavigableMap<LocalDate, Boolean> log = new TreeMap<>();

    LedgerCalendar.Days closed = LedgerCalendar.Days.NONE;
    LocalDate lifted = LocalDate.MAX;

    LocalDate laid = LocalDate.MIN;

    Track(String name, String from, String to, int km, int period) {
      this.name = name;
      this.from = from;
      this.to = to;
      this.km = km;
      periods.put(LocalDate.MIN, period);
    }

    @Override
    public String toString() {
      return name;
    }

    int period() {
      return periods.lastEntry().getValue();
    }
  }

  /** A vehicle. With {@code every} 0 it has no home. */
  static final class Crew {
    final String name;
    final String home;
    final int every;
    final int range;

    /** What it has driven, and what stands for it from today on. */
    final NavigableMap<LocalDate, Duty> duties = new TreeMap<>();

    LedgerCalendar.Days off = LedgerCalendar.Days.NONE;

    Crew(String name, String home, int every, int range) {
      this.name = name;
      this.home = home;
      this.every = every;
      this.range = range;
    }

    String stationOn(LocalDate morning) {
      Map.Entry<LocalDate, Duty> before = duties.lowerEntry(morning);
      return before == null ? home : before.getValue().night();
    }

    int nightsAway(LocalDate morning) {
      return (int)
          duties.headMap(morning, false).descendingMap().values().stream()
              .takeWhile(duty -> !duty.night().equals(home))
              .count();
    }
  }

  /** One vehicle's day. */
  record Duty(List<Track> crossed, List<Track> inspected, String night) {}

  final LocalDate firstDay;
  final LedgerCalendar calendar;
  final List<Track> everLaid = new ArrayList<>();
  final Map<String, Crew> crews = new LinkedHashMap<>();
  final List<String> stabling = new ArrayList<>();

  Ledger(LocalDate firstDay, LedgerCalendar calendar) {
    this.firstDay = firstDay;
    this.calendar = calendar;
  }

  List<Track> track() {
    return everLaid.stream().filter(edge -> edge.lifted.equals(LocalDate.MAX)).toList();
  }

  /** A record from before the first plan replaces the pass that a cycle was taken to have had. */
  void record(Track edge, LocalDate date) {
    if (date.isBefore(firstDay)) {
      edge.log.headMap(firstDay).values().removeIf(recorded -> !recorded);
    }
    edge.log.put(date, true);
  }

  /** What a vehicle can inspect of its duty, as the calendar stands. */
  List<Track> passes(Crew crew, LocalDate date) {
    Duty duty = crew.duties.get(date);
    return duty == null || calendar.isOff(crew.name, date)
        ? List.of()
        : duty.inspected().stream().filter(edge -> !calendar.isClosed(edge.name, date)).toList();
  }

  Optional<LocalDate> nextPass(Track edge, LocalDate from) {
    return crews.values().stream()
        .flatMap(
            crew ->
                crew.duties.tailMap(from).keySet().stream()
                    .filter(date -> passes(crew, date).contains(edge))
                    .limit(1))
        .min(LocalDate::compareTo);
  }

  /** When an edge is due, by the period that holds on a date and the inspections before it. */
  Optional<LocalDate> dueByLog(Track edge, LocalDate date, boolean assumed) {
    return edge.log.headMap(date, false).descendingMap().entrySet().stream()
        .filter(entry -> assumed || entry.getValue())
        .findFirst()
        .map(entry -> periodAfter(entry.getKey(), edge, date));
  }

  private LocalDate periodAfter(LocalDate last, Track edge, LocalDate heldOn) {
    int period = edge.periods.floorEntry(heldOn).getValue();
    int week = calendar.week();
    return period % week == 0 ? last.plusWeeks(period / week) : calendar.plus(last, period);
  }

  /** For planning, track with no known inspection is due at once. */
  LocalDate due(Track edge, LocalDate date) {
    return dueByLog(edge, date, true).orElse(edge.laid.isAfter(firstDay) ? edge.laid : firstDay);
  }

  /** For compliance, track that was there before counts from the eve of the first day. */
  LocalDate deadline(Track edge, LocalDate date, boolean assumed) {
    return dueByLog(edge, date, assumed)
        .orElse(
            edge.laid.isBefore(firstDay)
                ? periodAfter(firstDay.minusDays(1), edge, date)
                : edge.laid);
  }

  boolean isLate(Track edge, LocalDate date, boolean assumed) {
    boolean inspected = edge.log.containsKey(date) && (assumed || edge.log.get(date));
    boolean exists = !date.isBefore(edge.laid) && date.isBefore(edge.lifted);
    return exists && !inspected && !date.isBefore(deadline(edge, date, assumed));
  }

  /** The first night that a vehicle can spend at home, from 0, or the number of dates if none. */
  int firstNightHome(Crew crew, List<LocalDate> dates) {
    Set<String> reached = new HashSet<>(Set.of(crew.stationOn(dates.get(0))));
    for (int night = 0; night < dates.size(); night++) {
      if (!calendar.isOff(crew.name, dates.get(night))) {
        reached = withinAShift(crew, reached, dates.get(night));
      }
      if (reached.contains(crew.home)) {
        return night;
      }
    }
    return dates.size();
  }

  private Set<String> withinAShift(Crew crew, Set<String> starts, LocalDate date) {
    Map<String, Integer> km = new HashMap<>();
    starts.forEach(start -> km.put(start, 0));
    List<Track> open =
        track().stream().filter(edge -> !calendar.isClosed(edge.name, date)).toList();
    for (int round = 0; round < open.size(); round++) {
      for (Track edge : open) {
        km.merge(edge.to, km.getOrDefault(edge.from, crew.range) + edge.km, Math::min);
        km.merge(edge.from, km.getOrDefault(edge.to, crew.range) + edge.km, Math::min);
      }
    }
    km.keySet().removeIf(station -> km.get(station) > crew.range || !stabling.contains(station));
    return new HashSet<>(km.keySet());
  }

  /** Whether what stands from today to a date breaks no rule and leaves nothing late. */
  boolean canCarryOn(LocalDate today, LocalDate end) {
    for (Crew crew : crews.values()) {
      for (LocalDate date : calendar.between(today, end)) {
        if (!canDrive(crew, date)) {
          return false;
        }
      }
    }
    for (Track edge : track()) {
      LocalDate due = due(edge, today);
      Optional<LocalDate> pass = nextPass(edge, today);
      while (pass.isPresent() && !pass.get().isAfter(due) && pass.get().isBefore(end)) {
        due = calendar.plus(pass.get(), edge.period());
        pass = nextPass(edge, pass.get().plusDays(1));
      }
      if (due.isBefore(
          pass.isEmpty()
              ? Collections.max(List.of(opens(edge, end), lastsUntil(edge, end)))
              : Collections.max(List.of(pass.get(), end)))) {
        return false;
      }
    }
    return true;
  }

  /** Track with no pass after a horizon must last while shifts stand, if its period lets it. */
  LocalDate lastsUntil(Track edge, LocalDate end) {
    return crews.values().stream()
        .flatMap(crew -> crew.duties.tailMap(end).keySet().stream())
        .max(LocalDate::compareTo)
        .map(last -> calendar.plus(last, 1))
        .filter(after -> after.isBefore(calendar.plus(end, edge.period())))
        .orElse(end);
  }

  private LocalDate opens(Track edge, LocalDate date) {
    return calendar.isClosed(edge.name, date) ? opens(edge, calendar.plus(date, 1)) : date;
  }

  private boolean canDrive(Crew crew, LocalDate date) {
    Duty duty = crew.duties.get(date);
    if (duty == null) {
      return crew.every == 0 || crew.stationOn(date).equals(crew.home);
    }
    String station = crew.stationOn(date);
    for (Track edge : duty.crossed()) {
      if (calendar.isOff(crew.name, date)
          || calendar.isClosed(edge.name, date)
          || !track().contains(edge)
          || !List.of(edge.from, edge.to).contains(station)) {
        return false;
      }
      station = station.equals(edge.from) ? edge.to : edge.from;
    }
    return station.equals(duty.night())
        && (crew.every == 0 || crew.nightsAway(date.plusDays(1)) < crew.every);
  }
}
