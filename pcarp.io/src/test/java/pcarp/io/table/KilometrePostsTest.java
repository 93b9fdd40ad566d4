package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static pcarp.io.TableFolder.following;
import static pcarp.io.TableFolder.periods;
import static pcarp.io.TableFolder.track;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;

/** Stations by line and kilometre. */
class KilometrePostsTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final TableFolder folder;

  KilometrePostsTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  @Test
  void neighboursOnALineMakeAnEdge() throws IOException {
    Instance instance =
        folder.read(folder.input("km-posts.csv"), NONE.withPeriod(8)).vehicles(1).build();
    assertThat(IntStream.range(0, instance.nodes().size()).mapToObj(instance::label))
        .containsExactly("Ashby", "Brill", "Corfe", "Dent", "Eyam");
    assertThat(track(instance.toBuilder()))
        .containsExactly("ASH - BRI 4.5", "BRI - COR 4.75", "COR - DEN 5.75", "BRI - EYE 6.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line,station,km~1,C,9.3~1,A,-1.2~2,X,0~1,B,4.1~1,B,4.1",
        "Stations 2027~~STATION;LINE NO;Position (km)~C;1;9,3~;;~A;1;−1,2~B;1;4,1~Total;;10,5",
        "station,km,line~,km,-~B,4.1,1~A,-1.2,1~C,9.3,1",
        "station,km~B,4.1~A,-1.2~C,9.3"
      })
  void rowsMayComeInAnyOrderAndKilometresBeNegative(String table) throws IOException {
    assertThat(folder.read(table, NONE).edges())
        .containsExactly(Edge.of("1", "A", "B", 5.3), Edge.of("2", "B", "C", 5.2));
  }

  @Test
  void optionsNameTheColumnsWhereTheHeadersDoNot() throws IOException {
    InstanceOptions options =
        NONE.withColumn("line", "x").withColumn("station", "y").withColumn("km", "3");
    assertThat(track(folder.read("x,y,z~1,A,0~1,B,2~2,B,7~2,C,4", options)))
        .containsExactly("A - B 2", "C - B 3");
  }

  @Test
  void aColumnThatCouldBeTheLineIsNotPassedOver() throws IOException {
    String table = "branch,station,km~up,A,0~up,B,2~down,B,7~down,C,4";
    String hint = catchThrowable(() -> folder.read(table, NONE)).getMessage();
    assertThat(track(folder.read(table, following(hint, NONE))))
        .containsExactly("A - B 2", "C - B 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line,station,onward,km~1,A,B,4~1,B,C,2~1,C,D,3",
        "line,station,km_from_previous~1,A,0~1,B,4~1,C,2"
      })
  void lengthsAreNotTakenForPosts(String table) {
    assertThatThrownBy(() -> folder.read(table, NONE)).hasMessageContaining("no column is headed");
  }

  @Test
  void periodsComeFromTheRowsOrFromATableOfLines() throws IOException {
    assertThat(periods(folder.read("line,station,km,period~1,B,2,14~1,A,0,7~1,C,5,", NONE)))
        .containsExactly(7, 14);
    InstanceOptions joined =
        NONE.withJoinedTables(List.of(folder.file("lines.csv", "Linie,period~100,7~200,28")));
    assertThat(periods(folder.read(folder.input("km-posts.csv"), joined)))
        .containsExactly(7, 7, 7, 28);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line,station,km~1,A,0~1,B,                        | line 3: the km of B is empty
          line,station,km~1,A,0~,B,2                        | line 3: the line of B is empty
          line,station,km~1,A,0~1,,2                        | line 3: the name is empty
          line;station;km~1;A;1.250~1;B;2.500               | --decimal
          line,station,km~1,A,0~2,B,2                       | no line has two stations
          id,line,name,km~1,1,A,0~2,1,B,2~3,2,B,0~4,2,C,1   | "id" (1, 2, 3) and "name" (A, B, C) could each
          """)
  void aDoubtIsRefused(String table, String message) {
    assertThatThrownBy(() -> folder.read(table, NONE)).hasMessageContaining(message);
  }
}
