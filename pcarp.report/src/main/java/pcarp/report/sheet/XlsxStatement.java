package pcarp.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.osgi.service.component.annotations.Component;
import pcarp.api.PcarpException;
import pcarp.api.io.Statement;
import pcarp.api.io.StatementWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.text.Words;

/** Writes a statement as a workbook, with a sheet for each table and one for the findings. */
@Component
@Named(value = "xlsx", description = "a workbook")
public final class XlsxStatement implements StatementWriter {
  private static final int WIDTH = 16;
  private static final int WIDTH_OF_FINDINGS = 120;

  @Override
  public void write(Statement statement, OutputStream out) throws IOException {
    int rows = statement.details().rows().size();
    if (rows > SheetTable.MAX_ROWS) {
      throw PcarpException.badInput(
          "The table has " + Words.count(rows, "row") + ", more than a sheet holds. Try .csv.");
    }
    Workbook book = new Workbook(out, "pcarp", null);
    for (Statement.Table table : statement.tables()) {
      SheetTable sheet =
          new SheetTable(
              book,
              table.name(),
              table.header().stream()
                  .map(
                      header -> new SheetTable.Column(header, Math.max(WIDTH, header.length() + 2)))
                  .toList());
      for (List<Object> row : table.rows()) {
        sheet.add(false, row);
      }
      sheet.finish(true);
    }
    SheetTable findings =
        new SheetTable(
            book, "Findings", List.of(new SheetTable.Column("Finding", WIDTH_OF_FINDINGS)));
    findings.add(statement.title());
    for (String finding : statement.findings()) {
      findings.add(finding.replace(". ", ".\n"));
    }
    findings.finish(false);
    book.finish();
  }
}
