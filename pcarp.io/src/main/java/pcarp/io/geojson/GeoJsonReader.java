package pcarp.io.geojson;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;
import pcarp.io.TextFile;
import pcarp.io.carplib.CarplibReader;
import pcarp.io.json.syntax.JsonInput;

/**
 * Reads a layer of lines as track, with their properties as columns and named points as stations.
 */
@Component
@Named(value = "geojson", description = "a map layer of track")
public final class GeoJsonReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    CarplibReader.refuseCapacitated(file, options);
    return JsonInput.read(
            TextFile.read(file, options.hints(), notices), in -> LayerFeatures.read(in, notices))
        .track(file, options, notices);
  }
}
