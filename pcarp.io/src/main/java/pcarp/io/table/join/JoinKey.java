package pcarp.io.table.join;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import pcarp.io.Folding;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TrackField;

/**
 * How the rows of a table find their edges: by from and to, or by a column that both tables have.
 *
 * @param column the shared column here; -1 for a join by from and to
 * @param trackColumn the shared column in the table of track, or -1
 */
record JoinKey(TableHeader header, int column, int trackColumn) {
  /** The fields that a joined table can add. */
  static final List<TrackField> ADDED =
      List.of(
          TrackField.COST,
          TrackField.PERIOD,
          TrackField.PENALTY,
          TrackField.CLOSED,
          TrackField.REQUIRED,
          TrackField.TIME,
          TrackField.TRANSIT,
          TrackField.SPEED,
          TrackField.ONLY,
          TrackField.ONE_WAY,
          TrackField.MIN_GAP,
          TrackField.LAST,
          TrackField.NEXT);

  private static final int MATCHABLE = 50;
  private static final int USEFUL = 100;

  /** The table of a text, or each sheet of a workbook that can be matched and adds a field. */
  static List<JoinKey> find(
      TableFile file, HeaderRow track, ColumnChoices choices, Predicate<HeaderRow> taken)
      throws IOException {
    Map<String, Integer> trackColumns = new HashMap<>();
    track.headed().forEach(column -> trackColumns.putIfAbsent(spelling(track, column), column));
    ToIntFunction<HeaderRow> score =
        row -> {
          TableHeader header = TableHeader.ofJoined(row, choices);
          if (row.headed().size() < 2
              || (!mentionsEnds(header) && shared(row, trackColumns).isEmpty())) {
            return HeaderSearch.partial(row, 0);
          }
          return ADDED.stream().anyMatch(header::mentions) ? USEFUL : MATCHABLE;
        };
    List<HeaderSearch.ScoredHeader> best =
        HeaderSearch.best(
            new HeaderSearch(score, USEFUL)
                .in(file).stream().filter(found -> !taken.test(found.header())).toList());
    if (best.isEmpty()) {
      throw file.source()
          .error(
              "--with finds no further table here. Add one, with from and to or a column that the track has too.");
    }
    return best.stream()
        .limit(best.get(0).score() == USEFUL ? best.size() : 1)
        .map(found -> of(TableHeader.ofJoined(found.header(), choices), track, trackColumns))
        .toList();
  }

  private static JoinKey of(
      TableHeader header, HeaderRow track, Map<String, Integer> trackColumns) {
    HeaderRow row = header.row;
    List<Integer> shared = shared(row, trackColumns);
    boolean namesEnds = header.names(TrackField.FROM) && header.names(TrackField.TO);
    if (namesEnds || (mentionsEnds(header) && shared.size() != 1)) {
      return new JoinKey(header, -1, -1);
    }
    List<Integer> keys =
        shared.size() == 1
            ? shared
            : shared.stream()
                .filter(
                    column ->
                        ADDED.stream()
                            .noneMatch(field -> header.candidates(field).contains(column)))
                .toList();
    if (keys.size() > 1) {
      throw row.error(
          "%s are all in %s too, so it is not clear which matches the rows. Rename all but one here."
              .formatted(row.names(keys), track.source().name()));
    }
    if (keys.isEmpty()) {
      throw row.error(
          "the rows cannot be matched to the track. The header has %s, and that of %s has %s. Give this table from and to, or one header of that one."
              .formatted(
                  row.names(row.headed()), track.source().name(), track.names(track.headed())));
    }
    return new JoinKey(
        header, keys.get(0), requireNonNull(trackColumns.get(spelling(row, keys.get(0)))));
  }

  private static boolean mentionsEnds(TableHeader header) {
    return header.mentions(TrackField.FROM) && header.mentions(TrackField.TO);
  }

  private static List<Integer> shared(HeaderRow row, Map<String, Integer> trackColumns) {
    return row.headed().stream()
        .filter(column -> trackColumns.containsKey(spelling(row, column)))
        .toList();
  }

  private static String spelling(HeaderRow row, int column) {
    return Folding.withoutPunctuation(row.text(column));
  }

  boolean isByEnds() {
    return column < 0;
  }
}
