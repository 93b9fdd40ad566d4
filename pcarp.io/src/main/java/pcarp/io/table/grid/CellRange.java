package pcarp.io.table.grid;

/** A block of merged cells. Rows count from 1, as a sheet shows them, and columns from 0. */
public record CellRange(long firstRow, long lastRow, int firstColumn, int lastColumn) {
  private static final int LETTERS = 26;
  private static final int SHEET_COLUMNS = 16_384;

  /** From {@code D2:E5}. */
  static CellRange of(String reference) {
    String first = reference.substring(0, Math.max(0, reference.indexOf(':')));
    String last = reference.substring(reference.indexOf(':') + 1);
    return first.isEmpty()
        ? of(last + ":" + last)
        : new CellRange(row(first), row(last), column(first), column(last));
  }

  private static long row(String address) {
    return Long.parseLong(address.replaceAll("\\D", ""));
  }

  /** The column of an address such as {@code D2}. */
  static int column(String address) {
    int number = 0;
    for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
      number = checked(number * LETTERS + Character.toUpperCase(address.charAt(at)) - 'A') + 1;
    }
    return checked(number - 1);
  }

  static int checked(int column) {
    if (column < 0 || column >= SHEET_COLUMNS) {
      throw new IllegalArgumentException("a cell lies outside the sheet");
    }
    return column;
  }

  static String letters(int column) {
    return column < 0 ? "" : letters(column / LETTERS - 1) + (char) ('A' + column % LETTERS);
  }

  boolean isWide() {
    return lastColumn > firstColumn;
  }
}
