package pcarp.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.plugin.Plugin;

/** Writes statements to the files whose extension is its name. */
@ConsumerType
public interface StatementWriter extends Plugin {
  /** Writes the whole file, and leaves the stream open. */
  void write(Statement statement, OutputStream out) throws IOException;
}
