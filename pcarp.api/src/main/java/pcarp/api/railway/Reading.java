package pcarp.api.railway;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How a railway's track was read, so that a later table of it means the same.
 *
 * @param period of edges that have none; so too {@code minGap}, as its option was written
 * @param inMinutes whether the range has a unit of time
 * @param numbered whether the edges had no ids of their own
 * @param defaultPenalty whether nobody has given a penalty, so that it follows the costs
 */
public record Reading(
    OptionalDouble speed,
    OptionalDouble transitSpeed,
    OptionalInt period,
    Optional<String> minGap,
    boolean inMinutes,
    boolean numbered,
    boolean defaultPenalty) {
  public Reading withGivenPenalty() {
    return new Reading(speed, transitSpeed, period, minGap, inMinutes, numbered, false);
  }

  /** All that an instance alone can tell. */
  public static Reading unknown(boolean numbered) {
    return new Reading(
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        Optional.empty(),
        false,
        numbered,
        false);
  }
}
