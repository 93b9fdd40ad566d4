package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Plan;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/**
 * A planner's commands, typed at one shell. Each folder of {@code dates} is a case whose {@code
 * commands.txt} says what is right.
 */
class PlannersCommandsTest {
  private static final String BRIEFLY = "search --iterations 200 --threads 1";

  @TempDir static Path cases;
  private static @Nullable Conversation shell;
  private Path folder = cases;

  @BeforeAll
  static void startShell() throws IOException {
    shell = new Conversation(new Pcarp(cases).command());
  }

  @AfterAll
  static void endShell() {
    Objects.requireNonNull(shell).close();
  }

  private String ask(String command) throws IOException, InterruptedException {
    return Objects.requireNonNull(shell).ask(command.replace("--time-limit 2s", BRIEFLY));
  }

  /** Runs a case in a folder of its own, and gives the answer to each command. */
  private List<String> run(String name) throws IOException, InterruptedException {
    folder = Files.createTempDirectory(cases, name);
    try (Stream<Path> files =
        Files.list(Pcarp.ROOT.resolve("run/tests/src/test/resources/dates/" + name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    ask("cd '" + folder + "'");
    List<String> answers = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("commands.txt"))) {
      if (!line.startsWith("#")) {
        answers.add(ask(line));
      }
    }
    return answers;
  }

  private Plan plan(String name) {
    return Desk.PCARP.documents().plan(folder.resolve(name + ".json"), notice -> {});
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void aClosureHoldsInEveryLaterPlan() throws Exception {
    run("closure-forgotten");

    assertThat(Desk.closed(plan("p2").instance(), "2")).isEqualTo("2027-03-16..2027-03-21");
    assertThat(Desk.closed(plan("p3").instance(), "2")).isEqualTo("2027-03-16..2027-03-26");
    assertThat(lines("p3.csv")).noneMatch(row -> row.matches(".*03-(1[6-9]|2[0-6]).*Mill.*"));
  }

  @Test
  void aDatedClosureHappensOnce() throws Exception {
    run("closure-repeats");

    assertThat(Desk.closed(plan("p1").instance(), "2")).isEmpty();
    assertThat(plan("p1").check().lateDays()).isZero();
    assertThat(folder.resolve("c2.csv")).exists();
  }

  @Test
  void aFailedRecordingIsNoInspection() throws Exception {
    assertThat(run("failed-recording").get(1))
        .contains("overdue")
        .doesNotContain("Nothing will be");

    ask("due p1.json --today 2027-01-12 --within 2w --out due.csv");
    assertThat(lines("due.csv").stream().map(row -> row.substring(0, 24)))
        .containsExactly(
            "edge,last,due,planned,sp",
            "AB,2026-12-28,2027-01-11",
            "BC,2026-12-28,2027-01-11",
            "CD,2027-01-11,2027-01-25");
  }

  @Test
  void withCostsInMetresNothingIsLate() throws Exception {
    assertThat(run("metres")).allMatch(answer -> answer.contains("(0 late days)"));
  }

  @Test
  void nightsAwayAreCountedOverManyPlans() throws Exception {
    assertThat(run("never-home")).noneMatch(answer -> answer.contains("should be home"));

    int away = plan("p1").instance().vehicle(0).away();
    for (int week = 1; week <= 6; week++) {
      Plan plan = plan("p" + week);
      assertThat(plan.instance().vehicle(0).away()).isEqualTo(away);
      int[] mornings = plan.routes().get(0).positions(plan.instance());
      for (int night = 1; night <= 7; night++) {
        away = plan.instance().label(mornings[night]).equals("Yard") ? 0 : away + 1;
        assertThat(away).isLessThan(14);
      }
    }
  }

  @Test
  void twoHolidaysOnFridaysLeaveOtherFridaysAlone() throws Exception {
    run("two-holidays");

    assertThat(Desk.off(plan("p1").instance(), 0))
        .isEqualTo("2027-12-24..2027-12-26, 2027-12-31..2028-01-02");
    assertThat(Desk.off(plan("p3").instance(), 0))
        .isEqualTo("2028-01-22..2028-01-23, 2028-01-29..2028-01-30");
  }

  @Test
  void theWeekendStaysWhereItIsInLaterCycles() throws Exception {
    run("weekend-moves");

    assertThat(plan("p0").instance().days()).isEqualTo(28);
    assertThat(new CalendarApp().load(Files.readString(folder.resolve("c2.ics"))))
        .isNotEmpty()
        .allMatch(event -> event.date().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0);
    assertThat(Desk.off(plan("p2").instance(), 0))
        .isEqualTo("2027-04-17..2027-04-18, 2027-04-24..2027-04-25");
  }

  @Test
  void weekendsStayOffAfterABreakdown() throws Exception {
    run("weekends-lost");

    assertThat(Desk.off(plan("p3").instance(), 0))
        .isEqualTo("2027-03-20..2027-03-21, 2027-03-27..2027-03-28");
  }

  @Test
  void datesAndWeeksKeepTheirMeaningOrTheOptionIsRefused() throws Exception {
    List<String> answers = run("workdays");

    assertThat(List.of(answers.get(1), answers.get(4)))
        .allMatch(answer -> answer.startsWith("Other --workdays would change"));
    assertThat(folder.resolve("p1.json")).doesNotExist();
    assertThat(Desk.closed(plan("w0").instance(), "2")).isEqualTo("2027-03-15..2027-03-17");
    assertThat(plan("w0").instance().period(1)).isEqualTo(5);
    assertThat(answers.get(3)).contains("no workday. The next is 2027-03-08.");
    assertThat(ask("report p0.json --first-day 2027-03-08 --out moved.csv"))
        .startsWith("Another --first-day would move");
  }

  @Test
  void aShiftThatIsOffIsCancelledUnderItsOwnId() throws Exception {
    run("cancelled-shift");
    CalendarApp app = new CalendarApp();
    CalendarApp.Event told = app.load(Files.readString(folder.resolve("p0.ics"))).get(0);

    assertThat(app.load(Files.readString(folder.resolve("p1.ics"))))
        .filteredOn(event -> event.id().equals(told.id()))
        .singleElement()
        .matches(event -> !event.on() && event.title().contains("cancelled"));
    assertThat(lines("p1.ics")).contains("X-WR-CALNAME:Inspection plan: track");
  }

  @Test
  void aRoundThatRunsIntoAClosureIsRefusedWithAReplanThatWorksAsPrinted() throws Exception {
    run("closure-repeats");
    ask(
        "solve track.csv --vehicles 1 --range 200 --days 14 --first-day 2027-03-01 --time-limit 2s --out 'my plan.json'");

    String refusal = ask("report 'my plan.json' --cycle 2 --out round.csv");
    assertThat(folder.resolve("round.csv")).doesNotExist();
    ask(refusal.substring(refusal.indexOf("replan ")).strip() + " " + BRIEFLY);
    assertThat(Desk.closed(plan("cycle-2").instance(), "2")).isEqualTo("2027-03-16..2027-03-26");
    assertThat(ask("report 'my plan.json' --cycle 3 --out round.csv")).startsWith("Wrote");
  }

  @Test
  void ofTwoOptionsTheOneTypedLaterHolds() throws Exception {
    run("cancelled-shift");
    String answer =
        ask(
            "replan p0.json --today 1 --open 2:3 --close 2:2-5 --off 8-9 --open 2:4 --on Heavy:9 --time-limit 2s --out p2.json");

    assertThat(Desk.closed(plan("p2").instance(), "2"))
        .isEqualTo("2027-03-02..2027-03-03, 2027-03-05");
    assertThat(Desk.off(plan("p2").instance(), 0)).isEqualTo("2027-03-08");
    assertThat(answer)
        .containsSubsequence("The railway differs", "Fork - Mill is closed", "Heavy: ");
  }

  @Test
  void statementsAreWrittenAsTablesWorkbooksAndPages() throws Exception {
    run("failed-recording");
    String dates = "compliance p1.json --from 2027-01-04 --to 2027-01-13";

    assertThat(ask(dates + " --out c.csv --out c.xlsx --out c.html")).contains("33.3%");
    assertThat(lines("c.csv"))
        .containsExactly(
            "edge,due,inspected,late days,programme,from,to,period",
            "AB,2027-01-11,,3,inspection,A,B,14",
            "BC,2027-01-11,,3,inspection,B,C,14");
    assertThat(folder.resolve("c.html")).content().contains("33.3%", "2027-01-11");
    try (FileSystem workbook = FileSystems.newFileSystem(folder.resolve("c.xlsx"))) {
      assertThat(Files.readString(workbook.getPath("xl/workbook.xml")))
          .contains("By period", "Exceedances");
    }
    assertThat(ask(dates + " --assume-planned --out a.csv")).contains("no proof");
    assertThat(lines("a.csv").get(0)).endsWith("planned inspections assumed");
    assertThat(ask(dates + " --out p1.json")).doesNotContain("Wrote");
  }
}
