package pcarp.api;

import java.util.Locale;

/** How a solve, or one MIP within it, ended. */
public enum Status {
  /** With a solution that is proved to be the best. */
  OPTIMAL,
  /** With a solution. */
  FEASIBLE,
  /** With proof that the problem put to the method has no solution. */
  INFEASIBLE,
  /** At a limit, or on request, with no solution. */
  TIMEOUT,
  /** With a failure, and no solution. */
  ERROR;

  public boolean hasSolution() {
    return this == OPTIMAL || this == FEASIBLE;
  }

  /** The word for it in files: {@code optimal}, {@code timeout} and so on. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
