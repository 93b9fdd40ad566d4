package pcarp.shell.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.api.analysis.FleetSizing;
import pcarp.lib.text.Words;

/** What a study of the fleet found: a row for each fleet that it tried, and its conclusion. */
public final class FleetText {
  private FleetText() {}

  public static String of(FleetSizing.Result result) {
    TextTable table = new TextTable().row("vehicles", "cost", "travel", "late days", "status");
    result
        .rows()
        .forEach(row -> table.row(cells(String.valueOf(row.vehicles()), row, row.status())));
    return table + "\n\n" + result.conclusion();
  }

  public static String of(FleetSizing.Valuation result) {
    TextTable table =
        new TextTable().row("fleet", "cost", "travel", "late days", "worth", "status");
    table.row(cells("all", result.whole(), "", result.whole().status()));
    for (FleetSizing.Absence each : result.absences()) {
      String worth = each.worth().isPresent() ? Words.cost(each.worth().getAsDouble()) : "-";
      table.row(cells("without " + each.vehicle(), each.row(), worth, each.status()));
    }
    return table + "\n\n" + result.conclusion();
  }

  private static List<String> cells(String fleet, FleetSizing.Row row, String... more) {
    Optional<Check> check = row.cheapest().map(Plan::check);
    List<String> cells = new ArrayList<>(List.of(fleet));
    cells.add(check.map(known -> Words.cost(known.objective())).orElse("-"));
    cells.add(check.map(known -> Words.cost(known.travelCost())).orElse("-"));
    cells.add(check.map(known -> Words.cost(known.lateDays())).orElse("-"));
    cells.addAll(List.of(more));
    return cells;
  }
}
