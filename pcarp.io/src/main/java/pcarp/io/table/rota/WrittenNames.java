package pcarp.io.table.rota;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pcarp.io.table.grid.TableCell;
import pcarp.lib.text.Words;

/**
 * Knows names again after they have been through a table: with an apostrophe against formulas,
 * their control codes spelled out, or 007 saved as the number 7.
 */
final class WrittenNames {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)(?:[.,]0)?");

  private final Map<String, String> exact = new HashMap<>();

  /** With an empty name for a spelling that several have. */
  private final Map<String, String> loose = new HashMap<>();

  WrittenNames(Collection<String> names) {
    for (String name : names) {
      exact.put(name, name);
      loose.merge(spelling(name), name, (one, other) -> one.equals(other) ? one : "");
    }
  }

  /** The name that a cell stands for, or else its own text. */
  String of(String cell) {
    return exact.computeIfAbsent(
        cell,
        text -> {
          String bare = text.startsWith("'") ? text.substring(1) : text;
          String name = loose.getOrDefault(spelling(bare), "");
          return name.isEmpty() ? bare : name;
        });
  }

  private static String spelling(String name) {
    String text = Words.printable(TableCell.of(name).text()).toLowerCase(Locale.ROOT);
    return NUMBER.matcher(text).matches() ? NUMBER.matcher(text).replaceFirst("$1") : text;
  }
}
