package pcarp.strategy.shiftsearch.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pcarp.api.Options;
import pcarp.api.plugin.Setting;

/** Declares a setting and reads its value in one call, so that each parameter is named once. */
abstract class SettingReader {
  private final Options options;
  private final List<Setting> settings = new ArrayList<>();

  SettingReader(Options options) {
    this.options = options;
  }

  public final List<Setting> settings() {
    return List.copyOf(settings);
  }

  private String read(String name, String fallback, String pattern, String description) {
    Setting setting = new Setting("shift-search." + name, fallback, pattern, description);
    settings.add(setting);
    return setting.in(options);
  }

  private double number(String name, double fallback, String pattern, String description) {
    String plain = BigDecimal.valueOf(fallback).stripTrailingZeros().toPlainString();
    return Double.parseDouble(read(name, plain, pattern, description));
  }

  final double rate(String name, double fallback, String what) {
    return number(name, fallback, "0|0?\\.\\d+|1(\\.0+)?", what + " (from 0 to 1)");
  }

  final double share(String name, double fallback, String what) {
    return number(name, fallback, "0?\\.0{0,2}[1-9]\\d*", what + " (from 0.001 to below 1)");
  }

  final double amount(String name, double fallback, String what) {
    String pattern = "[1-9]\\d{0,3}(\\.\\d+)?|0?\\.0{0,2}[1-9]\\d*";
    return number(name, fallback, pattern, what + " (from 0.001 to below 10000)");
  }

  final int count(String name, int fallback, String what) {
    return (int) number(name, fallback, "[1-9]\\d{0,3}", what + " (a whole number from 1 to 9999)");
  }

  final int length(String name, int fallback, String what) {
    return (int) number(name, fallback, "[1-9]\\d?", what + " (a whole number from 1 to 99)");
  }

  final boolean flag(String name, String what) {
    return Boolean.parseBoolean(read(name, "false", "true|false", what + " (true or false)"));
  }

  final CoolingSchedule cooling(String name, double first, double last, String when) {
    return new CoolingSchedule(
        amount(name + "-first-temperature", first, "the first temperature " + when),
        amount(name + "-last-temperature", last, "the last temperature " + when));
  }
}
