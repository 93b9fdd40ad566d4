package pcarp.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Variable;

/** Names for a MIP's variables and rows that every solver's reader takes, and people can read. */
final class Names {
  private static final int LONGEST_WORD = 60;

  private final List<String> variables = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();

  Names(Mip mip) {
    Map<String, Integer> seen = new HashMap<>();
    for (Variable variable : mip.variables()) {
      String name =
          variable.kind().name().toLowerCase(Locale.ROOT)
              + part("e", variable.edge())
              + part("n", variable.node())
              + part("v", variable.vehicle())
              + part("d", variable.day());
      int count = seen.merge(name, 1, Integer::sum);
      variables.add(count == 1 ? name : name + "_" + count);
    }
    Map<String, String> words = new HashMap<>();
    for (int row = 0; row < mip.rows(); row++) {
      rows.add("r" + (row + 1) + "_" + words.computeIfAbsent(mip.family(row), Names::word));
    }
  }

  /** Such as {@code move_e3_n2_d5}: edge, node, vehicle and day, each counted from 1. */
  String variable(int index) {
    return variables.get(index);
  }

  /** Such as {@code r12_cover}. */
  String row(int index) {
    return rows.get(index);
  }

  /** Any text as one short word of ASCII letters, digits and underscores. */
  static String word(String text) {
    String word = text.replaceAll("[^A-Za-z0-9]+", "_");
    return word.isEmpty() ? "_" : word.substring(0, Math.min(word.length(), LONGEST_WORD));
  }

  /** The shortest text that reads back as the same number. */
  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  private static String part(String letter, int index) {
    return index < 0 ? "" : "_" + letter + (index + 1);
  }
}
