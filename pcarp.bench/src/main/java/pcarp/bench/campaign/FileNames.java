package pcarp.bench.campaign;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns users' names into parts of file names that differ, even where case does not count. */
public final class FileNames {
  private static final int LONGEST = 80;

  private final Set<String> taken = new HashSet<>();

  /** A part that this object has not given out before. It never holds an underscore. */
  public String next(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9.+=-]+", "-").replaceFirst("^[.+=-]+", "");
    String stem = plain.isEmpty() ? "x" : plain.substring(0, Math.min(plain.length(), LONGEST));
    String id = stem;
    for (int n = 2; !taken.add(id.toLowerCase(Locale.ROOT)); n++) {
      id = stem + "-" + n;
    }
    return id;
  }

  static void check(String id) {
    if (!id.matches("[A-Za-z0-9][A-Za-z0-9.+=-]*")) {
      throw new IllegalArgumentException("\"" + id + "\" cannot be part of a file name");
    }
  }
}
