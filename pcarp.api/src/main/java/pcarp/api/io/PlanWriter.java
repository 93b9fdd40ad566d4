package pcarp.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Plan;
import pcarp.api.plugin.Plugin;

/** Writes plans to the files whose extension is its name. */
@ConsumerType
public interface PlanWriter extends Plugin {
  /** Writes the whole file, and leaves the stream open. */
  void write(Plan plan, OutputStream out) throws IOException;
}
