package pcarp.report.sheet;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Plan;
import pcarp.lib.text.Words;
import pcarp.report.rota.Rota;
import pcarp.report.rota.Summary;
import pcarp.report.sheet.SheetTable.Column;

/** The sheet with a plan's cost, its rules, and what each vehicle does in the next cycle. */
public final class SummarySheet {
  private SummarySheet() {}

  public static void write(Plan plan, Rota rota, Workbook book) throws IOException {
    Summary summary = new Summary(plan);
    SheetTable table =
        new SheetTable(book, "Summary", List.of(new Column("Item", 18), new Column("Value", 100)));
    table.add("Network", plan.instance().name());
    table.add("Size", summary.size());
    table.add("Status", summary.quality());
    table.add("Cost", plan.objective());
    table.add("Travel", plan.check().travelCost());
    if (plan.instance().inShifts()) {
      table.add("Shifts", plan.check().shifts());
      table.add("Shift costs", plan.check().shiftCosts());
    }
    if (rota.hasBaseline()) {
      table.add("Changed days", plan.check().changedShifts());
      table.add("Change costs", plan.check().changeCosts());
    }
    table.add("Penalties", plan.check().penaltyCost());
    table.add("Late days", plan.check().lateDays());
    if (plan.bound().isPresent()) {
      table.add("Bound", plan.bound().getAsDouble());
      table.add("Gap", Words.percent(plan.gap().orElseThrow()));
    }
    for (Summary.Fact fact : summary.facts(rota.units())) {
      table.add(fact.label(), fact.text());
    }
    if (plan.instance().inShifts() && !ShiftSheets.holdCrossings(rota)) {
      table.add(
          "Crossings",
          "There are more than a sheet holds, so runs and crossings have none. The rota as .csv lists them all.");
    }
    List<String> sequels = rota.sequels();
    for (int vehicle = 0; vehicle < sequels.size(); vehicle++) {
      table.add(rota.name(vehicle).title(), sequels.get(vehicle) + rota.rules(vehicle));
    }
    table.alignLeft(1);
    table.finish(false);
  }
}
