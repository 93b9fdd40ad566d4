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

/** Reads a planner's table from the sheet of a workbook that has the needed columns. */
@Component
@Named(value = "xlsx", description = "a table of track in a workbook")
public final class XlsxReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    CarplibReader.refuseCapacitated(file, options);
    try (TableFile table = TableFile.workbook(file, options, notices)) {
      return TrackTable.read(table, options, notices);
    }
  }
}
