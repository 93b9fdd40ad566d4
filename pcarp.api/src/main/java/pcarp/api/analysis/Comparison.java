package pcarp.api.analysis;

import java.util.List;
import pcarp.api.io.Statement;

/**
 * Plans side by side.
 *
 * @param verdicts one for each pair of cases
 * @param statement the verdicts in words, and one table with a row for each figure and a column for
 *     each case
 */
public record Comparison(List<Verdict> verdicts, Statement statement) {
  /**
   * How two cases stand, by their places in the list.
   *
   * @param lower the one whose plan costs no more than the other's
   */
  public record Verdict(int lower, int higher, Kind kind, String text) {}

  /** What follows from the costs of two plans. */
  public enum Kind {
    /** The lower one lies below the other's bound, so no plan of the other case can match it. */
    CERTAIN,
    /** No bound rules out that the other case has a plan which is as good. */
    UNDECIDED,
    /** Nothing: they cover different days or count in different units, or the lower is broken. */
    INCOMPARABLE
  }
}
