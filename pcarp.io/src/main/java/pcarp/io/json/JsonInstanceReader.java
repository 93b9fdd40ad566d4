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
import pcarp.io.carplib.CarplibReader;
import pcarp.io.json.instance.InstanceFields;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.osm.OverpassJson;

/** Reads each version of {@code pcarp-instance}, and an answer of Overpass. */
@Component
@Named(value = "json", description = "an instance")
public final class JsonInstanceReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    CarplibReader.refuseCapacitated(file, options);
    TextFile text = TextFile.read(file, options.hints(), notices);
    if (!JsonInput.hasField(text, "format") && JsonInput.hasField(text, OverpassJson.ELEMENTS)) {
      return OverpassJson.read(file, text, options, notices);
    }
    int version = JsonFormat.INSTANCE.version(text);
    return JsonInput.read(
        text,
        in ->
            new InstanceFields(in, version, Source.stem(file), options, notices).readToPlan(file));
  }
}
