package pcarp.io.table.rota;

import static pcarp.io.Source.quote;
import static pcarp.io.table.rota.RotaColumns.EDGE;
import static pcarp.io.table.rota.RotaColumns.FROM;
import static pcarp.io.table.rota.RotaColumns.PROGRAMME;
import static pcarp.io.table.rota.RotaColumns.RECORDS;
import static pcarp.io.table.rota.RotaColumns.TO;
import static pcarp.io.table.rota.RotaColumns.VIA;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Requirement;
import pcarp.api.io.RotaReader.Leg;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.notation.RotaCells;
import pcarp.lib.text.Words;

/** Finds the track that a row of a rota drives over, and what it records there. */
final class RowTrack {
  private static final int NAMES_SHOWN = 8;

  /** The cells that say so. A year's rota has the same ones again and again. */
  private record Cells(
      String from,
      String via,
      String to,
      TableCell edge,
      boolean inspects,
      String programme,
      String records) {}

  private final Instance instance;
  private final EdgeLookup lookup;
  private final WrittenNames stations;
  private final WrittenNames edges;
  private final WrittenNames programmes;
  private final WrittenNames requirements;
  private final Map<Cells, List<Leg>> known = new HashMap<>();

  RowTrack(Instance instance, Consumer<String> notices) {
    this.instance = instance;
    lookup = new EdgeLookup(instance, EdgeLookup.Use.RECORD, notices);
    stations =
        new WrittenNames(
            IntStream.range(0, instance.nodes().size()).mapToObj(instance::label).toList());
    edges = new WrittenNames(instance.edges().stream().map(Edge::id).toList());
    programmes = new WrittenNames(instance.programmes());
    requirements =
        new WrittenNames(
            instance.requirements().stream().map(Requirement::name).distinct().toList());
  }

  int station(Value cell) {
    String name = stations.of(cell.givenName());
    return cell.row().placed(() -> lookup.node(name));
  }

  List<Leg> legs(Table.Row row, boolean inspects) {
    Value programme = row.get(PROGRAMME);
    Cells cells =
        new Cells(
            row.get(FROM).givenName(),
            row.get(VIA).text(),
            row.get(TO).givenName(),
            row.get(EDGE).cell(),
            inspects,
            programme.isNone() && !RotaColumns.isOurs(row.table().header) ? "" : programme.text(),
            row.get(RECORDS).text());
    return known.computeIfAbsent(cells, same -> row.placed(() -> legs(cells)));
  }

  private List<Leg> legs(Cells cells) {
    List<String> stops =
        EdgeLookup.stations(cells.from, cells.via, cells.to).stream().map(stations::of).toList();
    List<Leg> legs = new ArrayList<>();
    int at = lookup.node(stops.get(0));
    for (int edge : edges(cells.edge, stops)) {
      legs.add(
          new Leg(
              edge, at, cells.inspects, cells.inspects ? records(cells, edge) : Optional.empty()));
      at = instance.otherEnd(edge, at);
    }
    return legs;
  }

  /** A spreadsheet makes a date of an id such as 1-2, and then the stations alone must do. */
  private List<Integer> edges(TableCell cell, List<String> stops) {
    stops.forEach(lookup::node);
    if (cell.isEmpty() || cell.kind() == TableCell.Kind.DATE) {
      return IntStream.range(1, stops.size())
          .boxed()
          .flatMap(stop -> lookup.along(stops.subList(stop - 1, stop + 1)).stream())
          .toList();
    }
    String from = stops.get(0);
    String to = stops.get(stops.size() - 1);
    int edge = instance.edgeIndex(edges.of(cell.text())).orElse(-1);
    if (edge < 0 || !lookup.joins(edge, from, to)) {
      throw PcarpException.badInput(
          "the edge %s is %s, and the row goes from %s to %s. Correct the edge, or clear it."
              .formatted(
                  quote(cell.text()),
                  edge < 0 ? "not in the track" : instance.edgeLabel(edge),
                  from,
                  to));
    }
    return List.of(edge);
  }

  /** Of each programme, the requirements that {@code records} names, or else all. */
  private Optional<List<String>> records(Cells cells, int edge) {
    List<String> names = list(cells.records).map(requirements::of).toList();
    if (cells.programme.isEmpty()) {
      return cells.records.isEmpty() ? Optional.empty() : Optional.of(names);
    }
    List<String> recorded = new ArrayList<>();
    for (String programme : list(cells.programme).flatMap(this::programmes).toList()) {
      List<Requirement> all =
          instance.requirements(edge).stream()
              .filter(due -> due.programme().equals(programme))
              .toList();
      boolean named = all.stream().anyMatch(due -> names.contains(due.name()));
      // A rota names a job only where the pass counts for it.
      all.stream()
          .filter(due -> !named || due.isJob() || names.contains(due.name()))
          .forEach(due -> recorded.add(due.name()));
    }
    return Optional.of(recorded);
  }

  private static Stream<String> list(String cell) {
    return RotaCells.names(cell.replaceFirst("^'(?=[-=+@])", "")).stream();
  }

  /** People part names with commas too, but a name may hold one. */
  private Stream<String> programmes(String typed) {
    List<String> all = instance.programmes();
    if (all.contains(programmes.of(typed))) {
      return Stream.of(programmes.of(typed));
    }
    if (typed.contains(",")) {
      return Stream.of(typed.split(" *, *")).flatMap(this::programmes);
    }
    throw PcarpException.unknown(
        "programme", typed, all, "The track has " + Words.some(all, NAMES_SHOWN) + ".");
  }
}
