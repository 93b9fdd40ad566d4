package pcarp.io.table.grid;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.TextFile;
import pcarp.lib.text.Words;

/** A text file cut into cells at one separator. */
public final class SeparatedText implements CellGrid {
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?");

  private final TextFile text;
  private final char separator;
  private final boolean declared;

  private SeparatedText(TextFile text, char separator, boolean declared) {
    this.text = text;
    this.separator = separator;
    this.declared = declared;
  }

  /** The text cut at the separator of its {@code sep=} line, or else at each usual one. */
  public static List<CellGrid> readings(TextFile text) throws IOException {
    char[] start = new char["\"sep=;\"".length()];
    try (BufferedReader in = text.open()) {
      Matcher line = DECLARED.matcher(new String(start, 0, Math.max(0, in.read(start))));
      return line.lookingAt()
          ? List.of(new SeparatedText(text, line.group(1).charAt(0), true))
          : SEPARATORS
              .chars()
              .<CellGrid>mapToObj(c -> new SeparatedText(text, (char) c, false))
              .toList();
    }
  }

  @Override
  public Source source() {
    return text.source();
  }

  @Override
  public Optional<Character> separator() {
    return Optional.of(separator);
  }

  @Override
  public void allRows(Predicate<TableRow> visitor) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long line = 1;
    try (RowLimitedReader in = new RowLimitedReader(text.open());
        CSVParser parser = format.parse(in)) {
      for (CSVRecord record : parser) {
        if (!(declared && line == 1) && !visitor.test(row(line, record))) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
        in.renew();
      }
    } catch (UncheckedIOException e) {
      throw source()
          .error(
              line,
              "a quote that opens in this row is never closed, or the row is over "
                  + Words.count(FileLimits.ROW_LENGTH, "character")
                  + " long. Close the quote; or, if the file is cut off, copy it again.");
    }
  }

  private TableRow row(long line, CSVRecord record) {
    List<TableCell> cells = new ArrayList<>(record.size());
    for (String value : record.values()) {
      cells.add(TableCell.of(value));
    }
    return new TableRow(source(), line, cells);
  }

  /** Stops the parser before one endless row fills the memory. */
  private static final class RowLimitedReader extends FilterReader {
    private long taken;

    RowLimitedReader(Reader in) {
      super(in);
    }

    void renew() {
      taken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (taken > FileLimits.ROW_LENGTH) {
        throw new IOException("the row is too long");
      }
      int read = super.read(buffer, offset, length);
      taken += read;
      return read;
    }
  }
}
