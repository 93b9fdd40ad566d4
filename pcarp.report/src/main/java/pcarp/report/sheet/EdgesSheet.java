package pcarp.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DayText;
import pcarp.report.rota.EdgeColumn;
import pcarp.report.rota.RotaText;
import pcarp.report.sheet.SheetTable.Column;

/**
 * The sheet with a row for each edge and requirement: what it asks for, and when it is inspected.
 */
public final class EdgesSheet {
  private final Instance instance;
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<Standing, Object>> cells = new ArrayList<>();

  private EdgesSheet(RotaText text, int nameWidth) {
    Rota rota = text.rota();
    instance = rota.plan().instance();
    Dates dates = instance.dates();
    add("Id", 9, row -> edge(row).id());
    add("From", nameWidth, row -> instance.label(instance.from(row.edge())));
    add("To", nameWidth, row -> instance.label(instance.to(row.edge())));
    EdgeColumn.names(instance).forEach(this::add);
    add("Cost", 10, row -> edge(row).cost());
    add(new EdgeColumn("period", 9, row -> EdgeColumn.stated(row, Due.PERIOD)));
    add("Penalty", 10, ifDue(Requirement::penalty));
    add("Closed", text.hasDates() ? 24 : 14, row -> DayText.of(edge(row).closedDays(), dates));
    add(
        text.hasDates() ? "Inspected on" : "Inspected on days",
        text.hasDates() ? 48 : 28,
        row -> DayText.of(row.passDays().stream().map(day -> day + 1).toList(), dates));
    add(
        "Inspected by",
        nameWidth + 8,
        row ->
            rota.passes(row).keySet().stream().map(Crew::title).collect(Collectors.joining(", ")));
    EdgeColumn.of(instance).forEach(this::add);
    if (instance.inShifts()) {
      add("Time", 10, row -> instance.time(row.edge()));
      add("Transit", 10, row -> instance.transit(row.edge()));
    }
    if (instance.isOpen()) {
      add(text.hasDates() ? "Last inspected" : "Last", 19, ifDue(this::last));
      add("Next", 19, ifDue(this::next));
    }
    if (rota.late().stream().anyMatch(row -> rota.cause(row).isPresent())) {
      add("Why late", 100, text::cause);
    }
  }

  /** How many rows it has under its header. */
  public static long rows(Instance instance) {
    return IntStream.range(0, instance.edges().size())
        .mapToLong(edge -> Math.max(1, instance.requirements(edge).size()))
        .sum();
  }

  /** Late requirements are marked. */
  public static void write(RotaText text, Workbook book, int nameWidth) throws IOException {
    EdgesSheet sheet = new EdgesSheet(text, nameWidth);
    SheetTable table = new SheetTable(book, "Edges", sheet.columns);
    for (Standing row : text.rota().inFileOrder().toList()) {
      table.add(row.isLate(), sheet.cells.stream().map(cell -> cell.apply(row)).toList());
    }
    table.finish(true);
  }

  private void add(EdgeColumn column) {
    add(
        column.header(),
        column.width(),
        row -> column.value().apply(row).<Object>map(cell -> cell).orElse(""));
  }

  private void add(String header, int width, Function<Standing, Object> cell) {
    columns.add(new Column(header, width));
    cells.add(cell);
  }

  private Edge edge(Standing row) {
    return instance.edges().get(row.edge());
  }

  private static Function<Standing, Object> ifDue(Function<Requirement, Object> cell) {
    return row -> row.requirement().filter(Requirement::asksForPasses).map(cell).orElse("");
  }

  /** A date, or else the days before day 1. Windows alone need none. */
  private Object last(Requirement due) {
    return due.asked().last().isPresent() ? dateOr(-due.last(), due.last()) : "";
  }

  /** A date, or else which day after the horizon. */
  private Object next(Requirement due) {
    return due.asked().period().isPresent()
        ? dateOr(instance.days() + due.next() - 1, due.next())
        : "";
  }

  private Object dateOr(int day, int number) {
    return instance.dates().dateOf(day).<Object>map(date -> date).orElse(number);
  }
}
