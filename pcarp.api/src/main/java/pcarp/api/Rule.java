package pcarp.api;

/**
 * A rule that only some instances have. A plug-in names the rules that it keeps, and is refused an
 * instance with any other. Later versions add constants, so list yours one by one.
 */
public enum Rule {
  /** Some edges may not be crossed on some days. */
  CLOSED_DAYS,
  /** Some vehicles start day 1 at given stations. */
  START_STATIONS,
  /** No vehicle may rest more than so many days in a cycle. */
  REST_CAP
}
