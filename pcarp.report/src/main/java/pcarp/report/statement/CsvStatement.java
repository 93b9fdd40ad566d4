package pcarp.report.statement;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.io.Statement;
import pcarp.api.io.StatementWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.page.Csv;

/** Writes a statement's details as CSV. */
@Component
@Named(value = "csv", description = "the table of details")
public final class CsvStatement implements StatementWriter {
  @Override
  public void write(Statement statement, OutputStream out) throws IOException {
    Statement.Table table = statement.details();
    String text =
        Stream.concat(
                Stream.of(table.header()),
                table.rows().stream().map(row -> row.stream().map(Object::toString).toList()))
            .map(row -> Csv.row(row) + "\r\n")
            .collect(Collectors.joining());
    // Excel garbles accents without the mark, and some scripts trip on it, so it is there on need.
    out.write(((US_ASCII.newEncoder().canEncode(text) ? "" : "\uFEFF") + text).getBytes(UTF_8));
  }
}
