package pcarp.shell.command;

import java.util.List;
import java.util.Locale;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.RotaEditor;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;

/** A rota as a table, where a command could take a saved plan too. */
final class RotaFiles {
  private static final List<String> ENDINGS = List.of(".csv", ".tsv", ".txt", ".xlsx");

  private RotaFiles() {}

  static boolean isTable(String file) {
    return ENDINGS.stream().anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** A planner's own table cannot be made again, so no output may replace it. */
  static void protect(String rota, List<String> out, Console console) {
    out.forEach(name -> PlanTargets.refuseToReplace(console.path(rota), console.path(name)));
  }

  static Plan read(
      String rota, String track, InstanceArguments shape, Options options, Console console) {
    return console
        .service(RotaEditor.class)
        .read(
            console.path(rota), track, console.folder(), shape.options(), options, console::notice);
  }
}
