package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Shift;
import pcarp.api.Window;
import pcarp.api.io.Statement;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.tests.replan.RuleLedger.Duty;
import pcarp.tests.replan.RuleLedger.Job;
import pcarp.tests.replan.RuleLedger.Need;

/** Holds one plan and its statements against the ledger, and enters its shifts there. */
final class RuleAudit {
  private final RuleLedger ledger;
  private final LedgerCalendar calendar;
  private final Plan plan;
  private final Instance instance;
  private final List<LocalDate> dates;
  private final LocalDate today;
  private final LocalDate end;

  RuleAudit(RuleLedger ledger, Plan plan) {
    this.ledger = ledger;
    this.plan = plan;
    calendar = ledger.calendar;
    instance = plan.instance();
    dates = Desk.dates(instance);
    today = dates.get(0);
    end = calendar.plus(today, dates.size());
  }

  /** Pinned and frozen days cross what they did, but for the frozen ones that a notice names. */
  void shifts(int freeze, List<String> notices) {
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      String name = instance.vehicle(vehicle).name();
      for (int day = 0; day < dates.size(); day++) {
        LocalDate date = dates.get(day);
        Duty was = ledger.duties(name).get(date);
        boolean named =
            notices.stream().anyMatch(text -> text.startsWith(name + " is not frozen on " + date));
        boolean held = ledger.pins(name).contains(date) || (day < freeze && was != null && !named);
        assertThat(instance.isPinned(vehicle, day))
            .as("%s pinned on %s", name, date)
            .isEqualTo(held);
        Duty now = duty(name, plan.routes().get(vehicle).shift(day), date);
        if (held) {
          assertThat(now.crossed()).isEqualTo(was.crossed());
          assertThat(now.counted()).isEqualTo(was.counted());
        }
        ledger.duties(name).put(date, now);
      }
    }
  }

  private Duty duty(String vehicle, Shift shift, LocalDate date) {
    Duty duty = new Duty(new ArrayList<>(), new HashSet<>(), new HashSet<>());
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      String edge = instance.edges().get(shift.edge(crossing)).id();
      duty.crossed().add(edge);
      for (String programme :
          shift.inspects(crossing) ? ledger.equipment.get(vehicle) : List.<String>of()) {
        Need need = new Need(edge, programme);
        Optional<List<String>> names = shift.records(crossing);
        if (ledger.rules.containsKey(need)
            && names.map(some -> some.contains(programme)).orElse(true)) {
          duty.counted().add(need);
          duty.measured().add(need);
        }
        for (Job job : ledger.jobs) {
          if (job.need().equals(need)
              && !date.isBefore(job.first())
              && names.map(some -> some.contains(name(job))).orElse(true)) {
            duty.measured().add(need);
          }
        }
      }
    }
    return duty;
  }

  private String name(Job job) {
    return "job " + (ledger.jobs.indexOf(job) + 1);
  }

  private Optional<Requirement> requirement(Need need, String name) {
    return instance.requirement(instance.edgeIndex(need.edge()).orElseThrow(), name);
  }

  void log() {
    Map<RequirementId, List<LocalDate>> kept = Railway.of(instance).log().dates();
    for (Need need : ledger.rules.keySet()) {
      assertThat(kept.get(new RequirementId(need.edge(), need.programme(), need.programme())))
          .as("log of %s", need)
          .containsExactlyElementsOf(ledger.log(need));
    }
  }

  void rules() {
    ledger.rules.forEach(
        (need, rule) -> {
          Requirement requirement = requirement(need, need.programme()).orElseThrow();
          assertThat(List.of(requirement.period(), requirement.minGap()))
              .containsExactly(rule.period(), rule.gap());
          assertThat(calendar.plus(today, -requirement.last()))
              .as("last of %s", need)
              .isEqualTo(ledger.log(need).last());
          List<Window> windows = new ArrayList<>(requirement.windows());
          for (List<LocalDate> span :
              ledger.spans(rule, today, dates.get(dates.size() - 1).plusDays(1))) {
            List<Window> own =
                windows.stream()
                    .filter(window -> span.contains(dates.get(window.start())))
                    .toList();
            windows.removeAll(own);
            span(need, requirement, span, own);
          }
          assertThat(windows).as("windows of %s in no span", need).isEmpty();
        });
  }

  private void span(Need need, Requirement requirement, List<LocalDate> span, List<Window> own) {
    List<Integer> days =
        IntStream.range(0, dates.size())
            .filter(day -> span.contains(dates.get(day)))
            .boxed()
            .toList();
    int lacking = RuleLedger.lacking(ledger.rules.get(need), span, ledger.log(need));
    String what = need + " from " + span.get(0);
    if (lacking == 0 || days.isEmpty()) {
      assertThat(own).as(what).isEmpty();
    } else if (!span.contains(end)) {
      assertThat(own)
          .as(what)
          .containsExactly(new Window(days.get(0) + 1, days.get(days.size() - 1) + 1, lacking));
    } else {
      NavigableSet<LocalDate> planned = new TreeSet<>(ledger.log(need));
      planned.addAll(plannedPasses(need));
      int missing =
          own.stream().mapToInt(window -> plan.check().missingPasses(requirement, window)).sum();
      if (missing == 0 && days.get(0) == 0) {
        assertThat(ledger.lackingAtBest(need, span, planned, end))
            .as("%s stays possible", what)
            .isZero();
      }
      if (ledger.lackingAtBest(need, span, ledger.log(need), today) > 0) {
        assertThat(missing).as("%s is too late", what).isPositive();
      }
      assertThat(own.stream().mapToInt(Window::passes).sum()).as(what).isLessThanOrEqualTo(lacking);
    }
  }

  private List<LocalDate> plannedPasses(Need need) {
    return dates.stream()
        .filter(
            date ->
                ledger.equipment.keySet().stream()
                    .anyMatch(vehicle -> ledger.duties(vehicle).get(date).counted().contains(need)))
        .toList();
  }

  /** A job has its window until it is missed, and is then late on each day until it has a pass. */
  void jobs() {
    for (Job job : ledger.jobs) {
      Optional<Requirement> own = requirement(job.need(), name(job));
      if (ledger.done(job).isPresent()) {
        assertThat(own).as("%s", job).isEmpty();
      } else if (job.last().isBefore(today)) {
        int late =
            plan.check().passDays(own.orElseThrow()).stream().findFirst().orElse(dates.size());
        assertThat(plan.check().lateDays(own.orElseThrow())).as("%s", job).isEqualTo(late);
      } else if (job.last().isBefore(end)) {
        int first = calendar.between(today, job.first()).size() + 1;
        assertThat(own.orElseThrow().windows())
            .as("%s", job)
            .containsExactly(
                new Window(first, calendar.between(today, job.last().plusDays(1)).size(), 1));
      }
    }
  }

  /** Checks the first dates that {@code due} gives for today. */
  void due(Desk desk, int within) {
    LocalDate until = today.plusDays(within);
    List<String> rows = new ArrayList<>();
    ledger.rules.forEach(
        (need, rule) -> {
          NavigableSet<LocalDate> deadlines = new TreeSet<>();
          if (rule.period() > 0) {
            deadlines.add(calendar.plus(ledger.log(need).last(), rule.period()));
          }
          for (List<LocalDate> span : ledger.spans(rule, today, until.plusDays(1))) {
            List<LocalDate> workdays = span.stream().filter(calendar::counts).toList();
            int lacking = RuleLedger.lacking(rule, span, ledger.log(need));
            if (lacking > 0) {
              deadlines.add(
                  workdays.get(Math.max(0, workdays.size() - 1 - (lacking - 1) * rule.gap())));
            }
          }
          deadlines.headSet(until, true).stream()
              .limit(1)
              .forEach(date -> rows.add(row(need, date)));
        });
    ledger.jobs.stream()
        .filter(job -> ledger.done(job).isEmpty() && !job.last().isAfter(until))
        .forEach(job -> rows.add(row(job.need(), job.last())));
    assertThat(Desk.cells(desk.due(plan, today, within), "edge", "programme", "due"))
        .as("due")
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  /** Checks the late days of {@code compliance} from a date up to yesterday. */
  void compliance(Desk desk, LocalDate from) {
    Map<String, Long> truth = new TreeMap<>();
    for (LocalDate date : from.datesUntil(today).toList()) {
      ledger.rules.forEach(
          (need, rule) -> {
            NavigableSet<LocalDate> log = ledger.log(need);
            if (rule.period() > 0
                && !date.isBefore(
                    calendar.plus(Objects.requireNonNull(log.floor(date)), rule.period()))) {
              truth.merge(row(need, rule.period()), 1L, Long::sum);
            }
            List<LocalDate> span = rule.per().isEmpty() ? List.of(today) : ledger.span(rule, date);
            if (!span.contains(today) && RuleLedger.lacking(rule, span, log) > 0) {
              truth.merge(
                  row(need, rule.passes() + " per " + rule.per()),
                  (long) RuleLedger.lacking(rule, span, log),
                  Long::sum);
            }
          });
      ledger.jobs.stream()
          .filter(
              job -> !date.isBefore(job.last()) && date.isBefore(ledger.done(job).orElse(today)))
          .forEach(job -> truth.merge(row(job.need(), "job"), 1L, Long::sum));
    }
    Statement statement = desk.compliance(plan, from, today.minusDays(1), true);
    List<String> keys = Desk.cells(statement, "edge", "programme", "period");
    List<String> days = Desk.cells(statement, "late days");
    Map<String, Long> told = new TreeMap<>();
    IntStream.range(0, keys.size())
        .forEach(at -> told.merge(keys.get(at), Long.valueOf(days.get(at)), Long::sum));
    assertThat(told).as("compliance from %s", from).isEqualTo(truth);
  }

  private static String row(Need need, Object more) {
    return need.edge() + "," + need.programme() + "," + more;
  }
}
