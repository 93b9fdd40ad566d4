package pcarp.api;

/** What must hold at the end of a cycle for the plan to repeat. */
public enum Closing {
  /** Each vehicle ends where it started: the 2014 rule. */
  VEHICLE,
  /** Each node ends with as many vehicles as it started with: the 2016 rule. */
  FLEET
}
