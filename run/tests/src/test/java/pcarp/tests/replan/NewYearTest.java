package pcarp.tests.replan;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.io.InstanceOptions;
import pcarp.tests.replan.LedgerCalendar.Days;
import pcarp.tests.replan.LedgerCalendar.Saying;
import pcarp.tests.replan.RuleLedger.Duty;
import pcarp.tests.replan.RuleLedger.Job;
import pcarp.tests.replan.RuleLedger.Need;
import pcarp.tests.replan.RuleLedger.Rule;

/**
 * Random rule books, replanned across a new year with pins and jobs, and audited against a ledger.
 */
class NewYearTest {
  private static final LocalDate FIRST_DAY = LocalDate.of(2027, 11, 17);
  private static final LocalDate LAST_REPLAN = LocalDate.of(2028, 2, 3);
  private static final List<String> PROGRAMMES = List.of("geometry", "rail", "wire");
  private static final List<String> STATIONS = List.of("Yard", "Fork", "Mill", "Quay", "Yard");
  private static final List<String> EDGES = List.of("e0", "e1", "e2", "e3");
  private static final List<String> VEHICLES = List.of("Combined", "Sonic 2");
  private static final Pattern REFUSED =
      Pattern.compile("The pin of (.+) on ([-\\d]+) cannot hold");
  private static final List<Rule> RULES =
      List.of(
          new Rule(0, "", 10, 1),
          new Rule(0, "", 20, 6),
          new Rule(1, "week", 0, 1),
          new Rule(1, "week", 10, 3),
          new Rule(2, "month", 0, 8),
          new Rule(3, "quarter", 0, 15),
          new Rule(2, "year", 0, 25),
          new Rule(3, "year", 40, 30));

  private final List<String> story = new ArrayList<>();
  private final Random random = new Random();
  private LocalDate today = FIRST_DAY;
  private ReplanOptions options = ReplanOptions.today("");
  @TempDir Path folder;

  static IntStream seeds() {
    return ThirtyWeeksTest.seeds(8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPlanAndStatementAgreesWithTheLedger(int seed) {
    Desk.narrate(seed, folder, story, this::drive);
  }

  private void drive(int seed, Desk desk) {
    random.setSeed(seed * 0x9E3779B97F4A7C15L);
    Set<DayOfWeek> workdays = EnumSet.range(MONDAY, seed % 4 == 3 ? FRIDAY : SUNDAY);
    DayOfWeek weekStart = pick(List.of(MONDAY, SUNDAY));
    RuleLedger ledger = new RuleLedger(new LedgerCalendar(workdays), weekStart);
    ledger.equipment.put(VEHICLES.get(0), PROGRAMMES.subList(0, 2 + random.nextInt(2)));
    ledger.equipment.put(VEHICLES.get(1), PROGRAMMES.subList(1 + random.nextInt(2), 3));
    Path track = track(ledger, desk);
    Plan plan =
        desk.solve(
            track,
            InstanceOptions.none()
                .withFirstDay(FIRST_DAY)
                .withWorkdays(workdays)
                .withWeekStart(weekStart)
                .withDays(pick(List.of(14, 28, 60)))
                .withRange(45)
                .withFleet(fleet(ledger, desk))
                .withRules(desk.folder.resolve("rules.csv")));
    audit(ledger, desk, plan);
    while (today.isBefore(LAST_REPLAN)) {
      LocalDate before = today;
      today = ledger.calendar.plus(before, oneIn(4) ? random.nextInt(8) : workdays.size());
      options = ReplanOptions.today(today.toString()).withDays(7 + random.nextInt(15));
      story.add("--today " + today + " --days " + options.days().orElseThrow());
      if (oneIn(5)) {
        options = options.withTrack(desk.write("today.csv", edges(edge -> "")));
        story.add("  --track");
      }
      drivePast(ledger, desk, before);
      changeCalendar(ledger);
      giveOrders(ledger);
      plan = replan(ledger, desk, plan);
      audit(ledger, desk, plan);
    }
  }

  private void audit(RuleLedger ledger, Desk desk, Plan plan) {
    RuleAudit audit = new RuleAudit(ledger, plan);
    audit.shifts(options.freeze(), desk.notices);
    audit.log();
    audit.rules();
    audit.jobs();
    audit.due(desk, random.nextInt(40));
    LocalDate from = FIRST_DAY.plusDays(random.nextInt(30));
    if (from.isBefore(today)) {
      audit.compliance(desk, from);
    }
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A ring of two classes, and the rules for those. */
  private Path track(RuleLedger ledger, Desk desk) {
    List<String> rows = new ArrayList<>(List.of("programme,class,interval,min gap"));
    for (String programme : PROGRAMMES) {
      for (int kind = 0; kind < (programme.equals("wire") ? 1 : 2); kind++) {
        Rule rule = pick(RULES);
        rows.add(String.join(",", programme, "C" + kind, rule.text(), "" + rule.gap()));
        ledger.rules.put(new Need(EDGES.get(kind), programme), rule);
        ledger.rules.put(new Need(EDGES.get(kind + 2), programme), rule);
      }
    }
    desk.write("rules.csv", rows);
    story.addAll(rows);
    return desk.write(
        "track.csv",
        edges(
            edge -> {
              LocalDate last = ledger.calendar.plus(FIRST_DAY, -1 - random.nextInt(12));
              PROGRAMMES.forEach(programme -> ledger.log(new Need(edge, programme)).add(last));
              return last.toString();
            }));
  }

  private static List<String> edges(UnaryOperator<String> lastInspected) {
    List<String> rows = new ArrayList<>(List.of("id,from,to,km,class,last inspected"));
    for (int edge = 0; edge < EDGES.size(); edge++) {
      rows.add(
          String.join(
              ",",
              EDGES.get(edge),
              STATIONS.get(edge),
              STATIONS.get(edge + 1),
              "" + (10 + 3 * edge),
              "C" + edge % 2,
              lastInspected.apply(EDGES.get(edge))));
    }
    return rows;
  }

  private static Path fleet(RuleLedger ledger, Desk desk) {
    List<String> rows = new ArrayList<>(List.of("name,start,measures"));
    ledger.equipment.forEach((name, own) -> rows.add(name + ",Yard," + String.join(";", own)));
    return desk.write("fleet.csv", rows);
  }

  /**
   * Enters what was driven since a date. A record has a row for each programme or each crossing.
   */
  private void drivePast(RuleLedger ledger, Desk desk, LocalDate before) {
    boolean recorded = oneIn(2);
    boolean byProgramme = oneIn(2);
    List<String> rows =
        new ArrayList<>(List.of("edge,date," + (byProgramme ? "programme" : "vehicle")));
    for (LocalDate date : ledger.calendar.between(before, today)) {
      // Two vehicles may make the same pass, which the log holds once. So all miss a day, or none.
      boolean missed = oneIn(6);
      for (String vehicle : VEHICLES) {
        Duty duty = ledger.duties(vehicle).get(date);
        if (missed && !recorded) {
          options = options.withMissed(vehicle + ":" + date);
          story.add("  --missed " + vehicle + ":" + date);
        }
        for (Need need : missed ? Set.<Need>of() : duty.measured()) {
          if (recorded && byProgramme && (need.hashCode() + date.getDayOfYear()) % 7 == 0) {
            continue;
          }
          rows.add(need.edge() + "," + date + "," + (byProgramme ? need.programme() : vehicle));
          ledger.measured(need).add(date);
          if (duty.counted().contains(need)) {
            ledger.log(need).add(date);
          }
        }
      }
    }
    if (recorded) {
      options = options.withDone(desk.write("done.csv", rows));
      story.add("  --done " + rows);
    }
  }

  private void changeCalendar(RuleLedger ledger) {
    if (oneIn(2)) {
      LocalDate first = today.plusDays(random.nextInt(25));
      Days days = Days.range(first, first.plusDays(pick(List.of(0, 2, 5, 12))));
      String target = pick(oneIn(2) ? EDGES : VEHICLES);
      String text = target + ":" + days.text();
      ledger.calendar.say("option", new Saying(Set.of(target), days, true), today);
      options = EDGES.contains(target) ? options.withClosure(text) : options.withOff(text);
      story.add("  --close or --off " + text);
    }
  }

  private void giveOrders(RuleLedger ledger) {
    String vehicle = pick(VEHICLES);
    List<LocalDate> planned = List.copyOf(ledger.duties(vehicle).tailMap(today).keySet());
    for (int count = planned.isEmpty() ? 0 : random.nextInt(3); count > 0; count--) {
      LocalDate date = pick(planned);
      ledger.pins(vehicle).add(date);
      options = options.withPin(vehicle + ":" + date);
      story.add("  --pin " + vehicle + ":" + date);
    }
    LocalDate pinned = ledger.pins(vehicle).ceiling(today);
    if (pinned != null && oneIn(6)) {
      unpin(ledger, vehicle, pinned);
    }
    if (oneIn(3)) {
      options = options.withFreeze(1 + random.nextInt(7));
      story.add("  --freeze " + options.freeze());
    }
    if (oneIn(2)) {
      LocalDate first = ledger.calendar.plus(today, random.nextInt(14));
      Job job =
          new Job(
              new Need(pick(EDGES), pick(PROGRAMMES)),
              first,
              ledger.calendar.plus(first, pick(List.of(0, 1, 4, 15))));
      String text =
          job.need().programme() + "@" + job.need().edge() + ":" + job.first() + ".." + job.last();
      ledger.jobs.add(job);
      options = options.withJob(text);
      story.add("  --job " + text);
    }
  }

  private void unpin(RuleLedger ledger, String vehicle, LocalDate date) {
    assertThat(ledger.pins(vehicle).remove(date)).as("a pin of %s on %s", vehicle, date).isTrue();
    options = options.withUnpin(vehicle + ":" + date);
    story.add("  --unpin " + vehicle + ":" + date);
  }

  /** Takes back each pin that is refused, which only a barred shift or --free-end can cause. */
  private Plan replan(RuleLedger ledger, Desk desk, Plan saved) {
    desk.notices.clear();
    LocalDate end = ledger.calendar.plus(today, options.days().orElseThrow());
    try {
      Plan plan = desk.replan(saved, options);
      for (String vehicle : VEHICLES) {
        assertThat(ledger.pins(vehicle).tailSet(today))
            .noneMatch(date -> ledger.isBarred(vehicle, date));
        if (options.freeEnd()) {
          ledger.duties(vehicle).tailMap(end).clear();
        }
      }
      return plan;
    } catch (PcarpException refusal) {
      story.add("  refused: " + refusal.getMessage());
      Matcher refused = REFUSED.matcher(String.valueOf(refusal.getMessage()));
      if (refused.find()) {
        String vehicle = refused.group(1);
        assertThat(
                options.freeEnd()
                    || ledger.duties(vehicle).tailMap(today).keySet().stream()
                        .anyMatch(date -> ledger.isBarred(vehicle, date)))
            .as("a cause")
            .isTrue();
        unpin(ledger, vehicle, LocalDate.parse(refused.group(2)));
      } else if (refusal.kind() == PcarpException.Kind.NO_PLAN && !options.freeEnd()) {
        options = options.withFreeEnd(true);
      } else {
        throw refusal;
      }
      return replan(ledger, desk, saved);
    }
  }
}
