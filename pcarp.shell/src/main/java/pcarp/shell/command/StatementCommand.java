package pcarp.shell.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcarp.api.Plan;
import pcarp.api.io.Statement;
import pcarp.lib.arguments.StatementArguments;
import pcarp.lib.text.Words;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers from the log of a plan's railway. */
abstract class StatementCommand implements Action {
  private static final int ROWS_ON_SCREEN = 40;
  private static final int ROWS_BESIDE_A_FILE = 1000;

  @Parameters(paramLabel = "PLAN", description = "A plan saved as .json.")
  String file = "";

  @Option(names = "--out", paramLabel = "FILE", description = ".csv, .xlsx or .html. May repeat.")
  List<String> out = new ArrayList<>();

  abstract StatementArguments question();

  @Override
  public final void run(Console console) {
    Optional<Path> record = question().done(console);
    for (String name : out) {
      PlanTargets.refuseToReplace(console.path(file), console.path(name));
      record.ifPresent(table -> PlanTargets.refuseToReplace(table, console.path(name)));
    }
    Plan plan = console.documents().plan(console.path(file), console::notice);
    Statement statement = question().ask(plan, console);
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

  @Command(description = "List the track that is overdue or falls due, the most urgent first.")
  static final class Due extends StatementCommand {
    @Mixin StatementArguments.Due question = new StatementArguments.Due();

    @Override
    StatementArguments question() {
      return question;
    }
  }

  @Command(
      description = "Show how much track was never late between two dates, and each exceedance.")
  static final class Compliance extends StatementCommand {
    @Mixin StatementArguments.Compliance question = new StatementArguments.Compliance();

    @Override
    StatementArguments question() {
      return question;
    }
  }
}
