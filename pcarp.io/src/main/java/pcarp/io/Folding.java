package pcarp.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Text as people compare it: without regard to case, accents, or typeset apostrophes and dashes.
 */
public final class Folding {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  private Folding() {}

  public static String of(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return isAscii(lower)
        ? lower
        : MARKS
            .matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD))
            .replaceAll("")
            .replace('’', '\'')
            .replace('–', '-');
  }

  public static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 127) {
        return false;
      }
    }
    return true;
  }
}
