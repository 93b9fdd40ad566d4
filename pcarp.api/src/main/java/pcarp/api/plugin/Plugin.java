package pcarp.api.plugin;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** What every service that users choose by name has in common. */
@ConsumerType
public interface Plugin {
  /** The keys that {@code --set} may give to this plug-in. */
  default List<Setting> settings() {
    return List.of();
  }

  /** Why the plug-in cannot be used now and what would help; empty if it can be. */
  default Optional<String> whyUnusable() {
    return Optional.empty();
  }
}
