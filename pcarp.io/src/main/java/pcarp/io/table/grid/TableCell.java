package pcarp.io.table.grid;

import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import pcarp.io.Folding;
import pcarp.io.Source;

/**
 * A cell as a person sees it: no stray spaces, and each accent joined to its letter.
 *
 * @param date the day, where a workbook shows the cell as a date with its year
 */
public record TableCell(String text, Kind kind, Optional<LocalDate> date) {
  public enum Kind {
    TEXT,
    /**
     * A workbook's number. Its text has a decimal point whatever the user's language, and any words
     * that its format adds.
     */
    NUMBER,
    /** A workbook's date, which is what spreadsheets make of {@code 10-12}. */
    DATE,
    /** A workbook's error, or a formula whose result was not saved. */
    BROKEN
  }

  public static final TableCell EMPTY = new TableCell("", Kind.TEXT);
  static final TableCell UNCALCULATED = new TableCell("=...", Kind.BROKEN);

  private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u00AD\\u200E\\u200F]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  public TableCell(String text, Kind kind) {
    this(text, kind, Optional.empty());
  }

  static TableCell of(LocalDate day) {
    return new TableCell(day.toString(), Kind.DATE, Optional.of(day));
  }

  /** With its seconds, so that nobody takes the hours for minutes. */
  static TableCell of(Duration time) {
    return of(
        String.format(
            Locale.ROOT,
            "%d:%02d:%02d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart()));
  }

  public static TableCell of(String typed) {
    String text = typed;
    if (!isPlain(text)) {
      text = INVISIBLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("");
      text = SPACES.matcher(text).replaceAll(" ");
    }
    text = text.strip();
    return text.isEmpty() ? EMPTY : new TableCell(text, Kind.TEXT);
  }

  /** Whether the text has only visible Latin characters and single spaces, as most cells do. */
  private static boolean isPlain(String text) {
    char last = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || (c > '~' && c < 'À') || c > 'ſ' || (c == ' ' && last == ' ')) {
        return false;
      }
      last = c;
    }
    return true;
  }

  /** The cell as a text of days or dates. A spreadsheet's date without a year reads as none. */
  public String asDays() {
    if (kind == Kind.DATE) {
      return date.map(LocalDate::toString).orElse("?");
    }
    return text.equals("-") ? "" : Folding.of(text);
  }

  /** The cell as a complaint shows it. */
  public String shown() {
    if (kind == Kind.DATE) {
      return date.map(day -> "the date " + day)
          .orElse(
              "a date that shows no year or no day (spreadsheets make one of 10-12 unless the cell is text)");
    }
    return isEmpty() ? "empty" : Source.quote(text);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }
}
