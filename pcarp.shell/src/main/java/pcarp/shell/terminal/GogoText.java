package pcarp.shell.terminal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Escapes what users mean as text and Gogo 1.1 stumbles on: the backslashes of a Windows path, a
 * percent sign that starts no {@code %(sum)}, and an apostrophe in double quotes, as in {@code
 * "'s-Hertogenbosch"}.
 */
final class GogoText {
  /** The two backslashes that start a network path, or one before a sign that needs no escape. */
  private static final String TEXT =
      "(?<text>(?:(?<![^\\s\"=])\\\\)?\\\\(?=[\\p{L}\\p{N}._~@+-])|%(?!\\([^\\n]*\\)))";

  private static final Pattern PIECE =
      Pattern.compile(
          TEXT + "|\\\\.|'[^']*+'|(?<!\\S)#[^\\n]*+|%\\([^\\n]*\\)|\"(?:[^\"\\\\]++|\\\\.)*+\"",
          Pattern.DOTALL);
  private static final Pattern IN_QUOTES =
      Pattern.compile(TEXT + "|\\\\.|[$%]\\([^\\n]*\\)|'", Pattern.DOTALL);

  private GogoText() {}

  static String escaped(String line) {
    return escaped(PIECE.matcher(line));
  }

  private static String escaped(Matcher pieces) {
    return pieces.replaceAll(piece -> Matcher.quoteReplacement(forGogo(pieces)));
  }

  private static String forGogo(Matcher piece) {
    String typed = piece.group();
    if (piece.group("text") != null) {
      return typed.replaceAll("[\\\\%]", "\\\\$0");
    }
    if (typed.equals("'")) {
      return "\"\\'\""; // only outside the double quotes does Gogo drop the escape again
    }
    return typed.startsWith("\"") ? escaped(IN_QUOTES.matcher(typed)) : typed;
  }
}
