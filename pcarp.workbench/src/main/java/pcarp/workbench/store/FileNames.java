package pcarp.workbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import pcarp.api.PcarpException;

/** The names that are a file's, and nothing else, on every system. */
public final class FileNames {
  private static final int MOST_BYTES = 200;
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[/\\\\:*?\"<>|\\p{Cc}\\p{Cf}]|^[. ]|[. ]$|^$|(?i:^(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))");

  private FileNames() {}

  static boolean isPlain(String name) {
    return name.getBytes(UTF_8).length <= MOST_BYTES && !SPECIAL.matcher(name).find();
  }

  public static String checked(String name) {
    if (!isPlain(name) || !name.contains(".")) {
      throw PcarpException.badInput(
          "\"%s\" cannot be a file's name here. Try a short one such as track.csv, with an extension and none of / \\ : * ? \" < > |."
              .formatted(name));
    }
    return name;
  }
}
