package pcarp.io.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.TableCell;

/** What {@code --column} says. A header that it names may be in any of the tables that are read. */
public final class ColumnChoices {
  private static final List<String> TRACK =
      Stream.of(TrackField.values())
          .filter(field -> field != TrackField.KM)
          .map(TrackField::word)
          .toList();
  private static final List<String> KNOWN =
      Stream.concat(TRACK.stream(), Stream.of(StationField.values()).map(StationField::word))
          .toList();

  private final Map<String, String> headers = new TreeMap<>();
  private final InstanceOptions options;

  public ColumnChoices(InstanceOptions options) {
    this.options = options;
    options
        .columns()
        .forEach((word, header) -> headers.put(field(word), TableCell.of(header).text()));
  }

  /** The field that a word names, also as its column is headed: {@code last inspected}. */
  private static String field(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return KNOWN.contains(lower)
        ? lower
        : TrackField.RULES.stream()
            .filter(rule -> rule.isCalled(ColumnHeading.key(word, Set.of())))
            .map(TrackField::word)
            .findFirst()
            .orElseThrow(
                () ->
                    PcarpException.unknown(
                        "field", word, KNOWN, "--column takes " + String.join(", ", KNOWN) + "."));
  }

  /** The header that the user chose for a field; an empty text says that there is to be none. */
  public Optional<String> of(String field) {
    return Optional.ofNullable(headers.get(field));
  }

  InstanceOptions options() {
    return options;
  }

  /**
   * Refuses a choice that names a column of no table.
   *
   * @param track the table of track, and then those that are joined to it
   * @param stations the tables that list stations
   */
  public void check(List<HeaderRow> track, List<HeaderRow> stations) {
    headers.forEach(
        (field, choice) -> {
          boolean ofTrack = TRACK.contains(field);
          if (choice.isEmpty()
              || (ofTrack
                  && options.range().isEmpty()
                  && Stream.of(TrackField.values())
                      .anyMatch(each -> each.isForShifts() && each.word().equals(field)))) {
            return;
          }
          List<HeaderRow> tables = new ArrayList<>(ofTrack ? track : stations);
          tables.addAll(field.equals("id") ? stations : List.of());
          if (tables.isEmpty()) {
            throw PcarpException.badInput(
                "--column %s= is for a table of %s, and none is read. %s"
                    .formatted(
                        field,
                        ofTrack ? "track" : "stations",
                        ofTrack
                            ? "Leave it out."
                            : "Give one with --stations FILE, or leave it out."));
          }
          if (tables.stream()
              .allMatch(
                  table ->
                      table.called(choice, !ofTrack || tables.indexOf(table) == 0).isEmpty())) {
            throw unknown(choice, tables);
          }
        });
  }

  private static PcarpException unknown(String choice, List<HeaderRow> tables) {
    HeaderRow first = tables.get(0);
    String others =
        tables.stream()
            .skip(1)
            .map(
                table ->
                    " That of "
                        + table.source().name()
                        + " has "
                        + table.names(table.headed())
                        + ".")
            .collect(Collectors.joining());
    return PcarpException.unknown(
            "column",
            choice,
            tables.stream().flatMap(table -> table.headed().stream().map(table::text)).toList(),
            "The header has " + first.names(first.headed()) + "." + others)
        .at(first.source().place(first.row.line()));
  }
}
