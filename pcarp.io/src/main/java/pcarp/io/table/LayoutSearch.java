package pcarp.io.table;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.StationField;
import pcarp.io.table.header.StationHeader;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TrackField;

/** Finds the track in a file of tables, and tells in which layout it is. */
final class LayoutSearch {
  /** From, to and cost by name. Such a header wins wherever it stands, as it did in release 1. */
  private static final int OUTRIGHT = 100;

  /** All that a layout needs, but by hints or as kilometre posts. */
  private static final int COMPLETE = 50;

  private final InstanceOptions options;
  private final ColumnChoices choices;
  private final Consumer<String> notices;
  private final boolean postsChosen;

  LayoutSearch(InstanceOptions options, ColumnChoices choices, Consumer<String> notices) {
    this.options = options;
    this.choices = choices;
    this.notices = notices;
    postsChosen = choices.of("line").isPresent() || choices.of("km").isPresent();
  }

  /**
   * {@code others} are the tables, such as that of vehicles, whose starts and ends make no track.
   */
  TrackLayout in(TableFile file, List<Source> others) throws IOException {
    HeaderSearch search = new HeaderSearch(this::score, OUTRIGHT);
    String sheet = options.hints().get("sheet");
    List<HeaderSearch.ScoredHeader> best =
        HeaderSearch.best(
            sheet != null && file.isWorkbook()
                ? search.in(file.sheet(sheet)).stream().toList()
                : search.in(file).stream()
                    .filter(
                        found -> !file.isWorkbook() || !others.contains(found.header().source()))
                    .toList());
    if (best.isEmpty()) {
      throw file.source().error("the table is empty.");
    }
    if (best.size() > 1 && best.get(0).score() >= COMPLETE) {
      List<String> sheets = best.stream().map(found -> quote(found.header().grid.title())).toList();
      throw file.source()
          .error(
              "the sheets %s each hold a table of track. Choose one, as in --sheet %s."
                  .formatted(Source.some(sheets, 8), sheets.get(0)));
    }
    HeaderRow row = best.get(0).header();
    TableHeader header = TableHeader.ofTrack(row, choices);
    StationHeader posts = new StationHeader(row, choices);
    return isPosts(header, posts)
        ? new KilometrePosts(header, posts, options, notices)
        : new EdgeRows(header, options, notices);
  }

  private boolean isPosts(TableHeader header, StationHeader posts) {
    boolean hasEnds = header.mentions(TrackField.FROM) && header.mentions(TrackField.TO);
    boolean endChosen =
        header.choice(TrackField.FROM).isPresent() || header.choice(TrackField.TO).isPresent();
    if (postsChosen || hasEnds || endChosen) {
      return postsChosen;
    }
    long named = KilometrePosts.named(posts);
    boolean namesAnEnd = header.names(TrackField.FROM) || header.names(TrackField.TO);
    return (named == 3 || (named == 2 && !namesAnEnd)) && !hasNextStation(posts);
  }

  /** With a second column of the same stations, each row is an edge and its kilometres a length. */
  private static boolean hasNextStation(StationHeader posts) {
    HeaderRow row = posts.row;
    return Stream.of(StationField.STATION, StationField.NAME)
        .flatMap(field -> posts.candidates(field).stream().limit(1))
        .anyMatch(
            station ->
                row.headed().stream()
                    .anyMatch(other -> row.sample(other).leadsTo(row.sample(station))));
  }

  private int score(HeaderRow row) {
    TableHeader header = TableHeader.ofTrack(row, choices);
    if (!postsChosen && header.isComplete()) {
      return OUTRIGHT;
    }
    long ofEdges =
        postsChosen
            ? 0
            : Stream.of(TrackField.FROM, TrackField.TO, TrackField.COST)
                .filter(header::mentions)
                .count();
    long ofPosts = KilometrePosts.named(new StationHeader(row, choices));
    if (row.headed().size() >= 3 && Math.max(ofEdges, ofPosts) == 3) {
      return ofEdges == 3 ? COMPLETE + 1 : COMPLETE;
    }
    // Both ends are a surer sign of track than any two other words.
    boolean hasEnds = ofEdges > 1 && header.names(TrackField.FROM) && header.names(TrackField.TO);
    return HeaderSearch.partial(
        row, row.headed().size() < 2 ? 0 : hasEnds ? 3 : Math.max(ofEdges, ofPosts));
  }
}
