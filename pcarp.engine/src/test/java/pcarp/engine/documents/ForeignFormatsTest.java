package pcarp.engine.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ForeignFormatsTest {
  @Test
  void theConvertingCommandNamesTheFileAsAShellTakesIt() {
    assertThat(ForeignFormats.advice(Path.of("Jo's $map.shp"), "shp").orElseThrow())
        .endsWith("ogr2ogr -t_srs EPSG:4326 track.geojson 'Jo'\\''s $map.shp'");
    assertThat(ForeignFormats.advice(Path.of("plan.pdf"), "pdf")).isEmpty();
  }
}
