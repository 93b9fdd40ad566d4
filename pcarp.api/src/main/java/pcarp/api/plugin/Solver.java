package pcarp.api.plugin;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Options;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Session;

/** A MIP solver. Several of its sessions may be solving at once, on different threads. */
@ConsumerType
public interface Solver extends Plugin {
  Set<Capability> capabilities();

  /** Loads a MIP. The options are there for the solver's own settings; limits come by task. */
  Session open(Mip mip, Options options);
}
