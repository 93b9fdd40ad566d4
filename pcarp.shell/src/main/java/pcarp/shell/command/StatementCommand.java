package pcarp.shell.command;

import pcarp.api.Plan;
import pcarp.lib.arguments.StatementArguments;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that answers from the log of a plan's railway. */
abstract class StatementCommand implements Action {
  @Parameters(paramLabel = "PLAN", description = "A plan saved as .json.")
  String file = "";

  @Mixin StatementOutput output = new StatementOutput();

  abstract StatementArguments question();

  @Override
  public final void run(Console console) {
    output.refuseToReplace(console.path(file), console);
    question().done(console).ifPresent(table -> output.refuseToReplace(table, console));
    Plan plan = console.documents().plan(console.path(file), console::notice);
    output.deliver(question().ask(plan, console), console);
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
