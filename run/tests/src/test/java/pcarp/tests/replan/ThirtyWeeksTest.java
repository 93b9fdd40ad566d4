package pcarp.tests.replan;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static pcarp.tests.replan.LedgerCalendar.EVERYBODY;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.tests.replan.LedgerCalendar.Days;
import pcarp.tests.replan.LedgerCalendar.Saying;

/** Random railways, replanned for thirty weeks with every option, and audited against a ledger. */
class ThirtyWeeksTest {

  private final List<String> story = new ArrayList<>();
  @TempDir Path folder;

  static IntStream seeds() {
    return seeds(12);
  }

  static IntStream seeds(int usually) {
    String chosen = System.getProperty("pcarp.seed");
    return chosen == null
        ? IntStream.range(0, Integer.getInteger("pcarp.seeds", usually))
        : Stream.of(chosen.split(",", -1)).mapToInt(Integer::parseInt);
  }

  @ParameterizedTest
  @MethodSource("seeds()")
  void everyPlanAndStatementAgreesWithTheLedger(int seed) {
    Desk.narrate(seed, folder, story, this::drive);
  }

  private void drive(int seed, Desk desk) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Set<DayOfWeek> workdays = EnumSet.range(MONDAY, seed % 4 == 3 ? FRIDAY : SUNDAY);
    LocalDate firstDay = LocalDate.of(2027, 11, 1).plusDays(random.nextInt(5));
    Ledger ledger = new Ledger(firstDay, new LedgerCalendar(workdays));
    RandomTables tables = new RandomTables(random, ledger, desk);
    boolean cycle = seed % 3 > 0;
    for (int count = random.nextInt(2); count < 2; count++) {
      tables.addVehicle(firstDay, cycle);
    }
    InstanceOptions options =
        InstanceOptions.none()
            .withFirstDay(firstDay)
            .withWorkdays(workdays)
            .withDays(workdays.size() * 2 * (1 + random.nextInt(4)))
            .withStabling(ledger.stabling)
            .withFleet(tables.fleet(firstDay))
            .withPossessions(tables.possessions(firstDay))
            .withHolidays(tables.holidays(firstDay));
    if (random.nextBoolean()) {
      options = options.withOff(List.of("sat,sun"));
      Saying weekends = new Saying(Set.of(EVERYBODY), Days.weekly(SATURDAY, SUNDAY), true);
      ledger.calendar.say("option", weekends, firstDay);
    }
    Plan plan = desk.solve(tables.track(firstDay, cycle ? 0 : 10), options);
    Audit audit = new Audit(ledger, desk, tables.hasIds);
    audit.first(plan);

    LocalDate today = firstDay;
    while (today.isBefore(firstDay.plusWeeks(30))) {
      RandomWeek week = new RandomWeek(random, ledger, tables, desk, Desk.dates(plan.instance()));
      story.add(String.join(" ", week.story));
      today = week.today;
      desk.notices.clear();
      plan = replan(desk, plan, week);
      audit.replanned(plan, week);
      audit.statements(plan, firstDay.plusDays(random.nextInt(30)), random.nextInt(40));
    }
  }

  /** Follows the advice, where the old rota cannot be rejoined in time. */
  private Plan replan(Desk desk, Plan saved, RandomWeek week) {
    try {
      return desk.replan(saved, week.options);
    } catch (PcarpException refusal) {
      if (week.options.freeEnd() || refusal.kind() != PcarpException.Kind.NO_PLAN) {
        throw refusal;
      }
      story.add("  again with --free-end, as: " + refusal.getMessage());
      week.options = week.options.withFreeEnd(true);
      return desk.replan(saved, week.options);
    }
  }
}
