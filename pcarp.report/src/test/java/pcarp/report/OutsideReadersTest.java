package pcarp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Plan;
import pcarp.api.analysis.Rota;
import pcarp.api.io.PlanWriter;

/** Programs that share no code with the writers read their files, and find names to be text. */
class OutsideReadersTest {
  private static final String QUAY = "Å, \"Kaj\"; \\n";
  private static final Plan PLAN = Plans.fork("=1+1", "007", "_x0041_", QUAY);

  @TempDir Path folder;

  private void write(PlanWriter writer, Plan plan, String name) throws IOException {
    Files.write(folder.resolve(name), Plans.written(writer, plan));
  }

  @Test
  void openpyxlReadsTheWorkbook() throws Exception {
    File python = Programs.python("openpyxl");
    write(new XlsxRota(Rota::of), PLAN, "shifts.xlsx");
    write(new XlsxRota(Rota::of), Plans.awkward(), "moves.xlsx");
    String script =
        """
        import openpyxl, warnings
        warnings.simplefilter("error", UserWarning)
        # fastexcel has no way to name the default style, and openpyxl then supplies the same one.
        warnings.filterwarnings("ignore", "Workbook contains no default style")
        for name, sheet, row in ("shifts.xlsx", "Runs", 2), ("shifts.xlsx", "Edges", 4), ("moves.xlsx", "Vehicles", 4):
            print("|".join(f"{c.data_type}:{c.value}" for c in openpyxl.load_workbook(name)[sheet][row][:6]))
        print(openpyxl.load_workbook("shifts.xlsx")["Runs"]["I2"].value + 1)
        print(openpyxl.load_workbook("shifts.xlsx")["Shifts"].row_dimensions[3].height)
        """;
    assertThat(Programs.run(folder, python, "-c", script).lines())
        .containsExactly(
            "n:1|n:1|d:2027-01-08 00:00:00|s:inspect|s:=1+1|s:_x0041_",
            "s:3|s:007|s:" + QUAY + "|n:12.0|n:2|n:1000.0",
            "n:1|n:3|d:2027-01-11 00:00:00|s:cross|s:=1+1|s:007",
            "37.0",
            "45.0");
  }

  @Test
  void libreOfficeReadsTheWorkbookAndRunsNoName() throws Exception {
    File office = Programs.require("soffice", "libreoffice");
    write(new XlsxRota(Rota::of), PLAN, "plan.xlsx");
    // Every sheet as UTF-8, with the cells as they are shown and with quotes round all that is
    // text.
    String filter = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1";
    String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
    assertThat(
            Programs.run(
                folder, office, profile, "--headless", "--convert-to", filter, "plan.xlsx"))
        .doesNotContainIgnoringCase("error");
    assertThat(Files.readAllLines(folder.resolve("plan-Runs.csv")).get(1))
        .matches(
            "1,1,(2027-01-08|01/08/2027),\"inspect\",\"=1\\+1\",\"_x0041_\",2,18,36,\"007\",\"v1d1c1-2\"");
    assertThat(folder.resolve("plan-Shifts.csv"))
        .content()
        .contains("\"=1+1 to _x0041_, inspecting, 18 km, 0:36\n");
  }

  @Test
  void gdalReadsTheLayer() throws Exception {
    File ogrinfo = Programs.require("ogrinfo");
    write(new GeoJsonLayer(), PLAN, "plan.geojson");
    assertThat(Programs.run(folder, ogrinfo, "-ro", "-al", "plan.geojson"))
        .doesNotContain("Warning", "ERROR")
        .contains(
            "Geometry: Line String",
            "Feature Count: 6",
            "from (String) = =1+1",
            "to (String) = 007",
            "to (String) = " + QUAY,
            "period (Integer) = 2",
            "inspectionDays (IntegerList) = (1:2)",
            "lateDays (Integer) = 0",
            "date (Date) = 2027/01/11",
            ",8.06 47.07,8.1 47.1)");
  }

  @Test
  void anotherParserReadsTheCalendar() throws Exception {
    File python = Programs.python("icalendar");
    String quay = "Å, \"Kaj\"; 東京\nEND:VEVENT " + "ö🚂".repeat(40);
    write(new IcsCalendar(), Plans.fork("=1+1", "007", "Mine", quay), "plan.ics");
    String script =
        """
        import icalendar
        for event in icalendar.Calendar.from_ical(open("plan.ics", "rb").read()).walk("VEVENT"):
            assert not event.errors and event["UID"] and event["DTSTAMP"]
            print(repr(event.decoded("DTSTART")), event.decoded("DTEND"), event["SUMMARY"])
            print(event["DESCRIPTION"])
        """;
    assertThat(Programs.run(folder, python, "-c", script))
        .isEqualTo(
            String.join(
                "\n",
                List.of(
                    "datetime.date(2027, 1, 8) 2027-01-09 Vehicle 1: =1+1 to =1+1",
                    "=1+1 to Mine, inspecting, 18 km, 0:36 (via 007)",
                    "Mine to =1+1, in transit, 18 km, 0:18 (via 007)",
                    "Night at =1+1",
                    "Day 1 in all: 36 km, 0:54",
                    "datetime.date(2027, 1, 11) 2027-01-12 Vehicle 1: =1+1 to =1+1",
                    "=1+1 to 007, in transit, 10 km, 0:10",
                    "007 to " + quay + ", inspecting, 12 km, 0:24",
                    quay + " to =1+1, in transit, 22 km, 0:22 (via 007)",
                    "Night at =1+1",
                    "Day 2 in all: 44 km, 0:56",
                    "")));
  }
}
