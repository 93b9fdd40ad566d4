package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static pcarp.io.TableFolder.cost;
import static pcarp.io.TableFolder.following;
import static pcarp.io.TableFolder.periods;
import static pcarp.io.TableFolder.track;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;

/** Headers that only hold a known word, and advice on columns that are missing or left over. */
class ColumnHintsTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final TableFolder folder;

  ColumnHintsTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  @Test
  void ofSeveralColumnsOfNumbersAHintPicksNone() throws IOException {
    Path file = folder.input("hint-line-number.csv");
    assertThatThrownBy(() -> folder.read(file, NONE))
        .hasMessageContainingAll("\"line\" (1, 2)", "\"time\" (4, 6, 3)", "--column cost=HEADER")
        .hasMessageNotContainingAny("cost=line", "cost=time");
    InstanceBuilder byTime = folder.read(file, NONE.withColumn("cost", "time"));
    assertThat(byTime.edges()).hasSize(5);
    assertThat(cost(byTime)).isEqualTo(25);
  }

  @Test
  void aSectionsLengthIsItsCost() throws IOException {
    Instance instance =
        folder.read(folder.input("sectionlength.csv"), NONE.withPeriod(8)).vehicles(1).build();
    assertThat(instance.nodes()).hasSize(4);
    assertThat(instance.edges()).hasSize(5);
    assertThat(cost(instance.toBuilder())).isEqualTo(12.75);
    assertThat(folder.notices)
        .singleElement()
        .asString()
        .contains("\"sectionlength\" is read as the \"cost\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,track_distance_total~A,B,7.5",
        "from,to,Length [m]~A,B,7.5",
        "von;nach;Länge~A;B;7,5",
        "Title~~FROM;TO;STRECKENLÄNGE;km/h~A;B;7,5;80",
        "from,to,trackLengthTotal,length_class,km_start~A,B,7.5,2,100",
        "from,to,length note,sectionlength~A,B,short,7.5",
        "from,to,weight,sectionlength~A,B,heavy,7.5",
        "from,to,length,distance~A,B,long,7.5"
      })
  void theOneColumnWithAKnownWordAndNumbersIsReadWithANotice(String table) throws IOException {
    assertThat(track(folder.read(table, NONE))).containsExactly("A - B 7.5");
    assertThat(folder.allNotices()).contains("is read as the");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,sectionlength,routelength~A,B,1,2     | "sectionlength" (1) and "routelength" (2) could each
          from,to,sectionlength~A,B,1~B,C,2~C,D,n/a     | line 4: the cost of C - D is "n/a"
          from,to,sectionlength                         | Nor is there any track under it
          from,to,sectionlength~A,B,n/a                 | no numbers in "sectionlength" (n/a)
          from,to,owner~A,B,SJ                          | No column has a length or a price
          from,to,line~A,B,1~B,C,2                      | No column has a length or a price
          from,to,rise,gauge~A,B,-3,1435~B,C,2,         | No column has a length or a price
          A,B,1~B,C,2                                   | This row looks like track
          code,town,size~ASH,Ashby,1~BRI,Brill,2        | A table of track needs from, to and cost
          """)
  void whereNoColumnClearlyFitsNoneIsOffered(String table, String message) {
    Throwable refusal = catchThrowable(() -> folder.read(table, NONE));
    assertThat(refusal).hasMessageContaining(message);
    assertThat(following(refusal.getMessage(), NONE).columns()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,owner,fare~A,B,SJ,4~B,C,SJ,5",
        "owner,here,there,cost~SJ,A,B,4~SJ,B,C,5",
        "from,owner,next,cost~A,SJ,B,4~B,SJ,C,5"
      })
  void aHintWorksWhenItIsFollowed(String table) throws IOException {
    String hint = catchThrowable(() -> folder.read(table, NONE)).getMessage();
    assertThat(track(folder.read(table, following(hint, NONE))))
        .containsExactly("A - B 4", "B - C 5");
  }

  @Test
  void aHintIsReadWhateverElseIsGiven() throws IOException {
    String table = "from,to,km,sectionlength,checkinterval,latepenalty~A,B,1,2,14,5";
    assertThat(folder.read(table, NONE.withPeriod(7)).edges())
        .containsExactly(Edge.of("1", "A", "B", 1).withPeriod(14).withPenalty(5));
    assertThat(periods(folder.read(table, NONE.withPeriod(7).withColumn("period", ""))))
        .containsExactly(7);
  }

  @Test
  void aColumnHeadedRequiredLeavesTrackForTravelOnly() throws IOException {
    assertThat(periods(folder.read(folder.input("required-flag.csv"), NONE.withPeriod(8))))
        .containsExactly(8, 8, 8, 0, 0);
  }

  @Test
  void theNoticeOfAnIgnoredFlagNamesTheOptionThatReadsIt() throws IOException {
    String table = "from,to,km,due~A,B,1,1~B,C,1,0";
    assertThat(periods(folder.read(table, NONE.withPeriod(8)))).containsOnly(8);
    assertThat(periods(folder.read(table, following(folder.allNotices(), NONE.withPeriod(8)))))
        .containsExactly(8, 0);
  }

  @Test
  void aRowThatSaysNoIsForTravelWhateverItsPeriod() throws IOException {
    InstanceOptions options = NONE.withColumn("required", "due");
    String header = "from,to,cost,period,due~";
    assertThat(periods(folder.read(header + "A,B,1,3,No~B,C,1,3,TRUE~C,D,1,3,", options)))
        .containsExactly(0, 3, 3);
    assertThat(periods(folder.read(header + "A,B,1,3,x~B,C,1,3,", options))).containsExactly(3, 0);
    assertThat(folder.allNotices()).contains("the empty ones are read as no");
    assertThatThrownBy(() -> folder.read(header + "A,B,1,3,maybe", options))
        .hasMessageContainingAll("line 2", "\"maybe\", not yes or no");
    assertThatThrownBy(() -> folder.read(header + "A,B,1,,yes", options))
        .hasMessageContaining("--period");
  }

  @Test
  void aTrailingDotGetsTheNoticeOfNamesThatLookAlike() throws IOException {
    assertThat(folder.read(folder.input("trailing-dot.csv"), NONE).edges()).hasSize(5);
    assertThat(folder.allNotices()).contains("\"Corfe Jn\" and \"Corfe Jn.\" (line 3) differ only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "St-Denis|St Denis|1",
        "King's Lynn|Kings Lynn|1",
        "New Cross|Newcross|1",
        "St. Ives|ST IVES|1",
        "1-12|11-2|0",
        "A1|A2|0"
      })
  void soDoHyphensSpacesAndApostrophes(String one, String other, int notices) throws IOException {
    folder.read("from,to,cost~" + one + ",X,1~X," + other + ",1", NONE);
    assertThat(folder.notices).hasSize(notices).allMatch(notice -> notice.contains("differ only"));
  }
}
