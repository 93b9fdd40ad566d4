package pcarp.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Plan;
import pcarp.api.io.PlanReader;
import pcarp.api.plugin.Named;
import pcarp.io.Source;
import pcarp.io.TextFile;

/** Reads {@code pcarp-plan/1}. Costs come from the routes, never from the file's own figures. */
@Component
@Named(value = "json", description = "a plan with its instance")
public final class JsonPlanReader implements PlanReader {
  @Override
  public Plan read(Path file, Consumer<String> misstatements) throws IOException {
    return Format.PLAN.read(
        TextFile.readUnicode(file),
        in -> new PlanFields(in, Source.stem(file)).read(misstatements));
  }
}
