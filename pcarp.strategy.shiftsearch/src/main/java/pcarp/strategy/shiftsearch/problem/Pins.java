package pcarp.strategy.shiftsearch.problem;

import pcarp.api.Instance;

/** What the pinned days of the baseline ask of a vehicle. Days are counted from 0. */
public final class Pins {
  private Pins() {}

  /**
   * Whether it is off or its rest is pinned. The two are alike, since that rest may be anywhere.
   */
  public static boolean mustRest(Instance instance, int vehicle, int day) {
    return instance.isOff(vehicle, day)
        || (instance.isPinned(vehicle, day) && !drives(instance, vehicle, day));
  }

  /** Whether it must drive the baseline's shift. */
  public static boolean mustDrive(Instance instance, int vehicle, int day) {
    return instance.isPinned(vehicle, day) && drives(instance, vehicle, day);
  }

  private static boolean drives(Instance instance, int vehicle, int day) {
    return !instance.baseline().get(vehicle).shift(day).isRest();
  }
}
