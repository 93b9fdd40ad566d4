package pcarp.tests.replan;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.WEDNESDAY;
import static pcarp.tests.replan.LedgerCalendar.EVERYBODY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import pcarp.tests.replan.Ledger.Crew;
import pcarp.tests.replan.Ledger.Track;
import pcarp.tests.replan.LedgerCalendar.Days;
import pcarp.tests.replan.LedgerCalendar.Saying;

/**
 * Makes up a railway and its changes, enters them in the ledger, and writes them as tables. The
 * track is a tree, so that a section has one route: a trunk that stays, and sidings that come and
 * go.
 */
final class RandomTables {
  /** A section as it is typed, with its edges. */
  record Section(String from, String via, String to, Set<String> edges) {
    @Override
    public String toString() {
      return from + ".." + (via.isEmpty() ? "" : via + "..") + to;
    }
  }

  final boolean hasIds;
  private final Random random;
  private final Ledger ledger;
  private final Desk desk;
  private final List<String> trunk = new ArrayList<>(List.of("Yard"));
  private final Map<Saying, String> possessions = new LinkedHashMap<>();
  private final List<Saying> holidays = new ArrayList<>();
  private int vehiclesEver;

  RandomTables(Random random, Ledger ledger, Desk desk) {
    this.random = random;
    this.ledger = ledger;
    this.desk = desk;
    hasIds = random.nextBoolean();
    ledger.stabling.add("Yard");
    for (String station : List.of("Fork", "St. Ann", "Mill-End", "Quay")) {
      lay(pick(trunk), station);
      trunk.add(station);
      if (random.nextInt(3) > 0) {
        ledger.stabling.add(station);
      }
    }
    laySiding();
    if (hasIds && random.nextBoolean()) {
      lay("Yard", "Fork");
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Track lay(String from, String to) {
    Track edge =
        new Track("e" + ledger.everLaid.size(), from, to, 5 + random.nextInt(12), period());
    ledger.everLaid.add(edge);
    return edge;
  }

  private Track laySiding() {
    return lay(pick(trunk), "Siding" + ledger.everLaid.size());
  }

  private int period() {
    return pick(List.of(5, 7, 10, 14, 15, 21, 28, 40));
  }

  /** A few days, which lie before, in or after the next horizons. */
  Days someDates(LocalDate today) {
    LocalDate first = today.plusDays(random.nextInt(random.nextBoolean() ? 20 : 80) - 6);
    return Days.range(first, first.plusDays(pick(List.of(0, 0, 1, 2, 4, 6, 17))));
  }

  /** A crew's days off. A pattern of whole weeks fits any cycle of an even number of them. */
  Days crewsDays(LocalDate today, boolean fitsCycle) {
    LocalDate from = today.minusDays(fitsCycle ? 70 + random.nextInt(9) : random.nextInt(20) - 9);
    return pick(
        List.of(
            Days.NONE,
            Days.weekly(SATURDAY, SUNDAY),
            Days.weekly(pick(List.of(WEDNESDAY, FRIDAY))),
            Days.pattern(4, 3, from),
            Days.pattern(fitsCycle ? 10 : 5, 4, from),
            someDates(today)));
  }

  Section section() {
    List<String> stations = new ArrayList<>(trunk);
    ledger.track().stream()
        .map(edge -> edge.to)
        .filter(to -> !trunk.contains(to))
        .forEach(stations::add);
    Collections.shuffle(stations, random);
    List<String> up = towardsYard(stations.get(0));
    List<String> down = towardsYard(stations.get(1));
    Set<String> edges = new HashSet<>();
    List<String> onTheWay = new ArrayList<>(List.of(""));
    for (Track edge : ledger.track()) {
      if (up.contains(edge.to) != down.contains(edge.to)) {
        edges.add(edge.name);
        onTheWay.add(edge.from);
      }
    }
    onTheWay.removeAll(stations.subList(0, 2));
    return new Section(stations.get(0), pick(onTheWay), stations.get(1), edges);
  }

  private List<String> towardsYard(String station) {
    List<String> stations = new ArrayList<>(List.of(station));
    ledger.track().stream()
        .filter(edge -> edge.to.equals(station))
        .findFirst()
        .ifPresent(edge -> stations.addAll(towardsYard(edge.from)));
    return stations;
  }

  /** Lays, lifts or changes track, or leaves it as it is. */
  void changeTrack(LocalDate today) {
    Track edge = pick(ledger.track());
    switch (random.nextInt(5)) {
      case 0 -> laySiding().laid = today;
      case 1 ->
          ledger.track().stream()
              .filter(each -> !trunk.contains(each.to))
              .findFirst()
              .ifPresent(siding -> siding.lifted = today);
      case 2 -> edge.periods.put(today, period());
      case 3 -> edge.closed = random.nextInt(4) == 0 ? Days.weekly(FRIDAY) : someDates(today);
      default -> edge.closed = Days.NONE;
    }
  }

  /** The track in any order, with a recent inspection for about so many edges in ten. */
  Path track(LocalDate today, int inspectedInTen) {
    List<String> rows = new ArrayList<>();
    List<Saying> closures = new ArrayList<>();
    for (Track edge : ledger.track()) {
      String last = "";
      if (random.nextInt(10) < inspectedInTen) {
        LocalDate date = ledger.calendar.plus(today, -1 - random.nextInt(edge.period() + 2));
        ledger.record(edge, date);
        last = date.toString();
      }
      int week = ledger.calendar.week();
      rows.add(
          String.join(
              ";",
              (hasIds ? edge.name + ";" : "")
                  + (random.nextInt(4) > 0 ? edge.from + ";" + edge.to : edge.to + ";" + edge.from),
              "" + edge.km,
              edge.period() % week == 0 ? edge.period() / week + " weeks" : "" + edge.period(),
              edge.closed.text(),
              last));
      closures.add(new Saying(Set.of(edge.name), edge.closed, true));
    }
    ledger.calendar.replace("track", closures, today);
    Collections.shuffle(rows, random);
    rows.add(0, (hasIds ? "id;" : "") + "from;to;km;period;closed;last inspected");
    return desk.write("track.csv", rows);
  }

  void addVehicle(LocalDate today, boolean fitsCycle) {
    Crew crew =
        new Crew(
            "Unit " + (char) ('A' + vehiclesEver++),
            pick(ledger.stabling),
            pick(List.of(0, 3, 7, 14)),
            pick(List.of(100, 130)));
    crew.off = crewsDays(today, fitsCycle);
    ledger.crews.put(crew.name, crew);
  }

  /** A vehicle comes, goes or gets other days off, or the fleet stays as it is. */
  void changeFleet(LocalDate today) {
    Crew crew = pick(List.copyOf(ledger.crews.values()));
    int change = random.nextInt(4);
    if (change == 0 && ledger.crews.size() < 3) {
      addVehicle(today, false);
    } else if (change == 1 && ledger.crews.size() > 1) {
      ledger.crews.remove(crew.name);
    } else if (change == 2) {
      crew.off = crewsDays(today, false);
    }
  }

  Path fleet(LocalDate today) {
    List<String> rows = new ArrayList<>();
    List<Saying> daysOff = new ArrayList<>();
    for (Crew crew : ledger.crews.values()) {
      String home = crew.every == 0 ? ";" : crew.home + ";" + crew.every;
      rows.add(String.join(";", crew.name, "" + crew.range, crew.home, home, crew.off.text()));
      daysOff.add(new Saying(Set.of(crew.name), crew.off, true));
    }
    ledger.calendar.replace("fleet", daysOff, today);
    Collections.shuffle(rows, random);
    rows.add(0, "name;range;start;home;home every;off");
    return desk.write("fleet.csv", rows);
  }

  /** The possessions, with one more and perhaps one fewer. */
  Path possessions(LocalDate today) {
    List<String> laid = ledger.track().stream().map(edge -> edge.name).toList();
    possessions
        .keySet()
        .removeIf(row -> !laid.containsAll(row.targets()) || random.nextInt(5) == 0);
    Section section = section();
    Days days = someDates(today);
    String text = days.text();
    possessions.put(
        new Saying(section.edges(), days, true),
        String.join(
            ";",
            section.from(),
            section.to(),
            section.via(),
            text.substring(0, 10),
            text.substring(text.length() - 10)));
    ledger.calendar.replace("possessions", possessions.keySet(), today);
    List<String> rows = new ArrayList<>(List.of("from;to;via;first day;last day"));
    rows.addAll(possessions.values());
    return desk.write("possessions.csv", rows);
  }

  /** The holidays, with one more and perhaps one fewer. */
  Path holidays(LocalDate today) {
    holidays.removeIf(row -> random.nextInt(5) == 0);
    LocalDate date = today.plusDays(random.nextInt(50) - 5);
    holidays.add(new Saying(Set.of(EVERYBODY), Days.range(date, date), true));
    ledger.calendar.replace("holidays", holidays, today);
    List<String> rows = new ArrayList<>(List.of("date"));
    holidays.forEach(row -> rows.add(row.days().text()));
    return desk.write("holidays.csv", rows);
  }
}
