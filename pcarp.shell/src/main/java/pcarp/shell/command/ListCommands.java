package pcarp.shell.command;

import java.util.List;
import pcarp.api.planner.Listing;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;

/** The four listings: a line for each thing that is here now, name first. */
final class ListCommands {
  private ListCommands() {}

  @Command(description = "List the models.")
  static final class Models implements Action {
    @Override
    public void run(Console console) {
      print(console.planner().plugins(Formulation.class), console);
    }
  }

  @Command(description = "List the strategies.")
  static final class Strategies implements Action {
    @Override
    public void run(Console console) {
      print(console.planner().strategies(), console);
    }
  }

  @Command(description = "List the solvers, and why one cannot be used.")
  static final class Solvers implements Action {
    @Override
    public void run(Console console) {
      print(console.planner().plugins(Solver.class), console);
    }
  }

  @Command(description = "List the instances that have a name.")
  static final class Instances implements Action {
    @Override
    public void run(Console console) {
      print(console.documents().instances(), console);
    }
  }

  private static void print(List<Listing> listings, Console console) {
    TextTable table = new TextTable();
    for (Listing entry : listings) {
      String problem = entry.problem().map(why -> " [unavailable: " + why + "]").orElse("");
      table.row(entry.name(), entry.description() + problem);
    }
    if (listings.isEmpty()) {
      console.notice("None is deployed.");
    } else {
      console.print(table.toString());
    }
  }
}
