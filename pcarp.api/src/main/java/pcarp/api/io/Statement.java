package pcarp.api.io;

import java.util.List;

/**
 * An answer in tables, such as the track that is due.
 *
 * @param findings sentences that say what the tables come to, and what they rest on
 * @param tables the last has the details, and stands alone where a file holds only one
 */
public record Statement(String title, List<String> findings, List<Table> tables) {
  /**
   * One table.
   *
   * @param rows each cell is a text, a number or a {@link java.time.LocalDate}; an empty text is
   *     none
   */
  public record Table(String name, List<String> header, List<List<Object>> rows) {}

  public Table details() {
    return tables.get(tables.size() - 1);
  }
}
