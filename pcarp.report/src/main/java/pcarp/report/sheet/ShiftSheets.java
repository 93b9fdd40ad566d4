package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Plan;
import pcarp.report.rota.Duty;
import pcarp.report.rota.EdgeRun;
import pcarp.report.rota.Rota;
import pcarp.report.sheet.SheetTable.Column;

/** With a range, sheets with a row for each shift or rest, each run of edges, and each crossing. */
public final class ShiftSheets {
  private static final String SHIFTS = "Shifts";

  private final Plan plan;
  private final Rota rota;
  private final int nameWidth;

  public ShiftSheets(Plan plan, Rota rota, int nameWidth) {
    this.plan = plan;
    this.rota = rota;
    this.nameWidth = nameWidth;
  }

  static boolean holdCrossings(Rota rota) {
    return rota.crossings() <= SheetTable.MAX_ROWS;
  }

  public void write(Workbook book) throws IOException {
    shifts(book);
    if (holdCrossings(rota)) {
      runs(book);
      crossings(book);
    }
  }

  /** A table whose rows start with who does what, when, and between which stations. */
  private SheetTable table(Workbook book, String name, Column... more) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column("Vehicle", vehicleWidth()),
                new Column("Day", 7),
                new Column("Date", rota.hasDates() ? 19 : 8),
                new Column("Action", 9),
                new Column("From", nameWidth),
                new Column("To", nameWidth)));
    columns.addAll(List.of(more));
    if (rota.hasBaseline()) {
      columns.add(new Column("Changed", 11));
      if (name.equals(SHIFTS)) {
        columns.add(new Column("Was", 2 * nameWidth + 40));
      }
    }
    return new SheetTable(book, name, columns);
  }

  private int vehicleWidth() {
    return 2
        + Math.min(
            40,
            plan.instance().fleet().stream()
                .mapToInt(each -> each.name().length())
                .reduce(8, Math::max));
  }

  private void shifts(Workbook book) throws IOException {
    SheetTable table =
        table(
            book,
            SHIFTS,
            new Column("Time", 10),
            new Column("Travel", 10),
            new Column("Travel inspecting", 18),
            new Column("Edges inspected", 17),
            new Column("Itinerary", 2 * nameWidth + 36));
    for (int vehicle = 0; vehicle < plan.routes().size(); vehicle++) {
      for (Duty duty : rota.duties(vehicle)) {
        List<Object> row =
            row(
                duty,
                duty.isRest() ? "rest" : "shift",
                duty.from(),
                duty.to(),
                duty.time(),
                duty.cost(),
                duty.inspectingCost(),
                duty.inspectedEdges(),
                duty.off() ? "Day off" : itinerary(duty));
        if (duty.changed()) {
          row.add(rota.before(duty));
        }
        table.add(duty.changed(), row);
      }
    }
    table.finish(true);
  }

  private void addRow(SheetTable table, Duty duty, Object... cells) throws IOException {
    table.add(duty.changed(), row(duty, cells));
  }

  /**
   * Every sheet's rows begin with the vehicle, the day and the date, and say if they are changed.
   */
  private List<Object> row(Duty duty, Object... cells) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                duty.vehicle().cell(),
                duty.day(),
                duty.date().isPresent() ? duty.date().get() : ""));
    row.addAll(List.of(cells));
    if (rota.hasBaseline()) {
      row.add(duty.changed() ? "yes" : "no");
    }
    return row;
  }

  private String itinerary(Duty duty) {
    return rota.itineraries().runs(duty).stream()
        .map(run -> run.text(rota.units()))
        .collect(Collectors.joining("\n"));
  }

  private void runs(Workbook book) throws IOException {
    SheetTable table =
        table(
            book,
            "Runs",
            new Column("Edges", 9),
            new Column("Travel", 10),
            new Column("Time", 10),
            new Column("Via", 80));
    for (int vehicle = 0; vehicle < plan.routes().size(); vehicle++) {
      for (Duty duty : rota.duties(vehicle)) {
        for (EdgeRun run : rota.itineraries().runs(duty)) {
          addRow(
              table,
              duty,
              run.inspects() ? "inspect" : "transit",
              run.from(),
              run.to(),
              run.edges(),
              run.cost(),
              run.time(),
              String.join(", ", run.via()));
        }
      }
    }
    table.finish(true);
  }

  private void crossings(Workbook book) throws IOException {
    SheetTable table =
        table(
            book,
            "Crossings",
            new Column("Edge", 9),
            new Column("Cost", 10),
            new Column("Time", 10));
    for (int vehicle = 0; vehicle < plan.routes().size(); vehicle++) {
      for (Duty duty : rota.duties(vehicle)) {
        for (Duty.Crossing crossing : duty.crossings()) {
          addRow(
              table,
              duty,
              crossing.action(),
              crossing.from(),
              crossing.to(),
              crossing.edge().id(),
              crossing.cost(),
              crossing.time());
        }
      }
    }
    table.finish(true);
  }
}
