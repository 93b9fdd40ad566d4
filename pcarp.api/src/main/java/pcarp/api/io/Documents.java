package pcarp.api.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.mip.Mip;
import pcarp.api.planner.Listing;

/**
 * Loads and saves through whichever readers and writers are deployed. A file is written whole or
 * not at all. Every failure is a {@link PcarpException} that names the file.
 */
@ProviderType
public interface Documents {
  /** Loads an instance by its name in a catalog, or else from a file relative to a folder. */
  Instance instance(
      String nameOrFile, Path folder, InstanceOptions options, Consumer<String> notices);

  /** The instances that have a name. */
  List<Listing> instances();

  /** Loads a plan, as {@link PlanReader#read} does. */
  Plan plan(Path file, Consumer<String> misstatements);

  /** Fails now if a plan could not be saved there later. Leaves an existing file as it is. */
  void checkPlanTarget(Path file);

  /** As {@link #checkPlanTarget(Path)}, and fails too if the writer cannot take this instance. */
  default void checkPlanTarget(Instance instance, Path file) {
    checkPlanTarget(file);
  }

  void save(Plan plan, Path file);

  /**
   * As {@link #save(Plan, Path)}, for a name that a user has typed. If the file that it replaces is
   * of another kind, such as a table of track where a rota is written, that is kept beside it under
   * the name that a notice gives.
   */
  default void save(Plan plan, Path file, Consumer<String> notices) {
    save(plan, file);
  }

  void save(Instance instance, Path file);

  /** Keeps a file of another kind, as {@link #save(Plan, Path, Consumer)} does. */
  default void save(Instance instance, Path file, Consumer<String> notices) {
    save(instance, file);
  }

  /** Keeps a file of another kind, as {@link #save(Plan, Path, Consumer)} does. */
  void save(Statement statement, Path file, Consumer<String> notices);

  void save(String title, Mip mip, Path file);

  /** Keeps a file of another kind, as {@link #save(Plan, Path, Consumer)} does. */
  default void save(String title, Mip mip, Path file, Consumer<String> notices) {
    save(title, mip, file);
  }
}
