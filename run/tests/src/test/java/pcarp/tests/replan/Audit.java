package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.io.Statement;
import pcarp.api.railway.InspectionLog;
import pcarp.tests.replan.Ledger.Crew;
import pcarp.tests.replan.Ledger.Duty;
import pcarp.tests.replan.Ledger.Track;

/** Holds each plan against the ledger, and then enters its shifts there. */
final class Audit {
  private final Ledger ledger;
  private final LedgerCalendar calendar;
  private final LocalDate firstDay;
  private final Desk desk;
  private final boolean hasIds;
  private final Map<String, Track> byId = new HashMap<>();
  private final CalendarApp app = new CalendarApp();

  /** The shifts that crews have been sent, and that have not been called off. */
  private final Map<LocalDate, Set<String>> sent = new TreeMap<>();

  /** Vehicles that something has happened to since they were last sure to get home in time. */
  private final Set<String> delayed = new HashSet<>();

  Audit(Ledger ledger, Desk desk, boolean hasIds) {
    this.ledger = ledger;
    this.calendar = ledger.calendar;
    this.firstDay = ledger.firstDay;
    this.desk = desk;
    this.hasIds = hasIds;
  }

  void first(Plan plan) {
    List<LocalDate> dates = Desk.dates(plan.instance());
    track(plan.instance(), dates);
    enter(plan, dates);
    if (!plan.instance().isOpen()) {
      // A cycle has run before, and runs on for longer than the test.
      for (int round = -1; round * dates.size() < 400; round++) {
        enter(
            plan,
            calendar.between(calendar.plus(firstDay, round * dates.size()), firstDay.plusYears(2)));
      }
      for (Crew crew : ledger.crews.values()) {
        crew.duties
            .headMap(firstDay)
            .forEach((date, duty) -> duty.inspected().forEach(edge -> edge.log.put(date, false)));
      }
      for (Track edge : ledger.track()) {
        edge.log.keySet().retainAll(Collections.singleton(edge.log.lowerKey(firstDay)));
      }
    }
    shifts(plan.instance(), dates);
    crewsCalendar(plan, dates);
  }

  void replanned(Plan plan, RandomWeek week) {
    Instance instance = plan.instance();
    List<LocalDate> dates = Desk.dates(instance);
    LocalDate end = calendar.plus(week.today, week.options.days().orElseThrow());
    assertThat(dates).isEqualTo(calendar.between(week.today, end));
    if (week.options.freeEnd()) {
      ledger.crews.values().forEach(crew -> crew.duties.tailMap(end).clear());
    }
    track(instance, dates);
    log(instance.railway().orElseThrow().log());
    lastAndNext(instance, week.today, end);
    assertThat(instance.fleet().stream().map(Vehicle::name))
        .hasSameElementsAs(ledger.crews.keySet());
    Map<String, Map<LocalDate, Duty>> stood = new HashMap<>();
    for (Vehicle vehicle : instance.fleet()) {
      Crew crew = crew(vehicle);
      assertThat(vehicle.start()).as("start of %s", crew.name).contains(crew.stationOn(week.today));
      assertThat(vehicle.end())
          .as("end of %s", crew.name)
          .isEqualTo(
              Optional.ofNullable(crew.duties.get(dates.get(dates.size() - 1)))
                  .filter(duty -> !week.options.freeEnd())
                  .map(Duty::night));
      stood.put(crew.name, new TreeMap<>(crew.duties.subMap(week.today, end)));
    }
    boolean stands = week.quiet && ledger.canCarryOn(week.today, end);

    enter(plan, dates);
    shifts(instance, dates);
    for (Vehicle vehicle : instance.fleet()) {
      Crew crew = crew(vehicle);
      if (stands) {
        assertThat(crew.duties.subMap(week.today, end))
            .as("a quiet week")
            .containsAllEntriesOf(stood.get(crew.name));
      }
      if (crew.every > 0) {
        nights(vehicle, dates, week.quiet);
      }
    }
    crewsCalendar(plan, dates);
  }

  private Crew crew(Vehicle vehicle) {
    return Objects.requireNonNull(ledger.crews.get(vehicle.name()));
  }

  private Track track(Object id) {
    return Objects.requireNonNull(byId.get(id.toString()));
  }

  /** An id names the same track for ever, and just the ledger's dates are closed. */
  private void track(Instance instance, List<LocalDate> dates) {
    assertThat(instance.edges()).hasSameSizeAs(ledger.track());
    for (int index = 0; index < instance.edges().size(); index++) {
      Edge edge = instance.edges().get(index);
      Track track =
          ledger.track().stream()
              .filter(each -> Set.of(each.from, each.to).equals(Set.of(edge.from(), edge.to())))
              .filter(each -> !hasIds || each.name.equals(edge.id()))
              .findFirst()
              .orElseThrow();
      assertThat(byId.computeIfAbsent(edge.id(), id -> track)).isSameAs(track);
      assertThat(edge.period()).hasValue(track.period());
      assertThat(edge.closedDays().stream().map(day -> dates.get(day - 1)).toList())
          .as("closures of %s", edge.label())
          .isEqualTo(dates.stream().filter(date -> calendar.isClosed(track.name, date)).toList());
    }
    assertThat(byId).as("ids ever used").hasSameSizeAs(ledger.everLaid);
  }

  /** Of the round before a cycle's first, the log needs only each edge's last pass. */
  private void log(InspectionLog log) {
    Map<String, Boolean> kept = new TreeMap<>();
    for (InspectionLog.Entry entry : log.entries()) {
      for (String id : entry.edges()) {
        if (entry.recorded() || !entry.date().isBefore(firstDay)) {
          kept.merge(track(id).name + " " + entry.date(), entry.recorded(), Boolean::logicalOr);
        }
      }
    }
    Map<String, Boolean> truth = new TreeMap<>();
    for (Track edge : ledger.everLaid) {
      edge.log.forEach(
          (date, recorded) -> {
            if (recorded || !date.isBefore(firstDay)) {
              truth.put(edge.name + " " + date, recorded);
            }
          });
    }
    assertThat(kept.entrySet()).as("the log").hasSameElementsAs(truth.entrySet());
  }

  private void lastAndNext(Instance instance, LocalDate today, LocalDate end) {
    for (Edge edge : instance.edges()) {
      Track track = track(edge.id());
      assertThat(calendar.plus(today, track.period() - edge.last().orElseThrow()))
          .as("due date of %s", edge.label())
          .isEqualTo(ledger.due(track, today));
      LocalDate next = calendar.plus(end, edge.next() - 1);
      LocalDate tooLate = calendar.plus(end, track.period());
      Optional<LocalDate> kept = ledger.nextPass(track, end);
      if (kept.isPresent() && (kept.get().isBefore(tooLate) || !next.isBefore(tooLate))) {
        assertThat(next).as("next pass of %s", edge.label()).isEqualTo(kept.get());
      } else if (!next.equals(ledger.lastsUntil(track, end))) {
        assertThat(calendar.between(end, next))
            .allMatch(date -> calendar.isClosed(track.name, date));
      }
    }
  }

  private void enter(Plan plan, List<LocalDate> dates) {
    Instance instance = plan.instance();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      String station = instance.nodes().get(plan.routes().get(vehicle).start());
      for (int day = 0; day < instance.days(); day++) {
        Shift shift = plan.routes().get(vehicle).shift(day);
        List<Track> crossed = new ArrayList<>();
        List<Track> inspected = new ArrayList<>();
        for (int crossing = 0; crossing < shift.crossings(); crossing++) {
          Track edge = track(instance.edges().get(shift.edge(crossing)).id());
          station = station.equals(edge.from) ? edge.to : edge.from;
          crossed.add(edge);
          if (shift.inspects(crossing)) {
            inspected.add(edge);
          }
        }
        crew(instance.vehicle(vehicle))
            .duties
            .put(dates.get(day), new Duty(crossed, inspected, station));
      }
    }
  }

  /** No shift lies on a closed date or a day off, and just the ledger's dates are off. */
  private void shifts(Instance instance, List<LocalDate> dates) {
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      Crew crew = crew(instance.vehicle(vehicle));
      for (int day = 0; day < dates.size(); day++) {
        LocalDate date = dates.get(day);
        boolean off = calendar.isOff(crew.name, date);
        assertThat(instance.isOff(vehicle, day)).as("%s off on %s", crew.name, date).isEqualTo(off);
        assertThat(crew.duties.get(date).crossed())
            .noneMatch(edge -> off || calendar.isClosed(edge.name, date));
      }
    }
  }

  /** A vehicle stays away too long only after a mishap, and then goes home as soon as it can. */
  private void nights(Vehicle vehicle, List<LocalDate> dates, boolean quiet) {
    Crew crew = crew(vehicle);
    int away = crew.nightsAway(dates.get(0));
    assertThat(vehicle.away()).as("nights away of %s", crew.name).isEqualTo(away);
    int soonest = ledger.firstNightHome(crew, dates);
    if (soonest == 0 || away + soonest < crew.every) {
      delayed.removeIf(name -> name.equals(crew.name) && soonest < dates.size());
    } else {
      assertThat(desk.notices).as("a warning").anyMatch(notice -> notice.contains(crew.name));
    }
    if (!quiet) {
      delayed.add(crew.name);
    }
    for (int night = delayed.contains(crew.name) ? soonest : 0; night < dates.size(); night++) {
      assertThat(crew.nightsAway(dates.get(night).plusDays(1)))
          .as("nights away of %s on %s", crew.name, dates.get(night))
          .isLessThan(crew.every);
    }
  }

  /** A calendar that has imported every file holds the shifts that were sent and still stand. */
  private void crewsCalendar(Plan plan, List<LocalDate> dates) {
    dates.forEach(date -> sent.put(date, new HashSet<>(ledger.crews.keySet())));
    Set<String> truth = new TreeSet<>();
    sent.forEach(
        (date, vehicles) -> {
          if (!date.isBefore(dates.get(0))) {
            vehicles.removeIf(name -> !works(name, date));
          }
          vehicles.forEach(name -> truth.add(name + " " + date));
        });
    app.load(desk.export(plan, "plan.ics"));
    assertThat(app.shifts()).as("the crews' calendar").hasSameElementsAs(truth);
  }

  private boolean works(String vehicle, LocalDate date) {
    Crew crew = ledger.crews.get(vehicle);
    return crew != null
        && crew.duties.containsKey(date)
        && !crew.duties.get(date).crossed().isEmpty()
        && !calendar.isOff(vehicle, date)
        && crew.duties.get(date).crossed().stream()
            .noneMatch(edge -> calendar.isClosed(edge.name, date));
  }

  /** Checks {@code due} for the plan's first day, and {@code compliance} up to its eve. */
  void statements(Plan plan, LocalDate from, int within) {
    LocalDate today = Desk.dates(plan.instance()).get(0);
    List<String> due = new ArrayList<>();
    for (Edge edge : plan.instance().edges()) {
      Track track = track(edge.id());
      LocalDate date = ledger.due(track, today);
      Optional<LocalDate> planned = ledger.nextPass(track, today);
      if (!date.isAfter(today.plusDays(within))) {
        due.add(
            String.join(
                ",",
                edge.id(),
                Objects.toString(track.log.lowerKey(today), ""),
                date.toString(),
                planned.map(LocalDate::toString).orElse(""),
                planned.map(pass -> "" + (date.toEpochDay() - pass.toEpochDay())).orElse("")));
      }
    }
    Statement list = desk.due(plan, today, within);
    assertThat(Desk.rows(list, 5)).as("due").containsExactlyInAnyOrderElementsOf(due);
    assertThat(list.details().rows().stream().map(row -> row.get(2).toString()).toList())
        .isSorted();
    if (from.isBefore(today)) {
      compliance(plan, from, today, within % 2 == 0);
    }
  }

  private void compliance(Plan plan, LocalDate from, LocalDate end, boolean assumed) {
    List<String> exceedances = new ArrayList<>();
    byId.forEach(
        (id, edge) -> {
          Map<String, List<LocalDate>> lateUntil = new HashMap<>();
          for (LocalDate date : from.datesUntil(end).toList()) {
            if (ledger.isLate(edge, date, assumed)) {
              String inspected =
                  edge.log.tailMap(date).entrySet().stream()
                      .filter(entry -> assumed || entry.getValue())
                      .map(Map.Entry::getKey)
                      .findFirst()
                      .or(() -> ledger.nextPass(edge, end).filter(pass -> assumed))
                      .map(LocalDate::toString)
                      .orElse("");
              lateUntil.computeIfAbsent(inspected, any -> new ArrayList<>()).add(date);
            }
          }
          lateUntil.forEach(
              (inspected, dates) ->
                  exceedances.add(
                      "%s,%s,%s,%d"
                          .formatted(
                              id,
                              ledger.deadline(edge, dates.get(0), assumed),
                              inspected,
                              dates.size())));
        });
    assertThat(Desk.rows(desk.compliance(plan, from, end.minusDays(1), assumed), 4))
        .as("compliance from %s, assuming %s", from, assumed)
        .containsExactlyInAnyOrderElementsOf(exceedances);
  }
}
