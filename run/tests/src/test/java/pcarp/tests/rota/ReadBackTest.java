package pcarp.tests.rota;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Violation;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.RotaEditor;
import pcarp.library.Pcarp;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;

/** Rotas of seeded tiny instances, which have every rule, and parallel edges and loops. */
class ReadBackTest {
  @AutoClose private static final Pcarp PCARP = Pcarp.open();
  private static final RotaEditor EDITOR = PCARP.service(RotaEditor.class);
  private static final List<Plan> PLANS = new ArrayList<>();

  @TempDir Path folder;

  /** {@code -Dpcarp.seeds} widens it. */
  @BeforeAll
  static void solve() {
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 60); seed++) {
      Instance instance =
          seed % 3 == 0
              ? TinyOperatingInstances.withTurns(seed)
              : TinyOperatingInstances.withProgrammes(seed);
      ExhaustiveSearch.optimum(instance, seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE)
          .filter(plan -> plan.check().shifts() > 0)
          .ifPresent(PLANS::add);
    }
    assertThat(PLANS).hasSizeGreaterThan(20);
  }

  @Test
  void ourOwnCsvAndWorkbookGiveTheSamePlan() {
    for (Plan plan : PLANS) {
      assertSame(plan, read(saved(plan, "rota.csv"), plan));
      assertSame(plan, read(saved(plan, "rota.xlsx"), plan));
    }
  }

  @Test
  void aCsvWithItsRowsInAnyOrderStillMakesTheSamePassesWithNoMoreTransit() throws IOException {
    Random random = new Random(1);
    for (Plan plan : PLANS) {
      Path file = saved(plan, "rota.csv");
      List<String> lines = new ArrayList<>(Files.readAllLines(file));
      Collections.shuffle(lines.subList(1, lines.size()), random);
      Plan read = read(Files.write(file, lines), plan);

      assertThat(passes(read)).as("%s", plan.routes()).isEqualTo(passes(plan));
      assertThat(Rota.of(read).asDraft().crossings()).isEqualTo(Rota.of(plan).crossings());
    }
  }

  @Test
  void withoutItsTransitARotaIsJoinedUpAgainAndMakesTheSamePasses() throws IOException {
    List<Plan> plans =
        PLANS.stream().filter(plan -> !plan.instance().features().contains(Feature.PINS)).toList();
    int valid = 0;
    for (Plan plan : plans) {
      Path file = saved(plan, "rota.csv");
      List<String> lines = new ArrayList<>(Files.readAllLines(file));
      lines.removeIf(line -> line.contains(",transit,"));
      Plan filled = read(Files.write(file, lines), plan);

      assertThat(filled.check().violations())
          .as("%s", plan.routes())
          .noneMatch(breach -> breach.kind() == Violation.Kind.CONTINUITY);
      assertThat(passes(filled)).as("%s", plan.routes()).isEqualTo(passes(plan));
      valid += filled.check().isValid() ? 1 : 0;
    }
    assertThat(valid).isGreaterThan(plans.size() * 9 / 10);
  }

  @Test
  void whateverAMovedShiftBreaksIsMended() {
    Random random = new Random(2);
    int broken = 0;
    int mended = 0;
    for (Plan plan : PLANS) {
      Plan moved = moveAnyShift(plan, random);
      List<String> warnings = new ArrayList<>();
      Options options =
          Options.defaults()
              .withStrategy("search")
              .withClosing(plan.closing())
              .withThreads(1)
              .withIterations(300)
              .withFrom(moved);
      PCARP.planner().start(plan.instance(), options, warnings::add).await();
      broken += moved.check().isValid() ? 0 : 1;
      mended += warnings.stream().anyMatch(text -> text.contains("Mended, with")) ? 1 : 0;
    }
    assertThat(broken).isGreaterThan(5);
    assertThat(mended).isEqualTo(broken);
  }

  private static Plan moveAnyShift(Plan plan, Random random) {
    Instance instance = plan.instance();
    while (true) {
      int vehicle = random.nextInt(instance.vehicles());
      int day = random.nextInt(instance.days());
      if (!plan.routes().get(vehicle).shift(day).isRest()) {
        return EDITOR.move(
            plan,
            vehicle,
            day,
            random.nextInt(instance.vehicles()),
            random.nextInt(instance.days()));
      }
    }
  }

  private Path saved(Plan plan, String name) {
    PCARP.documents().save(plan, folder.resolve(name));
    return folder.resolve(name);
  }

  private static Plan read(Path file, Plan origin) {
    return EDITOR.read(file, origin.instance(), origin.closing(), notice -> {});
  }

  private static List<?> passes(Plan plan) {
    return plan.instance().requirements().stream().map(plan.check()::passDays).toList();
  }

  /** A crossing that names all that it can record is the same as one that names nothing. */
  private static void assertSame(Plan plan, Plan read) {
    Instance told = plan.instance().toBuilder().baseline(plan.routes()).build();
    assertThat(Plan.of(told, plan.closing(), read.routes()).check().changedShifts())
        .as("%s read as %s", plan.routes(), read.routes())
        .isZero();
    assertThat(starts(read)).isEqualTo(starts(plan));
    assertThat(read.check().brokenRules()).isEmpty();
    assertThat(read.objective()).isEqualTo(plan.objective());
  }

  private static List<Integer> starts(Plan plan) {
    return plan.routes().stream().map(Route::start).toList();
  }
}
