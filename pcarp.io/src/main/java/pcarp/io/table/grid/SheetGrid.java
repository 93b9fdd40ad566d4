package pcarp.io.table.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import pcarp.io.Source;
import pcarp.lib.text.Words;

/** One sheet of a workbook, with each cell's value as it was last calculated. */
public final class SheetGrid implements CellGrid {
  private static final int DIGITS = 15;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern CALENDAR = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LEADING_ZEROS = Pattern.compile("0{2,20}");

  private final Source file;
  private final Source source;
  private final Sheet sheet;
  private final Map<String, Boolean> isDateFormat = new HashMap<>();

  public SheetGrid(Source file, Sheet sheet) {
    source = new Source(file.name() + ", sheet " + sheet.getName(), "row");
    this.file = file;
    this.sheet = sheet;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public String title() {
    return sheet.getName();
  }

  @Override
  public Optional<Character> separator() {
    return Optional.empty();
  }

  @Override
  public void allRows(Predicate<TableRow> visitor) {
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      long line = 0;
      boolean wanted = true;
      while (wanted && rows.hasNext()) {
        org.dhatim.fastexcel.reader.Row row = rows.next();
        // Rows need not carry their numbers.
        line = Math.max(line + 1, row.getRowNum());
        List<TableCell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? TableCell.EMPTY : cell(cell)));
        wanted = visitor.test(new TableRow(line, cells));
      }
    } catch (IOException | RuntimeException e) {
      throw TableFile.damaged(file, e);
    }
  }

  private TableCell cell(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (value == null) {
      return cell.getType() == CellType.FORMULA && cell.getRawValue() == null
          ? new TableCell("a formula whose result was not saved", TableCell.Kind.BROKEN)
          : TableCell.EMPTY;
    }
    if (value instanceof BigDecimal number) {
      return number(number, cell);
    }
    String text = value.toString();
    boolean computed = cell.getType() == CellType.FORMULA;
    if (cell.getType() == CellType.ERROR || (computed && text.matches("#[A-Z/0]+[!?]?"))) {
      return new TableCell(text, TableCell.Kind.BROKEN);
    }
    return TableCell.of(text.contains("_x") ? unescaped(text) : text);
  }

  private TableCell number(BigDecimal value, org.dhatim.fastexcel.reader.Cell cell) {
    // A longer number carries the noise of binary fractions, such as 7.0999999999999996 for 7.1.
    boolean tidy = value.precision() <= DIGITS && Math.abs((long) value.scale()) <= DIGITS;
    if (!tidy && !Double.isFinite(value.doubleValue())) {
      return new TableCell(cell.getRawValue(), TableCell.Kind.BROKEN);
    }
    String text =
        tidy ? value.stripTrailingZeros().toPlainString() : Words.exact(value.doubleValue());
    String format = Objects.toString(cell.getDataFormatString(), "");
    if (isDateFormat.computeIfAbsent(
        format, code -> CALENDAR.matcher(LITERALS.matcher(code).replaceAll("")).find())) {
      // A spreadsheet that makes a date of 10-12 shows it without the year.
      boolean withYear = format.toLowerCase(Locale.ROOT).matches("(?s)(?=.*y).*d.*");
      boolean isDay =
          withYear
              && cell.getType() == CellType.NUMBER
              && value.signum() > 0
              && text.matches("[1-9]\\d{0,5}(?:\\.\\d+)?");
      return new TableCell(
          text,
          TableCell.Kind.DATE,
          isDay ? Optional.of(cell.asDate().toLocalDate()) : Optional.empty());
    }
    // A station shown as 007 may be stored as 7, with the format 000.
    boolean padded =
        value.signum() >= 0 && format.startsWith("00") && LEADING_ZEROS.matcher(format).matches();
    int zeros = padded ? Math.max(0, format.length() - text.length()) : 0;
    return new TableCell("0".repeat(zeros) + text, TableCell.Kind.NUMBER);
  }

  /** Excel writes a character that XML lacks as {@code _x000D_}. */
  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
