package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.lib.text.Words;
import pcarp.shell.print.PlanText;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Replay a plan, and list its cost, late edges and broken rules.")
final class CheckCommand implements Action {
  @Parameters(paramLabel = "PLAN", description = "A plan saved as .json.")
  String file = "";

  @Override
  public void run(Console console) {
    List<String> misstatements = new ArrayList<>();
    Plan plan = console.documents().plan(console.path(file), misstatements::add);
    List<String> broken =
        Stream.concat(plan.check().brokenRules().stream(), misstatements.stream()).toList();
    TextTable table =
        new TextTable()
            .row("verdict", broken.isEmpty() ? "valid" : "broken")
            .row("closing", closing(plan));
    PlanText.costs(plan, table);
    PlanText.calendar(plan.instance()).ifPresent(text -> table.row("calendar", text));
    console.print(PlanText.headline(plan.instance()) + "\n" + table);
    PlanText.lateEdges(console.rota(plan), Integer.MAX_VALUE)
        .ifPresent(late -> console.print("\n" + late));
    if (!broken.isEmpty()) {
      console.print("\n" + String.join("\n", broken));
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          file + " breaks " + Words.count(broken.size(), "rule") + ". " + broken.get(0),
          null);
    }
  }

  private static String closing(Plan plan) {
    if (plan.instance().isOpen()) {
      return "none, since the plan does not repeat";
    }
    return plan.closing() == Closing.VEHICLE || !plan.instance().fleet().isEmpty()
        ? "each vehicle ends where it started"
        : "each node ends with as many vehicles as it started with";
  }
}
