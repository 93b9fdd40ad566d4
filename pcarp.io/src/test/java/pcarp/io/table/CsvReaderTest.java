package pcarp.io.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.io.InstanceOptions;

class CsvReaderTest {
  private static final String CLEAN =
      """
      from,to,cost,period,closed
      São Roque,007,10,14,
      007,NA,7.5,28,"3, 10-12"
      NA,São Roque,1250,,
      """;
  private static final List<Edge> EDGES =
      List.of(
          Edge.of("1", "São Roque", "007", 10).withPeriod(14),
          Edge.of("2", "007", "NA", 7.5).withPeriod(28).withClosedDays(List.of(3, 10, 11, 12)),
          Edge.of("3", "NA", "São Roque", 1250));

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();
  private InstanceOptions options = InstanceOptions.none();

  private List<Edge> read(Path file) throws IOException {
    return new CsvReader().read(file, options, notices::add).days(90).vehicles(1).build().edges();
  }

  private List<Edge> read(byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve("net.csv"), bytes));
  }

  /** Reads text in which a slash may stand for a line end. */
  private List<Edge> read(String text) throws IOException {
    return read(text.replace('/', '\n').getBytes(UTF_8));
  }

  @Test
  void aCleanTableNeedsNoNotice() throws IOException {
    assertThat(read(CLEAN)).isEqualTo(EDGES);
    assertThat(notices).isEmpty();
  }

  @Test
  void everyWayOfSavingGivesTheSameInstance() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      String separator = pick(random, ",", ";", "\t");
      String end = pick(random, "\n", "\r\n", "\r");
      List<List<String>> rows =
          List.of(
              List.of(
                  pick(random, "FROM", "Origem", "station1", "source_name", "Estação de origem"),
                  pick(random, "To", "Destino", "Station 2", "targetName", "to_station"),
                  pick(random, "Length (km)", "Custo [R$]", "distance_km", "Distância", "cost"),
                  pick(random, "Periodicidade", "Interval in days", "Period (days)"),
                  pick(random, "Closed days", "Dias fechados")),
              List.of(
                  "São Roque", "007", pick(random, "10", "1e1"), pick(random, "14 days", "14.0")),
              List.of(""),
              List.of("007", "NA", pick(random, "7,5", "7.50"), "28", "3; 10 – 12"),
              List.of("NA", "São\u00A0Roque", pick(random, "1 250", "1.250,0", "1,250.0"), "", ""),
              List.of("", "", "", "", ""));
      StringBuilder text = new StringBuilder(pick(random, "", "sep=" + separator + end));
      text.append(pick(random, "", "Track, from the \"2027\" survey; draft" + end + end));
      for (List<String> row : rows) {
        StringJoiner line = new StringJoiner(separator, "", end);
        for (String cell : row) {
          String space = pick(random, "", " ");
          String quote = cell.contains(separator) ? "\"" : pick(random, "", "\"");
          line.add(space + quote + cell + quote + space);
        }
        text.append(line);
      }
      String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
      String mark =
          charset.startsWith("UTF-16") || (charset.equals("UTF-8") && random.nextBoolean())
              ? "\uFEFF"
              : "";
      assertThat(read((mark + text).getBytes(Charset.forName(charset))))
          .as("%s", text)
          .isEqualTo(EDGES);
    }
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,cost,period/A,B,1,two weeks    | line 2: the period of A - B is "two weeks", not a whole
          from,to,cost,period//A,B,1,2 months    | line 3: the period of A - B is "2 months", not a number of days or weeks. Try 60.
          from,to,cost,period/A,B,1,0            | line 2: the period of A - B is "0"
          from,to,cost,Period (years)/A,B,1,2    | line 2: the period of A - B is "2", under the header "Period (years)"
          from;to;cost/A;B;1.234                 | line 2: the cost of A - B is "1.234", which could be 1.234 or 1234. Say which with --decimal
          from,to,cost/A,B,"1,234"               | line 2: the cost of A - B is "1,234", which could be
          from,to,cost/A,B,7,5                   | line 2: the row "A,B,7,5" has 4 cells
          from,to,cost,period/A,B,7,5,/B,C,1,3   | line 2: the row "A,B,7,5," has 5 cells
          from,to,cost/A,B,                      | line 2: the cost of A - B is empty
          from,to,cost/A,B,NaN                   | line 2: the cost of A - B is "NaN"
          from,to,cost/A,B,12d                   | line 2: the cost of A - B is "12d"
          from,to,cost/A,B,-4                    | line 2: The cost of A - B is -4
          from,to,cost/A,B,2 km/B,C,500 m        | line 3: the cost of B - C is "500 m", but those above have the unit "km"
          from,to,cost/"A/a",B,1/C,,1            | line 4: the "to" station of C is empty
          from,to,cost/A,B,1/"C,D,1/E,F,1        | line 3: a quote that opens in this row is never closed
          from,to,cost,closed/A,B,1,12-10        | line 2: the closed days of A - B are "12-10"
          from,to,cost,closed/A,B,1,2027-01-04   | line 2: the closed days of A - B are "2027-01-04"
          from,to,cost,closed/A,B,1,3.1          | line 2: the closed days of A - B are "3.1"
          from,to,cost,id/A,B,1,x/B,C,1,x        | line 3: B - C has the id "x", as does the edge on line 2
          from,to,length,distance/A,B,1,2        | line 1: "length" (1) and "distance" (2) could each be the "cost" column. Choose one with --column cost=HEADER.
          from,to,cost,cost/A,B,1,2              | "cost" in column 3 (1) and "cost" in column 4 (2) could each be
          Title/from;to;minutes/A;B;1            | line 2: no column is headed "cost"
          from,to,minutes/A,B,1                  | --column cost=minutes.
          A,B,1/B,C,2                            | line 1: no column is headed "from"
          from,to,cost                           | line 1: there is no track under this header
          from,to,cost/A,B,4/B,A,4.00001         | line 3: B - A costs 4.00001, against 4 in the other direction on line 2
          from,to,cost,period/A,B,4,7/B,A,4,9    | line 3: B - A has another "period"
          """)
  void aDoubtIsAnErrorThatSaysWhereAndHowToSettleIt(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .hasMessageStartingWith("net.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,cost,distance,owner/A,B,1,2,x            | ignored 2 columns: "distance", "owner"
          from,to,cost/Liège,B,1/B,LIEGE,1                 | line 3: "LIEGE" and "Liège" (line 2) differ only
          from,to,cost/L'Est-Nord,B,1/B,L’Est–Nord,1       | differ only
          from;to;cost/A;B;1.234/B;C;7,5                   | which is read as 1234
          from,to,cost/A,B,1/Total,,1                      | no track (a total, comment or heading): line 3
          from,to,cost,frequency/A,B,1,2                   | "frequency" is read as the days from one
          from,to,cost/A,B,1/B,C,1/B,A,2                   | line 4: B - A is also on line 2
          from,to,cost/A,B,1/A,B,1                         | line 3: A - B is also on line 2
          from,to,cost,period/A,B,1,7/B,C,1                | Is the file cut off?
          from_id,from,to_id,to,cost/1,A,2,B,1/3,A,4,C,1   | line 3: "A" has the ids "1" and "3"
          """)
  void whatIsAssumedOrLeftOutGetsANotice(String text, String notice) throws IOException {
    read(text);
    assertThat(notices).anyMatch(given -> given.contains(notice));
  }

  @Test
  void optionsSettleColumnsDecimalsAndEncoding() throws IOException {
    options =
        options
            .withColumn("cost", "minutes")
            .withHint("decimal", "comma")
            .withHint("encoding", "windows-1250")
            .withPeriod(7);
    String text = "from;to;cost;Minutes (mean)\nŁódź;B;1;1.234";
    assertThat(read(text.getBytes(Charset.forName("windows-1250"))))
        .containsExactly(Edge.of("1", "Łódź", "B", 1234).withPeriod(7));
  }

  @Test
  void aTableInBothDirectionsHasOneEdgeForEachStretch() throws IOException {
    String text = "from,to,cost/A,B,4/A,B,9/B,A,9/B,A,4.000000001/B,C,1";
    assertThat(read(text))
        .containsExactly(
            Edge.of("1", "A", "B", 4), Edge.of("2", "A", "B", 9), Edge.of("3", "B", "C", 1));
    assertThat(notices).hasSize(2);
    assertThat(notices.get(0)).contains("--keep-both-directions");
    assertThat(notices.get(1)).contains("--merge-repeats");
    options = options.withHint("directions", "keep");
    assertThat(read(text)).hasSize(5);
  }

  @Test
  void aFileThatWillNotDecodeIsRefusedAtItsLine() throws IOException {
    byte[] bytes = CLEAN.getBytes(UTF_8);
    bytes[bytes.length - 4] = (byte) 0x81;
    assertThatThrownBy(() -> read(bytes))
        .hasMessageContaining("net.csv, line 4: this is not UTF-8");
    assertThatThrownBy(() -> read(CLEAN.getBytes(UTF_16LE)))
        .hasMessageContaining("--encoding utf-16le");
    options = options.withHint("encoding", "utf-16le");
    assertThat(read(CLEAN.getBytes(UTF_16LE))).isEqualTo(EDGES);
    byte[] wide = ("\uFEFF" + CLEAN).getBytes(UTF_16LE);
    assertThatThrownBy(() -> read(Arrays.copyOf(wide, 71))).hasMessageContaining("line 2");
  }

  @Test
  void endlessRowsClosuresAndTextAreRefused() {
    assertThatThrownBy(() -> read("from,to,cost/" + ",".repeat(1_100_000)))
        .hasMessageContaining("over 1,000,000 characters");
    assertThatThrownBy(() -> read("from,to,cost,closed" + "/A,B,1,1-3660".repeat(1400)))
        .hasMessageContaining("more than 5,000,000 closed days");
    assertThatThrownBy(() -> read("from,to,cost" + ("/A,B," + "1".repeat(900_000)).repeat(34)))
        .hasMessageContaining("more than 30,000,000 characters");
  }

  @ParameterizedTest
  @CsvSource({"netherlands.csv, 89, Alkmaar", "belgium.csv, 693, HARELBEKE"})
  void theRealNetworksLoadUnchanged(String name, int edges, String station) throws IOException {
    Path file = Path.of(Objects.toString(System.getenv("PCARP_DATA"), ""), "..", "networks", name);
    assumeTrue(Files.exists(file), "needs the folder networks beside PCARP_DATA");
    assertThat(read(file)).hasSize(edges).first().extracting(Edge::from).isEqualTo(station);
  }
}
