package pcarp.shell.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pcarp.api.io.Statement;
import pcarp.lib.text.Words;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Option;

/** Prints an answer in tables, and writes it to the files of {@code --out}. */
final class StatementOutput {
  private static final int ROWS_ON_SCREEN = 40;
  private static final int ROWS_BESIDE_A_FILE = 1000;

  @Option(names = "--out", paramLabel = "FILE", description = ".csv, .xlsx or .html. May repeat.")
  List<String> out = new ArrayList<>();

  void refuseToReplace(Path input, Console console) {
    out.forEach(name -> PlanTargets.refuseToReplace(input, console.path(name)));
  }

  void deliver(Statement statement, Console console) {
    for (String name : out) {
      console.documents().save(statement, console.path(name), console::notice);
      console.notice("Wrote " + console.path(name));
    }
    console.print(statement.title() + "\n" + String.join("\n", statement.findings()));
    int most =
        console.isOnScreen()
            ? ROWS_ON_SCREEN
            : out.isEmpty() ? Integer.MAX_VALUE : ROWS_BESIDE_A_FILE;
    statement.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> console.print("\n" + text(table, most)));
  }

  private static String text(Statement.Table table, int most) {
    TextTable text = new TextTable().row(table.header());
    for (List<Object> row : table.rows().subList(0, Math.min(most, table.rows().size()))) {
      text.row(
          row.stream()
              .map(cell -> cell instanceof Double amount ? Words.cost(amount) : cell.toString())
              .toList());
    }
    int more = table.rows().size() - most;
    return text
        + (more > 0 ? "\nand " + Words.count(more, "more row") + ". --out writes them all." : "");
  }
}
