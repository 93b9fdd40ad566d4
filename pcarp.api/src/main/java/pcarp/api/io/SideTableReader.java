package pcarp.api.io;

import java.io.IOException;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;

/** Reads the tables that go beside the track, for track that is known already. */
@ProviderType
public interface SideTableReader {
  /**
   * Gives a draft the stations, fleet, possessions and holidays that the options name.
   *
   * @throws PcarpException naming the file, line and value, if a row is wrong
   */
  InstanceBuilder read(InstanceBuilder draft, InstanceOptions options, Consumer<String> notices)
      throws IOException;
}
