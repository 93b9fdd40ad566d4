package pcarp.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Plan;
import pcarp.api.io.PlanReader;
import pcarp.api.plugin.Named;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.TextFile;
import pcarp.io.json.plan.PlanFields;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonInput;

/**
 * Reads each version of {@code pcarp-plan}. Costs come from the routes, never from the file's own
 * figures.
 */
@Component
@Named(value = "json", description = "a plan with its instance")
public final class JsonPlanReader implements PlanReader {
  @Override
  public Plan read(Path file, Consumer<String> misstatements) throws IOException {
    TextFile text = TextFile.readUnicode(file, FileLimits.PLAN_MEGABYTES);
    int version = JsonFormat.PLAN.version(text);
    int instanceVersion = JsonFormat.INSTANCE.versionAt(text, "instance", "format").orElse(version);
    return JsonInput.read(
        text,
        in -> new PlanFields(in, Source.stem(file), version, instanceVersion).read(misstatements));
  }
}
