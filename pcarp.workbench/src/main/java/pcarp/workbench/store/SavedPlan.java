package pcarp.workbench.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * A plan's file, with enough of it to list it unread.
 *
 * @param differences between its railway and that of the plan published before
 */
public record SavedPlan(String file, String saved, Figures figures, List<String> differences) {
  public static SavedPlan now(String file, Figures figures, List<String> differences) {
    String time = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    return new SavedPlan(file, time, figures, differences);
  }
}
