package pcarp.engine.replan;

import java.util.List;
import java.util.function.Supplier;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;
import pcarp.lib.notation.VehicleLookup;

/**
 * What was given for an option of replan: as a rule something and its days, with a colon between.
 */
record OptionText(String option, String text) {
  /** Before the days; empty without a colon. Names may hold colons, and days never do. */
  String target() {
    return text.substring(0, Math.max(0, text.lastIndexOf(':')));
  }

  String days() {
    return text.substring(text.lastIndexOf(':') + 1);
  }

  /** Refuses a text without days, or with nothing before a colon that it has or needs. */
  void require(boolean needsTarget, String form) {
    if (days().isBlank() || (target().isEmpty() && (needsTarget || text.contains(":")))) {
      throw misshapen(form);
    }
  }

  /** The name of the vehicle that is its target. */
  String vehicle(List<Vehicle> fleet) {
    return placed(() -> vehicle(target(), fleet));
  }

  static String vehicle(String typed, List<Vehicle> fleet) {
    return fleet.get(VehicleLookup.index(typed, fleet, fleet.size())).name();
  }

  /** How a complaint starts. */
  String says() {
    return option + " is \"" + text + "\"";
  }

  PcarpException wrong(String complaint) {
    return PcarpException.badInput(says() + complaint);
  }

  PcarpException misshapen(String form) {
    return wrong(". Write it as " + form + ".");
  }

  /** Looks something up, and names this option if that fails. */
  <T> T placed(Supplier<T> lookup) {
    try {
      return lookup.get();
    } catch (PcarpException e) {
      throw e.at(option + " " + text);
    }
  }
}
