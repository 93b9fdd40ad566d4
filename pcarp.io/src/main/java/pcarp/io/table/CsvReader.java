package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;
import pcarp.io.carplib.CarplibReader;
import pcarp.io.table.grid.TableFile;

/** Reads a planner's table from text with commas, semicolons or tabs between its cells. */
@Component
@Named(value = "csv", description = "a table of track")
public final class CsvReader implements InstanceReader {
  /** Reads a table with the separator of its {@code sep=} line, or the one that yields a header. */
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    CarplibReader.refuseCapacitated(file, options);
    try (TableFile table = TableFile.text(file, options, notices)) {
      return TrackTable.read(table, options, notices);
    }
  }
}
