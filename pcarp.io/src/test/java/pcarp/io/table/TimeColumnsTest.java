package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.io.InstanceOptions;

/** The columns of shifts. In the tables here, a tilde ends a line. */
class TimeColumnsTest {
  private static final InstanceOptions NONE = InstanceOptions.none();
  private static final InstanceOptions HOURS = NONE.withRangeInMinutes(480);
  private static final InstanceOptions BARE = NONE.withRange(8);
  private static final Edge AB = Edge.of("1", "A", "B", 10);

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private List<Edge> read(String text, InstanceOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("net.csv"), text.replace('~', '\n'));
    return new CsvReader().read(file, options, notices::add).edges();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,cost,time,transit~A,B,10,30,7.5
          From;To;Length (km);Inspection time (min);Transit time [min]~A;B;10;30;7,5
          de,para,custo,tempo,tempo de trânsito~A,B,10,30 min,7.5 minutos
          from,to,km,time (h),transit_s~A,B,10,0.5,450
          from,to,km,timeHours,transit~A,B,10,0.5,0.125
          from,to,km,time,transit~,,km,h,min~A,B,10,0.5,7.5
          from,to,km,minutes,transit~A,B,10,30,7.5~B,A,10,30,7.5
          """)
  void aRangeInMinutesGetsTimesInMinutes(String text) throws IOException {
    assertThat(read(text, HOURS)).containsExactly(AB.withTime(30).withTransit(7.5));
  }

  @Test
  void aBareRangeIsInTheUnitOfTheTimes() throws IOException {
    assertThat(read("from,to,cost,time (h)~A,B,10,0.5~B,C,3,", BARE))
        .containsExactly(AB.withTime(0.5), Edge.of("2", "B", "C", 3));
  }

  @Test
  void withoutARangeTheColumnsAreIgnoredWithANotice() throws IOException {
    String text = "from,to,cost,time,time,transit,speed~A,B,10,-1,soon,1.234,?";
    assertThat(read(text, NONE.withSpeed(60).withColumn("transit", "cost"))).containsExactly(AB);
    assertThat(notices)
        .anyMatch(notice -> notice.contains("ignored 4 columns"))
        .anyMatch(notice -> notice.contains("\"time\" is read only with --range"))
        .anyMatch(notice -> notice.contains("\"speed\" is read only with --range"));
  }

  @Test
  void aTimeMayBeTheCostAsWell() throws IOException {
    String text = "from,to,time~A,B,10";
    assertThatThrownBy(() -> read(text, HOURS)).hasMessageEndingWith("--column cost=time.");
    assertThat(read(text, NONE.withColumn("cost", "time"))).containsExactly(AB);
    assertThat(notices).isEmpty();
    assertThat(read(text, HOURS.withColumn("cost", "time"))).containsExactly(AB.withTime(10));
    assertThat(read("from,to,cost~A,B,10", HOURS.withColumn("time", "cost")))
        .containsExactly(AB.withTime(10));
  }

  @Test
  void anEdgesOwnLimitCapsBothSpeedsButNoTimeThatIsGiven() throws IOException {
    String text =
        "from,to,km,speed (km/h),time~A,B,10,40,~B,C,10,80 km/h,~C,D,10,200,~D,E,10,40,5~E,F,10,,~F,G,10,0,";
    assertThat(read(text, HOURS.withSpeed(60).withTransitSpeed(100)))
        .extracting(edge -> edge.time().orElse(-1) + " " + edge.transit().orElse(-1))
        .containsExactly("15.0 15.0", "10.0 7.5", "10.0 6.0", "5.0 15.0", "-1.0 -1.0", "-1.0 -1.0");
    assertThat(notices).hasSize(2);
    assertThat(notices.get(0)).contains("line 7", "no limit");
    assertThat(notices.get(1))
        .contains("--speed is not used where the file gives a \"time\"", "1 edge");
  }

  @Test
  void aLimitAloneIsNoSpeed() throws IOException {
    String text = "from,to,cost,speed~A,B,10,40";
    assertThat(read(text, BARE)).containsExactly(AB);
    assertThat(notices).singleElement().asString().contains("only limits --speed");
    assertThatThrownBy(() -> read(text, HOURS)).hasMessageContaining("Give --speed");
  }

  @Test
  void timesSurviveTheNumberingOfMergedRows() throws IOException {
    assertThat(read("from,to,cost,time,transit~A,B,1,2,3~B,A,1,2,3~B,C,4,5,6~C,B,4,5,6", BARE))
        .endsWith(Edge.of("2", "B", "C", 4).withTime(5).withTransit(6));
  }

  @Test
  void aWorkbookHasTheColumnsToo() throws IOException {
    Path file = folder.resolve("net.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      Worksheet sheet = book.newWorksheet("Track");
      List<String> header = List.of("from", "to", "km", "time", "speed");
      for (int column = 0; column < header.size(); column++) {
        sheet.value(0, column, header.get(column));
      }
      sheet.value(1, 0, "A");
      sheet.value(1, 1, "B");
      sheet.value(1, 2, 10);
      sheet.value(1, 3, 12.125);
      sheet.value(1, 4, 80);
    }
    assertThat(new XlsxReader().read(file, HOURS.withTransitSpeed(100), notices::add).edges())
        .containsExactly(AB.withTime(12.125).withTransit(7.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,cost~A,B,10                        | line 2: A - B has no time, but the range of 480 minutes needs one
          from,to,cost,time~A,B,10,5~B,C,4,          | line 3: the time of B - C is empty, but the range is in minutes
          from,to,cost,time~A,B,10,-5                | line 2: the time of A - B is "-5", but cannot be negative
          from,to,cost,time,transit~A,B,10,5,-1      | line 2: the transit of A - B is "-1", but cannot be negative
          from,to,cost,time,speed~A,B,10,5,-80       | line 2: the speed of A - B is "-80", but cannot be negative
          from,to,cost,time~A,B,10,0:75              | line 2: the time of A - B is "0:75", not a number
          from,to,cost,time (km)~A,B,10,5            | line 2: the time of A - B is "5", in km, but the range is in minutes
          from,to,cost,time~A,B,10,5 min~B,C,4,1 h   | line 3: the time of B - C is "1 h", but those above have the unit "min"
          from,to,km,time,speed (mph)~A,B,10,5,50    | line 2: the speed of A - B is "50", in mph, but the costs are in "km"
          from,to,cost,time~A,B,10,5~B,A,10,6        | line 3: B - A has another "time" than
          from,to,cost,time,travel time~A,B,10,5,6   | line 1: "time" (5) and "travel time" (6) could each be the "time" column
          """)
  void aWrongTimeIsRefusedWithItsLineAndValue(String text, String message) {
    assertThatThrownBy(() -> read(text, HOURS.withTransitSpeed(100)))
        .hasMessageStartingWith("net.csv, " + message);
  }

  @Test
  void aBareRangeDoesNotMixUnits() {
    assertThatThrownBy(() -> read("from,to,cost,time (h)~A,B,10,1", BARE.withSpeed(60)))
        .hasMessageContainingAll("a speed gives times in min", "--range 8h");
    assertThatThrownBy(() -> read("from,to,cost,time (h),transit (min)~A,B,10,1,5", BARE))
        .hasMessageContaining("--range 8h");
  }
}
