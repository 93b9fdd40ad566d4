package pcarp.api.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.InstanceBuilder;
import pcarp.api.planner.Listing;
import pcarp.api.plugin.Plugin;

/** Instances that have a name rather than a file. */
@ConsumerType
public interface InstanceCatalog extends Plugin {
  List<Listing> instances();

  /** As {@link InstanceReader#read}; empty if the name is not in this catalog. */
  Optional<InstanceBuilder> find(String name, InstanceOptions options, Consumer<String> notices)
      throws IOException;
}
