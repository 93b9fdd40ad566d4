package pcarp.io.table.header;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.TableCell;

/**
 * What {@code --column} says. A header that it names may be in any of the tables that are read.
 *
 * @param headers by the word of a column; an empty one says that there is to be none
 * @param applies whether the option is for this kind of table at all
 * @param byNumber whether a column's number counts in this table
 */
public record ColumnChoices(Map<String, String> headers, boolean applies, boolean byNumber) {
  public static final ColumnChoices NONE = new ColumnChoices(Map.of(), false, false);

  /** The option may give a column by its word, or as it is headed: {@code last inspected}. */
  public static ColumnChoices of(InstanceOptions options, List<Column> known) {
    List<String> words = known.stream().map(Column::word).distinct().toList();
    Map<String, String> headers = new TreeMap<>();
    options
        .columns()
        .forEach(
            (typed, header) ->
                headers.put(
                    Stream.concat(
                            words.stream().filter(typed::equalsIgnoreCase),
                            known.stream()
                                .filter(column -> column.rank(new Heading(typed, List.of())) == 0)
                                .map(Column::word))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                PcarpException.unknown(
                                    "field",
                                    typed,
                                    words,
                                    "--column takes " + String.join(", ", words) + ".")),
                    TableCell.of(header).text()));
    return new ColumnChoices(headers, true, true);
  }

  public ColumnChoices byHeaderAlone() {
    return new ColumnChoices(headers, applies, false);
  }

  /** The places that the user chose for a column; empty where the headers are to tell. */
  Optional<List<Integer>> in(HeaderRow row, Column column) {
    String choice = headers.get(column.word());
    if (choice == null) {
      // A station's id goes by either word.
      return Optional.ofNullable(column.word().equals("station") ? headers.get("id") : null)
          .map(id -> row.called(id, false))
          .filter(places -> !places.isEmpty());
    }
    return Optional.of(row.called(choice, byNumber))
        .filter(places -> !places.isEmpty() || choice.isEmpty() || !column.is(Column.Trait.KEY));
  }

  /** Refuses a choice that names a column of none of the tables. */
  public void check(List<TableHeader> all) {
    headers.forEach(
        (word, choice) -> {
          List<TableHeader> tables =
              all.stream()
                  .filter(
                      table -> table.knows(word) || (word.equals("id") && table.knows("station")))
                  .toList();
          if (choice.isEmpty() || tables.stream().anyMatch(table -> table.hasHeader(choice))) {
            return;
          }
          if (tables.isEmpty()) {
            throw PcarpException.badInput(
                "--column %s= is for a kind of table that is not read here. Leave it out, or give that table, as with --stations FILE."
                    .formatted(word));
          }
          List<HeaderRow> rows = tables.stream().map(table -> table.row).distinct().toList();
          throw PcarpException.unknown(
                  "column",
                  choice,
                  rows.stream().flatMap(row -> row.headed().stream().map(row::text)).toList(),
                  rows.stream()
                      .map(
                          row ->
                              "The header of %s has %s."
                                  .formatted(row.source().name(), row.names(row.headed())))
                      .collect(Collectors.joining(" ")))
              .at(rows.get(0).source().place(rows.get(0).row.line()));
        });
  }
}
