package pcarp.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Instance;
import pcarp.api.plugin.Plugin;

/** Writes instances to the files whose extension is its name. */
@ConsumerType
public interface InstanceWriter extends Plugin {
  /** Writes the whole file, and leaves the stream open. */
  void write(Instance instance, OutputStream out) throws IOException;
}
