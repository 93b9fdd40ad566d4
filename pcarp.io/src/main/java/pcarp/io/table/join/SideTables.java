package pcarp.io.table.join;

import static pcarp.io.Source.quote;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.table.fleet.FleetSearch;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.SideHeader;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.StationTable;

/**
 * The tables beside the track, each in a file that an option names or on a sheet of the track's own
 * workbook. No sheet serves twice.
 */
public final class SideTables implements Closeable {
  private final InstanceOptions options;
  private final ColumnChoices choices;
  private final Consumer<String> notices;
  private final Optional<TableFile> own;
  private final Map<Path, TableFile> opened = new HashMap<>();
  private final Set<Source> taken = new HashSet<>();

  /** {@code own} is the file of the track, where that is a table. Its opener closes it. */
  public SideTables(
      Optional<TableFile> own,
      InstanceOptions options,
      ColumnChoices choices,
      Consumer<String> notices) {
    this.own = own;
    this.options = options;
    this.choices = choices;
    this.notices = notices;
  }

  /** Marks a table as read. */
  public void take(HeaderRow table) {
    taken.add(table.source());
  }

  private Predicate<HeaderRow> takenIn(TableFile file) {
    return table ->
        file.isWorkbook()
            && (isOwn(file) || !sharesOwnName(file))
            && taken.contains(table.source());
  }

  private boolean isOwn(TableFile file) {
    return own.filter(file::equals).isPresent();
  }

  /** Sources go by the file's name, which a file in another folder may have too. */
  private boolean sharesOwnName(TableFile file) {
    return own.filter(track -> track.source().equals(file.source())).isPresent();
  }

  private TableFile open(String option, Path path) throws IOException {
    if (own.isPresent() && Files.exists(path) && Files.isSameFile(path, own.get().path())) {
      return own.get();
    }
    return opened.computeIfAbsent(path, file -> TableFile.of(option, file, options, notices));
  }

  /** That of {@code --stations}; or else, with a range, a sheet of the track's workbook. */
  public Optional<StationTable> stations() throws IOException {
    Optional<StationTable> table = Optional.empty();
    if (options.stations().isPresent()) {
      TableFile file = open("--stations", options.stations().get());
      table = Optional.of(StationTable.in(file, choices, takenIn(file)));
    } else if (options.range().isPresent()) {
      table = sheetOfStations();
    }
    table.ifPresent(found -> take(found.header()));
    return table;
  }

  private Optional<StationTable> sheetOfStations() throws IOException {
    return own.isPresent() && own.get().isWorkbook()
        ? StationTable.sheetOf(own.get(), choices, takenIn(own.get()))
        : Optional.empty();
  }

  /** Those of {@code --with}, in order. */
  public List<JoinedTable> joined(TableHeader track, boolean trackHasCosts) throws IOException {
    List<JoinedTable> tables = new ArrayList<>();
    for (Path path : options.joinedTables().stream().distinct().toList()) {
      TableFile file = open("--with", path);
      for (JoinKey key : JoinKey.find(file, track.row, choices, takenIn(file))) {
        take(key.header().row);
        tables.add(new JoinedTable(key, trackHasCosts, options, notices));
      }
    }
    return tables;
  }

  /** Tells of the other sheets of the track's workbook that hold something. */
  public void noteUnreadSheets(HeaderRow track) throws IOException {
    if (own.isEmpty() || !own.get().isWorkbook() || options.hints().containsKey("sheet")) {
      return;
    }
    TableFile workbook = own.get();
    List<String> unread =
        new HeaderSearch(row -> 0, 0)
            .in(workbook).stream()
                .map(HeaderSearch.ScoredHeader::header)
                .filter(takenIn(workbook).negate())
                .map(sheet -> quote(sheet.grid.title()))
                .toList();
    if (unread.isEmpty()) {
      return;
    }
    String name = workbook.source().name();
    String advice =
        sheetOfStations()
            .filter(sheet -> options.stations().isEmpty())
            .map(
                sheet ->
                    "The stations on %s are read with --range, or where --stations names this workbook."
                        .formatted(quote(sheet.header().grid.title())))
            .orElse(
                "Where --with or --stations names this workbook, more columns or stations are read from its sheets.");
    Optional<SideHeader> fleet =
        options.range().isEmpty() ? FleetSearch.sheetOf(workbook, options) : Optional.empty();
    if (fleet.isPresent()) {
      advice +=
          " The vehicles on %s are read with --range."
              .formatted(quote(fleet.get().row.grid.title()));
    }
    notices.accept(
        "%s: the track is on the sheet %s, and %s %s ignored. %s"
            .formatted(
                name,
                quote(track.grid.title()),
                Source.some(unread, 8),
                unread.size() == 1 ? "is" : "are",
                advice));
  }

  @Override
  public void close() throws IOException {
    for (TableFile file : opened.values()) {
      file.close();
    }
  }
}
