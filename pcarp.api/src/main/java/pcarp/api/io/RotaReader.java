package pcarp.api.io;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;

/** Reads a rota as a table: one that pcarp wrote, or a row for each inspected section. */
@ProviderType
public interface RotaReader {
  /**
   * One edge, as it is driven, by the instance's indices.
   *
   * @param from the node at which it is entered
   * @param records as {@link pcarp.api.Shift#records}
   */
  record Leg(int edge, int from, boolean inspects, Optional<List<String>> records) {}

  /**
   * What one row says.
   *
   * @param day counted from 0
   * @param from the node at which it begins
   * @param legs none for a rest
   */
  record Entry(int vehicle, int day, int from, List<Leg> legs) {}

  /** A rota that has been read. Each failure names the file, line and value. */
  interface Rows {
    /** How many vehicles it tells of. */
    int vehicles();

    /** Whether it lists rests too, and so ends on the last day of the plan that it came from. */
    boolean listsEveryDay();

    /** The date of its first day, if it has dates. */
    Optional<LocalDate> firstDay(Set<DayOfWeek> workdays);

    /** The days that a variant of an instance needs to hold it, so that no weekend moves. */
    int days(Instance instance);

    /** Those of one vehicle and day are in the order in which they are driven. */
    List<Entry> entries(Instance instance);
  }

  Rows read(Path file, InstanceOptions options, Consumer<String> notices);
}
