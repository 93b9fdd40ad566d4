package pcarp.api.plugin;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Works through the stages of any decomposition. Driver {@code d} and {@code x} give {@code d-x}.
 */
@ConsumerType
public interface Driver extends Method {
  @Override
  default boolean solvesModel() {
    return true;
  }

  /**
   * Offers plans to the run until it has no more to try, or {@link Run#stopRequested}.
   *
   * @param schedules at least one; just the root's where the user named a root
   */
  void solve(Run run, List<Schedule> schedules);
}
