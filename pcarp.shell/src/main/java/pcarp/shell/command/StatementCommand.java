package pcarp.shell.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.Plan;
import pcarp.api.analysis.Inspections;
import pcarp.api.io.Statement;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.text.Words;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers from the log of a plan's railway. */
abstract class StatementCommand implements Action {
  private static final int ROWS_ON_SCREEN = 40;
  private static final int ROWS_BESIDE_A_FILE = 1000;

  @Parameters(paramLabel = "PLAN", description = "A plan saved as .json.")
  String file = "";

  @Option(
      names = "--done",
      paramLabel = "FILE",
      description = "A table of edge and date: what was really inspected.")
  @Nullable String done;

  @Option(names = "--out", paramLabel = "FILE", description = ".csv, .xlsx or .html. May repeat.")
  List<String> out = new ArrayList<>();

  abstract Statement ask(
      Inspections inspections, Plan plan, Optional<Path> record, Console console);

  @Override
  public final void run(Console console) {
    Optional<Path> record = Optional.ofNullable(done).map(console::path);
    for (String name : out) {
      PlanTargets.refuseToReplace(console.path(file), console.path(name));
      record.ifPresent(table -> PlanTargets.refuseToReplace(table, console.path(name)));
    }
    Plan plan = console.documents().plan(console.path(file), console::notice);
    Statement statement = ask(console.shell().service(Inspections.class), plan, record, console);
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
    @Option(
        names = "--today",
        required = true,
        paramLabel = "DATE",
        description = "What was planned before it counts as inspected.")
    String today = "";

    @Option(
        names = "--within",
        paramLabel = "DAYS",
        description = "How far to look ahead: 30d by default, or 6w.")
    String within = "30d";

    @Override
    Statement ask(Inspections inspections, Plan plan, Optional<Path> record, Console console) {
      int days =
          within.matches("0 ?d?")
              ? 0
              : DaySpans.days(within, "--within is \"" + within + "\"", Dates.NONE);
      return inspections.due(plan, today, days, record, console::notice);
    }
  }

  @Command(
      description = "Show how much track was never late between two dates, and each exceedance.")
  static final class Compliance extends StatementCommand {
    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first date.")
    String from = "";

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last date.")
    String to = "";

    @Option(
        names = "--assume-planned",
        description = "Count planned inspections too. By default only recorded ones do.")
    boolean assumePlanned;

    @Override
    Statement ask(Inspections inspections, Plan plan, Optional<Path> record, Console console) {
      return inspections.compliance(plan, from, to, record, assumePlanned, console::notice);
    }
  }
}
