package pcarp.api.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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

  /** Loads an instance from the content of a file with this name, such as an upload. */
  Instance instance(
      String name, InputStream content, InstanceOptions options, Consumer<String> notices);

  /** The instances that have a name. */
  List<Listing> instances();

  /** Loads a plan, as {@link PlanReader#read} does. */
  Plan plan(Path file, Consumer<String> misstatements);

  /** Loads a plan from the content of a file with this name, such as an upload. */
  Plan plan(String name, InputStream content, Consumer<String> misstatements);

  /** Fails now if a plan of the instance could not be saved there. Leaves the file as it is. */
  void checkPlanTarget(Instance instance, Path file);

  /**
   * Saves a plan. If the file that it replaces is of another kind, such as a table of track where a
   * rota is written, that is kept beside it under the name that a notice gives. So for all below.
   */
  void save(Plan plan, Path file, Consumer<String> notices);

  default void save(Plan plan, Path file) {
    save(plan, file, notice -> {});
  }

  void save(Instance instance, Path file, Consumer<String> notices);

  void save(Statement statement, Path file, Consumer<String> notices);

  void save(String title, Mip mip, Path file, Consumer<String> notices);

  /** Writes what a file with this name would hold, and leaves the stream open. */
  void write(Plan plan, String name, OutputStream out) throws IOException;

  void write(Instance instance, String name, OutputStream out) throws IOException;

  void write(Statement statement, String name, OutputStream out) throws IOException;
}
