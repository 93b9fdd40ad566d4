package pcarp.api.railway;

import java.time.DayOfWeek;
import java.util.Map;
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
    boolean defaultPenalty,
    Rules rules,
    Selection selection) {

  /** The rule book, and the options {@code --margin} and {@code --week-starts}. */
  public record Rules(RuleBook book, Optional<String> margin, Optional<DayOfWeek> weekStart) {
    public static final Rules NONE = new Rules(RuleBook.NONE, Optional.empty(), Optional.empty());
  }

  /** The options of these names, which choose the track in a file. */
  public record Selection(
      Map<String, String> where,
      Map<String, String> inspectWhere,
      OptionalDouble snap,
      Optional<String> part) {
    public static final Selection ALL =
        new Selection(Map.of(), Map.of(), OptionalDouble.empty(), Optional.empty());
  }

  public Reading withGivenPenalty() {
    return new Reading(
        speed, transitSpeed, period, minGap, inMinutes, numbered, false, rules, selection);
  }

  public Reading withRules(Rules other) {
    return new Reading(
        speed, transitSpeed, period, minGap, inMinutes, numbered, defaultPenalty, other, selection);
  }

  public Reading withRuleBook(RuleBook book) {
    return withRules(new Rules(book, rules.margin, rules.weekStart));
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
        false,
        Rules.NONE,
        Selection.ALL);
  }
}
