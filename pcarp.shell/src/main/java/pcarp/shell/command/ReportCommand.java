package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Cycles;
import pcarp.lib.arguments.CalendarArguments;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a saved plan as a page, a workbook, a table, a map layer or a calendar.")
final class ReportCommand implements Action {
  @Parameters(paramLabel = "PLAN", description = "A plan saved as .json.")
  String file = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = ".html, .xlsx, .csv, .geojson or .ics. May repeat.")
  List<String> out = new ArrayList<>();

  @Mixin CalendarArguments calendar = new CalendarArguments();

  @Option(
      names = "--cycle",
      paramLabel = "N",
      description = "Write the Nth time round the cycle, from 1.")
  @Nullable Integer cycle;

  @Override
  public void run(Console console) {
    Plan plan =
        calendar.dated(console.documents().plan(console.path(file), console::notice), console);
    if (!plan.check().isValid()) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          file
              + " is not a valid plan, so no rota is made of it. "
              + plan.check().brokenRules().get(0)
              + " pcarp:check says more.",
          null);
    }
    if (cycle != null) {
      plan = round(plan, cycle, console);
    }
    new PlanTargets(console, plan.instance(), out, console.path(file))
        .write(plan, console::notice)
        .ifPresent(
            failure -> {
              throw failure;
            });
  }

  private Plan round(Plan plan, int number, Console console) {
    try {
      return console.shell().service(Cycles.class).nth(plan, number);
    } catch (PcarpException e) {
      String typed = file.matches("[\\w./-]+") ? file : "'" + file.replace("'", "'\"'\"'") + "'";
      throw new PcarpException(
          e.kind(), e.getMessage().replace("replan PLAN", "replan " + typed), e);
    }
  }
}
