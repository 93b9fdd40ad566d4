package pcarp.api.plugin;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Instance;

/** Cuts the variables of any model into ordered stages, for any driver. */
@ConsumerType
public interface Decomposition extends Plugin {
  /** One schedule, or several that are each worth trying, such as one for every root. */
  List<Schedule> schedules(Instance instance);
}
