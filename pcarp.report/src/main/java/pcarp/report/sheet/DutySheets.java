package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.EdgeRun;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.lib.notation.RotaCells;
import pcarp.lib.notation.RotaCells.Ref;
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
    columns.add(new Column("Pinned", 10).onlyIf(text.has(Feature.PINS)));
    columns.add(new Column("Changed", 11).onlyIf(text.hasBaseline()));
    if (name.equals("Shifts")) {
      columns.add(new Column("Was", 2 * nameWidth + 80).onlyIf(text.hasBaseline()));
    }
    columns.add(new Column("Ref", 14).onlyIf(text.has(Feature.SHIFTS)));
    return new SheetTable(book, name, columns);
  }

  private Column records() {
    return new Column("Records", 28).onlyIf(text.has(Feature.PROGRAMMES));
  }

  private Column cost() {
    return new Column("Cost", 10).onlyIf(text.has(Feature.VEHICLE_RATES));
  }

  private static List<Object> row(Duty duty, Object... cells) {
    Object date = duty.date().isPresent() ? duty.date().get() : "";
    List<Object> row =
        new ArrayList<>(List.of(RotaText.vehicle(duty.crew()), duty.day() + 1, date));
    row.addAll(List.of(cells));
    row.addAll(List.of(duty.isPinned(), duty.isChanged()));
    return row;
  }

  /** Adds a row that can be read back by its ref, unless that is empty. */
  private static void add(SheetTable table, Duty duty, String ref, Object... cells)
      throws IOException {
    List<Object> row = row(duty, cells);
    row.add(ref);
    table.add(duty.isChanged(), row);
  }

  private static Ref ref(Duty duty) {
    return Ref.ofDay(duty.crew().vehicle(), duty.day());
  }

  private static String ref(Duty duty, List<Crossing> some) {
    return ref(duty).crossings(some.get(0).order(), some.get(some.size() - 1).order()).toString();
  }

  private void moves() throws IOException {
    SheetTable table = table("Vehicles", new Column("Edge", 9), new Column("Cost", 10));
    for (Duty duty : text.rota().duties()) {
      String edge = duty.isRest() ? "" : duty.crossings().get(0).edge().id();
      String action = duty.isRest() ? "rest" : "cross";
      add(table, duty, "", action, duty.from(), duty.to(), edge, duty.work().travel());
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
            cost(),
            new Column("Edges inspected", 17),
            records(),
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
              duty.cost(),
              duty.inspectedEdges().size(),
              String.join("; ", duty.records()),
              duty.isOff() ? "Day off" : text.itinerary(duty, "\n"));
      row.addAll(List.of(text.was(duty).orElse(""), ref(duty).toString()));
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
            cost(),
            records(),
            new Column("Via", 80));
    for (Duty duty : text.rota().duties()) {
      for (EdgeRun run : duty.runs()) {
        for (Work turn : run.reversal().stream().toList()) {
          add(
              table,
              duty,
              "",
              RotaText.REVERSE,
              run.from(),
              run.from(),
              0,
              turn.travel(),
              turn.time(),
              turn.cost(),
              "",
              "");
        }
        Work work = run.work();
        add(
            table,
            duty,
            ref(duty, run.crossings()),
            RotaText.action(run.inspects()),
            run.from(),
            run.to(),
            run.crossings().size(),
            work.travel(),
            work.time(),
            work.cost(),
            String.join("; ", run.records()),
            String.join(", ", run.via()));
      }
    }
    table.finish(true);
  }

  private void crossings() throws IOException {
    Instance instance = text.rota().plan().instance();
    SheetTable table =
        table(
            "Crossings",
            new Column("Edge", 9),
            new Column("Cost", 10),
            new Column("Time", 10),
            new Column("Programme", 28).onlyIf(RotaCells.hasProgrammes(instance)),
            records().onlyIf(RotaCells.hasRecords(instance)));
    for (Duty duty : text.rota().duties()) {
      for (Crossing crossing : duty.crossings()) {
        for (Work turn : crossing.reversal().stream().toList()) {
          add(
              table,
              duty,
              "",
              RotaText.REVERSE,
              crossing.from(),
              crossing.from(),
              "",
              turn.cost(),
              turn.time(),
              "",
              "");
        }
        add(
            table,
            duty,
            ref(duty, List.of(crossing)),
            RotaText.action(crossing.inspects()),
            crossing.from(),
            crossing.to(),
            crossing.edge().id(),
            crossing.work().cost(),
            crossing.work().time(),
            crossing.inspects() ? RotaCells.programmes(crossing.recorded()) : "",
            crossing.inspects() ? RotaCells.records(crossing.recorded()) : "");
      }
    }
    table.finish(true);
  }
}
