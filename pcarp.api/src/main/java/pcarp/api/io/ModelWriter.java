package pcarp.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.mip.Mip;
import pcarp.api.plugin.Plugin;

/** Writes MIPs to the files whose extension is its name. */
@ConsumerType
public interface ModelWriter extends Plugin {
  /** Writes the whole file, and leaves the stream open. The title is any text. */
  void write(String title, Mip mip, OutputStream out) throws IOException;
}
