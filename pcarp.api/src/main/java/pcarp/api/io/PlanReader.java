package pcarp.api.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Plan;
import pcarp.api.plugin.Plugin;

/** Reads plans from the files whose extension is its name. */
@ConsumerType
public interface PlanReader extends Plugin {
  /**
   * Reads a plan, which may break rules.
   *
   * @param misstatements takes a sentence for each figure or status in the file that the routes do
   *     not bear out
   * @throws PcarpException naming the file, line and value, if the content is no plan
   */
  Plan read(Path file, Consumer<String> misstatements) throws IOException;
}
