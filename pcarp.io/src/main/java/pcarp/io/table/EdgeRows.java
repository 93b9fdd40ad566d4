package pcarp.io.table;

import static pcarp.io.Source.quote;
import static pcarp.io.table.TrackColumns.COST;
import static pcarp.io.table.TrackColumns.FROM;
import static pcarp.io.table.TrackColumns.TO;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.Advice;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.StationList;
import pcarp.io.table.value.RowSelection;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;

/** A table with a row for each edge. */
record EdgeRows(TableHeader header, InstanceOptions options, Consumer<String> notices)
    implements TrackLayout {
  /** The most columns that are compared with each other. */
  private static final int COMPARED = 30;

  @Override
  public ListedTrack read(boolean costsJoined) throws IOException {
    header.settle(options.range().isPresent(), notices);
    requireEnds(header);
    if (!costsJoined && !header.has(COST)) {
      throw header.missing(COST, adviceOnCost());
    }
    header.noteIgnored(adviceOnSpare(), notices);
    RowSelection selection = new RowSelection(header.row, options);
    Table table =
        TrackColumns.table(header, List.of(FROM, TO), options, notices).selecting(selection);
    table.read("track", List.of(FROM, TO), this::refuseSecondRowOfAnEdge);
    selection.check(table.someRows("track"));
    List<Stretch> stretches =
        table.rows.stream()
            .filter(row -> row.included)
            .map(row -> new Stretch(row, row.get(FROM).givenName(), row.get(TO).givenName()))
            .toList();
    if (header.has(TrackColumns.FROM_ID) || header.has(TrackColumns.TO_ID)) {
      noteNameWithTwoIds(table);
    }
    return new ListedTrack(stretches, new StationList(table.source), true);
  }

  /** The columns that are offered as ends differ within a row, and meet across rows. */
  static void requireEnds(TableHeader header) {
    List<Column> lacking = Stream.of(FROM, TO).filter(end -> !header.has(end)).toList();
    if (lacking.isEmpty()) {
      return;
    }
    HeaderRow row = header.row;
    List<Integer> spare = header.spare().stream().limit(COMPARED).toList();
    List<Integer> partners =
        lacking.size() == 1 ? List.of(Math.max(header.of(FROM), header.of(TO))) : spare;
    List<Integer> linked =
        spare.stream()
            .filter(
                place ->
                    partners.stream()
                        .anyMatch(other -> row.sample(place).linksWith(row.sample(other))))
            .toList();
    // Columns of numbers share values by chance.
    List<Integer> named =
        linked.stream().filter(place -> !row.sample(place).holdsNumbers()).toList();
    List<Integer> ends = named.isEmpty() ? linked : named;
    String layouts =
        "A table of track needs from, to and cost. One of stations by line and kilometre needs line, station and km. Rename its columns, or name them with --column FIELD=HEADER. A table of stations alone goes after --stations.";
    Advice advice;
    if (header.count() == 0
        && row.row.cells().stream()
            .map(Numeral::of)
            .anyMatch(number -> number.fitsPoint() || number.fitsComma())) {
      advice =
          Advice.of("This row looks like track. Add a header above it, with from, to and cost.");
    } else if (lacking.size() == 2 && ends.size() == 2) {
      advice =
          Advice.of(
              "If %s are the two ends, give %s %s."
                  .formatted(
                      row.withValues(ends),
                      row.option("from", ends.get(0)),
                      row.option("to", ends.get(1))),
              row.choice("from", ends.get(0)));
    } else {
      advice = header.offer(lacking.get(0), ends, layouts);
    }
    throw header.missing(lacking.get(0), advice);
  }

  /** A column of times may be the cost as well. */
  private Advice adviceOnCost() {
    HeaderRow row = header.row;
    if (!row.sample(0).hasRows()) {
      return Advice.of("Nor is there any track under it.");
    }
    List<Integer> fitting =
        Stream.concat(
                header.spare().stream(),
                header.columns().stream()
                    .filter(column -> column.content() == Content.TIME)
                    .map(header::of))
            .filter(place -> row.sample(place).isFullOfNumbersFrom(0))
            .sorted()
            .toList();
    return header.offer(
        COST,
        fitting.stream().allMatch(place -> row.heading(place).isLabel()) ? List.of() : fitting,
        (header.mentions(COST)
                ? "There are no numbers in " + row.withValues(header.all(COST)) + ". "
                : "")
            + "No column has a length or a price in every row. Add one, or give a table of them with --with FILE.");
  }

  private String adviceOnSpare() {
    String read =
        "Stations come from %s and %s%s. "
            .formatted(
                header.name(FROM),
                header.name(TO),
                header.has(COST) ? ", and costs from " + header.name(COST) : "");
    return read + header.offerAnswers(TrackColumns.REQUIRED);
  }

  /** Read as it stands, it would be a parallel track that is open when the other is closed. */
  private void refuseSecondRowOfAnEdge(TableRow row) {
    if (!row.merges().isEmpty()
        && Stream.of(FROM, TO, COST, TrackColumns.ID)
            .filter(header::has)
            .allMatch(column -> row.takesFromAbove(header.of(column)))) {
      throw row.source()
          .error(
              row.line(),
              "merged cells make this row part of the edge above it. Put each edge's values in one row, or give parallel tracks their own ids.");
    }
  }

  private void noteNameWithTwoIds(Table table) {
    Map<String, String> idOfName = new HashMap<>();
    for (Table.Row row : table.rows) {
      for (Column end : List.of(FROM, TO)) {
        Value id = row.get(end.equals(FROM) ? TrackColumns.FROM_ID : TrackColumns.TO_ID);
        String known = id.isEmpty() ? null : idOfName.putIfAbsent(row.get(end).text(), id.text());
        if (known != null && !known.equals(id.text())) {
          notices.accept(
              "%s: %s has the ids %s and %s, but counts as one station. If they are two, rename one, or choose the ids with --column."
                  .formatted(
                      id.place(), quote(row.get(end).text()), quote(known), quote(id.text())));
          return;
        }
      }
    }
  }
}
