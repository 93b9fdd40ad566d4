package pcarp.io.table.done;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.InspectionReader.Inspection;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.SideHeader;
import pcarp.io.table.row.TableBody;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.text.Words;

/** Makes an inspection of each row under the header of a table of {@code --done}. */
final class DoneRows {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)(?:[.,]0)?");

  /**
   * What the rota's rows say that inspect nothing, so that a corrected rota serves as the table.
   */
  private static final Set<String> NO_INSPECTION = Set.of("transit", "rest");

  private final SideHeader header;
  private final Source source;
  private final Instance instance;
  private final EdgeLookup lookup;
  private final int dates;

  DoneRows(SideHeader header, Instance instance) {
    this.header = header;
    this.instance = instance;
    source = header.row.source();
    lookup = new EdgeLookup(instance);
    dates = header.of("date");
  }

  List<Inspection> read(Consumer<String> notices) throws IOException {
    if (!header.row.sample(dates).hasRows()) {
      notices.accept(source.name() + ": the table has no rows, so nothing counts as inspected.");
      return List.of();
    }
    DateOrder order = header.dateOrder("date");
    List<Inspection> done = new ArrayList<>();
    new TableBody(header.row, List.of(header.of(header.has("edge") ? "edge" : "from"), dates), -1)
        .read(
            "inspection",
            row -> {
              if (!NO_INSPECTION.contains(Folding.of(row.cell(header.of("action")).text()))) {
                String place = source.place(row.line());
                done.add(
                    source.at(row.line(), () -> new Inspection(edge(row), day(row, order), place)));
              }
            },
            notices);
    return done;
  }

  private int edge(TableRow row) {
    TableCell cell = row.cell(header.of("edge"));
    String from = row.cell(header.of("from")).text();
    String to = row.cell(header.of("to")).text();
    boolean hasEnds = !from.isEmpty() && !to.isEmpty();
    if (cell.kind() == TableCell.Kind.DATE || (cell.isEmpty() && !hasEnds)) {
      throw PcarpException.badInput(
          "the edge is " + cell.shown() + ". Give its id, or its stations as FROM-TO.");
    }
    List<Integer> edges = cell.isEmpty() ? lookup.between(from, to) : lookup.find(id(cell.text()));
    // A column of ids may only count the rows, so it must agree with the stations.
    if (hasEnds && !cell.isEmpty() && !lookup.joins(edges.get(0), from, to)) {
      throw PcarpException.badInput(
          "the edge %s is %s, not %s - %s. Correct the row."
              .formatted(cell.shown(), instance.edgeLabel(edges.get(0)), from, to));
    }
    if (edges.size() > 1) {
      throw PcarpException.badInput(
          "%s join %s. Give the id of the one that was inspected: %s."
              .formatted(
                  Words.count(edges.size(), "edge"),
                  quote(cell.isEmpty() ? from + " - " + to : cell.text()),
                  Source.some(
                      edges.stream().map(edge -> instance.edges().get(edge).id()).toList(), 8)));
    }
    return edges.get(0);
  }

  /** Some exports write the id 2 as 2.0. */
  private String id(String text) {
    Matcher whole = WHOLE_NUMBER.matcher(text);
    return whole.matches() && instance.edgeIndex(text).isEmpty() ? whole.group(1) : text;
  }

  private int day(TableRow row, DateOrder order) {
    TableCell cell = row.cell(dates);
    String says = "the date is " + cell.shown();
    if (instance.dates().firstDay().isEmpty() && !WHOLE_NUMBER.matcher(cell.asDays()).matches()) {
      throw PcarpException.badInput(
          says + ", but the plan has no dates. Give the day's number in the plan, from 1.");
    }
    return DayNumbers.dayOfWork(order.settle(cell.asDays()), says, instance.dates());
  }
}
