package pcarp.api.analysis;

import java.util.List;
import java.util.Optional;

/**
 * A line of an itinerary: crossings in a row that all record the same or are all in transit, and
 * never turn back.
 *
 * @param via enough of the stations between its ends to leave no doubt about the way
 * @param records the names of what it records, in alphabetical order. None where the instance has
 *     no programmes to tell apart
 */
public record EdgeRun(List<Crossing> crossings, List<String> via, List<String> records) {
  public boolean inspects() {
    return crossings.get(0).inspects();
  }

  public String from() {
    return crossings.get(0).from();
  }

  public String to() {
    return crossings.get(crossings.size() - 1).to();
  }

  /** Without the {@link #reversal} before it. */
  public Work work() {
    return Work.sum(crossings.stream().map(Crossing::work).toList());
  }

  /** What it takes, if the vehicle reverses before this run. */
  public Optional<Work> reversal() {
    return crossings.get(0).reversal();
  }
}
