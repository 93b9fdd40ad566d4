package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static pcarp.io.TableFolder.following;
import static pcarp.io.TableFolder.track;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.Station;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.io.Workbooks;

/** The table of stations. */
class StationTableTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final TableFolder folder;

  StationTableTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private static final String TRACK = "from,to,cost,period~ASH,BRI,4,7~BRI,COR,5,7";
  private static final Station ASHBY =
      Station.of("ASH").withName("Ashby").withPosition(new GeoPoint(-8.05, 47.391));

  private InstanceOptions stations(String table) throws IOException {
    return NONE.withStations(folder.file("stations.csv", table));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,latitude,longitude~ASH,Ashby,47.391,-8.05",
        "Stations~~LON;LAT;NAME;ID~-8,05;47,391;Ashby;ASH~;;;~-08,0500;47,391;;ASH",
        "stop_id,stop_name,stop_lat,stop_lon~ASH,Ashby,47.391° N,8.05 W",
        "code;station;Geoposition~ASH;Ashby;47.391, -8.05",
        "id,name,where~ASH,Ashby,\"47,391; -8,05\"",
        "id,name,lon/lat~ASH,Ashby,\"-8.05,47.391\"",
        "id,name,geometry~ASH,Ashby,POINT (-8.05 47.391)",
        "id,code,name,lat,lng~1,ASH,Ashby,47.391,-8.05~# checked in May",
        "station,name,lat,lon~ASH,Ashby,NA,NA~ASH,Ashby,47.391,-8.05"
      })
  void everyWayOfListingGivesTheSameStation(String table) throws IOException {
    assertThat(folder.read(TRACK, stations(table)).stations()).containsExactly(ASHBY);
    assertThat(folder.allNotices())
        .contains("2 stations of the track had no row here: \"BRI\", \"COR\"");
  }

  @Test
  void anEdgeMayNameAStationByIdOrByName() throws IOException {
    InstanceOptions options = stations("id,name~ASH,Ashby~BRI,Brill~,Corfe~DEN,Dent");
    assertThat(track(folder.read("from,to,cost~Ashby,BRI,4~Brill,Corfe,5~Corfe,DENT,6", options)))
        .containsExactly("ASH - BRI 4", "BRI - Corfe 5", "Corfe - DEN 6");
    assertThat(folder.allNotices()).contains("in another case: \"DENT\"");
  }

  @Test
  void stablingIsReadOnlyWithARange() throws IOException {
    InstanceOptions options = stations("id,stabling~ASH,yes~BRI,~COR,no~FAR,yes");
    assertThat(folder.read(TRACK, options.withRange(9)).stabling()).containsExactly("ASH");
    assertThat(folder.read(TRACK, options).stabling()).isEmpty();
    assertThat(folder.allNotices()).contains("\"stabling\" is read only with --range");
  }

  @Test
  void theHintForAColumnOfIdsWorks() throws IOException {
    InstanceOptions options = stations("tag,name,lat,lon~ASH,Ashby,47.391,-8.05");
    String hint = catchThrowable(() -> folder.read(TRACK, options)).getMessage();
    assertThat(folder.read(TRACK, following(hint, options)).stations()).containsExactly(ASHBY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,lat,lon~ASH,1,2~ASH,1,3          | line 3: the station "ASH" has other coordinates than on line 2
          id,name~ASH,Ashby~ASH,Ash           | line 3: the station "ASH" has another name
          id,name~1,ASH~2,ASH                 | line 3: the track names "ASH", but both "1" and "2"
          id,lat,lon~ASH,91,2                 | line 2: The latitude is 91
          id,lat,lon~ASH,47,39,8,05           | has 5 cells
          id,lat,x~ASH,47.1,8                 | no column is headed "longitude"
          id,stabling~ASH,perhaps             | line 2: the stabling of ASH is "perhaps", not yes or no
          id,stabling~ASH,no~FAR,yes          | no stabling station is at the end of an edge
          id,name~X,Y                         | Is it the right file?
          ASH,Ashby~BRI,Brill                 | Add a header above it
          """)
  void aDoubtIsRefused(String table, String message) {
    assertThatThrownBy(() -> folder.read(TRACK, stations(table).withRange(9)))
        .hasMessageStartingWith("stations.csv")
        .hasMessageContaining(message);
  }

  @Test
  void aSheetOfStationsIsReadWithARangeOrWhereItsWorkbookIsNamed() throws IOException {
    Path file =
        Workbooks.write(
            folder.file("net.xlsx", ""),
            (book, track) -> {
              Workbooks.sheet(book, "Crews", "name,phone", "Ann,1");
              Workbooks.sheet(book, "Places", "id,name,stabling", "NA,North,yes");
              Workbooks.sheet(book, "Fines", "from,to,penalty", "007,NA,5");
            });
    assertThat(folder.read(file, NONE).stations()).isEmpty();
    assertThat(folder.allNotices())
        .contains("A sheet of stations or vehicles is read with --range");
    assertThat(folder.read(file, NONE.withStations(file)).stations())
        .containsExactly(Station.of("NA").withName("North"));
    InstanceBuilder all = folder.read(file, NONE.withRange(9).withJoinedTables(List.of(file)));
    assertThat(all.stabling()).containsExactly("NA");
    assertThat(all.edges().get(0).penalty()).hasValue(5);
    assertThat(folder.allNotices()).contains("\"Crews\" is ignored");
  }

  @Test
  void aGraphThatIsNoTableTakesStationsToo() throws IOException {
    assertThat(
            folder
                .read(folder.input("english-carp.dat"), stations("id,name~1,Depot").withPeriod(8))
                .stations())
        .containsExactly(Station.of("1").withName("Depot"));
  }

  @Test
  void aMissingFileIsNamedWithItsOption() {
    assertThatThrownBy(() -> folder.read(TRACK, NONE.withStations(Path.of("nowhere.csv"))))
        .hasMessage("Cannot read nowhere.csv for --stations: there is no such file.");
  }
}
