package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.report.rota.EdgeDays;
import pcarp.report.rota.Rota;
import pcarp.report.rota.Summary;
import pcarp.report.sheet.SheetTable.Column;

/** The sheet with a row for each edge: what it asks for, and when it is inspected. */
public final class EdgesSheet {
  private final Instance instance;
  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<Object>> cells = new ArrayList<>();

  private EdgesSheet(Plan plan, Rota rota, int nameWidth) {
    instance = plan.instance();
    EdgeDays days = rota.edgeDays();
    add("Id", 9, at -> edge(at).id());
    add("From", nameWidth, at -> instance.label(instance.from(at)));
    add("To", nameWidth, at -> instance.label(instance.to(at)));
    add("Cost", 10, instance::cost);
    add("Period", 9, at -> orEmpty(edge(at).period()));
    add("Penalty", 10, at -> edge(at).period().isPresent() ? (Object) instance.penalty(at) : "");
    add("Closed", rota.hasDates() ? 24 : 14, at -> days.text(edge(at).closedDays()));
    add(
        rota.hasDates() ? "Inspected on" : "Inspected on days",
        rota.hasDates() ? 48 : 28,
        at -> days.text(days.inspected(at)));
    add(
        "Longest " + new Summary(plan).interval(),
        instance.inShifts() ? 18 : 14,
        at -> orEmpty(days.longestInterval(at)));
    add("Late days", 12, plan.check()::lateDays);
    if (instance.inShifts()) {
      add("Time", 10, instance::time);
      add("Transit", 10, instance::transit);
    }
    if (instance.features().contains(Feature.RESTRICTED_TRACK)) {
      add("Only", 14, at -> String.join(", ", edge(at).only()));
    }
    if (instance.features().contains(Feature.ONE_WAY)) {
      add("One way", 11, at -> edge(at).isOneWay() ? "yes" : "no");
    }
    if (instance.features().contains(Feature.MIN_GAP)) {
      add("Min gap", 11, at -> edge(at).minGap() > 1 ? (Object) edge(at).minGap() : "");
    }
    if (instance.isOpen()) {
      add(rota.hasDates() ? "Last inspected" : "Last", 19, days::last);
      add("Next", 19, days::next);
    }
  }

  public static void write(Plan plan, Rota rota, Workbook book, int nameWidth) throws IOException {
    EdgesSheet sheet = new EdgesSheet(plan, rota, nameWidth);
    SheetTable table = new SheetTable(book, "Edges", sheet.columns);
    for (int edge = 0; edge < plan.instance().edges().size(); edge++) {
      table.add(sheet.row(edge));
    }
    table.finish(true);
  }

  private void add(String header, int width, IntFunction<Object> cell) {
    columns.add(new Column(header, width));
    cells.add(cell);
  }

  private Object[] row(int edge) {
    return cells.stream().map(cell -> cell.apply(edge)).toArray();
  }

  private Edge edge(int index) {
    return instance.edges().get(index);
  }

  private static Object orEmpty(OptionalInt number) {
    return number.isPresent() ? (Object) number.getAsInt() : "";
  }
}
