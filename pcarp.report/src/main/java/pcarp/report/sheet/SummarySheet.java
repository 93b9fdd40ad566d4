package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.Summary;
import pcarp.report.sheet.SheetTable.Column;

/** The sheets on a plan as a whole: its cost and rules, and its vehicles side by side. */
public final class SummarySheet {
  private SummarySheet() {}

  public static void write(RotaText text, Workbook book) throws IOException {
    Rota rota = text.rota();
    Plan plan = rota.plan();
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
    if (text.hasBaseline()) {
      table.add("Changed days", plan.check().changedShifts());
      table.add("Change costs", plan.check().changeCosts());
    }
    table.add("Penalties", plan.check().penaltyCost());
    table.add("Late days", plan.check().lateDays());
    table.add("Lateness", PlanWords.lateness(rota.late()));
    table.add("In transit", Words.percent(rota.work().transitShare()));
    if (plan.bound().isPresent()) {
      table.add("Bound", plan.bound().getAsDouble());
      table.add("Gap", Words.percent(plan.gap().orElseThrow()));
    }
    for (Map.Entry<String, String> fact : summary.facts(text.units()).entrySet()) {
      table.add(fact.getKey(), fact.getValue());
    }
    if (plan.instance().inShifts() && !DutySheets.holdCrossings(rota)) {
      table.add(
          "Crossings",
          "There are more than a sheet holds, so runs and crossings have none. The rota as .csv lists them all.");
    }
    List<String> notes = text.vehicleNotes();
    for (Crew crew : rota.crews()) {
      table.add(crew.title(), notes.get(crew.vehicle()));
    }
    table.alignLeft(1);
    table.finish(false);
  }

  public static void workload(Rota rota, Workbook book, int nameWidth) throws IOException {
    List<Column> columns = new ArrayList<>(List.of(new Column("Vehicle", nameWidth)));
    Stream.of("Days worked", "Days available", "Time", "Travel", "Travel inspecting")
        .forEach(header -> columns.add(new Column(header, 18)));
    SheetTable table = new SheetTable(book, "Workload", columns);
    for (Crew crew : rota.crews()) {
      Work work = crew.work();
      table.add(
          RotaText.vehicle(crew),
          crew.shifts().size(),
          crew.availableDays(),
          rota.plan().instance().inShifts() ? (Object) work.time() : "",
          work.travel(),
          work.inspecting());
    }
    table.finish(true);
  }
}
