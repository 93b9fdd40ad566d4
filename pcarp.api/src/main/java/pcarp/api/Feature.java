package pcarp.api;

/**
 * A way in which an instance goes beyond the problem of Oliveira (2017). An instance says which
 * features it needs, and no plug-in is handed one whose features it does not declare. Later
 * versions add constants, so list yours one by one.
 */
public enum Feature {
  /** A day's work is a {@link Shift} of many crossings, within the instance's range. */
  SHIFTS,

  /**
   * The routes are those of {@link Instance#fleet}, in its order. Each vehicle may have its own
   * range, start and end, and closes its own cycle.
   */
  NAMED_FLEET,

  /** A vehicle must rest on some days: {@link Instance#isOff}. */
  DAYS_OFF,

  /** A vehicle must return to its {@link Vehicle#home}. */
  HOME,

  /** Some track is only for some kinds of vehicle: {@link Instance#mayCross}. */
  RESTRICTED_TRACK,

  /** Some track {@link Edge#isOneWay}. */
  ONE_WAY,

  /** The passes of some edge must keep a {@link Edge#minGap}. */
  MIN_GAP,

  /** The plan does not repeat: {@link Instance#isOpen}. */
  OPEN_HORIZON,

  /** A shift that differs from {@link Instance#baseline} has a price. */
  BASELINE,

  /**
   * The nights before or after an open horizon count for a vehicle's home: {@link
   * Vehicle#firstHomeNight} and {@link Vehicle#awayAfter}.
   */
  NIGHTS_AWAY,

  /** Some of the {@link Instance#turns} are forbidden, or have a time or a cost. */
  TURNS,

  /**
   * An edge has other {@link Instance#requirements} than that of its own period, or a vehicle
   * {@link Instance#measures} only some. A crossing may name what it {@link Shift#records}.
   */
  PROGRAMMES,

  /** Some requirement has {@link Requirement#windows}. */
  WINDOWS,

  /** Some requirement has a {@link Requirement#target}. */
  TARGETS,

  /**
   * Some vehicle has speeds or costs of its own: {@link Instance#time(int, int)}, {@link
   * Instance#transit(int, int)}, {@link Instance#shiftCost(int)} and {@link Instance#costFactor}.
   */
  VEHICLE_RATES,

  /** Some of the baseline's shifts or rests must stay: {@link Instance#isPinned}. */
  PINS;

  /**
   * Whether plan writers, decompositions and methods that solve the model need not declare this
   * feature, because it only rules out some routes. The others are asked of every plug-in.
   */
  public boolean isLeftToRouteMakers() {
    return this == NIGHTS_AWAY || this == PINS;
  }
}
