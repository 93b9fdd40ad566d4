package pcarp.io.osm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;

/** Reads the railway in an {@code .osm.pbf} file. */
@Component
@Named(value = "pbf", description = "an extract of OpenStreetMap")
public final class PbfReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return Extract.read(file, extract -> PbfBlocks.read(file, extract), options, notices);
  }
}
