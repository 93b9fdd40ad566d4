package pcarp.io.table.turn;

import static pcarp.io.Source.quote;
import static pcarp.io.table.header.Heading.is;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Turn;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Folding;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.StationLookup;

/** The table of {@code --turns}. A row holds in its own direction, on all parallel tracks. */
public final class TurnTable {
  private static final Column FROM = station("from", "from");
  private static final Column AT = station("at", "at via");
  private static final Column TO = station("to", "to");
  private static final Column TURN = Column.of("turn", Content.TEXT).headed(is("turn kind type"));
  private static final List<Column> COLUMNS = List.of(FROM, AT, TO, TURN);
  private static final TableKind TURNS =
      new TableKind("turns", "turn", COLUMNS, header -> header.count() == COLUMNS.size());

  private final StationLookup stations;
  private final Map<List<String>, List<Edge>> between = new HashMap<>();

  /** By the turn with nothing said of it. */
  private final Map<Turn, Turn> turns = new LinkedHashMap<>();

  private final Map<Turn, Value> stated = new HashMap<>();

  private TurnTable(InstanceBuilder draft) {
    stations = new StationLookup(draft);
    draft.turns().forEach(turn -> turns.put(Turn.of(turn.at(), turn.from(), turn.to()), turn));
    for (Edge edge : draft.edges()) {
      between.computeIfAbsent(List.of(edge.from(), edge.to()), ends -> new ArrayList<>()).add(edge);
      between.computeIfAbsent(List.of(edge.to(), edge.from()), ends -> new ArrayList<>()).add(edge);
    }
  }

  private static Column station(String word, String headers) {
    return Column.of(word, Content.TEXT)
        .called("\"" + word + "\" station")
        .headed(is(headers, "station"));
  }

  /** Lays the table, if there is one, over the turns that the draft has. */
  public static void addTo(
      InstanceBuilder draft, TableFiles files, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    if (options.turns().isEmpty()) {
      return;
    }
    TableFile file = files.open("--turns", options.turns().get());
    TableHeader header = files.take(TURNS.one(file, TURNS.headers(file, ColumnChoices.NONE)));
    header.settle(true, notices);
    for (Column column : COLUMNS) {
      if (!header.has(column)) {
        throw header.missing(column, "A table of turns needs from, at, to and turn.");
      }
    }
    header.noteIgnored("", notices);
    List<Column> places = List.of(FROM, AT, TO);
    TurnTable table = new TurnTable(draft);
    new Table(header, places, FileLimits.ROWS, options, notices)
        .read("turn", places)
        .rows
        .forEach(table::add);
    draft.turns(List.copyOf(table.turns.values()));
  }

  private void add(Table.Row row) {
    Value kind = row.get(TURN).given();
    for (Edge in : edges(row, FROM)) {
      for (Edge out : edges(row, TO)) {
        Turn key = Turn.of(id(row, AT), in.id(), out.id());
        Value.agreed(
            List.of(stated.computeIfAbsent(key, first -> kind), kind),
            cell -> Folding.of(cell.text()));
        Turn turn = turns.getOrDefault(key, key).withForbidden(false);
        turns.put(
            key,
            switch (Folding.of(kind.text())) {
              case "forbidden" -> turn.withForbidden(true);
              case "reversal" -> turn.withReversal(true);
              case "straight" -> turn.withReversal(false);
              default -> throw kind.error(". Write forbidden, reversal or straight.");
            });
      }
    }
  }

  private String id(Table.Row row, Column column) {
    return row.placed(() -> stations.id("station", row.get(column).givenName(), ""));
  }

  private List<Edge> edges(Table.Row row, Column neighbour) {
    List<Edge> edges = between.get(List.of(id(row, AT), id(row, neighbour)));
    if (edges == null) {
      throw row.get(neighbour)
          .error(
              ", but no edge joins that to %s. Name the station next to it."
                  .formatted(quote(row.get(AT).text())));
    }
    return edges;
  }
}
