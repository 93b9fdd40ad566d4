package pcarp.shell.command;

import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.lib.files.Home;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "List the commands, or explain one.")
public final class HelpCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
  @Nullable String command;

  @Override
  public void run(Console console) {
    if (command != null) {
      String name = Actions.bare(command);
      if (!Actions.names().contains(name)) {
        throw PcarpException.unknown(
            "command", command, Actions.names(), "felix:help explains those of Gogo.");
      }
      console.print(usage(name));
      return;
    }
    TextTable table = new TextTable();
    for (String name : Actions.names()) {
      String[] description = Actions.parser(name).getCommandSpec().usageMessage().description();
      table.row("pcarp:" + name, description[0]);
    }
    console.print(
        table
            + "\n\nThe prefix pcarp: may be left out. help COMMAND lists a command's options."
            + "\nGogo's own commands work too: felix:help lists them, and lb lists the bundles.\nPlug-ins load from "
            + Home.deploy());
  }

  public static String usage(String name) {
    return Actions.parser(name)
        .setSeparator(" ")
        .getUsageMessage(CommandLine.Help.Ansi.OFF)
        .replace("\r", "")
        .stripTrailing();
  }
}
