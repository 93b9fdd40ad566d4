package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Feature;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.ProgrammeTotal;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.Summary;
import pcarp.report.sheet.SheetTable.Column;

/**
 * The sheets on a plan as a whole: its cost and rules, and its vehicles and programmes side by
 * side.
 */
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
    if (text.has(Feature.TARGETS)) {
      table.add("Days beyond target", plan.check().targetDays());
      table.add("Target costs", plan.check().targetCost());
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

  public static void workload(RotaText text, Workbook book, int nameWidth) throws IOException {

    List<Column> columns =
        columns(
            "Vehicle",
            nameWidth,
            "Days worked",
            "Days available",
            "Time",
            "Travel",
            "Travel inspecting");
    columns.add(new Column("Cost", 18).onlyIf(text.has(Feature.VEHICLE_RATES)));
    SheetTable table = new SheetTable(book, "Workload", columns);
    for (Crew crew : text.rota().crews()) {
      Work work = crew.work();
      table.add(
          RotaText.vehicle(crew),
          crew.shifts().size(),
          crew.availableDays(),
          text.has(Feature.SHIFTS) ? (Object) work.time() : "",
          work.travel(),
          work.inspecting(),
          crew.cost());
    }
    table.finish(true);
  }

  public static void programmes(RotaText text, Workbook book, int nameWidth) throws IOException {
    List<Column> columns =
        columns(
            "Programme",
            Math.max(20, nameWidth),
            "Requirements",
            "Passes",
            "Late",
            "Late days",
            "Missing passes",
            "Days beyond target",
            "Fewest days to spare");
    columns.add(new Column("Measured by", 3 * nameWidth));
    SheetTable table = new SheetTable(book, "Programmes", columns);
    for (ProgrammeTotal total : text.rota().programmes()) {
      OptionalInt spare = total.leastSpareDays();
      table.add(
          total.late() > 0,
          List.of(
              total.programme(),
              total.requirements(),
              total.passes(),
              total.late(),
              total.lateDays(),
              total.missingPasses(),
              total.targetDays(),
              spare.isPresent() ? (Object) spare.getAsInt() : "",
              text.dues().measuredBy(total.programme())));
    }
    table.finish(true);
  }

  /** A column of names, and then some of numbers. */
  private static List<Column> columns(String names, int width, String... numbers) {
    List<Column> columns = new ArrayList<>(List.of(new Column(names, width)));
    Stream.of(numbers)
        .forEach(header -> columns.add(new Column(header, Math.max(18, header.length() + 4))));
    return columns;
  }
}
