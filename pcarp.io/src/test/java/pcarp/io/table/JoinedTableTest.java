package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.io.TableFolder.periods;
import static pcarp.io.TableFolder.track;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;

/** The tables of {@code --with}. */
class JoinedTableTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final TableFolder folder;

  JoinedTableTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private static final String TRACK = "from,to,km,class~A,B,10,main~B,C,10,Main~C,D,10,branch";

  private InstanceOptions with(String... tables) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String table : tables) {
      files.add(folder.file("with" + (files.size() + 1) + ".csv", table));
    }
    return NONE.withJoinedTables(files);
  }

  @Test
  void speedsMatchInEitherOrderAndTheLowestKnownOneHolds() throws IOException {
    InstanceOptions options =
        with(
            "source,target,sectionspeed~B,A,60~A,B,0~A,B,30~C,B,0~X,Y,10",
            "to;from;speed~A;B;40~D;C;7,5");
    assertThat(folder.read(TRACK, options.withRangeInMinutes(480).withSpeed(100)).edges())
        .extracting(edge -> edge.time().orElse(-1))
        .containsExactly(20.0, -1.0, 80.0);
    assertThat(folder.allNotices())
        .contains("1 row of 5 found no partner, such as \"X - Y\" on line 6", "no row for 1 edge");
  }

  @Test
  void withoutFromAndToTheSharedHeaderMatches() throws IOException {
    assertThat(
            periods(
                folder.read(
                    TRACK, with("Periods~CLASS;Period~main;7~main;7.0~yard;90").withPeriod(28))))
        .containsExactly(7, 7, 28);
    assertThat(folder.allNotices())
        .contains("matched on \"CLASS\"")
        .doesNotContain("ignored 1 column");
  }

  @Test
  void theCostsMayBeInTheOtherTable() throws IOException {
    InstanceOptions options = with("id,sectionlength~s2,5~s1,4");
    assertThat(track(folder.read("id,from,to~s1,A,B~s2,B,C", options)))
        .containsExactly("A - B 4", "B - C 5");
    assertThatThrownBy(() -> folder.read("id,from,to~s1,A,B~s3,B,C", options))
        .hasMessageContaining("line 3: the cost of B - C is empty");
  }

  @Test
  void aChosenColumnMayBeInEitherTable() throws IOException {
    InstanceOptions options =
        with("class,cycle,due~main,7,yes~branch,7,no").withColumn("required", "due");
    assertThat(periods(folder.read(TRACK, options.withColumn("period", "cycle"))))
        .containsExactly(7, 7, 0);
    assertThatThrownBy(() -> folder.read(TRACK, options.withColumn("period", "cykle")))
        .hasMessageContaining("Did you mean cycle?");
  }

  @Test
  void itMayNameStationsWhereTheTrackHasTheirIds() throws IOException {
    InstanceOptions options =
        with("from,to,period~Brill,Ashby,7")
            .withStations(folder.file("stations.csv", "id,name~A,Ashby~B,Brill"));
    assertThat(periods(folder.read(TRACK, options))).containsExactly(7, 0, 0);
  }

  @Test
  void stationsThatAreNoNeighboursMeanTheSectionBetweenThem() throws IOException {
    String ring = "from,to,km~A,B,1~B,C,1~B,C,1~C,D,5~D,A,5";
    assertThat(periods(folder.read(ring, with("from,to,period~C,A,7~X,A,9"))))
        .containsExactly(7, 7, 7, 0, 0);
    assertThat(folder.allNotices()).contains("1 row of 2 found no partner", "no row for 2 edges");
    assertThat(periods(folder.read(ring, with("from,via,to,period~A,D,C,7~A,,B,3"))))
        .containsExactly(3, 0, 0, 7, 7);
  }

  @Test
  void aTimeIsNeverThatOfASection() throws IOException {
    assertThat(folder.read(TRACK, with("from,to,time~A,C,7").withRange(9)).edges())
        .allMatch(edge -> edge.time().isEmpty());
    assertThat(folder.allNotices()).contains("1 row of 1 found no partner");
  }

  @Test
  void itMustAgreeWithTheTrack() throws IOException {
    String table = "from,to,cost,period~A,B,1,7~B,C,1,";
    assertThat(periods(folder.read(table, with("from,to,period~A,B,7 days~B,C,14"))))
        .containsExactly(7, 14);
    assertThatThrownBy(() -> folder.read(table, with("from,to,period~A,B,14")))
        .hasMessageContainingAll("with1.csv, line 2", "\"14\"", "net.csv, line 2", "\"7\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class,period~main,7~main,14      | line 3: the period of main is "14", but in with1.csv, line 2
          from,to,closed~A,B,1~B,A,2       | line 3: the closed days of B - A are "2", but in
          class,period~main,soon           | line 2: the period of main is "soon"
          kind,period~main,7               | line 1: the rows cannot be matched
          class,owner~main,SJ              | line 1: --with finds no column to add
          class,from,period~main,A,7       | line 1: "class", "from" are all in net.csv too
          """)
  void aDoubtIsRefused(String table, String message) {
    assertThatThrownBy(() -> folder.read(TRACK, with(table)))
        .hasMessageStartingWith("with1.csv, " + message);
  }
}
