package pcarp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.lib.text.Words;

/** A text file that decodes without fault. All readers of text start here. */
public final class TextFile {
  /** What Excel means by plain CSV in the West. */
  private static final Charset EXCEL = Charset.forName("windows-1252");

  private final Source source;
  private final byte[] bytes;
  private final Charset charset;
  private final int start;
  private long lines = 1;
  private int longestLine;
  private boolean blank = true;
  private boolean decodes = true;

  /** A byte-order mark outranks {@code unmarked}. */
  private TextFile(Source source, byte[] bytes, Charset unmarked) throws IOException {
    this.source = source;
    this.bytes = bytes;
    ByteOrderMark mark =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()
            .getBOM();
    charset = mark == null ? unmarked : Charset.forName(mark.getCharsetName());
    start = mark == null ? 0 : mark.length();
    measure();
  }

  /** Loads a file in the encoding of the hint {@code encoding}, else in UTF-8, else in Excel's. */
  public static TextFile read(Path file, Map<String, String> hints, Consumer<String> notices)
      throws IOException {
    String encoding = hints.get("encoding");
    Source source = Source.of(file);
    byte[] bytes = bytes(file, FileLimits.MEGABYTES);
    TextFile text = new TextFile(source, bytes, encoding == null ? UTF_8 : named(encoding));
    String advice = "name its encoding, as in --encoding windows-1250 or --encoding utf-16le.";
    if (!text.decodes && encoding == null) {
      TextFile western = new TextFile(source, bytes, EXCEL);
      if (western.decodes) {
        notices.accept(
            source.place(text.lines)
                + ": the file is not UTF-8, so it is read as Windows-1252. If names look wrong, "
                + advice);
        text = western;
      }
    }
    return text.accepted(
        "Save the file as UTF-8, or " + advice,
        new Choice("The file's encoding", "--encoding", ""));
  }

  /** Loads a file whose user has no way to name an encoding. */
  public static TextFile readUnicode(Path file, int megabytes) throws IOException {
    return new TextFile(Source.of(file), bytes(file, megabytes), UTF_8)
        .accepted("Save the file as UTF-8.");
  }

  private TextFile accepted(String advice, Choice... choices) {
    if (!decodes) {
      throw source.error(lines, "this is not " + charset + " text. " + advice).withChoices(choices);
    }
    if (blank) {
      throw source.error("the file is empty.");
    }
    return this;
  }

  private static byte[] bytes(Path file, int megabytes) throws IOException {
    Source source = Source.of(file);
    int limit = megabytes * 1_000_000;
    if (Files.size(file) > limit) {
      throw FileLimits.tooLarge(source, megabytes, "");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, and may have no end.
      bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
    }
    if (bytes.length > limit) {
      throw FileLimits.tooLarge(source, megabytes, "");
    }
    return switch (FileSignature.of(bytes)) {
      case ZIP ->
          throw source.error(
              "this is a workbook or an archive, not text. Try renaming it to .xlsx.");
      case OLD_OFFICE ->
          throw source.error("this is an old Excel workbook, not text. Save it as .xlsx or .csv.");
      case OTHER -> bytes;
    };
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw PcarpException.unknown(
          "encoding", encoding, Charset.availableCharsets().keySet(), "Try utf-8 or windows-1252.");
    }
  }

  /** Counts the lines up to the first zero, which no text holds. */
  private void measure() throws IOException {
    try (Reader text = open()) {
      char[] chars = new char[1 << 13];
      char last = 0;
      int width = 0;
      for (int end = text.read(chars); decodes && end >= 0; end = text.read(chars)) {
        for (int at = 0; decodes && at < end; last = chars[at++]) {
          char c = chars[at];
          decodes = c != 0;
          lines += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
          blank &= c <= ' ';
          width = c == '\r' || c == '\n' ? 0 : width + 1;
          longestLine = Math.max(longestLine, width);
        }
      }
    }
  }

  /** Refuses a file that is too long or wide to be read line by line. */
  public void checkLines() {
    if (lines > FileLimits.ROWS || longestLine > FileLimits.ROW_LENGTH) {
      throw source.error(
          "it has over %s, or one of over %s, which are the limits. Is it the right file?"
              .formatted(
                  Words.count(FileLimits.ROWS, "line"),
                  Words.count(FileLimits.ROW_LENGTH, "character")));
    }
  }

  public Source source() {
    return source;
  }

  /** The text after any byte-order mark, with a zero for bytes that make no character. */
  public BufferedReader open() {
    return new BufferedReader(
        new InputStreamReader(
            new ByteArrayInputStream(bytes, start, bytes.length),
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith("\0")));
  }
}
