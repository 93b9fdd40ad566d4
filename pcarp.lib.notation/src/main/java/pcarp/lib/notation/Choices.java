package pcarp.lib.notation;

import pcarp.api.PcarpException.Choice;
import pcarp.lib.text.Words;

/** The options that a refusal advises, as a form offers them. */
public final class Choices {
  public static final Choice FIRST_DAY = asked("The date of the first day", "--first-day");
  public static final Choice LAST = asked("The last inspection, where none is given", "--last");
  public static final Choice PERIOD = asked("The period, where none is given", "--period");
  public static final Choice RANGE = asked("The length of a shift", "--range");
  public static final Choice SPEED = asked("The speed of inspection", "--speed");
  public static final Choice STABLING = asked("A station for the night", "--stabling");
  public static final Choice VEHICLES = asked("The number of vehicles", "--vehicles");
  public static final Choice OPEN_HORIZON =
      new Choice("Plan from today, with no cycle", "--horizon", "open");

  private Choices() {}

  private static Choice asked(String label, String option) {
    return new Choice(label, option, "");
  }

  public static Choice days(int days) {
    return new Choice("Plan " + Words.count(days, "day"), "--days", String.valueOf(days));
  }

  /** Reads no column as a field. */
  public static Choice noColumn(String field) {
    return new Choice("Read no column as \"" + field + "\"", "--column", field + "=");
  }
}
