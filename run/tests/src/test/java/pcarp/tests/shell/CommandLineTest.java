package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** The contract of the command line: streams, exit codes and files. */
class CommandLineTest {
  static final String RING =
      """
      { "format": "pcarp-instance/1", "name": "ring", "days": 2, "vehicles": 2,
        "edges": [ { "from": "007", "to": "São \\"B\\" $x", "cost": 4, "period": 2 },
                   { "from": "São \\"B\\" $x", "to": "@C", "cost": 3, "period": 2 },
                   { "from": "@C", "to": "null", "cost": 5, "period": 2 },
                   { "from": "null", "to": "007", "cost": 1, "period": 2 } ] }
      """;

  @TempDir Path folder;
  private Pcarp pcarp;

  @BeforeEach
  void writeTheRing() throws IOException {
    Files.writeString(folder.resolve("ring.json"), RING);
    pcarp = new Pcarp(folder);
  }

  @Test
  void oneShotArgumentsReachTheCommandAsTyped() throws IOException {
    Pcarp.Result result =
        pcarp
            .with("LC_ALL", "C")
            .run(
                "pcarp:solve",
                "ring.json",
                "e-rf-na",
                "--root",
                "007",
                "--start",
                "São \"B\" $x",
                "--start",
                "null",
                "--out",
                "my plan é.json");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.out())
        .containsPattern("status +optimal")
        .containsPattern("cost +13\n")
        .contains("São \"B\" $x > ")
        .doesNotContain("Wrote");
    assertThat(result.err()).contains("Wrote");
    assertThat(folder.toFile().list((parent, name) -> name.startsWith("my plan "))).hasSize(1);
  }

  @Test
  void pipedCommandsAllRunAndTheFirstFailureGivesTheCode() throws IOException {
    Files.writeString(folder.resolve("cut.json"), RING.substring(0, 120));
    Path kept = Files.writeString(folder.resolve("kept.json"), "kept");
    Map<String, String> refusals = new LinkedHashMap<>();
    refusals.put("solve ring.json mip --model 2014 --out kept.json", "No plan (infeasible)");
    refusals.put("solve cut.json --out kept.json", "cut.json, line 2");
    refusals.put("solve none.json --out kept.json", "none.json: there is no such file");
    refusals.put("# it's a comment\ncheck C:\\users\\n.json\r", "C:\\users\\n.json: there is no");
    refusals.put("solve gbd8 --out kept.json", "Did you mean gdb8?");
    refusals.put("solve ring.json e-rf-an --out kept.json", "Did you mean e-rf-na?");
    refusals.put("solve ring.json --time-limt 1s", "Did you mean --time-limit?");
    refusals.put("solve ring.json --time 1s", "\"--time\". Did you mean --time-limit?");
    refusals.put("solve ring.json --time-limit 0 --out kept.json", "must be more than 0");
    refusals.put("solve ring.json --vehicles two", "'two' is not a whole number");
    refusals.put("solve ring.json rf-f --solver cpsat", "Try --solver highs or scip");
    refusals.put("solve ring.json mip --model 2016-flow --max-rest 0", "cannot state the rest cap");
    refusals.put("solve ring.json --set rins.frequenzy=5", "Did you mean rins.frequency?");
    refusals.put("solve ring.json --out none/plan.json", "there is no folder");
    refusals.put("solve ring.json --out plan.pdf", "the name must end in");
    refusals.put("solve ring.json --out ring.json", "is the file that is being read");
    refusals.put("slove ring.json", "Did you mean solve?");
    refusals.put("undeploy pcarp.api", "The shell itself runs on");
    refusals.put("deploy ring.json", "it is not a jar");
    refusals.put("cancel 9", "There is no job 9");
    Pcarp.Result result =
        pcarp.pipe(
            Stream.concat(refusals.keySet().stream(), Stream.of("models")).toArray(String[]::new));
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.err()).containsSubsequence(refusals.values()).doesNotContain("Exception");
    assertThat(result.out().lines().map(line -> line.split(" ", 2)[0]))
        .containsExactly("2014", "2016", "2016-flow", "shifts", "shifts-vehicle");
    assertThat(kept).hasContent("kept");
  }

  @Test
  void badUsageIsCode2() {
    assertThat(pcarp.run("solve").code()).isEqualTo(2);
  }

  @Test
  void withNoSolverAutoStillStopsAtTheBound() {
    Pcarp.Result result =
        pcarp.pipe(
            "undeploy pcarp.solver.highs; undeploy pcarp.solver.scip; undeploy pcarp.solver.cpsat",
            "solve ring.json --time-limit 1h --threads 1");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.out()).containsPattern("status +optimal\ncost +13\n");
  }

  @Test
  void checkReplaysAPlanUnderItsOwnModelsRule() throws Exception {
    try (Conversation shell = new Conversation(pcarp.command())) {
      assertThat(
              shell.ask(
                  "use model 2016; use solver scip; solve ring.json mip --start @C --out plan.json"))
          .contains("model 2016, solver scip");
      assertThat(shell.ask("check plan.json")).containsPattern("verdict +valid");
      Path plan = folder.resolve("plan.json");
      Files.writeString(plan, Files.readString(plan).replace("\"2016\"", "\"2014\""));
      assertThat(shell.ask("check plan.json"))
          .containsPattern("verdict +broken")
          .contains("where it started");
      shell.type("exit\n");
      assertThat(shell.exitCode()).isEqualTo(3);
    }
  }

  @Test
  void aMissingGraphIsReplacedByAStandInThatSaysSo() {
    Pcarp.Result result =
        pcarp
            .with("PCARP_DATA", "")
            .pipe("stages gdb8 o2", "solve gdb8 construct --background --out plan.json");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.err()).contains("fetch");
    assertThat(result.out())
        .startsWith("gdb8-like")
        .contains(
            "stage 1: days 1, 2; also integer, but not fixed: days 3, 4",
            "stage 13: days 25, 26, 27");
    assertThat(folder.resolve("plan.json")).content().contains("gdb8-like");
  }

  @Test
  void twoProcessesShareAHomeAndATerminatedOneWritesItsPlan() throws Exception {
    try (Conversation first =
        new Conversation(
            pcarp.command(
                "solve",
                "egl-s4-like",
                "search",
                "--threads",
                "1",
                "--time-limit",
                "1h",
                "--out",
                "first.json"))) {
      first.await("best [0-9]");
      assertThat(pcarp.run("solve", "ring.json", "--out", "second.json").code()).isZero();
      first.signal("TERM");
      first.await("cut short by SIGTERM");
      assertThat(first.exitCode()).isZero();
    }
    assertThat(pcarp.pipe("check first.json", "check second.json").code()).isZero();
  }

  @Test
  void aPlanWhoseFileCannotBeWrittenAfterAllIsSavedElsewhere() throws Exception {
    Path gone = Files.createDirectory(folder.resolve("gone"));
    try (Conversation shell =
        new Conversation(pcarp.with("PCARP_HOME", folder.resolve("home").toString()).command())) {
      shell.ask(
          "solve egl-s4-like search --threads 1 --time-limit 1h --background --out gone/plan.json");
      shell.askUntil("jobs", "search +[0-9]");
      Files.delete(gone);
      Matcher rescued =
          Pattern.compile("The plan is safe in (.*\\.json)\\.").matcher(shell.ask("cancel 1"));
      assertThat(rescued.find()).isTrue();
      assertThat(shell.ask("check '" + rescued.group(1) + "'")).containsPattern("verdict +valid");
    }
  }
}
