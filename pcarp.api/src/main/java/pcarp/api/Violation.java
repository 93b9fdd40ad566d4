package pcarp.api;

/**
 * One breach of a rule by a plan. Indices count from 0, and are {@link #NONE} where they do not
 * apply.
 *
 * @param kind the rule
 * @param vehicle the vehicle that breaks it
 * @param day the day on which it does
 * @param message a sentence in the user's terms
 */
public record Violation(Kind kind, int vehicle, int day, String message) {
  public static final int NONE = -1;

  /** The rules of a plan. Later versions add constants. */
  public enum Kind {
    /** There is a route for each vehicle, with an entry for each day. */
    SIZE,
    /** Each crossing starts where the one before it ended. */
    CONTINUITY,
    /** No edge is crossed while it is closed. */
    CLOSED_DAY,
    /** A shift keeps within the range; without a range, it inspects one edge. */
    RANGE,
    /** Each night is spent at a stabling station. */
    STABLING,
    /** No vehicle rests more often than it may. */
    REST_CAP,
    /** The cycle ends as it began. */
    CLOSING,
    /** Each start station holds its vehicles on the first morning. */
    START_STATION,
    /** Each requirement whose period is the whole cycle is inspected. */
    MUST_CROSS,
    /** A vehicle rests on its days off. */
    DAY_OFF,
    /** A vehicle returns to its home often enough. */
    HOME,
    /** An edge is crossed only by the kinds of vehicle that it admits. */
    RESTRICTED_TRACK,
    /** One-way track is crossed only forwards. */
    ONE_WAY,
    /** The passes of a requirement keep its least gap. */
    MIN_GAP,
    /** A vehicle spends the last night of an open horizon where it must. */
    END_STATION,
    /** No shift makes a forbidden turn. */
    TURN,
    /** A crossing records only what its edge requires and its vehicle measures. */
    EQUIPMENT,
    /** A pinned shift or rest stays as the baseline has it. */
    PIN
  }
}
