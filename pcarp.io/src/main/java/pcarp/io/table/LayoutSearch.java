package pcarp.io.table;

import static pcarp.io.table.TrackColumns.COST;
import static pcarp.io.table.TrackColumns.FROM;
import static pcarp.io.table.TrackColumns.TO;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.PcarpException.Choice;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.station.StationColumns;

/** Finds the track in a file of tables, and tells in which layout it is. */
record LayoutSearch(InstanceOptions options, ColumnChoices choices, Consumer<String> notices) {
  private static final List<Column> NEEDED = List.of(FROM, TO, COST);

  /** The likelihood of a header that has all that some layout needs. */
  private static final int ENOUGH = 4;

  TrackLayout in(TableFile file) throws IOException {
    TableKind kind =
        new TableKind(
            "track",
            "",
            TrackColumns.ALL,
            header -> !arePostsChosen() && NEEDED.stream().allMatch(header::names),
            this::likelihood);
    String sheet = options.hints().get("sheet");
    List<TableHeader> best =
        kind.best(
            sheet != null && file.isWorkbook()
                ? kind.header(file.sheet(sheet), choices).stream().toList()
                : kind.headers(file, choices));
    if (best.size() > 1 && likelihood(best.get(0)) >= ENOUGH) {
      throw file.source()
          .error(
              "the sheets %s each hold a table of track. Choose one, as in --sheet %s."
                  .formatted(TableKind.titles(best), TableKind.titles(best.subList(0, 1))))
          .withChoices(
              best.stream()
                  .map(table -> table.row.grid.title())
                  .map(title -> new Choice("The sheet " + Source.quote(title), "--sheet", title))
                  .toList());
    }
    TableHeader edges = kind.one(file, best);
    TableHeader posts = posts(edges);
    return isPosts(edges, posts)
        ? new KilometrePosts(posts, options, notices)
        : new EdgeRows(edges, options, notices);
  }

  private boolean arePostsChosen() {
    return choices.headers().containsKey("line") || choices.headers().containsKey("km");
  }

  private TableHeader posts(TableHeader edges) {
    return new TableHeader(edges.row, KilometrePosts.COLUMNS, choices);
  }

  private int likelihood(TableHeader header) {
    int ofEdges = arePostsChosen() ? 0 : (int) NEEDED.stream().filter(header::mentions).count();
    int found =
        Math.min(
            header.row.headed().size(), Math.max(ofEdges, KilometrePosts.named(posts(header))));
    if (found == NEEDED.size()) {
      return ofEdges == found ? ENOUGH + 1 : ENOUGH;
    }
    // Both ends are a surer sign of track than any two other words.
    return ofEdges > 1 && header.names(FROM) && header.names(TO) ? found + 1 : found;
  }

  private boolean isPosts(TableHeader edges, TableHeader posts) {
    if (arePostsChosen()
        || (edges.mentions(FROM) && edges.mentions(TO))
        || edges.isChosen(FROM)
        || edges.isChosen(TO)) {
      return arePostsChosen();
    }
    int needed = edges.names(FROM) || edges.names(TO) ? 3 : 2;
    return KilometrePosts.named(posts) >= needed && !hasNextStation(posts);
  }

  /** With a second column of the same stations, each row is an edge and its kilometres a length. */
  private static boolean hasNextStation(TableHeader posts) {
    HeaderRow row = posts.row;
    return Stream.of(StationColumns.ID, StationColumns.NAME)
        .flatMap(column -> posts.all(column).stream().limit(1))
        .anyMatch(
            station ->
                row.headed().stream()
                    .anyMatch(other -> row.sample(other).leadsTo(row.sample(station))));
  }
}
