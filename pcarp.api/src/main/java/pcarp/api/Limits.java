package pcarp.api;

import java.util.function.Supplier;

/** How large an instance may be. Readers ask here, so that they can refuse before they allocate. */
public final class Limits {
  private static final double MAX_AMOUNT = 1e12;

  /** The most days between two passes that an edge may name: a century. */
  static final int MAX_SPAN = 36_600;

  private Limits() {}

  public static int maxEdges() {
    return 200_000;
  }

  public static int maxDays() {
    return 3_660;
  }

  public static int maxVehicles() {
    return 1_000;
  }

  /** Of all edges together. */
  public static int maxClosedDays() {
    return 5_000_000;
  }

  /** The most days between two passes that an edge may name. */
  public static int maxSpan() {
    return MAX_SPAN;
  }

  public static int maxRequirementsOfEdge() {
    return 1_000;
  }

  /** Of all requirements together. */
  public static int maxWindows() {
    return 5_000_000;
  }

  public static int maxTurns() {
    return 2_000_000;
  }

  static double amount(String what, double value) {
    if (!(value >= 0 && value <= MAX_AMOUNT)) {
      throw PcarpException.badInput(
          "The " + what + " is " + value + ". It must be a number from 0 to 1e12.");
    }
    return value + 0.0; // turns -0.0 into 0.0
  }

  static double positive(String what, double value) {
    if (!(value > 0 && value <= MAX_AMOUNT)) {
      throw PcarpException.badInput(
          "The " + what + " is " + value + ". It must be a number above 0, and 1e12 at most.");
    }
    return value;
  }

  static int period(Supplier<String> whose, int days) {
    if (days < 1) {
      throw PcarpException.badInput(
          "The period of " + whose.get() + " is " + days + ". It must be 1 day or more.");
    }
    return days;
  }

  static int count(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw PcarpException.badInput(
          "The number of "
              + what
              + " is "
              + value
              + ". It must be from "
              + least
              + " to "
              + most
              + ".");
    }
    return value;
  }
}
