package pcarp.api.plugin;

import pcarp.api.Options;
import pcarp.api.PcarpException;

/**
 * A plug-in's own setting.
 *
 * @param key the plug-in's name, a dot and a word: {@code rins.frequency}
 * @param fallback the value where the user gives none
 * @param pattern a regular expression that every value matches
 * @param description what it sets, and which values it takes
 */
public record Setting(String key, String fallback, String pattern, String description) {
  /** A setting that is a whole number from 1. */
  public static Setting count(String key, int fallback, String description) {
    return new Setting(
        key, String.valueOf(fallback), "[1-9][0-9]{0,8}", description + " (a whole number from 1)");
  }

  /**
   * The value in force.
   *
   * @throws PcarpException if the user's value does not match the pattern
   */
  public String in(Options options) {
    String value = options.settings().get(key);
    if (value != null && !value.matches(pattern)) {
      throw PcarpException.badInput(
          "--set "
              + key
              + "="
              + value
              + " is not a possible value. It sets "
              + description
              + "."
              + (fallback.isEmpty() ? "" : " Try " + key + "=" + fallback + "."));
    }
    return value == null ? fallback : value;
  }

  /** The value in force, for a {@link #count}. */
  public int countIn(Options options) {
    return Integer.parseInt(in(options));
  }
}
