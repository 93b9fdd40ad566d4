package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;

/** {@link CsvReader} under another extension: the content tells the separator, not the name. */
@Component
@Named(value = "tsv", description = "a table of track")
public final class TsvReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return new CsvReader().read(file, options, notices);
  }
}
