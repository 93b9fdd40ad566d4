package pcarp.tests.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** A planner's day, through the real product, so that each library is loaded inside Felix. */
class SpreadsheetToRotaTest {
  @TempDir Path folder;

  @Test
  void aTableBecomesAReportAWorkbookAndARotaAndTheWorkbookReadsBack() throws IOException {
    Files.writeString(
        folder.resolve("rede.csv"),
        "Origem;Destino;Custo;Periodicidade\r\nSão Roque;=1+1;7,5;4\r\n=1+1;<b>;2;4\r\n",
        Charset.forName("windows-1252"));
    Pcarp.Result result =
        new Pcarp(folder)
            .pipe(
                "solve rede.csv --vehicles 1 --first-day 2027-01-07 --workdays mon-fri --out plan.json",
                "report plan.json --out plan.html --out plan.xlsx --out plan.csv",
                "show plan.xlsx --sheet Edges --vehicles 1 --out back.json",
                "fleet rede.csv --out smallest.json");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(Files.readString(folder.resolve("plan.html")))
        .contains("São Roque", "&lt;b&gt;", "Tue 12 Jan 2027", "<strong>19</strong>");
    assertThat(Files.readAllLines(folder.resolve("plan.csv")))
        .hasSize(5)
        .noneMatch(row -> row.contains(",="));
    assertThat(Files.readString(folder.resolve("back.json")))
        .contains("\"from\": \"São Roque\", \"to\": \"=1+1\", \"cost\": 7.5, \"period\": 4");
    assertThat(result.out()).contains("never late has 1 vehicle (proved)");
    assertThat(Files.readString(folder.resolve("smallest.json"))).contains("\"objective\": 19");
  }

  @Test
  void aCalendarAndALayerAreRefusedBeforeTheSolveWithAdviceThatWorks() throws IOException {
    Files.writeString(folder.resolve("line.csv"), "from,to,miles,period\nY,F,10,2\nF,M,8,2\n");
    Files.writeString(
        folder.resolve("stops.csv"), "id,name,latitude,longitude\nY,Yard,47,8\nM,Mine,47.2,8.1\n");
    String solve = "solve line.csv construct --vehicles 1 --range 8h --speed 30 --out plan.json ";
    Pcarp pcarp = new Pcarp(folder);
    Pcarp.Result undated = pcarp.run((solve + "--workdays tue,wed --out plan.ics").split(" ", -1));
    Pcarp.Result unplaced = pcarp.run((solve + "--out plan.geojson").split(" ", -1));
    assertThat(List.of(undated.code(), unplaced.code())).containsOnly(2);
    assertThat(unplaced.err()).contains("--stations FILE");
    assertThat(folder.toFile().list()).containsOnly("line.csv", "stops.csv");

    String advice = undated.err().replaceFirst("(?s).*(--first-day [\\d-]+).*", "$1");
    Pcarp.Result result =
        pcarp.pipe(
            solve
                + "--workdays tue,wed --out plan.ics --stations stops.csv --out plan.geojson "
                + advice,
            "report plan.json --first-day 2027-01-05 --cycle 3 --out third.ics",
            "show plan.geojson --vehicles 1 --out back.json");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(Files.readString(folder.resolve("third.ics")).replace("\r\n ", ""))
        .containsPattern("DTSTART;VALUE=DATE:202701(19|20)")
        .containsPattern("Day . in all: \\d+ miles\\\\, \\d:\\d\\d")
        .contains("Mine");
    assertThat(Files.readAllLines(folder.resolve("back.json")))
        .as("the layer's shifts are no track")
        .filteredOn(line -> line.contains("\"cost\""))
        .hasSize(2);
  }

  @Test
  void theLargestFleetHasARowOnlyIfItIsAskedFor() throws Exception {
    Files.writeString(folder.resolve("pair.csv"), "from,to,cost,period\nA,B,1,2\n");
    try (Conversation shell = new Conversation(new Pcarp(folder).command())) {
      assertThat(shell.ask("fleet pair.csv --vehicles 1000")).contains("\n1000 ");
      assertThat(shell.ask("fleet pair.csv")).contains("\n1 ").doesNotContain("\n1000 ");
    }
  }

  @Test
  void theExampleTableAndTheExampleInstanceAreTheSame() throws IOException {
    String table = Pcarp.ROOT.resolve("examples/valley.csv").toString();
    new Pcarp(folder).run("show", table, "--vehicles", "2", "--out", "valley.json");
    assertThat(folder.resolve("valley.json"))
        .hasSameTextualContentAs(Pcarp.ROOT.resolve("examples/valley.json"));
  }
}
