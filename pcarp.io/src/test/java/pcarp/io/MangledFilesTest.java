package pcarp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.io.carplib.CarplibReader;
import pcarp.io.geojson.GeoJsonReader;
import pcarp.io.json.JsonInstanceReader;
import pcarp.io.json.JsonPlanReader;
import pcarp.io.table.CsvReader;
import pcarp.io.table.XlsxReader;

/** However a file is mangled, it loads or gets an error that names it, and nothing else happens. */
class MangledFilesTest {
  private static final List<String> JUNK =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\r",
          "\t",
          " ",
          "-",
          ".",
          "0",
          "99999999999",
          "1e999",
          "null",
          "[",
          "]",
          "{",
          "}",
          ":",
          "\\",
          "\0",
          "ÿ",
          "<",
          "%s",
          "sep=",
          "(",
          "1-",
          "\"\"");
  private static final String TABLE =
      """
      Title
      id;from;to;Length (km);period;penalty;closed
      a;São Roque;007;7,5;14 days;1.000;"3; 5-6"
      b;007;São Roque;7,5;14;1000;3, 5-6
      """;

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(1);

  private interface Loading {
    void load(Path file) throws IOException;
  }

  private static Loading with(InstanceReader reader) {
    return file -> reader.read(file, InstanceOptions.none().withPeriod(7), notice -> {});
  }

  private String mangle(String text) {
    StringBuilder mangled = new StringBuilder(text);
    for (int left = 1 + random.nextInt(3); left > 0 && !mangled.isEmpty(); left--) {
      int at = random.nextInt(mangled.length());
      int end = Math.min(mangled.length(), at + random.nextInt(6));
      switch (random.nextInt(8)) {
        case 0 -> mangled.setLength(at);
        case 1 -> mangled.delete(at, end);
        case 2 -> mangled.insert(at, mangled.substring(random.nextInt(at + 1), at));
        default -> mangled.replace(at, end, JUNK.get(random.nextInt(JUNK.size())));
      }
    }
    return mangled.toString();
  }

  private static boolean loads(Path file, Loading loading) throws IOException {
    try {
      loading.load(file);
      return true;
    } catch (PcarpException e) {
      assertThat(e.kind()).isEqualTo(PcarpException.Kind.BAD_INPUT);
      assertThat(e.getMessage())
          .matches(
              message ->
                  message.startsWith(file.getFileName().toString())
                      || message.startsWith("track.csv"))
          .doesNotContain("Exception", "Feature.", "Feature`");
      return false;
    }
  }

  private void assertSurvives(byte[] sample, String name, int rounds, Loading loading)
      throws IOException {
    Path file = folder.resolve(name);
    assertThat(loads(Files.write(file, sample), loading)).isTrue();
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Files.delete(file); // some file systems flush a file that is written over
      Files.writeString(file, mangle(new String(sample, ISO_8859_1)), ISO_8859_1);
      refused += loads(file, loading) ? 0 : 1;
    }
    assertThat(refused).isGreaterThan(rounds / 4);
  }

  @Test
  void instances() throws IOException {
    assertSurvives(
        SampleFiles.INSTANCE.getBytes(UTF_8), "a.json", 1000, with(new JsonInstanceReader()));
  }

  @Test
  void plans() throws IOException {
    assertSurvives(
        SampleFiles.PLAN.getBytes(UTF_8),
        "a.json",
        1000,
        file -> new JsonPlanReader().read(file, s -> {}));
  }

  @Test
  void plansInShifts() throws IOException {
    assertSurvives(
        SampleFiles.FORK_PLAN.getBytes(UTF_8),
        "a.json",
        1000,
        file -> new JsonPlanReader().read(file, s -> {}));
  }

  @Test
  void capacitatedGraphs() throws IOException {
    InstanceOptions options = InstanceOptions.none().withCapacitated(true);
    assertSurvives(
        SampleFiles.CARPLIB.getBytes(UTF_8),
        "a.dat",
        300,
        file -> new CarplibReader().read(file, options, notice -> {}));
  }

  @Test
  void graphs() throws IOException {
    assertSurvives(SampleFiles.CARPLIB.getBytes(UTF_8), "a.dat", 500, with(new CarplibReader()));
  }

  @Test
  void tables() throws IOException {
    assertSurvives(TABLE.getBytes(UTF_8), "a.csv", 1500, with(new CsvReader()));
  }

  @Test
  void layers() throws IOException {
    String layer =
        """
        {"type":"FeatureCollection","features":[
        {"type":"Feature","id":1,"properties":{"from":"A","to":"B","km":7.5,"closed":[2]},
         "geometry":{"type":"MultiLineString","coordinates":[[[8,47],[8.1,47],[8.2,47.1]]]}},
        {"type":"Feature","properties":{"name":"Mill"},"geometry":{"type":"Point","coordinates":[8.1,47]}}]}
        """;
    assertSurvives(layer.getBytes(UTF_8), "a.geojson", 400, with(new GeoJsonReader()));
  }

  @Test
  void kilometrePosts() throws IOException {
    String posts = "id;name;line;km;position\nA;Ashby;1;-0,5;47.1, 8.2\nB;Brill;1;4,25;47.2, 8.3\n";
    assertSurvives(posts.getBytes(UTF_8), "a.csv", 200, with(new CsvReader()));
  }

  @Test
  void tablesBesideTheTrack() throws IOException {
    Path track = Files.writeString(folder.resolve("track.csv"), "from,to,cost\nA,B,1\n");
    InstanceOptions options =
        InstanceOptions.none().withRange(9).withPeriod(9).withFirstDay(LocalDate.of(2027, 1, 4));
    assertSurvives(
        "id,name,lat,lon,stabling\nA,Ashby,47.1,8.2,yes\nB,Brill,47.2,8.3,no\n".getBytes(UTF_8),
        "a.csv",
        150,
        file -> new CsvReader().read(track, options.withStations(file), notice -> {}));
    assertSurvives(
        "from,to,sectionspeed,closed\nA,B,80,2027-01-05..2027-01-06\nB,A,60,\n".getBytes(UTF_8),
        "b.csv",
        150,
        file -> new CsvReader().read(track, options.withJoinedTables(List.of(file)), notice -> {}));
  }

  @Test
  void workbooks() throws IOException {
    Path whole = Workbooks.write(folder.resolve("whole.xlsx"), (book, sheet) -> {});
    assertSurvives(Files.readAllBytes(whole), "a.xlsx", 100, with(new XlsxReader()));
    for (int round = 0; round < 100; round++) {
      Path file = Workbooks.edit(whole, xml -> xml.contains("<sheetData>") ? mangle(xml) : xml);
      loads(file, with(new XlsxReader()));
    }
  }
}
