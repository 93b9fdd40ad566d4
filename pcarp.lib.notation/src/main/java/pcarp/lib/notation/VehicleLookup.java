package pcarp.lib.notation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;

/** Finds the vehicle that a user means, by its name or else by its number from 1. */
public final class VehicleLookup {
  private static final Pattern NUMBER = Pattern.compile("(?i)(?:vehicle )?(\\d{1,9})");

  private VehicleLookup() {}

  /** The index from 0. {@code fleet} is empty where the vehicles have no names. */
  public static int index(String typed, List<Vehicle> fleet, int vehicles) {
    List<String> names = fleet.stream().map(Vehicle::name).toList();
    if (names.contains(typed)) {
      return names.indexOf(typed);
    }
    List<String> alike = names.stream().filter(typed.strip()::equalsIgnoreCase).toList();
    if (alike.size() == 1) {
      return names.indexOf(alike.get(0));
    }
    Matcher digits = NUMBER.matcher(typed.strip());
    int number = digits.matches() ? Integer.parseInt(digits.group(1)) : 0;
    if (number < 1 || number > vehicles) {
      throw PcarpException.unknown(
          "vehicle",
          typed,
          names,
          "Give %s%s."
              .formatted(
                  names.isEmpty() ? "" : "its name, such as " + names.get(0) + ", or ",
                  vehicles == 1 ? "its number, which is 1" : "its number from 1 to " + vehicles));
    }
    return number - 1;
  }

  /** An instance's vehicles, with the names that outputs give them. */
  public static List<Vehicle> fleetOf(Instance instance) {
    return IntStream.range(0, instance.vehicles()).mapToObj(instance::vehicle).toList();
  }
}
