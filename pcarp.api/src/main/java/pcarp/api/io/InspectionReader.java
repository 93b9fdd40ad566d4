package pcarp.api.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;

/** Reads what was really inspected, from a table of edge and date. */
@ProviderType
public interface InspectionReader {
  /**
   * One edge, inspected on one day.
   *
   * @param edge its index in the instance
   * @param day counted from 1 as in files; 0 or less before the instance's first day
   * @param place where the table says so, such as {@code done.csv, line 4}
   */
  record Inspection(int edge, int day, String place) {}

  /**
   * The inspections in a text or a workbook, in the order of its rows.
   *
   * @throws PcarpException naming the file, line and value, if a row is wrong
   */
  List<Inspection> read(Path file, Instance instance, Consumer<String> notices);
}
