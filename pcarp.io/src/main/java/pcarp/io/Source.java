package pcarp.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/**
 * A file that is being read, as messages name it.
 *
 * @param name the file's name, and the sheet's where it has sheets
 * @param unit {@code line}, or {@code row} in a sheet, or {@code feature} in a map layer
 */
public record Source(String name, String unit) {
  private static final int QUOTED = 60;

  public static Source of(Path file) {
    return new Source(String.valueOf(file.getFileName()), "line");
  }

  /** The file's name without its extension, which is the default name of its instance. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.osm)?\\.[^.]*$", "");
  }

  /** A value from a file in quotes, cut short where it is long. */
  public static String quote(String value) {
    return '"' + abridged(value, QUOTED) + '"';
  }

  public static String abridged(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "..." : text;
  }

  /** The first few of some things, and how many more there are. */
  public static String some(Collection<String> things, int most) {
    String first = things.stream().limit(most).collect(Collectors.joining(", "));
    return things.size() > most ? first + " and " + (things.size() - most) + " more" : first;
  }

  /** A line of the file; for 0, the file as a whole. */
  public String place(long line) {
    return line == 0 ? name : name + ", " + unit + " " + line;
  }

  public PcarpException error(String message) {
    return PcarpException.badInput(name + ": " + message);
  }

  /** The refusal of what is past a limit, such as "the layer has" so many of a "feature". */
  public PcarpException overLimit(
      long line, String subject, long limit, String thing, String advice) {
    return error(
        line,
        "%s more than %s, which is the limit. %s"
            .formatted(subject, Words.count(limit, thing), advice)
            .strip());
  }

  public PcarpException error(long line, String message) {
    return PcarpException.badInput(place(line) + ": " + message);
  }

  /** Runs a step of the API, and puts the place in front of its complaint. */
  public <T> T at(long line, Supplier<T> step) {
    try {
      return step.get();
    } catch (PcarpException e) {
      throw String.valueOf(e.getMessage()).startsWith(place(line)) ? e : e.at(place(line));
    }
  }
}
