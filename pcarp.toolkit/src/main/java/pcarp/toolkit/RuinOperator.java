package pcarp.toolkit;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The ruin half of a step of ruin and recreate (Schrimpf et al. 2000): it chooses the tasks that
 * the search in shifts then inserts again. The search keeps every rule and undoes a bad step, so an
 * operator declares no features. It is a component with a {@link pcarp.api.plugin.Named name}. One
 * object serves all threads, and so keeps no state.
 */
@ConsumerType
public interface RuinOperator {
  /**
   * Removes some tasks: about ten, and {@link Ruin#MOST_TASKS} at most. An operator that removes
   * more, throws, or takes a second, is named and left out for the rest of the search.
   */
  void ruin(Ruin ruin);
}
