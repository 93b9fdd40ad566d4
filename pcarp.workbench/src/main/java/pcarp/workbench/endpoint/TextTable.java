package pcarp.workbench.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import pcarp.api.io.Statement;
import pcarp.lib.page.Csv;

/** A table whose cells are all text, as a form has them. */
record TextTable(Optional<String> name, List<String> header, List<List<String>> rows) {
  private static final List<String> EDITABLE =
      List.of("fleet", "rules", "possessions", "holidays", "done");

  static TextTable of(Statement.Table table, DoubleFunction<String> amounts) {
    return new TextTable(
        Optional.of(table.name()),
        table.header(),
        table.rows().stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell -> cell instanceof Double it ? amounts.apply(it) : cell.toString())
                        .toList())
            .toList());
  }

  /** The name of a table that a form can edit. */
  static String checked(String name) {
    if (!EDITABLE.contains(name)) {
      throw NOT_FOUND.because("The tables are " + String.join(", ", EDITABLE) + ".");
    }
    return name;
  }

  /** With a byte-order mark, by which a spreadsheet knows UTF-8. */
  void writeCsv(OutputStream out) throws IOException {
    out.write(("\uFEFF" + Csv.row(header) + "\r\n").getBytes(UTF_8));
    for (List<String> row : rows) {
      out.write((Csv.row(row) + "\r\n").getBytes(UTF_8));
    }
  }
}
