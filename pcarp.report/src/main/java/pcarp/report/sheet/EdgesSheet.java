package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DayText;
import pcarp.report.rota.EdgeColumn;
import pcarp.report.rota.RotaText;
import pcarp.report.sheet.SheetTable.Column;

/** The sheet with a row for each edge: what it asks for, and when it is inspected. */
public final class EdgesSheet {
  private final Instance instance;
  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<Object>> cells = new ArrayList<>();

  private EdgesSheet(RotaText text, int nameWidth) {
    Rota rota = text.rota();
    instance = rota.plan().instance();
    Dates dates = instance.dates();
    add("Id", 9, at -> edge(at).id());
    add("From", nameWidth, at -> instance.label(instance.from(at)));
    add("To", nameWidth, at -> instance.label(instance.to(at)));
    add("Cost", 10, instance::cost);
    add("Period", 9, at -> ifDue(at, () -> edge(at).period().getAsInt()));
    add("Penalty", 10, at -> ifDue(at, () -> instance.penalty(at)));
    add("Closed", text.hasDates() ? 24 : 14, at -> DayText.of(edge(at).closedDays(), dates));
    add(
        text.hasDates() ? "Inspected on" : "Inspected on days",
        text.hasDates() ? 48 : 28,
        at -> DayText.of(text.inspectionDays(at), dates));
    add(
        "Inspected by",
        nameWidth + 8,
        at -> rota.passes(at).keySet().stream().map(Crew::title).collect(Collectors.joining(", ")));
    List<Standing> standings =
        IntStream.range(0, instance.edges().size()).mapToObj(rota::standing).toList();
    for (EdgeColumn column : EdgeColumn.of(instance)) {
      add(
          column.header(),
          column.header().length() + 5,
          at -> column.value().apply(standings.get(at)).<Object>map(cell -> cell).orElse(""));
    }
    if (instance.inShifts()) {
      add("Time", 10, instance::time);
      add("Transit", 10, instance::transit);
    }
    if (instance.isOpen()) {
      add(text.hasDates() ? "Last inspected" : "Last", 19, at -> ifDue(at, () -> last(edge(at))));
      add("Next", 19, at -> ifDue(at, () -> next(edge(at))));
    }
  }

  /** Late edges are marked. */
  public static void write(RotaText text, Workbook book, int nameWidth) throws IOException {
    EdgesSheet sheet = new EdgesSheet(text, nameWidth);
    SheetTable table = new SheetTable(book, "Edges", sheet.columns);
    for (int edge = 0; edge < sheet.instance.edges().size(); edge++) {
      table.add(text.rota().standing(edge).isLate(), sheet.row(edge));
    }
    table.finish(true);
  }

  private void add(String header, int width, IntFunction<Object> cell) {
    columns.add(new Column(header, width));
    cells.add(cell);
  }

  private List<Object> row(int edge) {
    return cells.stream().map(cell -> cell.apply(edge)).toList();
  }

  private Edge edge(int index) {
    return instance.edges().get(index);
  }

  private Object ifDue(int edge, Supplier<Object> cell) {
    return instance.period(edge) > 0 ? cell.get() : "";
  }

  /** A date, or else the days before day 1. */
  private Object last(Edge edge) {
    return dateOr(-edge.last().orElseThrow(), edge.last().orElseThrow());
  }

  /** A date, or else which day after the horizon. */
  private Object next(Edge edge) {
    return dateOr(instance.days() + edge.next() - 1, edge.next());
  }

  private Object dateOr(int day, int number) {
    return instance.dates().dateOf(day).<Object>map(date -> date).orElse(number);
  }
}
