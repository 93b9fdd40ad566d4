package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.EdgeRun;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.report.rota.RotaText;
import pcarp.report.sheet.SheetTable.Column;

/**
 * The sheets with a row for each shift or rest, each run of edges, and each crossing. Without a
 * range there is one, with a row for each vehicle and day.
 */
public record DutySheets(RotaText text, Workbook book, int nameWidth) {
  static boolean holdCrossings(Rota rota) {
    return rota.crossings() + rota.reversals() <= SheetTable.MAX_ROWS;
  }

  public void write() throws IOException {
    if (!text.rota().plan().instance().inShifts()) {
      moves();
    } else {
      shifts();
      if (holdCrossings(text.rota())) {
        runs();
        crossings();
      }
    }
  }

  /** A table whose rows start with who does what, when, and between which stations. */
  private SheetTable table(String name, Column... more) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column("Vehicle", nameWidth),
                new Column("Day", 7),
                new Column("Date", text.hasDates() ? 19 : 8),
                new Column("Action", 9),
                new Column("From", nameWidth),
                new Column("To", nameWidth)));
    columns.addAll(List.of(more));
    if (text.hasBaseline()) {
      columns.add(new Column("Changed", 11));
      if (name.equals("Shifts")) {
        columns.add(new Column("Was", 2 * nameWidth + 80));
      }
    }
    return new SheetTable(book, name, columns);
  }

  private List<Object> row(Duty duty, Object... cells) {
    Object date = duty.date().isPresent() ? duty.date().get() : "";
    List<Object> row =
        new ArrayList<>(List.of(RotaText.vehicle(duty.crew()), duty.day() + 1, date));
    row.addAll(List.of(cells));
    if (text.hasBaseline()) {
      row.add(duty.isChanged());
    }
    return row;
  }

  private void add(SheetTable table, Duty duty, Object... cells) throws IOException {
    table.add(duty.isChanged(), row(duty, cells));
  }

  private void moves() throws IOException {
    SheetTable table = table("Vehicles", new Column("Edge", 9), new Column("Cost", 10));
    for (Duty duty : text.rota().duties()) {
      String edge = duty.isRest() ? "" : duty.crossings().get(0).edge().id();
      String action = duty.isRest() ? "rest" : "cross";
      add(table, duty, action, duty.from(), duty.to(), edge, duty.work().travel());
    }
    table.finish(true);
  }

  private void shifts() throws IOException {
    SheetTable table =
        table(
            "Shifts",
            new Column("Time", 10),
            new Column("Travel", 10),
            new Column("Travel inspecting", 18),
            new Column("Edges inspected", 17),
            new Column("Itinerary", 2 * nameWidth + 36));
    for (Duty duty : text.rota().duties()) {
      Work work = duty.work();
      List<Object> row =
          row(
              duty,
              duty.isRest() ? "rest" : "shift",
              duty.from(),
              duty.to(),
              work.time(),
              work.travel(),
              work.inspecting(),
              duty.inspectedEdges().size(),
              duty.isOff() ? "Day off" : text.itinerary(duty, "\n"));
      text.was(duty).ifPresent(row::add);
      table.add(duty.isChanged(), row);
    }
    table.finish(true);
  }

  private void runs() throws IOException {
    SheetTable table =
        table(
            "Runs",
            new Column("Edges", 9),
            new Column("Travel", 10),
            new Column("Time", 10),
            new Column("Via", 80));
    for (Duty duty : text.rota().duties()) {
      for (EdgeRun run : duty.runs()) {
        for (Work turn : run.reversal().stream().toList()) {
          add(
              table,
              duty,
              RotaText.REVERSE,
              run.from(),
              run.from(),
              0,
              turn.travel(),
              turn.time(),
              "");
        }
        Work work = run.work();
        add(
            table,
            duty,
            RotaText.action(run.inspects()),
            run.from(),
            run.to(),
            run.crossings().size(),
            work.travel(),
            work.time(),
            String.join(", ", run.via()));
      }
    }
    table.finish(true);
  }

  private void crossings() throws IOException {
    SheetTable table =
        table("Crossings", new Column("Edge", 9), new Column("Cost", 10), new Column("Time", 10));
    for (Duty duty : text.rota().duties()) {
      for (Crossing crossing : duty.crossings()) {
        for (Work turn : crossing.reversal().stream().toList()) {
          add(
              table,
              duty,
              RotaText.REVERSE,
              crossing.from(),
              crossing.from(),
              "",
              turn.travel(),
              turn.time());
        }
        add(
            table,
            duty,
            RotaText.action(crossing.inspects()),
            crossing.from(),
            crossing.to(),
            crossing.edge().id(),
            crossing.work().travel(),
            crossing.work().time());
      }
    }
    table.finish(true);
  }
}
