package pcarp.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Text as people compare it: without regard to case, accents, or typeset apostrophes and dashes.
 */
public final class Folding {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  /** Nearly all names are spelled with these, and a table is much faster than the normalizer. */
  private static final String[] LATIN =
      IntStream.range(0, 0x180).mapToObj(c -> fold(Character.toString(c))).toArray(String[]::new);

  private Folding() {}

  public static String of(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= LATIN.length) {
        return fold(text);
      }
      folded.append(LATIN[text.charAt(at)]);
    }
    return folded.toString();
  }

  private static String fold(String text) {
    String apart = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    return MARKS.matcher(apart).replaceAll("").replace('’', '\'').replace('–', '-');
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
