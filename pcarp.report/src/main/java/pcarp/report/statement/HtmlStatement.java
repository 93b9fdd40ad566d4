package pcarp.report.statement;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.io.Statement;
import pcarp.api.io.StatementWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.text.Words;
import pcarp.report.html.Page;

/** Writes a statement as a page to read, sort and print. */
@Component
@Named(value = "html", description = "a page")
public final class HtmlStatement implements StatementWriter {
  @Override
  public void write(Statement statement, OutputStream out) throws IOException {
    Page page = new Page(out, statement.title());
    page.add("<header><h1>{}</h1></header><main>\n", statement.title());
    for (String finding : statement.findings()) {
      page.add("<p>{}</p>\n", finding);
    }
    for (Statement.Table table : statement.tables()) {
      page.add("<section><h2>{}</h2>", table.name());
      if (table.rows().isEmpty()) {
        page.add("<p>None.</p>");
      } else {
        table(table, page);
      }
      page.add("</section>\n");
    }
    page.add("</main>");
    page.finish();
  }

  private static void table(Statement.Table table, Page page) throws IOException {
    page.add(
        "<div style=\"overflow-x: auto; white-space: nowrap\"><table class=\"data\"><thead><tr>");
    for (int column = 0; column < table.header().size(); column++) {
      page.add("<th class=\"{}\">{}</th>", style(table, column), table.header().get(column));
    }
    page.add("</tr></thead><tbody>\n");
    for (List<Object> row : table.rows()) {
      page.add("<tr>");
      for (int column = 0; column < row.size(); column++) {
        Object cell = row.get(column);
        page.add(
            "<td class=\"{}\">{}</td>",
            style(table, column),
            cell instanceof Double amount ? Words.cost(amount) : cell);
      }
      page.add("</tr>\n");
    }
    page.add("</tbody></table></div>");
  }

  private static String style(Statement.Table table, int column) {
    return table.rows().get(0).get(column) instanceof Number ? "n" : "";
  }
}
