package pcarp.api.plugin;

import java.util.EnumSet;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Feature;

/**
 * A plug-in that keeps no rule itself, as a decomposition or a driver that only passes the model
 * on. It works wherever the job's model does, or the strategies to which it delegates, so it needs
 * no change when a later version adds a feature. It must read routes as shifts.
 */
@ConsumerType
public interface InheritsFeatures extends Plugin {
  /** Every feature, since the model and each delegate are asked for their own. */
  @Override
  default Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }
}
