package pcarp.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;
import pcarp.io.Source;
import pcarp.io.TextFile;

/** Reads {@code pcarp-instance/1}. */
@Component
@Named(value = "json", description = "an instance")
public final class JsonInstanceReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return Format.INSTANCE.read(
        TextFile.read(file, options.hints(), notices),
        in -> new InstanceFields(in, Source.stem(file), options, notices).read());
  }
}
