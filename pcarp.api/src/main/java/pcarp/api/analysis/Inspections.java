package pcarp.api.analysis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Plan;
import pcarp.api.io.Statement;

/**
 * Answers from the log of a plan's railway. A day is a date, or is counted from 1 as in the plan.
 * {@code done} is a table of what was really inspected, in place of the plan's own passes.
 */
@ProviderType
public interface Inspections {
  /**
   * The track that is overdue on a day, or falls due within so many more, the most urgent first.
   * What was planned before that day counts as inspected.
   */
  Statement due(Plan plan, String today, int within, Optional<Path> done, Consumer<String> notices);

  /**
   * The share of the track that was never late from one day to another, and each exceedance.
   *
   * @param assumePlanned whether an inspection counts that was only planned, and never recorded
   */
  Statement compliance(
      Plan plan,
      String from,
      String to,
      Optional<Path> done,
      boolean assumePlanned,
      Consumer<String> notices);
}
