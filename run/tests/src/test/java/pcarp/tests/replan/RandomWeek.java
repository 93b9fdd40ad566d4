package pcarp.tests.replan;

import static pcarp.tests.replan.LedgerCalendar.EVERYBODY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.tests.replan.Ledger.Crew;
import pcarp.tests.replan.Ledger.Duty;
import pcarp.tests.replan.Ledger.Track;
import pcarp.tests.replan.LedgerCalendar.Days;
import pcarp.tests.replan.LedgerCalendar.Saying;

/** What happens between two plans: entered in the ledger, and said in the options of a replan. */
final class RandomWeek {
  final LocalDate today;
  ReplanOptions options;

  /** Whether nothing has gone wrong or changed. */
  boolean quiet;

  /** The options in short, for the message of a failure. */
  final List<String> story = new ArrayList<>();

  private final Random random;
  private final Ledger ledger;
  private final RandomTables tables;
  private final Desk desk;
  private final LocalDate savedFirstDay;
  private final List<Crew> drivers;
  private final Set<String> missed = new HashSet<>();

  RandomWeek(Random random, Ledger ledger, RandomTables tables, Desk desk, List<LocalDate> saved) {
    this.random = random;
    this.ledger = ledger;
    this.tables = tables;
    this.desk = desk;
    savedFirstDay = saved.get(0);
    drivers = List.copyOf(ledger.crews.values());
    int week = ledger.calendar.week();
    today =
        ledger.calendar.plus(
            savedFirstDay, oneIn(4) ? random.nextInt(saved.size() + 1) % 16 : week);
    int days = oneIn(3) ? week : week + random.nextInt(7 * week + 1) / (1 + random.nextInt(3));
    options = ReplanOptions.today(today.toString()).withDays(days).withFreeEnd(oneIn(6));
    quiet = oneIn(3);
    if (quiet && oneIn(3)) {
      options = options.withTrack(tables.track(today, 0));
      options = options.withTables(options.tables().withFleet(tables.fleet(today)));
      story.add("--track --fleet, as they were");
    } else if (!quiet) {
      changeTables();
      changeCalendar();
      mishaps();
    }
    if (oneIn(3)) {
      record();
    } else {
      assume(pass -> true);
    }
    story.add(0, "--today " + today + " --days " + days + (options.freeEnd() ? " --free-end" : ""));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private void changeTables() {
    if (oneIn(4)) {
      tables.changeTrack(today);
      options = options.withTrack(tables.track(today, random.nextInt(3)));
      story.add("--track");
    }
    if (oneIn(4)) {
      tables.changeFleet(today);
      options = options.withTables(options.tables().withFleet(tables.fleet(today)));
      story.add("--fleet");
    }
    if (oneIn(5)) {
      options = options.withTables(options.tables().withPossessions(tables.possessions(today)));
      story.add("--possessions");
    }
    if (oneIn(5)) {
      options = options.withTables(options.tables().withHolidays(tables.holidays(today)));
      story.add("--holidays");
    }
  }

  private void changeCalendar() {
    for (int count = random.nextInt(3); count > 0; count--) {
      Action action = tables.pick(List.of(Action.values()));
      String target;
      Set<String> targets;
      if (action.concernsTrack()) {
        RandomTables.Section section = tables.section();
        Track edge = tables.pick(ledger.track());
        boolean byId = tables.hasIds && oneIn(3);
        target = (byId ? edge.name : section) + ":";
        targets = byId ? Set.of(edge.name) : section.edges();
      } else {
        String vehicle = tables.pick(List.copyOf(ledger.crews.keySet()));
        target = oneIn(3) ? "" : vehicle + ":";
        targets = Set.of(target.isEmpty() ? EVERYBODY : vehicle);
      }
      Days days = someDays();
      ledger.calendar.say("option", new Saying(targets, days, !action.takesBack()), today);
      options = options.withChange(action, target + days.text());
      story.add("--" + action + " " + target + days.text());
    }
  }

  private Days someDays() {
    if (oneIn(8)) {
      return Days.weekly(tables.pick(List.of(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY)));
    }
    int day = random.nextInt(40);
    LocalDate date = ledger.calendar.plus(savedFirstDay, day);
    return oneIn(5) ? new Days("" + (day + 1), date::equals, false) : tables.someDates(today);
  }

  private void mishaps() {
    List<Crew> stayed = drivers.stream().filter(ledger.crews::containsValue).toList();
    for (LocalDate date : ledger.calendar.between(savedFirstDay, today)) {
      Crew crew = tables.pick(drivers);
      if (oneIn(10)) {
        missed.add(crew.name + ":" + date);
        options = options.withMissed(crew.name + ":" + date);
        story.add("--missed " + crew.name + ":" + date);
      }
    }
    if (oneIn(today.equals(savedFirstDay) ? 2 : 6) && !stayed.isEmpty()) {
      Crew crew = tables.pick(stayed);
      String station = tables.pick(ledger.stabling);
      crew.duties.merge(
          ledger.calendar.plus(today, -1),
          new Duty(List.of(), List.of(), station),
          (was, now) -> new Duty(was.crossed(), was.inspected(), station));
      options = options.withAt(crew.name + "=" + station);
      story.add("--at " + crew.name + "=" + station);
    }
    if (oneIn(8)) {
      options = options.withChangeCost(random.nextInt(30));
      story.add("--change-cost");
    }
  }

  private record Pass(Track edge, LocalDate date) {}

  /** Enters the passes since the saved plan began that were driven, and that a test lets by. */
  private void assume(Predicate<Pass> test) {
    for (LocalDate date : ledger.calendar.between(savedFirstDay, today)) {
      for (Crew crew : drivers) {
        for (Track edge : ledger.passes(crew, date)) {
          if (!missed.contains(crew.name + ":" + date) && test.test(new Pass(edge, date))) {
            edge.log.putIfAbsent(date, false);
          }
        }
      }
    }
  }

  /** A table for --done, of this week or of all time, with rows left out, repeated and failed. */
  private void record() {
    List<Pass> done = new ArrayList<>();
    assume(pass -> (quiet || !oneIn(6)) && done.add(pass));
    if (oneIn(3)) {
      for (Track edge : ledger.everLaid) {
        edge.log.forEach(
            (date, recorded) -> done.addAll(recorded ? List.of(new Pass(edge, date)) : List.of()));
      }
    }
    List<Pass> failed = new ArrayList<>();
    if (!quiet) {
      done.add(new Pass(tables.pick(ledger.track()), ledger.calendar.plus(today, -1)));
      failed.add(tables.pick(done));
      done.removeAll(failed);
    }
    List<String> rows = new ArrayList<>();
    for (Pass pass : done) {
      ledger.record(pass.edge(), pass.date());
      rows.addAll(Collections.nCopies(oneIn(5) ? 2 : 1, row(pass, "ok")));
    }
    for (Pass pass : failed) {
      pass.edge().log.remove(pass.date());
      rows.add(row(pass, "failed"));
    }
    Collections.shuffle(rows, random);
    rows.add(0, "edge;date;result");
    options = options.withDone(desk.write("done.csv", rows));
    story.add("--done " + rows);
  }

  private String row(Pass pass, String result) {
    Track edge = pass.edge();
    return String.join(
        ";", tables.hasIds ? edge.name : edge.from + "-" + edge.to, "" + pass.date(), result);
  }
}
