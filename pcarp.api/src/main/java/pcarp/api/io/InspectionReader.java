package pcarp.api.io;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.railway.Railway;
import pcarp.api.railway.Timeline;

/** Reads what was really inspected, from a table of track and date. */
@ProviderType
public interface InspectionReader {
  /**
   * What one row says.
   *
   * @param edges their ids, which may be those of track that the railway no longer has
   * @param date on the timeline of the instance's railway
   * @param vehicle its name; empty if the row does not say
   * @param programmes or names of requirements; none if the row does not say
   * @param place where the table says so, such as {@code done.csv, line 4}
   */
  record Run(
      List<String> edges,
      LocalDate date,
      String vehicle,
      List<String> programmes,
      boolean failed,
      String place) {}

  /**
   * One edge, inspected on one day.
   *
   * @param edge its index in the instance
   * @param day counted from 1 as in files; 0 or less before the instance's first day
   */
  record Inspection(int edge, int day, String place) {}

  /**
   * The rows of a text or a workbook, in their order, but for those of transit and rest.
   *
   * @throws PcarpException naming the file, line and value, if a row is wrong
   */
  List<Run> runs(Path file, Instance instance, Consumer<String> notices);

  /** Those that did not fail, in the instance's own terms. */
  default List<Inspection> read(Path file, Instance instance, Consumer<String> notices) {
    Timeline timeline = Railway.of(instance).timeline();
    return runs(file, instance, notices).stream()
        .filter(run -> !run.failed)
        .flatMap(
            run ->
                run.edges.stream()
                    .flatMap(id -> instance.edgeIndex(id).stream().boxed())
                    .map(
                        edge -> new Inspection(edge, timeline.onOrBefore(run.date) + 1, run.place)))
        .toList();
  }
}
