package pcarp.io.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.io.TableFolder.periods;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.FileBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.InstanceBuilder;
import pcarp.api.Station;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;

/** One railway with a station beside it, and a road, in each of OpenStreetMap's formats. */
class ExtractTest {
  private static final InstanceOptions SHIFTS =
      InstanceOptions.none().withPeriod(28).withRangeInMinutes(480).withSpeed(40);
  private static final String XML =
      """
      <osm version="0.6">
        <node id="1" lat="48" lon="8"/> <node id="2" lat="48" lon="8.01"/> <node id="3" lat="48" lon="8.1"/>
        <node id="4" lat="48.001" lon="8.01"><tag k="railway" v="station"/><tag k="name" v="Mühle"/></node>
        <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
          <tag k="railway" v="rail"/><tag k="name" v="Valley line"/><tag k="frequency" v="50"/></way>
        <way id="8"><nd ref="2"/><nd ref="4"/><tag k="highway" v="service"/></way>
        <way id="9" action="delete"><nd ref="1"/><nd ref="4"/><tag k="railway" v="rail"/></way>
      </osm>
      """;
  private static final String JSON =
      """
      {"elements": [
        {"type": "way", "id": 7, "tags": {"railway": "rail", "name": "Valley line"},
         "geometry": [{"lat": 48, "lon": 8}, {"lat": 48, "lon": 8.01}, {"lat": 48, "lon": 8.1}, null]},
        {"type": "node", "id": 4, "lat": 48.001, "lon": 8.01, "tags": {"railway": "station", "name": "Mühle"}}]}
      """;

  private final TableFolder folder;

  ExtractTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private Path pbf() throws IOException {
    Osmformat.StringTable.Builder texts = Osmformat.StringTable.newBuilder();
    Stream.of("", "railway", "station", "name", "Mühle", "rail", "Valley line")
        .forEach(text -> texts.addS(ByteString.copyFromUtf8(text)));
    Osmformat.DenseNodes.Builder nodes =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(List.of(1L, 1L, 1L, 1L))
            .addAllLat(List.of(480_000_000L, 0L, 0L, 10_000L))
            .addAllLon(List.of(80_000_000L, 100_000L, 900_000L, -900_000L))
            .addAllKeysVals(List.of(0, 0, 0, 1, 2, 3, 4, 0));
    Osmformat.Way.Builder way =
        Osmformat.Way.newBuilder()
            .setId(7)
            .addAllRefs(List.of(1L, 1L, 1L))
            .addAllKeys(List.of(1, 3))
            .addAllVals(List.of(5, 6));
    Osmformat.PrimitiveBlock block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(texts)
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way))
            .build();
    Path file = folder.file("net.osm.pbf", "");
    try (BlockOutputStream out = new BlockOutputStream(Files.newOutputStream(file))) {
      out.write(FileBlock.newInstance("OSMData", block.toByteString(), ByteString.EMPTY));
    }
    return file;
  }

  @Test
  void eachFormatGivesTheSameTrackWithNamesThatACrewKnows() throws IOException {
    InstanceBuilder draft = folder.read(folder.file("net.osm", XML), SHIFTS);
    assertThat(draft.edges()).map(edge -> edge.id()).containsExactly("way/7.1", "way/7.2");
    assertThat(periods(draft)).containsOnly(28);
    assertThat(draft.stations())
        .map(Station::name)
        .map(name -> name.orElse(""))
        .containsExactly("Mühle", "744 m W of Mühle", "Valley line");
    for (Path file : List.of(pbf(), folder.file("net.json", JSON))) {
      InstanceBuilder other = folder.read(file, SHIFTS);
      assertThat(other.edges()).isEqualTo(draft.edges());
      assertThat(other.stations()).isEqualTo(draft.stations());
    }
  }

  @Test
  void aWayBreaksOffWhereItLeavesTheExtract() throws IOException {
    Path clipped = folder.file("net.osm", XML.replace("<node id=\"3\"", "<node id=\"33\""));
    assertThat(folder.read(clipped, SHIFTS).edges()).hasSize(1);
    assertThat(folder.allNotices()).contains("lacks nodes of 1 way");
  }

  @Test
  void anUnfinishedFileIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(pbf());
    Path cutPbf = Files.write(pbf(), Arrays.copyOf(whole, whole.length - 9));
    for (Path cut : List.of(cutPbf, folder.file("cut.osm", XML.replace("</osm>", "")))) {
      assertThatThrownBy(() -> folder.read(cut, SHIFTS)).hasMessageContaining("cut off");
    }
    Path late =
        folder.file(
            "late.json", JSON.replace("}}]}", "}}], \"remark\": \"runtime error: timed out\"}"));
    assertThatThrownBy(() -> folder.read(late, SHIFTS)).hasMessageContaining("did not finish");
  }
}
