package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** Whole commands on instances with a range, in one shell. */
class ShiftCommandsTest {
  /** Its optimum is 90: only the shift to the Mine has time to inspect the way to the Fork. */
  private static final String FORK =
      """
      from,to,cost,time,transit,period
      Yard,Fork,10,20,10,2
      Fork,Mine,8,16,8,2
      Fork,Quay,12,24,12,2
      """;

  private static final String IN_SHIFTS =
      " fork.csv --stabling Yard --shift-cost 5 --range 1h --reverse-time 0";
  private static final String ONE_VEHICLE = IN_SHIFTS + " --vehicles 1";

  @TempDir static Path folder;
  private static Conversation shell;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("fork.csv"), FORK);
    shell = new Conversation(new Pcarp(folder).command());
  }

  @AfterAll
  static void stop() {
    shell.close();
  }

  @Test
  void aRotaIsPricedSavedMendedAndCompared() throws Exception {
    String rota = "vehicle,date,from,to\n1,2027-03-01,Yard,Mine\n1,2027-03-01,Fork,Quay\n";
    Files.writeString(folder.resolve("rota.csv"), rota);

    assertThat(shell.ask("check rota.csv --track" + IN_SHIFTS + " --out hand.json"))
        .containsPattern("verdict +broken")
        .containsPattern("cost +65\n")
        .contains("the range is 60");
    assertThat(shell.ask("solve" + IN_SHIFTS + " mip --from rota.csv --out mended.json"))
        .contains("Mended, with")
        .containsPattern("cost +90\n");
    assertThat(shell.ask("compare hand.json mended.json"))
        .contains("cannot be ranked: hand.json breaks 1 rule")
        .containsPattern("cost +65 +90\n");
    assertThat(shell.ask("check rota.csv --track mended.json")).containsPattern("cost +65\n");
    assertThat(shell.ask("check rota.csv")).contains("--track FILE");
    assertThat(shell.ask("check hand.json --range 2h")).contains("--range is for a rota");
    assertThat(shell.ask("solve" + IN_SHIFTS + " --from rota.csv --out rota.csv"))
        .contains("is being read");
    assertThat(folder.resolve("rota.csv")).hasContent(rota);
  }

  @Test
  void replanKeepsThePlanThatItReadsUnlessOutNamesIt() throws Exception {
    shell.ask("solve" + ONE_VEHICLE + " mip --out told.json");
    String told = Files.readString(folder.resolve("told.json"));
    Files.writeString(folder.resolve("done.csv"), "edge,date\nYard-Fork,2027-03-02\n");
    String replan = "replan told.json mip --first-day 2027-03-01 --today 2027-03-03 --days 2 ";

    assertThat(shell.ask(replan + "--change-cost 1000 --out told.html"))
        .contains("Vehicle 1: no change", "Nothing will be late.")
        .containsPattern("cost +90\n");
    assertThat(shell.ask(replan + "--done done.csv --out done.csv")).contains("is being read");
    assertThat(shell.ask(replan + "--off 1:3-4 --at 1=Mine")).contains("--free-end");
    assertThat(folder.resolve("told.json")).hasContent(told);

    assertThat(shell.ask(replan + "--done done.csv --off 1:2027-03-03 --out told.json"))
        .containsPattern("2027-03-03 +was +Yard +Yard .*\n +now +Yard +off\n")
        .contains("late from", "--done has no row for");
    assertThat(shell.ask("check told.json"))
        .containsPattern("verdict +valid")
        .contains("does not repeat", "changed day");
  }

  @Test
  void aPlanIsPrintedSavedCheckedReportedAndStartedFrom() throws Exception {
    assertThat(shell.ask("solve" + ONE_VEHICLE + " mip --out plan.json"))
        .containsPattern("Yard +Yard +56 +44 +(Fork > Quay|Quay > Fork)\n")
        .containsPattern("status +optimal\ncost +90\ntravel +80\nshift cost +10 \\(2 shifts\\)")
        .contains("model shifts,");
    assertThat(shell.ask("check plan.json")).containsPattern("verdict +valid").contains("range 60");
    assertThat(shell.ask("report plan.json --out rota.html --out rota.xlsx --out rota.csv").lines())
        .hasSize(3)
        .allMatch(line -> line.startsWith("Wrote"));
    assertThat(shell.ask("solve" + ONE_VEHICLE + " construct --from plan.json"))
        .containsPattern("cost +90\n")
        .containsPattern("found by +mip");
    assertThat(shell.ask("solve fork.csv --vehicles 1 --range 55 --from plan.json"))
        .contains("--from does not fit");
  }

  @Test
  void showWritesAnInstanceThatNeedsNoOptions() throws Exception {
    assertThat(shell.ask("show" + ONE_VEHICLE + " --out fork.json"))
        .contains("a time of 60 out of 120");
    assertThat(shell.ask("show fork.json"))
        .contains("range 60")
        .containsPattern("stabling +Yard\nshift cost +5");
    assertThat(shell.ask("stages fork.json f")).contains("stage 2: day 2");
    assertThat(shell.ask("export fork.json --out fork.lp")).contains("Wrote", "variables");
  }

  @Test
  void theAdviceOfARefusalWorksWhenFollowed() throws Exception {
    String command = "solve fork.csv construct --stabling Yard --vehicles 1 --range ";
    String refusal = shell.ask(command + "50");
    assertThat(refusal).contains("No plan (infeasible)", "Fork - Quay", "or 56", "the range is 50");
    String advised = refusal.replaceFirst("(?s).*--range ([0-9]+).*", "$1");
    assertThat(shell.ask(command + advised)).containsPattern("found by +construct");
  }

  @Test
  void fleetValuesTheNamedVehiclesOfASavedPlan() throws Exception {
    Files.writeString(
        folder.resolve("hire.json"),
        """
        {"format": "pcarp-instance/3", "days": 2, "range": 100, "stabling": ["Yard"],
         "fleet": [{"name": "Own", "off": [2]}, {"name": "Hired", "shiftCost": 7}],
         "edges": [{"from": "Yard", "to": "Mill", "cost": 10, "period": 1, "closed": [2]}]}
        """);
    assertThat(shell.ask("solve hire.json construct --out hired.json"))
        .contains("Yard - Mill. No plan does better here: the track is closed on day 2.");
    assertThat(shell.ask("fleet hired.json mip"))
        .containsPattern("without Own +1,027 +20 +1 +7 +optimal");
  }

  @Test
  void closingChoosesTheModelWithARangeOrWithout() throws Exception {
    assertThat(shell.ask("solve" + ONE_VEHICLE + " construct --closing vehicle"))
        .contains("model shifts-vehicle");
    assertThat(shell.ask("solve fork.csv construct --vehicles 3 --closing vehicle"))
        .contains("model 2014");
    assertThat(shell.ask("solve" + ONE_VEHICLE + " --closing vehicle --model shifts"))
        .contains("contradicts", "Try --model shifts-vehicle");
    assertThat(shell.ask("solve" + ONE_VEHICLE + " fit"))
        .contains("does not work in shifts", "auto", "search");
    assertThat(shell.ask("solve fork.csv --vehicles 3 --shift-cost 5")).contains("only in shifts");
  }

  @Test
  void byDefaultATrainThatTurnsBackReversesAndPaysForIt() throws Exception {
    Files.writeString(
        folder.resolve("back.csv"),
        "from,to,km,period,one way\nA,B,10,1,yes\nB,A,10,1,yes\nB,C,10,1,yes\nC,B,10,1,yes\n");
    assertThat(shell.ask("solve back.csv mip --vehicles 1 --range 8h --speed 40 --stabling A"))
        .containsPattern("A +A +65 +40 +A > B > C, C > B > A\n +reverses at C\n")
        .containsPattern("turns +a reversal takes 5");
  }

  @Test
  void fleetProvesTheFewestVehicles() throws Exception {
    assertThat(shell.ask("fleet" + IN_SHIFTS + " --days 1 mip"))
        .containsPattern("\n1 +- +- +- +no plan is possible\n2 +90 ")
        .contains("has 2 vehicles (proved)");
  }

  @Test
  void fleetHasARowForTheFleetOfAFileOnlyIfItStatesOne() throws Exception {
    Files.writeString(folder.resolve("loop.csv"), "from,to,cost,period\nA,A,1,1\n");
    shell.ask("show loop.csv --vehicles 1000 --out loop.json");
    assertThat(shell.ask("fleet loop.json construct")).containsPattern("\n1000 ");
    assertThat(shell.ask("fleet loop.csv construct")).contains("(proved)").doesNotContain("1000");
  }

  @Test
  void gogosCommandsWriteNoColourCodes() {
    assertThat(new Pcarp(folder).pipe("models | grep shifts", "ls").out())
        .contains("shifts-vehicle", "fork.csv")
        .doesNotContain("\u001b");
  }
}
