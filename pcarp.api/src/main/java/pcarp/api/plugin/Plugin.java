package pcarp.api.plugin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Feature;

/** What every service that users choose by name has in common. */
@ConsumerType
public interface Plugin {
  /** The keys that {@code --set} may give to this plug-in. */
  default List<Setting> settings() {
    return List.of();
  }

  /**
   * The features that the plug-in keeps. It is never handed an instance, or a plan of one, that
   * needs any other which {@linkplain Feature#isLeftToRouteMakers concerns it}. List them one by
   * one, since later versions add more, or implement {@link InheritsFeatures}.
   */
  default Set<Feature> features() {
    return Set.of();
  }

  /** Those of its {@link #features} that an instance must have for the plug-in to work on it. */
  default Set<Feature> requiredFeatures() {
    return Set.of();
  }

  /** Why the plug-in cannot be used now and what would help; empty if it can be. */
  default Optional<String> whyUnusable() {
    return Optional.empty();
  }
}
