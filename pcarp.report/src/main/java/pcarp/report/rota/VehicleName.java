package pcarp.report.rota;

import java.util.Optional;

/** What every format calls a vehicle: by its own name, or else by its number from 1. */
public record VehicleName(int number, Optional<String> name) {
  /** For a heading: {@code Vehicle 2}. */
  public String title() {
    return name.orElse("Vehicle " + number);
  }

  /** Inside a sentence: {@code vehicle 2}. */
  public String mention() {
    return name.orElse("vehicle " + number);
  }

  /** On a marker, where there is room for a few characters. */
  public String badge() {
    return String.valueOf(number);
  }

  /** For the column of vehicles in a table: a number or a text. */
  public Object cell() {
    return name.isPresent() ? name.get() : (Object) number;
  }
}
